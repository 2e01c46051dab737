package org.gatelab.internal.components;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;

/**
 * One generated module while it is being wired. A word is an array of nets that is indexed by bit,
 * from the least significant. An input that is left open reads as its inactive constant, and gates
 * that a constant decides are not built.
 */
final class Sketch {
  final ModuleBuilder builder;
  final Position at;

  /** The steps of each gate. */
  final int delay;

  private final ComponentLibrary library;
  private final Map<String, int[]> ports = new HashMap<>();
  private final Map<Integer, Integer> complements = new HashMap<>();

  private Sketch(ComponentLibrary library, String name, int delay, Position at) {
    this.library = library;
    this.delay = delay;
    this.at = at;
    builder = new ModuleBuilder(name, at, new Diagnostics());
  }

  /** An empty module with the ports of a component. */
  static Sketch of(ComponentLibrary library, ComponentRequest request, Position at) {
    int gateDelay = request.isAtomic() ? 0 : request.delay();
    Sketch sketch = new Sketch(library, request.moduleName(), gateDelay, at);
    sketch.builder.component(request.spec());
    sketch.builder.describe(request.description());
    for (ComponentPort port : request.allPorts()) {
      sketch.ports.put(port.name(), repeated(port.inactive(), port.width()));
    }
    request.ports().forEach(sketch::declare);
    if (request.isAtomic()) {
      sketch.bufferOutputs(request);
    }
    return sketch;
  }

  /**
   * Puts a buffer before each output, which hides the glitches of gates that take no time. The
   * outputs of flip-flops need none, and a counter's carry follows them after one step.
   */
  private void bufferOutputs(ComponentRequest request) {
    boolean storage = request.component().isStorage();
    CellOptions timed =
        options().withDelay(storage ? Math.min(1, request.delay()) : request.delay());
    for (ComponentPort port : request.ports()) {
      if (!port.input() && !(storage && port.name().matches("qn?"))) {
        int[] outer = word(port.name());
        int[] inner = nets("early_" + port.name(), outer.length);
        for (int i = 0; i < outer.length; i++) {
          builder.gate(CellType.BUF, outer[i], one(inner[i]), timed);
        }
        ports.put(port.name(), inner);
      }
    }
  }

  /** A module that is a piece of a component, and no component itself. Its name identifies it. */
  DesignModule block(String name, String description, Consumer<Sketch> wiring) {
    return library.shared(
        List.of(name, delay),
        () -> {
          Sketch inner = new Sketch(library, name, delay, at);
          inner.builder.describe(description);
          wiring.accept(inner);
          return inner.define();
        });
  }

  /** Another component, with this one's delay and only the optional inputs that are named. */
  DesignModule component(Component kind, Map<String, ?> parameters, String... optionalInputs) {
    ComponentRequest request =
        ComponentRequest.of(kind, parameters, at).connecting(List.of(optionalInputs)::contains);
    return library.generate(request.withDefaultDelay(delay), at);
  }

  DesignModule define() {
    return builder.define();
  }

  /** Declares an input of a block. */
  int[] input(String name, int width) {
    return declare(new ComponentPort(name, width, width > 1, true, false));
  }

  /** Declares an output of a block. */
  int[] output(String name, int width) {
    return declare(new ComponentPort(name, width, width > 1, false, false));
  }

  private int[] declare(ComponentPort port) {
    String name = port.name();
    int top = port.width() - 1;
    int[] nets;
    if (port.bus()) {
      nets = port.input() ? builder.input(name, top, 0, at) : builder.output(name, top, 0, at);
    } else {
      nets = new int[] {port.input() ? builder.input(name, at) : builder.output(name, at)};
    }
    ports.put(name, reversed(nets));
    return word(name);
  }

  /** The nets of a port. */
  int[] word(String port) {
    return Objects.requireNonNull(ports.get(port), port).clone();
  }

  /** The net of a one-bit port. */
  int bit(String port) {
    return word(port)[0];
  }

  /** Whether an optional input is there. */
  boolean has(String port) {
    return !GatePlan.isConstant(bit(port));
  }

