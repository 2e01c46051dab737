package org.gatelab.internal.netlist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.DesignModule.Part;

/**
 * Builds one module, in any order, and reports its mistakes. Every reader and generator goes
 * through this class. A faulty item is reported and left out, so that building can go on and find
 * the next mistake. Nets are local numbers from {@link #net}, or the constants {@link Netlist#ZERO}
 * and {@link Netlist#ONE}. After {@link #define} or {@link #build} a builder may only be given a
 * drawing, and defined again.
 */
public final class ModuleBuilder {
  /** In place of a net: an input of a cell, or a bit of a part's port, that is not connected. */
  public static final int OPEN = -1;

  final String name;
  final Position position;
  String description = "";
  Optional<TimeScale> timeScale = Optional.empty();
  Language language = Language.CIRCUIT_JSON;
  final PortList inputs = new PortList();
  final PortList outputs = new PortList();
  final NameTable names = new NameTable();
  final PositionList mentions = new PositionList();
  final CellList cells = new CellList();
  final List<Part> parts = new ArrayList<>();
  final IntList wires = new IntList();
  final BusTable buses = new BusTable();
  final Map<Coordinates.Owner, Coordinates> coordinates = new HashMap<>();
  final List<TestTable> tests = new ArrayList<>();
  final List<Path> files = new ArrayList<>();

  Optional<ComponentSpec> component = Optional.empty();
  Optional<Memory> memory = Optional.empty();
  Optional<AuthorDrawing> drawing = Optional.empty();
  final Map<Integer, Byte> inputDefaults = new HashMap<>();
  final NetDrivers drivers;

  private final Diagnostics diagnostics;

  private final Set<String> partNames = new HashSet<>();
  private final Map<String, Integer> nextSuffix = new HashMap<>();

  /** A builder for a module in a file. */
  public ModuleBuilder(String name, Position position, Diagnostics diagnostics) {
    this.name = name;
    this.position = position;
    this.diagnostics = diagnostics;
    for (int constant = Netlist.ZERO; constant <= Netlist.ONE; constant++) {
      mentions.add(Position.NONE);
    }
    drivers = new NetDrivers(names, inputs, diagnostics);
  }

  /** A builder for a generated circuit. */
  public ModuleBuilder(String name) {
    this(name, Position.NONE, new Diagnostics());
  }

  /** Sets the text that says what the module is. */
  public void describe(String text) {
    description = text;
  }

  /** Sets the language of the module's file, if that is not gatelab's own JSON. */
  public void writtenIn(Language ofFile) {
    language = ofFile;
  }

  /** Marks the module as a generated component. */
  public void component(ComponentSpec spec) {
    component = Optional.of(spec);
  }

  /** Gives a port, a cell or a part its place in a drawing. */
  public void place(Coordinates.Owner owner, Coordinates at) {
    coordinates.put(owner, at);
  }

  /** See {@link DesignModule#inputDefault}. */
  public void inputDefault(int net, byte value) {
    inputDefaults.put(net, value);
  }

  /** Keeps the author's own drawing, which refers to this builder's nets, cells and parts. */
  public void drawnAs(AuthorDrawing picture) {
    drawing = Optional.of(picture);
  }

  /** The number of gates and flip-flops so far, which is the index of the next. */
  public int cellCount() {
    return cells.size();
  }

  /** Adds one of the module's own tests. */
  public void test(TestTable table) {
    tests.add(table);
  }

  /** Records a file of data or tests that the module names, so that nothing writes over it. */
  public void usesFile(Path file) {
    files.add(file);
  }

  /** Records the range that the author gave to an inner bus. This makes none of its nets. */
  public void declareBus(Slice range) {
    buses.declare(range);
  }

  /** Sets the time that one step of delay stands for. */
  public void timeScale(TimeScale step) {
    timeScale = Optional.of(step);
  }

  /** The net with this name, which now exists. The first {@code mention} is kept for messages. */
  public int net(String netName, Position mention) {
    int known = names.size();
    int net = names.add(netName);
    if (net == known) {
      Limit.NETS.check(net, mention);
      mentions.add(mention);
      drivers.addNet();
    }
    return net;
  }

  /** The net with this name, which now exists. */
  public int net(String netName) {
    return net(netName, position);
  }

  /** Whether a net has this name so far. */
  public boolean hasNet(String netName) {
    return findNet(netName) >= 0;
  }

  /** The net that has this name so far, or -1. */
  public int findNet(String netName) {
    return names.find(netName);
  }

  /** A new net named {@code stem}, with a number added if that name is taken so far. */
  public int freshNet(String stem, Position mention) {
    String candidate = stem;
    while (hasNet(candidate)) {
      candidate = stem + "_" + nextSuffix.merge(stem, 1, Integer::sum);
    }
    return net(candidate, mention);
  }

