package org.gatelab.internal.format.logisim;

import java.util.Map;

/**
 * One part to try in both programs.
 *
 * @param definition the {@code <circuit>} if it is a sub-circuit, and otherwise empty
 * @param leavesPinsOpen whether some of the inputs that it can do without stay open
 */
record PartSample(
    String kind, Map<String, String> attributes, String definition, boolean leavesPinsOpen) {
  /** Whether it is of one of the kinds in a list such as {@code Power|Ground}. */
  boolean is(String kinds) {
    return ("|" + kinds + "|").contains("|" + kind + "|");
  }

  String facing() {
    return attributes.getOrDefault("facing", "");
  }

  @Override
  public String toString() {
    return kind + attributes.toString().replaceAll("\n.*\n", " …");
  }
}
