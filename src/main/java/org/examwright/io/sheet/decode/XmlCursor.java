package org.examwright.io.sheet.decode;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks once through XML of any size. Names are local: their namespaces vary with the writer. */
final class XmlCursor implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;

  XmlCursor(InputStream in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, however deep. False at the end of the document. */
  boolean next() throws XMLStreamException {
    return nextWithin(0, null);
  }

  /** Moves to the next element inside the one at this depth. False once that has ended. */
  boolean nextWithin(int outer) throws XMLStreamException {
    return nextWithin(outer, null);
  }

  /** As {@link #nextWithin(int)}, adding the text that it passes. */
  boolean nextWithin(int outer, @Nullable StringBuilder text) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          return true;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
          if (text != null) {
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
          }
        }
        default -> {}
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if the element has none. */
  String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  int number(String name, int otherwise) {
    String value = attribute(name);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean isSet(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The text of an element that holds nothing else, moving to its end. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  /** Moves to the end of this element. */
  void skip() throws XMLStreamException {
    int outer = depth;
    boolean more = true;
    while (more) {
      more = nextWithin(outer);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
