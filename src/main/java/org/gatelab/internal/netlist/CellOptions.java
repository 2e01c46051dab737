package org.gatelab.internal.netlist;

import org.gatelab.internal.base.Position;

/**
 * What a cell has beside its type and its connections.
 *
 * @param name the name that its author gave it, or empty
 * @param init its value at power-up; X for a gate means that it has none
 */
public record CellOptions(String name, int delay, byte init, Position position) {
  /** The defaults of a gate. */
  public static final CellOptions GATE = new CellOptions("", 1, Logic.X, Position.NONE);

  /** The defaults of a flip-flop. */
  public static final CellOptions FLIP_FLOP = new CellOptions("", 1, Logic.ZERO, Position.NONE);

  public CellOptions named(String newName) {
    return new CellOptions(newName, delay, init, position);
  }

  public CellOptions withDelay(int steps) {
    return new CellOptions(name, steps, init, position);
  }

  public CellOptions withInit(byte value) {
    return new CellOptions(name, delay, value, position);
  }

  public CellOptions at(Position place) {
    return new CellOptions(name, delay, init, place);
  }
}
