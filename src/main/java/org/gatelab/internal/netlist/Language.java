package org.gatelab.internal.netlist;

/** The language in which an author wrote a module. Advice on changing it is spelt in that one. */
public enum Language {
  CIRCUIT_JSON,
  YOSYS_JSON,
  VERILOG,
  BLIF,
  BENCH,
  LOGISIM,
  DIGITAL;

  /** Whether its authors draw their circuits, and so can change only what has a symbol. */
  public boolean isDrawn() {
    return this == LOGISIM || this == DIGITAL;
  }
}
