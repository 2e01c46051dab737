package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;

/**
 * A valid, flat, immutable circuit, lowered from a {@link Design}. All engines work on it.
 *
 * <p>Nets are numbered: the constants 0 and 1, the input bits in the order of a row, one net for
 * each cell in the order of the cells, and last the undriven nets, which stay X, and reach no
 * output unless {@link Design#lowerUnfinished} made them. Wires and parts leave no trace in the
 * nets; their names are in the {@link Scope}s.
 *
 * <p>Each driver of a shared net has a net of its own, which only that shared net's {@link
 * CellType#RESOLVER} reads. The resolvers are the last cells.
 *
 * <p>A <em>row</em> is a {@code byte[]} of {@link Logic} values for all input bits, or all output
 * bits: port by port, each from its most significant bit.
 */
public final class Netlist {
  /** The net that is always 0. */
  public static final int ZERO = 0;

  /** The net that is always 1. */
  public static final int ONE = 1;

  /** The pins of a flip-flop. An unused reset or set is on {@link #ZERO}. */
  public static final int PIN_D = 0;

  public static final int PIN_CLOCK = 1;
  public static final int PIN_RESET = 2;
  public static final int PIN_SET = 3;

  /** The pins of a tri-state driver. */
  public static final int PIN_DATA = 0;

  public static final int PIN_ENABLE = 1;

  private final List<Scope> scopes;
  private final DesignModule top;
  private final List<Port> inputs;
  private final List<Port> outputs;
  private final int[] outputNets;
  private final int firstCellNet;
  private final byte[] kinds;
  private final int[] delays;
  private final int[] firstPin;
  private final int[] pins;
  private final int[] nameOfNet;
  private final int[] firstReader;
  private final int[] readers;
  private final int[] flipFlops;
  private final byte[] pulls;
  private final List<MemoryInstance> memories;
  private final Optional<ExactTwin> exactTwin;

  Netlist(Lowering from) {
    exactTwin = Optional.empty();
    scopes = from.scopes;
    top = scopes.get(0).module;
    inputs = top.inputs.stream().map(Netlist::onInputNets).toList();
    outputs = scopes.get(0).outputs();
    outputNets = Port.nets(outputs);
    firstCellNet = 2 + top.inputBits();
    kinds = from.kinds;
    delays = from.delays;
    firstPin = from.firstPin;
    pins = from.pins;
    pulls = from.pulls;
    List<MemoryInstance> found = new ArrayList<>();
    for (Scope scope : scopes) {
      if (scope.module.memory().isPresent()) {
        found.add(new MemoryInstance(scope.module.memory().get(), scope));
      }
    }
    memories = List.copyOf(found);
    nameOfNet = from.nameOfNet.toArray();
    firstReader = new int[nameOfNet.length + 1];
    readers = new int[pins.length];
    for (int net : pins) {
      firstReader[net + 1]++;
    }
    for (int net = 0; net < nameOfNet.length; net++) {
      firstReader[net + 1] += firstReader[net];
    }
    int[] next = firstReader.clone();
    IntList stateful = new IntList();
    for (int cell = 0; cell < kinds.length; cell++) {
      for (int pin = firstPin[cell]; pin < firstPin[cell + 1]; pin++) {
        readers[next[pins[pin]]++] = cell;
      }
      if (!type(cell).isGate()) {
        stateful.add(cell);
      }
    }
    flipFlops = stateful.toArray();
  }

  private Netlist(Netlist from, byte[] kinds, Optional<ExactTwin> exactTwin) {
    this.exactTwin = exactTwin;
    this.kinds = kinds;
    scopes = from.scopes;
    top = from.top;
    inputs = from.inputs;
    outputs = from.outputs;
    outputNets = from.outputNets;
    firstCellNet = from.firstCellNet;
    delays = from.delays;
    firstPin = from.firstPin;
    pins = from.pins;
    nameOfNet = from.nameOfNet;
    firstReader = from.firstReader;
    readers = from.readers;
    flipFlops = from.flipFlops;
    pulls = from.pulls;
    memories = from.memories;
  }

  private static Port onInputNets(Port port) {
    int[] nets = new int[port.width()];
    for (int i = 0; i < nets.length; i++) {
      nets[i] = 2 + port.offset() + i;
    }
    return port.on(nets);
  }

  /** The same circuit, in which these cells have other values at power-up. */
  public Netlist withInits(Map<Integer, Byte> ofCell) {
    byte[] changed = kinds.clone();
    ofCell.forEach((cell, value) -> changed[cell] = CellList.withInit(kinds[cell], value));
    return new Netlist(this, changed, Optional.empty());
  }

  Netlist withExactTwin(ExactTwin twin) {
    return new Netlist(this, kinds, Optional.of(twin));
  }

  /** Present if its author wrote don't-cares, for which these gates have 0. */
  public Optional<ExactTwin> exactTwin() {
    return exactTwin;
  }

