package org.gatelab.internal.netlist;

import java.util.List;

/** A stroke or a text that an author drew freely, in the coordinates of the whole drawing. */
public sealed interface Artwork {
  /** Straight lines from point to point. */
  record Polyline(List<Coordinates> points, boolean closed) implements Artwork {}

  /** The ellipse that fills a rectangle. */
  record Oval(Bounds bounds) implements Artwork {}

  /**
   * One line of text.
   *
   * @param at a point on its baseline
   * @param size the height of its font
   * @param runs the direction in which it is read
   */
  record Lettering(String text, Coordinates at, int size, Alignment alignment, Facing runs)
      implements Artwork {}

  /** Which part of a line of text lies at its point. */
  enum Alignment {
    START,
    MIDDLE,
    END
  }
}
