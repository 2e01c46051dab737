package org.gatelab.internal.format.digital;

import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Coordinates;

/**
 * An element as the file has it.
 *
 * @param kind Digital's name for it, or the name of a sub-circuit's file
 */
record VisualElement(
    String kind, Coordinates anchor, DigitalAttributes attributes, Position position) {
  boolean isInput() {
    return kind.equals("In") || isClock();
  }

  boolean isClock() {
    return kind.equals("Clock");
  }

  boolean isOutput() {
    return kind.equals("Out");
  }

  boolean isSubcircuit() {
    return kind.endsWith(".dig");
  }

  String label() {
    return attributes.label();
  }

  /** Whether it has a script, which runs only in a generic circuit. */
  boolean hasScript() {
    return !attributes.text(DigitalKey.SCRIPT).isBlank();
  }
}