  /** The design that this was lowered from. It does not show the changes of {@link #withInits}. */
  public Design design() {
    return new Design(top);
  }

  public String name() {
    return top.name;
  }

  /** What its author says it is, or empty. */
  public String description() {
    return top.description();
  }

  /** See {@link Design#timeScale}. */
  public Optional<TimeScale> timeScale() {
    return design().timeScale();
  }

  /** Where the top module starts. */
  public Position position() {
    return top.position();
  }

  public List<Port> inputs() {
    return inputs;
  }

  public List<Port> outputs() {
    return outputs;
  }

  /** The length of a row of inputs. */
  public int inputBits() {
    return firstCellNet - 2;
  }

  /** The length of a row of outputs. */
  public int outputBits() {
    return outputNets.length;
  }

  /** The net of a bit in a row of inputs. */
  public int inputNet(int bit) {
    return 2 + bit;
  }

  /** The net of a bit in a row of outputs. It may be an input, a constant or another output's. */
  public int outputNet(int bit) {
    return outputNets[bit];
  }

  /** A copy of the nets of a row of outputs. */
  public int[] outputNets() {
    return outputNets.clone();
  }

  /** The place of a net in a row of inputs, or -1 if it is no input. */
  public int inputBit(int net) {
    return net >= 2 && net < firstCellNet ? net - 2 : -1;
  }

  /** For each input bit in the order in which the file declares them, its place in a row. */
  public int[] declaredInputOrder() {
    return top.inputOrder().places().clone();
  }

  /** For each output bit in the order in which the file declares them, its place in a row. */
  public int[] declaredOutputOrder() {
    return top.outputOrder().places().clone();
  }

  /** Whether the file lists its inputs {@linkplain DeclaredOrder#bitByBit bit by bit}. */
  public boolean listsInputBits() {
    return top.inputOrder().bitByBit();
  }

  /** The same for the outputs. */
  public boolean listsOutputBits() {
    return top.outputOrder().bitByBit();
  }

  public int netCount() {
    return nameOfNet.length;
  }

  /** Whether all cells are logic gates and flip-flops: there is no tri-state and no memory. */
  public boolean isPlainLogic() {
    return pulls.length == 0 && memories.isEmpty();
  }

  /** The cells that resolve shared nets. */
  public int[] resolvers() {
    return IntStream.range(firstResolver(), kinds.length).toArray();
  }

  private int firstResolver() {
    return kinds.length - pulls.length;
  }

  /** What a resolver gives while nothing drives its net: 0, 1 or Z. */
  public byte pull(int resolver) {
    return pulls[resolver - firstResolver()];
  }

  /** The shared net that a tri-state driver's or a bidirectional input's own net leads to. */
  public int sharedNetOf(int net) {
    return output(reader(net, 0));
  }

  /** Whether an input bit belongs to a bidirectional port. */
  public boolean isBidirectional(int inputBit) {
    return top.isBidirectional(top.inputNets[inputBit]);
  }

  public List<MemoryInstance> memories() {
    return memories;
  }

  /** Whether a cell is a part of a memory, and so counts as no gate and no flip-flop. */
  public boolean isInMemory(int cell) {
    return !memories.isEmpty() && scopeOf(cell).module.memory().isPresent();
  }

  /** The number of cells of all types. */
  public int cellCount() {
    return kinds.length;
  }

  /** A copy of the cells that are flip-flops, in ascending order. */
  public int[] flipFlops() {
    return flipFlops.clone();
  }

  public int flipFlopCount() {
    return flipFlops.length;
  }

  public CellType type(int cell) {
    return CellList.type(kinds[cell]);
  }

  /** A cell's delay, power-up value, position and own name, without a scope's prefix. */
  public CellOptions options(int cell) {
    if (cell >= firstResolver()) {
      Origin net = originOfNet(output(cell));
      return CellOptions.GATE.withDelay(0).at(net.scope().module.netPosition(net.index()));
    }
    Origin origin = originOfCell(cell);
    return origin.scope().module.cells.options(origin.index()).withInit(init(cell));
  }

  public int delay(int cell) {
    return delays[cell];
  }

  /** The value at power-up. It is X for a gate that has none. */
  public byte init(int cell) {
    return CellList.init(kinds[cell]);
  }

  /** Whether a flip-flop takes its D on the falling edge. */
  public boolean fallingEdge(int cell) {
    return CellList.falling(kinds[cell]);
  }

  /** The number of a cell's input pins; four for a flip-flop. */
  public int fanIn(int cell) {
    return firstPin[cell + 1] - firstPin[cell];
  }

  /** The net on one of a cell's input pins. */
  public int input(int cell, int pin) {
    return pins[firstPin[cell] + pin];
  }

