package org.gatelab.internal.netlist;

/** What a symbol in an author's drawing looks like. It says nothing about what the symbol does. */
public enum SymbolShape {
  INPUT,
  OUTPUT,
  CLOCK,
  BUTTON,
  SWITCH,
  LED,
  /** Its pins are the segments a to g, and then the point. */
  SEVEN_SEGMENT,
  /** Its pins are the digit, and then perhaps the point. */
  HEX_DIGIT,
  PROBE,
  CONSTANT,
  POWER,
  GROUND,
  PULL_UP,
  PULL_DOWN,
  TUNNEL,
  /** A bar along its body, with a leg to each pin. */
  SPLITTER,
  AND,
  OR,
  XOR,
  /** A triangle, as for NOT gates and tri-state drivers too. */
  BUFFER,
  /** A trapezoid that narrows the way it faces. */
  MULTIPLEXER,
  /** A trapezoid that widens the way it faces. */
  DEMULTIPLEXER,
  BOX,
  /** Only its artwork, as for a note, a frame, or a sub-circuit that its author drew. */
  ARTWORK
}
