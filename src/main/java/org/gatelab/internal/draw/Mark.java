package org.gatelab.internal.draw;

import java.util.OptionalInt;
import org.gatelab.internal.base.Position;

/**
 * Something to point out in a schematic. Its symbol gets a frame and, unless the text is empty, a
 * number under which the text stands below the picture.
 *
 * @param cell a cell of the flat netlist, which counts in place of the position
 */
public record Mark(Position position, OptionalInt cell, String text) {
  /** A mark on the symbol, port, gate or part that is written at a place in a file. */
  public static Mark at(Position position, String text) {
    return new Mark(position, OptionalInt.empty(), text);
  }

  /** A mark on the symbol that stands for a cell of the flat netlist. */
  public static Mark onCell(int cell, String text) {
    return new Mark(Position.NONE, OptionalInt.of(cell), text);
  }
}
