package org.gatelab.internal.base;

import java.util.Comparator;

/** A place in a file. Lines and columns count from 1; 0 means that the part is not known. */
public record Position(String file, int line, int column) {
  /** The position of something that no file holds, such as a built-in design. */
  public static final Position NONE = new Position("", 0, 0);

  /** The order of places in one file. */
  public static final Comparator<Position> IN_TEXT =
      Comparator.comparingInt(Position::line).thenComparingInt(Position::column);

  /** A whole file. */
  public static Position of(String file) {
    return new Position(file, 0, 0);
  }

  /** Whether this names a line. */
  public boolean hasLine() {
    return line > 0;
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
