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

  /** Its middle, rounded up and to the left. */
  public Coordinates centre() {
    return new Coordinates(left + width() / 2, top + height() / 2);
  }

  /** The rectangle with a margin on every side. */
  public Bounds grown(int margin) {
    return new Bounds(left - margin, top - margin, right + margin, bottom + margin);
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
