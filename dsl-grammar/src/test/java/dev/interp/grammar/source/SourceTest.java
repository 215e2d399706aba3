package dev.interp.grammar.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "const π = 3 // 三 😀\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesAfterAByteOrderMark(String charset) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    assertThat(Source.decode("a", bytes).text()).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesWithoutAByteOrderMark(String charset) {
    assertThat(Source.decode("a", TEXT.getBytes(Charset.forName(charset))).text()).isEqualTo(TEXT);
  }

  @Test
  void namesTheFileWithoutFoldersOfEitherSystem() {
    assertThat(Source.of("a/b\\c.interp", "").fileName()).isEqualTo("c.interp");
  }

  @Test
  void countsLinesAndCodePointsAcrossBlocks() {
    List<String> ends = List.of("\n", "\r\n", "\r", "\u2028", "\u0085");
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    int[] offsets = new int[3000];
    for (int line = 0; line < offsets.length; line++) {
      offsets[line] = text.append("😀".repeat(line % 40)).length();
      text.append('x').append(ends.get(random.nextInt(ends.size())));
    }
    Source source = Source.of("a", text.toString());
    for (int line = 0; line < offsets.length; line++) {
      assertThat(source.at(offsets[line])).hasToString("a:" + (line + 1) + ":" + (line % 40 + 1));
    }
  }

  @Test
  void stopsReadingAnEndlessStream() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '\n';
          }

          @Override
          public int read(byte[] buffer, int from, int length) {
            Arrays.fill(buffer, from, from + length, (byte) '\n');
            return length;
          }
        };
    assertThat(refusal(Source.read("a", endless)))
        .isEqualTo("a:1:1: error: [LimitExceeded] the file is larger than the limit of 64 MiB");
  }

  @Test
  void acceptsAFileOfExactlyTheLimit() {
    assertThat(Source.of("a", " ".repeat(64 << 20)).requireText(new Diagnostics())).isTrue();
  }

  @Test
  void refusesBinaryFiles() {
    assertThat(refusal(Source.decode("a", "const a\n = \0 1, and more text".getBytes(UTF_8))))
        .startsWith("a:2:4: error: [BinaryFile]");
    assertThat(refusal(Source.decode("a", "PK\3\4xl/workbook".getBytes(UTF_8))))
        .contains("[BinaryFile]", "save a spreadsheet as CSV");
  }

  private static String refusal(Source source) {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(source.requireText(diagnostics)).isFalse();
    return diagnostics.list().get(0).headline();
  }
}
