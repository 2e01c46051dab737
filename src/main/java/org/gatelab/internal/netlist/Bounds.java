package org.gatelab.internal.netlist;

/** An upright rectangle in an author's drawing. */
public record Bounds(int left, int top, int right, int bottom) {
  /** The rectangle with these opposite corners. */
  public static Bounds between(Coordinates one, Coordinates other) {
    return new Bounds(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()),
        Math.max(one.y(), other.y()));
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  /** The smallest rectangle that holds both. */
  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
