package org.gatelab.internal.format.capture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;

/**
 * An element of an XML file.
 *
 * @param text the text directly inside it, not trimmed
 * @param position the line on which its start tag ends, which is where its text starts
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text,
    Position position) {

  public Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  /** An attribute that must be there. */
  public String required(String key) {
    return attribute(key).orElseThrow(() -> damaged("<" + name + "> has no " + key));
  }

  /** Its children of one name. */
  public List<XmlElement> children(String named) {
    return children.stream().filter(child -> child.name.equals(named)).toList();
  }

  /** The first of those. */
  public Optional<XmlElement> child(String named) {
    return children.stream().filter(child -> child.name.equals(named)).findFirst();
  }

  /** The error for something in this element that its program would never have saved. */
  public InputException damaged(String cause) {
    return new InputException(DiagnosticCode.SYNTAX, position, cause, XmlReader.SAVE_AGAIN);
  }
}
