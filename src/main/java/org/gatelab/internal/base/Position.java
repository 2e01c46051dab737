package org.gatelab.internal.base;

/** A place in a file. Lines and columns count from 1; 0 means that the part is not known. */
public record Position(String file, int line, int column) {
  /** The position of something that no file holds, such as a built-in design. */
  public static final Position NONE = new Position("", 0, 0);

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
