package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.ModuleBuilder;

/** Notes which cells and which part each element became, and gives the module its drawing. */
final class DrawingRecorder {
  private final CapturedCircuit circuit;
  private final DrawnNets nets;
  private final LocalNets local;

  /** These are by the index of the element. */
  private final Map<Integer, List<Integer>> cells = new HashMap<>();

  private final Map<Integer, Integer> parts = new HashMap<>();
  private final Map<Integer, String> portNames = new HashMap<>();

  DrawingRecorder(CapturedCircuit circuit, DrawnNets nets, LocalNets local) {
    this.circuit = circuit;
    this.nets = nets;
    this.local = local;
  }

  void addPin(int element, String portName) {
    portNames.put(element, portName);
  }

  void addGate(int element, List<Integer> itsCells) {
    cells.put(element, List.copyOf(itsCells));
  }

  /** Notes that an element is the module's next part. */
  void addPart(int element) {
    parts.put(element, parts.size());
  }

  /** The drawing, once the module has all its nets. */
  AuthorDrawing finish() {
    List<Symbol> symbols = new ArrayList<>();
    for (PlacedElement element : circuit.elements()) {
      int index = symbols.size();
      symbols.add(
          new Symbol(
              element.kind(),
              element.anchor(),
              appearance(index, element.appearance()),
              element.pins().stream().map(this::pin).toList(),
              cells.getOrDefault(index, List.of()),
              parts.getOrDefault(index, Symbol.NO_PART),
              element.position()));
    }
    List<Segment> wires =
        nets.wires().stream().map(w -> new Segment(w.from(), w.to(), used(w.from()))).toList();
    return new AuthorDrawing(circuit.tool().grid(), List.copyOf(symbols), wires);
  }

  /** Messages and tables use the name that a pin was given, so the drawing shows it. */
  private Appearance appearance(int element, Appearance drawn) {
    String name = portNames.get(element);
    return name == null || !drawn.label().isBlank()
        ? drawn
        : drawn.withLabel(name, drawn.facing().opposite());
  }

  /** A pin with only some of its bits would show a wrong number, so it then shows none. */
  private Pin pin(ElementPin pin) {
    List<Integer> word = used(pin.at());
    boolean whole = word.size() == nets.at(pin.at()).length;
    return new Pin(pin.caption(), pin.at(), pin.mark(), whole ? word : List.of());
  }

  /** The module's nets at a point, without the bits that nothing drives or reads. */
  private List<Integer> used(Coordinates point) {
    int[] drawn = nets.at(point);
    List<Integer> word = new ArrayList<>(drawn.length);
    for (int bit = drawn.length - 1; bit >= 0; bit--) {
      if (local.existing(drawn[bit]) != ModuleBuilder.OPEN) {
        word.add(local.existing(drawn[bit]));
      }
    }
    return List.copyOf(word);
  }
}
