package org.gatelab.internal.format.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.ComponentArgument;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.TestTable;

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

  /** A part, which is a use of a module or a component. */
  record Part(Origin origin, String name, List<Link> links, Position position) {}

  /** What a part is made from. */
  sealed interface Origin {}

  /** The name of a module, or the path of a file. */
  record Use(String name, Position position) implements Origin {}

  /** A component. Its {@code data}, if it has any, is also among the arguments. */
  record Generated(
      String name, Position position, List<ComponentArgument> arguments, Optional<DataText> data)
      implements Origin {}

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
  final Map<Coordinates.Owner, Coordinates> layout = new HashMap<>();
  Optional<DrawingValue> drawing = Optional.empty();
  final List<TestTable> tests = new ArrayList<>();

  /** The files of its tests and, once its parts are found, of their data. */
  final List<Path> files = new ArrayList<>();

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
