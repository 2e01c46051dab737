package org.gatelab.internal.netlist;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;

/**
 * One module of a {@link Design}, as its author wrote it, with its parts not expanded. It is
 * immutable, and made by {@link ModuleBuilder}. Callers must not change the arrays that it gives.
 *
 * <p>Its nets have local numbers: 0 and 1 are the constants, and every other number is one name.
 * Cells and names are stored in columns, so that a million gates are a handful of objects.
 */
public final class DesignModule {
  /** A gate or a flip-flop. The inputs of a flip-flop start with {@link Netlist#PIN_D}. */
  public record Cell(CellType type, int out, int[] in, boolean fallingEdge, CellOptions options) {}

  /**
   * A use of another module, with a net or {@link ModuleBuilder#OPEN} for each port bit. A
   * bidirectional port has its nets in {@code out}, and is open in {@code in}.
   */
  public record Part(String name, DesignModule module, int[] in, int[] out, Position position) {}

  /** Makes {@code net} a second name for {@code source}. */
  public record Wire(int net, int source) {}

  final String name;
  final List<Port> inputs;
  final List<Port> outputs;
  final int[] inputNets;
  final int[] outputNets;
  final NameTable names;
  final CellList cells;
  final SharedNets shared;
  final FlatSize size = new FlatSize();

  /** Pairs of a net and the net that it is another name for. */
  final int[] wires;

  private final String description;
  private final Language language;
  private final Optional<ComponentSpec> component;
  private final Optional<Memory> memory;
  private final Optional<TimeScale> timeScale;
  private final Position position;
  private final DeclaredOrder inputOrder;
  private final DeclaredOrder outputOrder;
  private final PositionList mentions;
  private final List<Part> parts;
  private final BusTable buses;
  private final Map<Coordinates.Owner, Coordinates> coordinates;
  private final Optional<AuthorDrawing> drawing;
  private final Map<Integer, Byte> inputDefaults;
  private final List<TestTable> tests;
  private final List<Path> files;

  DesignModule(ModuleBuilder from, DeclaredOrder inputOrder, DeclaredOrder outputOrder) {
    this.inputOrder = inputOrder;
    this.outputOrder = outputOrder;
    name = from.name;
    description = from.description;
    language = from.language;
    component = from.component;
    memory = from.memory;
    shared = from.drivers.shared;
    timeScale = from.timeScale;
    position = from.position;
    inputs = List.copyOf(from.inputs.ports);
    outputs = List.copyOf(from.outputs.ports);
    inputNets = Port.nets(inputs);
    outputNets = Port.nets(outputs);
    names = from.names;
    mentions = from.mentions;
    cells = from.cells;
    parts = List.copyOf(from.parts);
    wires = from.wires.toArray();
    buses = from.buses;
    coordinates = Map.copyOf(from.coordinates);
    drawing = from.drawing;
    inputDefaults = Map.copyOf(from.inputDefaults);
    tests = List.copyOf(from.tests);
    files = List.copyOf(from.files);
    size.addCells(cells.size(), cells.pinCount(), position);
    size.addNames(names.size(), position);
    parts.forEach(part -> size.addPart(part.module(), part.position()));
    shared.complete(this);
  }

  public String name() {
    return name;
  }

  /** What its author says it is, or empty. */
  public String description() {
    return description;
  }

  /** The language of its file. A generated circuit counts as JSON, in which it is handed out. */
  public Language language() {
    return language;
  }

  /** The component that this module was generated as, if any. */
  public Optional<ComponentSpec> component() {
    return component;
  }

  /** The memory that this module is, if any. Its cells are then not for writers or pictures. */
  public Optional<Memory> memory() {
    return memory;
  }

  /** Whether any number of tri-state drivers may drive a net. */
  public boolean isShared(int net) {
    return shared.nets.get(net);
  }

  /** Whether any of its nets {@linkplain #isShared is shared}. */
  public boolean hasSharedNets() {
    return !shared.nets.isEmpty();
  }

