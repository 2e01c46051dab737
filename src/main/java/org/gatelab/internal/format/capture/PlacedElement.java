package org.gatelab.internal.format.capture;

import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.Coordinates;

/**
 * Anything in a drawing but a wire. All its coordinates are those of the whole drawing.
 *
 * @param kind what the program calls it, or the name of its sub-circuit
 * @param anchor the point by which the file places it
 */
public record PlacedElement(
    String kind,
    Coordinates anchor,
    Position position,
    Appearance appearance,
    List<ElementPin> pins,
    Meaning meaning) {
  /** How messages name it, as in {@code the AND Gate 'carry' at (490,310)}. */
  public String description() {
    return AuthorDrawing.describe(kind, appearance.label(), anchor);
  }

  /** What it is built as, whether or not that is only approximate. */
  public Meaning built() {
    Meaning built = meaning;
    while (built instanceof Meaning.Approximate approximate) {
      built = approximate.built();
    }
    return built;
  }
}