  /** A name such as {@code adder$1} that no part has so far. */
  public String freshPartName(String kind) {
    String candidate;
    do {
      candidate = kind + "$" + nextSuffix.merge(kind + "$", 1, Integer::sum);
    } while (partNames.contains(candidate));
    return candidate;
  }

  /** The name of a local net. */
  public String netName(int net) {
    return names.get(net);
  }

  /** Whether something drives this net so far. */
  public boolean isDriven(int net) {
    return drivers.isDriven(net);
  }

  /** Whether this net is a bit of an input port so far. */
  public boolean isInput(int net) {
    return inputs.holds(net);
  }

  /** The nets {@code bus[left]} to {@code bus[right]}. */
  public int[] bus(String bus, int left, int right, Position mention) {
    Limit.BUS_WIDTH.check(Math.abs((long) left - right) + 1, mention);
    int[] nets = new int[Math.abs(left - right) + 1];
    for (int i = 0; i < nets.length; i++) {
      nets[i] = net(bus + "[" + (left >= right ? left - i : left + i) + "]", mention);
    }
    return nets;
  }

  /** Declares a one-bit input. */
  public int input(String port, Position at) {
    return declare(inputs, port, false, 0, 0, at)[0];
  }

  /** Declares an input bus, and gives its nets from the most significant. */
  public int[] input(String port, int left, int right, Position at) {
    return declare(inputs, port, true, left, right, at);
  }

  /** Declares a one-bit output. It may have the name of an input. */
  public int output(String port, Position at) {
    return declare(outputs, port, false, 0, 0, at)[0];
  }

  /** Declares an output bus, and gives its nets from the most significant. */
  public int[] output(String port, int left, int right, Position at) {
    return declare(outputs, port, true, left, right, at);
  }

  /** Declares an input with the name and shape of a port of another circuit. */
  public int[] input(Port like) {
    return declare(inputs, like.name(), like.bus(), like.left(), like.right(), like.position());
  }

  /** Declares an output with the name and shape of a port of another circuit. */
  public int[] output(Port like) {
    return declare(outputs, like.name(), like.bus(), like.left(), like.right(), like.position());
  }

  /**
   * Declares a bidirectional port, which is an input and an output of one name. The input is one
   * more tri-state driver of the port's net, and the output is the value that the net then has.
   */
  public int[] inout(String port, boolean bus, int left, int right, Position at) {
    int[] nets = bus ? bus(port, left, right, at) : new int[] {net(port, at)};
    if (inputs.add(port, bus, left, right, nets, at)
        && outputs.add(port, bus, left, right, nets, at)) {
      Arrays.stream(nets)
          .filter(net -> drivers.share(net, at))
          .forEach(drivers.shared.bidirectional::set);
    } else {
      reportDuplicatePort(port, at);
    }
    return nets.clone();
  }

  private void reportDuplicatePort(String port, Position at) {
    diagnostics.error(
        DiagnosticCode.DUPLICATE_PORT,
        at,
        "the port " + Text.quoted(port) + " is declared twice",
        "declare each port, and each bit of a bus, once");
  }

  private int[] declare(PortList list, String port, boolean bus, int left, int right, Position at) {
    int[] nets = bus ? bus(port, left, right, at) : new int[] {net(port, at)};
    if (!list.add(port, bus, left, right, nets, at)) {
      reportDuplicatePort(port, at);
    } else if (list == inputs) {
      for (int net : nets) {
        drivers.drive(net, at);
      }
    }
    return nets.clone();
  }

  /** The nets of the input bits so far, in the order of a row. */
  public int[] inputNets() {
    return Port.nets(inputs.ports);
  }

  /** The nets of the output bits so far, in the order of a row. */
  public int[] outputNets() {
    return Port.nets(outputs.ports);
  }

  /**
   * Records the order in which the file lists the port bits one by one. Each array holds every net
   * of its side once, or is empty for a side whose ports are declared whole.
   */
  public void declaredOrder(int[] inputNets, int[] outputNets) {
    inputs.declareIn(inputNets);
    outputs.declareIn(outputNets);
  }

  /** Adds a gate with delay 1. */
  public void gate(CellType type, int out, int... in) {
    gate(type, out, in, CellOptions.GATE);
  }

  /** Adds a logic gate, or a {@link CellType#TRIBUF} with its data and its enable. */
  public void gate(CellType type, int out, int[] in, CellOptions options) {
    if (type == CellType.TRIBUF) {
      triStateDriver(out, in, options);
      return;
    } else if (!type.isLogic()) {
      throw type.notAGate();
    }
    Limit.FAN_IN.check(in.length, options.position());
    if (in.length == 0 || (type.isUnary() && in.length > 1)) {
      diagnostics.error(
          DiagnosticCode.INPUT_COUNT,
          options.position(),
          type
              + " takes "
              + (type.isUnary() ? "exactly" : "at least")
              + " one input, but the gate that drives "
              + Text.quoted(netName(out))
              + " has "
              + in.length,
          in.length == 0
              ? "name the nets that it reads"
              : "use one "
                  + type
                  + " for each net, or a gate that combines them, such as "
                  + (type.inverts() ? "NAND or NOR" : "AND or OR"));
    }
    add(type, out, in, false, options);
  }

