package org.gatelab.internal.draw;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG as the JDK's XML parser reads it. */
public record Picture(Element root) {
  public static Picture of(String svg) {
    try {
      Document document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)));
      return new Picture(document.getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("not well-formed XML", e);
    }
  }

  /** All elements inside this one that have the tag, or any tag for {@code *}. */
  public List<Picture> tagged(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> new Picture((Element) nodes.item(i)))
        .toList();
  }

  public List<Picture> styled(String style) {
    return tagged("*").stream().filter(one -> one.is(style)).toList();
  }

  public List<Picture> having(String attribute) {
    return tagged("*").stream().filter(one -> one.root.hasAttribute(attribute)).toList();
  }

  /** The texts of the elements that have a class. */
  public List<String> texts(String style) {
    return styled(style).stream().map(one -> one.root.getTextContent()).toList();
  }

  public boolean is(String style) {
    return List.of(get("class").split(" ", -1)).contains(style);
  }

  public String get(String attribute) {
    return root.getAttribute(attribute);
  }

  public double number(String attribute) {
    return Double.parseDouble(get(attribute));
  }
}