  /** Whether an output bit, by its place in a row, may share the net outside with other drivers. */
  public boolean isSharedOutput(int bit) {
    return shared.joinedBy(bit) != SharedNets.NONE;
  }

  /** Whether a net is a bit of a bidirectional port, which is among the inputs and the outputs. */
  public boolean isBidirectional(int net) {
    return shared.bidirectional.get(net);
  }

  /** The same for one of this module's own ports. */
  public boolean isBidirectional(Port port) {
    return isBidirectional(port.nets()[0]);
  }

  /** The value of each pulled net while nothing drives it. */
  public Map<Integer, Byte> pulls() {
    return Collections.unmodifiableMap(shared.pulls);
  }

  /** The time that one step of delay stands for, if its author gave one. */
  public Optional<TimeScale> timeScale() {
    return timeScale;
  }

  public Position position() {
    return position;
  }

  /** The inputs, on local nets. */
  public List<Port> inputs() {
    return inputs;
  }

  /** The outputs, on local nets. */
  public List<Port> outputs() {
    return outputs;
  }

  /** What its author's program gives an input's net at power-up. It changes no result here. */
  public byte inputDefault(int net) {
    return inputDefaults.getOrDefault(net, Logic.ZERO);
  }

  public int inputBits() {
    return inputNets.length;
  }

  public int outputBits() {
    return outputNets.length;
  }

  public DeclaredOrder inputOrder() {
    return inputOrder;
  }

  public DeclaredOrder outputOrder() {
    return outputOrder;
  }

  /** The number of its nets, with the two constants. */
  public int netCount() {
    return names.size();
  }

  public String netName(int net) {
    return names.get(net);
  }

  /** Where a net is first mentioned. */
  public Position netPosition(int net) {
    return mentions.get(net);
  }

  /** The buses that are no ports. Each call takes time linear in the nets. */
  public List<Bus> buses() {
    return buses.of(this);
  }

  /** The number of its own gates and flip-flops, without those of its parts. */
  public int cellCount() {
    return cells.size();
  }

  public Cell cell(int index) {
    return cells.get(index);
  }

  public List<Part> parts() {
    return parts;
  }

  public List<Wire> wires() {
    return IntStream.range(0, wires.length / 2)
        .mapToObj(i -> new Wire(wires[2 * i], wires[2 * i + 1]))
        .toList();
  }

  /**
   * For each net, the net at the start of its chain of wires, which is itself if no wire drives it.
   * The nets of a loop of wires get one net of the loop. Each call takes time linear in the nets.
   */
  public int[] wireOrigins() {
    int[] origins = new int[netCount()];
    Arrays.setAll(origins, net -> net);
    IntList path = new IntList();
    for (Wire wire : wires()) {
      origins[wire.net()] = wire.source();
    }
    for (int net = 0; net < origins.length; net++) {
      int end = net;
      while (origins[end] != end) {
        // Each link is cut as it is passed, so that a loop ends the walk too.
        int next = origins[end];
        origins[end] = end;
        path.add(end);
        end = next;
      }
      while (!path.isEmpty()) {
        origins[path.pop()] = end;
      }
    }
    return origins;
  }

  /** Where a port, a cell or a part stands in the author's drawing, if it was given a place. */
  public Optional<Coordinates> coordinates(Coordinates.Owner owner) {
    return Optional.ofNullable(coordinates.get(owner));
  }

  /** Whether anything was given a place. */
  public boolean hasCoordinates() {
    return !coordinates.isEmpty();
  }

  /** The whole picture that its author drew, with wires and notes, if there is one. */
  public Optional<AuthorDrawing> drawing() {
    return drawing;
  }

  /** Its own tests, in the author's order. */
  public List<TestTable> tests() {
    return tests;
  }

  /** The files of data and tests that it names. */
  List<Path> files() {
    return files;
  }

  /** The gates and flip-flops that lowering would give. */
  public long flatCells() {
    return size.cells;
  }
}
