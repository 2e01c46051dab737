package org.gatelab.internal.format.capture;

import java.util.List;
import org.gatelab.internal.base.Position;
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
}
