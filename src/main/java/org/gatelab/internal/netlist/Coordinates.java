package org.gatelab.internal.netlist;

/** A place in the author's drawing of a module, with y growing downwards. It changes no result. */
public record Coordinates(int x, int y) {
  /** What can have a place. */
  public enum Kind {
    INPUT,
    OUTPUT,
    INOUT,
    CELL,
    PART
  }

  /**
   * A port or a part by its name, or a cell by the name of the net that it drives.
   *
   * @param driver which of the cells that drive a shared net it is, from 0 in the module's order
   */
  public record Owner(Kind kind, String name, int driver) {
    /** The only owner with this name, or the first. */
    public Owner(Kind kind, String name) {
      this(kind, name, 0);
    }
  }
}