  private void triStateDriver(int out, int[] in, CellOptions options) {
    if (in.length != 2) {
      diagnostics.error(
          DiagnosticCode.INPUT_COUNT,
          options.position(),
          "TRIBUF takes two inputs, but the one that drives "
              + Text.quoted(netName(out))
              + " has "
              + in.length,
          "give the data and then the enable; each bit of a bus needs a TRIBUF of its own");
    } else if (options.init() != Logic.X) {
      diagnostics.error(
          DiagnosticCode.WRONG_VALUE,
          options.position(),
          "a TRIBUF cannot have a value at power-up",
          "leave it out; a pull gives its net a value while nothing drives it");
    }
    add(CellType.TRIBUF, out, Arrays.copyOf(in, 2), false, options);
  }

  /** Gives a shared net the value 0 or 1 while nothing drives it. */
  public void pull(int net, byte value, Position at) {
    drivers.pull(net, value, at);
  }

  /** Adds a flip-flop. {@code reset} and {@code set} are {@link Netlist#ZERO} if it has none. */
  public void flipFlop(
      int out, int d, int clock, int reset, int set, boolean falling, CellOptions options) {
    add(CellType.DFF, out, new int[] {d, clock, reset, set}, falling, options);
  }

  void add(CellType type, int out, int[] in, boolean falling, CellOptions options) {
    Limit.DELAY.check(options.delay(), options.position());
    Limit.GATES.check(cells.size() + 1L, options.position());
    Limit.GATE_INPUTS.check((long) cells.pinCount() + in.length, options.position());
    if (options.delay() < 0) {
      diagnostics.error(
          DiagnosticCode.BAD_DELAY,
          options.position(),
          "a delay cannot be negative",
          "use 0 or more steps");
    }
    Position at = options.position();
    if (type == CellType.TRIBUF ? drivers.share(out, at) : drivers.drive(out, at)) {
      cells.add(type, out, withNetsOnOpenPins(in, out, at), falling, options);
    }
  }

  /** Gives each open pin an undriven net, such as {@code y.in2} at the cell that drives y. */
  private int[] withNetsOnOpenPins(int[] in, int out, Position at) {
    int[] nets = in;
    for (int pin = 0; pin < in.length; pin++) {
      if (in[pin] == OPEN) {
        nets = nets == in ? in.clone() : nets;
        nets[pin] = freshNet(netName(out) + ".in" + (pin + 1), at);
      }
    }
    return nets;
  }

  /** Makes {@code net} a second name for {@code source}. */
  public void wire(int net, int source, Position at) {
    if (drivers.drive(net, at)) {
      wires.add(net);
      wires.add(source);
    }
  }

  /** Keeps a net from being reported as undriven, after an error about its intended driver. */
  public void excuse(int net) {
    if (!isDriven(net)) {
      wire(net, Netlist.ZERO, mentions.get(net));
    }
  }

  /**
   * Adds a use of another module. {@code in} and {@code out} hold a net or {@link #OPEN} for each
   * of its input and output bits, in the order of a row. A bidirectional port is connected through
   * {@code out} alone.
   */
  public void part(String partName, DesignModule module, int[] in, int[] out, Position at) {
    if (in.length != module.inputBits() || out.length != module.outputBits()) {
      throw new IllegalArgumentException("one net is needed for each port bit");
    }
    if (!partNames.add(partName)) {
      diagnostics.error(
          DiagnosticCode.DUPLICATE_PART,
          at,
          "two parts are named " + Text.quoted(partName),
          "give each part a name of its own");
    }
    int[] read = in.clone();
    Arrays.setAll(read, bit -> module.isBidirectional(module.inputNets[bit]) ? OPEN : in[bit]);
    int[] driven = out.clone();
    for (int i = 0; i < driven.length; i++) {
      boolean triState = module.shared.joinedBy(i) != SharedNets.NONE;
      if (driven[i] != OPEN
          && !(triState ? drivers.share(driven[i], at) : drivers.drive(driven[i], at))) {
        driven[i] = OPEN;
      }
    }
    parts.add(new Part(partName, module, read, driven, at));
  }

  /**
   * The module, for a {@link Design} or for use as a part. It may have had errors: see the
   * diagnostics.
   */
  public DesignModule define() {
    return new DesignModule(this, inputs.order(), outputs.order());
  }

  /** The finished, flat circuit, or an {@link InputException} with every mistake found. */
  public Netlist build() {
    return new Design(define()).lower(diagnostics);
  }
}
