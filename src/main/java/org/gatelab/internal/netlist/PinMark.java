package org.gatelab.internal.netlist;

/** What is drawn where a pin meets its symbol. */
public enum PinMark {
  NONE,
  BUBBLE,
  /** A wedge. */
  CLOCK,
  /** A wedge and a bubble. */
  FALLING_CLOCK
}
