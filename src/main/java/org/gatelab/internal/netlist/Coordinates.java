package org.gatelab.internal.netlist;

/** A place in the author's drawing of a module, with y growing downwards. It changes no result. */
public record Coordinates(int x, int y) {
  /** The place that lies an offset away. */
  public Coordinates plus(Coordinates offset) {
    return plus(offset.x, offset.y);
  }

  public Coordinates plus(int right, int down) {
    return new Coordinates(x + right, y + down);
  }

  /** The place as messages give it, such as {@code (490,310)}. */
  @Override
  public String toString() {
    return "(" + x + "," + y + ")";
  }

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