  int net(String name) {
    return builder.net(name);
  }

  /** The nets of an inner bus, which is a plain net if it has one bit. */
  int[] nets(String name, int width) {
    return IntStream.range(0, width).map(i -> net(indexed(name, i, width))).toArray();
  }

  /** The name of one bit of an inner bus. */
  static String indexed(String name, int bit, int width) {
    return width == 1 ? name : name + "[" + bit + "]";
  }

  /** A gate on a new net of this name, or what it comes to if constants leave no gate. */
  int gate(CellType type, String name, int... in) {
    GatePlan plan = plan();
    int value = plan.gate(type, in);
    return value >= 0 ? value : drive(plan, net(name), value);
  }

  /** Drives a net with a gate, or with a wire if constants leave no gate. */
  int drive(int out, CellType type, int... in) {
    GatePlan plan = plan();
    return drive(plan, out, plan.gate(type, in));
  }

  private int drive(GatePlan plan, int out, int value) {
    plan.drive(new int[] {out}, new int[] {value}, delay, GatePlan.NO_INIT);
    return out;
  }

  private GatePlan plan() {
    return new GatePlan(builder, at, this::not);
  }

  /** The complement of a net, from the one inverter that the module has for it. */
  int not(int net) {
    if (GatePlan.isConstant(net)) {
      return net ^ 1;
    }
    Integer known = complements.get(net);
    return known != null ? known : invert(net("not_" + builder.netName(net)), net);
  }

  /** Drives {@code out} with the inverter that {@link #not} gives for a net from now on. */
  int invert(int out, int net) {
    builder.gate(CellType.NOT, out, new int[] {net}, options());
    complements.put(net, out);
    return out;
  }

  /** Drives {@code out} with a {@link Multiplexer}, whose products are named after it. */
  int choose(int out, int select, int ifOne, int ifZero) {
    GatePlan plan = plan();
    int chosen = Multiplexer.of(plan, select, ifOne, ifZero);
    if (ifOne == ifZero || IntStream.of(select, ifOne, ifZero).anyMatch(GatePlan::isConstant)) {
      return drive(plan, out, chosen);
    }
    String name = builder.netName(out);
    int[] targets = {out, net("if1_" + name), net("if0_" + name), net("both_" + name)};
    int[] values = {
      chosen,
      plan.gate(CellType.AND, select, ifOne),
      plan.gate(CellType.AND, not(select), ifZero),
      plan.gate(CellType.AND, ifOne, ifZero)
    };
    plan.drive(targets, values, delay, GatePlan.NO_INIT);
    return out;
  }

  /** Drives a word with a part that is a two-way multiplexer. */
  int[] multiplex(String part, int[] out, int select, int[] ifOne, int[] ifZero) {
    DesignModule mux = component(Component.MUX, Map.of("bits", out.length));
    part(part, mux, ifZero, ifOne, one(select), out);
    return out;
  }

  /** Adds a part, with a word for each of its inputs and then for each of its outputs. */
  void part(String name, DesignModule module, int[]... words) {
    int[] row = PlannedComponents.row(words);
    int inputs = module.inputBits();
    builder.part(
        name, module, Arrays.copyOf(row, inputs), Arrays.copyOfRange(row, inputs, row.length), at);
  }

  void wire(int net, int source) {
    builder.wire(net, source, at);
  }

  /** The options of an ordinary gate. */
  CellOptions options() {
    return CellOptions.GATE.withDelay(delay).at(at);
  }

  /** One net as a word. */
  static int[] one(int net) {
    return new int[] {net};
  }

  static int[] repeated(int net, int width) {
    int[] word = new int[width];
    Arrays.fill(word, net);
    return word;
  }

  /** The bits of {@code low}, and above them those of {@code high}. */
  static int[] joined(int[] low, int... high) {
    return IntStream.concat(Arrays.stream(low), Arrays.stream(high)).toArray();
  }

  static int[] reversed(int[] word) {
    return IntStream.range(0, word.length).map(i -> word[word.length - 1 - i]).toArray();
  }
}
