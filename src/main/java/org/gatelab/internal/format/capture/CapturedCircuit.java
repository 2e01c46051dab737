package org.gatelab.internal.format.capture;

import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.TestTable;

/**
 * One circuit as it is drawn. A reader makes one object for each circuit, however often it is used.
 *
 * @param elements in the order of the file
 */
public record CapturedCircuit(
    CaptureTool tool,
    String name,
    String description,
    Position position,
    List<PlacedElement> elements,
    List<Wire> wires,
    List<TestTable> tests) {
  /** A straight piece of wire. */
  public record Wire(Coordinates from, Coordinates to, Position position) {}

  /** How messages name an element, as in {@code the AND Gate at (490,310) in 'main'}. */
  public String placed(PlacedElement element) {
    return element.description() + " in " + Text.quoted(name);
  }
}
