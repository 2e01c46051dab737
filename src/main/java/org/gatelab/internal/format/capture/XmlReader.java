package org.gatelab.internal.format.capture;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;

/** Reads XML with the JDK's streaming parser. It takes no DTD, so no entity can reach outside. */
public final class XmlReader {
  static final String SAVE_AGAIN =
      "the file is damaged; open it in the program that made it, and save it again";

  /** What the JDK's parser puts between a mistake's place and its cause. */
  private static final String CAUSE_MARK = "Message: ";

  /** An element whose end tag is still to come. */
  private record Unfinished(
      String name,
      Map<String, String> attributes,
      List<XmlElement> children,
      StringBuilder text,
      Position position) {}

  private XmlReader() {}

  /** The outermost element of a file, or an {@link InputException}. */
  public static XmlElement read(Source source) {
    if (source.size() == 0) {
      throw new InputException(
          DiagnosticCode.NO_CIRCUIT,
          source.at(1, 1),
          "this file is empty",
          "save the circuit again");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try (Reader in = source.reader()) {
      int skipped = skipLeadingSpace(in);
      return read(source, factory, in, skipped);
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  /**
   * XML allows nothing before its declaration, but pasted text often has. Gives the lines passed.
   */
  private static int skipLeadingSpace(Reader in) throws IOException {
    int lines = 0;
    in.mark(1);
    for (int c = in.read(); Character.isWhitespace(c); c = in.read()) {
      lines += c == '\n' ? 1 : 0;
      in.mark(1);
    }
    in.reset();
    return lines;
  }

  private static XmlElement read(Source source, XMLInputFactory factory, Reader in, int skipped) {
    try {
      return tree(source, factory.createXMLStreamReader(in), skipped);
    } catch (XMLStreamException e) {
      String message = Objects.requireNonNullElse(e.getMessage(), "");
      int cause = message.indexOf(CAUSE_MARK);
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw notXml(
          source.at(line + skipped, 0),
          cause < 0 ? message : message.substring(cause + CAUSE_MARK.length()));
    }
  }

  private static InputException notXml(Position at, String cause) {
    String sentence = Text.uncapitalised(Text.printable(cause.strip().replaceAll("\\.$", "")));
    return new InputException(
        DiagnosticCode.SYNTAX, at, "this is not well-formed XML: " + sentence, SAVE_AGAIN);
  }

  private static XmlElement tree(Source source, XMLStreamReader xml, int skipped)
      throws XMLStreamException {
    Deque<Unfinished> open = new ArrayDeque<>();
    List<XmlElement> outermost = new ArrayList<>();
    long elements = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Position at = source.at(xml.getLocation().getLineNumber() + skipped, 0);
        Limit.NESTING.check(open.size(), at);
        Limit.XML_ELEMENTS.check(++elements, at);
        open.push(
            new Unfinished(
                xml.getLocalName(), attributes(xml), new ArrayList<>(), new StringBuilder(), at));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Unfinished done = open.pop();
        (open.isEmpty() ? outermost : open.element().children())
            .add(
                new XmlElement(
                    done.name(),
                    done.attributes(),
                    List.copyOf(done.children()),
                    done.text().toString(),
                    done.position()));
      } else if (event == XMLStreamConstants.DTD) {
        throw new InputException(
            DiagnosticCode.UNSUPPORTED,
            source.at(xml.getLocation().getLineNumber() + skipped, 0),
            "gatelab reads no XML with a DOCTYPE, and neither Logisim nor Digital writes one",
            "take the <!DOCTYPE ...> out");
      } else if (xml.hasText() && event != XMLStreamConstants.COMMENT && !open.isEmpty()) {
        open.element().text().append(xml.getText());
      }
    }
    return outermost.get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return Map.copyOf(attributes);
  }
}
