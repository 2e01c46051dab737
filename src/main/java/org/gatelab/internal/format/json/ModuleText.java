package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;

/** One module as the file spells it. Its ints are {@link NetReferences}. */
final class ModuleText {
  /** A port's declaration. */
  record PortText(String text, Position position) {}

  /** A gate or a flip-flop. */
  sealed interface Cell {
    int out();

    CellOptions options();
  }

  record Gate(CellType type, int out, int in, CellOptions options) implements Cell {}

  record FlipFlop(
      int out, int d, int clock, int reset, int set, boolean falling, CellOptions options)
      implements Cell {}

  /** An entry of {@code wires} or {@code connect}. */
  record Link(String key, Position position, int value) {}

  /** An entry of {@code pulls}. */
  record Pull(String key, byte value, Position position) {}

  record Part(String use, Position usePosition, String name, List<Link> links, Position position) {}

  final Position position;
  String name = "";
  String description = "";
  final List<PortText> inputs = new ArrayList<>();
  final List<PortText> outputs = new ArrayList<>();
  final List<PortText> inouts = new ArrayList<>();
  int inputOrder = NetReferences.ABSENT;
  int outputOrder = NetReferences.ABSENT;
  final List<Link> wires = new ArrayList<>();
  final List<Pull> pulls = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();
  final List<Part> parts = new ArrayList<>();

  /** Whether an error has left out something that may drive nets, so that any may seem undriven. */
  boolean incomplete;

  ModuleText(Position position) {
    this.position = position;
  }

  boolean isEmpty() {
    return inputs.isEmpty()
        && outputs.isEmpty()
        && inouts.isEmpty()
        && wires.isEmpty()
        && cells.isEmpty()
        && parts.isEmpty();
  }
}
