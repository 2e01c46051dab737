package org.gatelab.internal.netlist;

import java.util.List;

/**
 * How one symbol of an author's drawing looks.
 *
 * @param body what its shape fills, without bubbles; a pin outside it is joined to it by a lead
 * @param facing where its output points; for a port, a display or a tunnel, the side of its pin
 * @param caption what is written inside it, such as a constant's value or a sub-circuit's name
 * @param label what its author calls it, which is written beside it on {@code labelSide}
 * @param artwork what is drawn in addition to its shape
 */
public record Appearance(
    SymbolShape shape,
    Bounds body,
    Facing facing,
    String caption,
    String label,
    Facing labelSide,
    List<Artwork> artwork) {
  /** A shape without any text. */
  public Appearance(SymbolShape shape, Bounds body, Facing facing) {
    this(shape, body, facing, "", "", Facing.NORTH, List.of());
  }

  public Appearance withCaption(String text) {
    return new Appearance(shape, body, facing, text, label, labelSide, artwork);
  }

  public Appearance withLabel(String text, Facing side) {
    return new Appearance(shape, body, facing, caption, text, side, artwork);
  }

  public Appearance withArtwork(List<Artwork> strokes) {
    return new Appearance(shape, body, facing, caption, label, labelSide, List.copyOf(strokes));
  }
}
