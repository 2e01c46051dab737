package org.gatelab.internal.format.table;

/** How the plain digits of a bus are read. */
public enum Radix {
  /** Each column is judged by its own cells. */
  AUTO,
  BINARY,
  DECIMAL,
  HEX
}
