package dev.interp.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;

class MarkupTest {
  @Test
  void textStaysText() throws XMLStreamException {
    Markup markup = new Markup();
    markup.withText("title", "</title>&\0", "id", "\"<");

    assertThat(markup.finish())
        .isEqualTo("<title id=\"&quot;&lt;\">&lt;/title&gt;&amp;?</title>\n");
  }
}
