package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.digital.DigitalSymbol.GRID;
import static org.gatelab.internal.format.digital.DigitalSymbol.ORIGIN;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.capture.CaptureTool;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/** The elements of Digital that are several elements here. */
final class Composites {
  private Composites() {}

  /** A row of buffers. Unlike one slow gate, it lets a short pulse through, as a Delay does. */
  static CapturedCircuit delayLine(int bits, int steps, Position at) {
    List<PlacedElement> elements = new ArrayList<>();
    elements.add(port(PortKind.INPUT, ORIGIN, bits, at));
    Coordinates end = ORIGIN;
    for (int step = 0; step < steps; step++) {
      Coordinates start = end;
      end = start.plus(2 * GRID, 0);
      Bounds body = Bounds.between(start.plus(GRID / 2, -10), end.plus(-GRID / 2, 10));
      elements.add(
          new PlacedElement(
              "Delay",
              start,
              at,
              new Appearance(SymbolShape.BUFFER, body, Facing.EAST),
              List.of(
                  new ElementPin("in", start, bits, Role.INPUT),
                  new ElementPin("out", end, bits, Role.OUTPUT)),
              new Meaning.Gate(CellType.BUF, false)));
    }
    elements.add(port(PortKind.OUTPUT, end, bits, at));
    return new CapturedCircuit(
        CaptureTool.DIGITAL, "delay_" + steps, "", at, elements, List.of(), List.of());
  }

  private static PlacedElement port(PortKind kind, Coordinates point, int bits, Position at) {
    boolean input = kind.isInput();
    String name = input ? "in" : "out";
    Facing facing = input ? Facing.EAST : Facing.WEST;
    Bounds body = Bounds.between(point.plus(0, -10), point.plus(input ? -GRID : GRID, 10));
    return new PlacedElement(
        input ? "In" : "Out",
        point,
        at,
        new Appearance(input ? SymbolShape.INPUT : SymbolShape.OUTPUT, body, facing)
            .withLabel(name, facing.opposite()),
        List.of(new ElementPin(name, point, bits, input ? Role.OUTPUT : Role.INPUT)),
        new Meaning.Terminal(kind, name, Logic.Z));
  }

  /**
   * A button alone. Its LED, if it has one, is added to {@code companions}. So is the inverter of
   * one that is active low, since a button's port is 1 while it is pressed.
   */
  static DigitalSymbol button(
      VisualElement element, DigitalSymbol whole, List<PlacedElement> companions) {
    ElementPin output = whole.pins().get(whole.pins().size() - 1);
    if (whole.pins().size() > 1) {
      Appearance light = new Appearance(SymbolShape.LED, new Bounds(-20, 16, -8, 28), Facing.EAST);
      companions.add(
          new DigitalSymbol(light, whole.pins().subList(0, 1))
              .place(element, "LED", new Meaning.Terminal(PortKind.LED)));
    }
    if (!element.attributes().flag(DigitalKey.ACTIVE_LOW)) {
      return new DigitalSymbol(whole.look(), List.of(output));
    }
    // This point is off the grid, so no wire ends on it.
    Coordinates inner = new Coordinates(-19, 0);
    Appearance inverter =
        new Appearance(SymbolShape.BUFFER, new Bounds(-19, -6, -9, 6), Facing.EAST);
    List<ElementPin> pins =
        List.of(new ElementPin("in", inner, 1, Role.INPUT), output.withMark(PinMark.BUBBLE));
    companions.add(
        new DigitalSymbol(inverter, pins)
            .place(element, "Not", new Meaning.Gate(CellType.NOT, false)));
    return new DigitalSymbol(whole.look(), List.of(DigitalSymbol.moved(output, inner)))
        .withBody(new Bounds(-49, -15, -19, 15));
  }
}
