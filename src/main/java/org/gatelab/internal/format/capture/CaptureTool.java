package org.gatelab.internal.format.capture;

import org.gatelab.internal.netlist.Language;

/** A program in which circuits are drawn, with the rules of wiring in which the two differ. */
public enum CaptureTool {
  LOGISIM("Logisim", Language.LOGISIM, 10),
  DIGITAL("Digital", Language.DIGITAL, 20);

  private final String title;
  private final Language language;
  private final int grid;

  CaptureTool(String title, Language language, int grid) {
    this.title = title;
    this.language = language;
    this.grid = grid;
  }

  /** The name for messages. */
  public String title() {
    return title;
  }

  Language language() {
    return language;
  }

  /** The distance between neighbouring points on which pins and wires can lie. */
  public int grid() {
    return grid;
  }

  /** Whether a pin or the end of a wire joins a wire that only passes through its point. */
  boolean joinsAlongWires() {
    return this == LOGISIM;
  }

  /** Whether a sub-circuit's port makes one net of both sides, and does not pass values one way. */
  boolean joinsNetsAtPorts() {
    return this == DIGITAL;
  }

  /** Whether a value takes a step to pass a sub-circuit's port. */
  boolean delaysAtPorts() {
    return this == LOGISIM;
  }

  /** Whether ports are listed by where they are drawn, and not in the order of the file. */
  boolean listsPortsAsDrawn() {
    return this == LOGISIM;
  }
}