  /** A copy of the nets on all of a cell's input pins. */
  public int[] inputsOf(int cell) {
    return Arrays.copyOfRange(pins, firstPin[cell], firstPin[cell + 1]);
  }

  /** The net that a cell drives. */
  public int output(int cell) {
    return firstCellNet + cell;
  }

  /** The cell that drives a net, or -1 for a constant, an input or an undriven net. */
  public int driver(int net) {
    int cell = net - firstCellNet;
    return cell >= 0 && cell < kinds.length ? cell : -1;
  }

  /** The number of pins that read a net. */
  public int fanOut(int net) {
    return firstReader[net + 1] - firstReader[net];
  }

  /** The cell of the {@code i}th pin that reads a net. Cells ascend, once for each pin. */
  public int reader(int net, int i) {
    return readers[firstReader[net] + i];
  }

  /**
   * Throws an {@link InputException} if an undriven net can reach an output. Whatever computes with
   * 0 and 1 alone calls this, since it would take such a net for a 0.
   */
  public void requireFinished() {
    Diagnostics diagnostics = new Diagnostics();
    UndrivenNets.report(this, diagnostics);
    diagnostics.throwIfErrors();
  }

  /** The given nets and all that can influence them, also through flip-flops. */
  public BitSet cone(int... nets) {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    open.addAll(nets);
    while (!open.isEmpty()) {
      int net = open.pop();
      if (!seen.get(net)) {
        seen.set(net);
        int cell = driver(net);
        for (int pin = 0; cell >= 0 && pin < fanIn(cell); pin++) {
          open.add(input(cell, pin));
        }
      }
    }
    return seen;
  }

  /**
   * A net's outermost name, such as {@code low.carry}. Two nets can share a name (a constant and a
   * net named {@code 1}, or a net {@code a.b} and the net {@code b} of a part {@code a}), so a
   * writer must make names unique itself.
   */
  public String netName(int net) {
    Origin origin = originOfNet(net);
    String local = origin.scope().module.netName(origin.index());
    String name = origin.scope().firstName == 0 ? local : origin.scope().prefix() + local;
    boolean ofDriver = driver(net) >= 0 && type(driver(net)) == CellType.TRIBUF;
    if (!ofDriver) {
      return name;
    }
    int place = Arrays.binarySearch(inputsOf(driver(sharedNetOf(net))), net);
    return name + "$driver" + (place + 1);
  }

  /** The {@link #netName} of each of these nets, in their order. */
  public List<String> netNames(int[] nets) {
    return Arrays.stream(nets).mapToObj(this::netName).toList();
  }

  /** The same in the order of the names, as the nets of a loop are reported. */
  public List<String> sortedNetNames(int[] nets) {
    return netNames(nets).stream().sorted().toList();
  }

  /** The net that has this among its names. */
  public OptionalInt findNet(String name) {
    return root().find(name);
  }

  /** The name that a cell was given, with its scope's prefix, or empty. */
  public String cellName(int cell) {
    String own = options(cell).name();
    return own.isEmpty() ? own : scopeOf(cell).prefix() + own;
  }

  /**
   * A cell as its author wrote it. All copies of it, in the several uses of its module, are equal.
   *
   * @param module where its module starts
   * @param net the name of its output within that module
   */
  public record WrittenCell(String moduleName, Position module, String net) {}

  /** The place in the author's text that a cell was made from. */
  public WrittenCell written(int cell) {
    Origin origin = cell >= firstResolver() ? originOfNet(output(cell)) : originOfCell(cell);
    DesignModule module = origin.scope().module;
    String net =
        module.names.get(
            cell >= firstResolver() ? origin.index() : module.cells.out(origin.index()));
    return new WrittenCell(module.name, module.position(), net);
  }

  /** The scope of the top module. */
  public Scope root() {
    return scopes.get(0);
  }

  /** The scope in which a cell is written. */
  public Scope scopeOf(int cell) {
    return cell >= firstResolver()
        ? originOfNet(output(cell)).scope()
        : lastScope(Scope::firstCell, cell);
  }

  /** An instance of a module, and the number of a net or of a cell within that module. */
  public record Origin(Scope scope, int index) {}

  /** Where a cell is in the design. A resolver has no such place. */
  public Origin originOfCell(int cell) {
    Scope scope = scopeOf(cell);
    return new Origin(scope, cell - scope.firstCell());
  }

  /** Where the {@link #netName} of a net is in the design. {@link Scope#flat} leads back. */
  public Origin originOfNet(int net) {
    Scope scope = lastScope(one -> one.firstName, nameOfNet[net]);
    return new Origin(scope, nameOfNet[net] - scope.firstName);
  }

  /** The last scope whose {@code start} is at most {@code number}. */
  private Scope lastScope(ToIntFunction<Scope> start, int number) {
    int low = 0;
    int high = scopes.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (start.applyAsInt(scopes.get(middle)) <= number) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return scopes.get(low);
  }
}
