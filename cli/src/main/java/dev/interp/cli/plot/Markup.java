package dev.interp.cli.plot;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds XML, an element a line. Attributes are given as names and values in turn. */
final class Markup {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  Markup() throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
  }

  void open(String name, Object... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    endLineAfter(attributes);
  }

  void close() throws XMLStreamException {
    xml.writeEndElement();
    endLineAfter();
  }

  void empty(String name, Object... attributes) throws XMLStreamException {
    xml.writeEmptyElement(name);
    endLineAfter(attributes);
  }

  void withText(String name, String content, Object... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    write(attributes);
    // XML has no way to write control characters, escaped or not.
    xml.writeCharacters(content.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?"));
    close();
  }

  String finish() throws XMLStreamException {
    xml.flush();
    return text.toString();
  }

  private void endLineAfter(Object... attributes) throws XMLStreamException {
    write(attributes);
    xml.writeCharacters("\n");
  }

  private void write(Object... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
  }
}
