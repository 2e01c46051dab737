package org.gatelab.internal.format.capture;

import static org.gatelab.internal.netlist.ModuleBuilder.OPEN;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentPort;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.components.PlannedComponents;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds the module of a {@link Meaning.Block}. A block that is just one component becomes that
 * component, and any other a module around its components, flip-flops and gates.
 */
final class BlockBuilder implements BlockLogic {
  /** A component, with the values on its inputs and the nets on its outputs, as rows of ports. */
  private record Use(
      String name,
      Component kind,
      Map<String, ?> parameters,
      List<String> connected,
      Optional<MemoryImage> data,
      int[] in,
      int[] out) {
    boolean holdsValues() {
      return kind.isStorage() || kind.isMemory();
    }
  }

  /** An output's word, which is Z while the enable is 0. */
  private record Output(int enable, int[] word) {}

  private final BlockPins pins;
  private final ModuleLookup lookup;
  private final Position at;
  private final int storageDelay;
  private final boolean originalDelays;
  private final ModuleBuilder builder;
  private final GatePlan plan;
  private final List<Use> uses = new ArrayList<>();
  private final List<BlockState> states = new ArrayList<>();
  private final Map<String, int[]> inputs = new HashMap<>();
  private final Map<String, Output> outputs = new LinkedHashMap<>();

  /** The {@linkplain BlockPins#tap taps} of the module's input bits and output bits so far. */
  private final IntList inputTaps = new IntList();

  private final IntList outputTaps = new IntList();

  /** The taps that are read although nothing drives them. */
  private final BitSet readAsZ = new BitSet();

  /** The nets that come from flip-flops and memories, or from components that are made of them. */
  private final BitSet stored = new BitSet();

  private BlockBuilder(
      PlacedElement element, BlockPins pins, int steps, CaptureTool tool, CaptureBuilder load) {
    this.pins = pins;
    lookup = load.lookup;
    originalDelays = load.hasOriginalDelays;
    at = element.position();
    storageDelay = steps * lookup.defaultDelay();
    builder = new ModuleBuilder(ElementNames.word(element.kind()), at, lookup.diagnostics());
    builder.writtenIn(tool.language());
    builder.describe("The " + element.kind() + " of " + tool.title() + ".");
    plan = new GatePlan(builder, at);
  }

  /** The module, with a {@linkplain BlockPins#tap tap} or a constant for each of its port bits. */
  static PartUse build(
      PlacedElement element,
      Meaning.Block block,
      BlockPins pins,
      CaptureTool tool,
      CaptureBuilder load) {
    BlockBuilder built = new BlockBuilder(element, pins, block.steps(), tool, load);
    block.logic().accept(built);
    return built.finish();
  }

  @Override
  public GatePlan gates() {
    return plan;
  }

  @Override
  public int[] word(String pin) {
    IntStream.range(0, pins.get(pin).width()).forEach(bit -> readAsZ.set(pins.tap(pin, bit)));
    return read(pin);
  }

  @Override
  public int[] word(String pin, int whenOpen) {
    int[] word = isOpen(pin) ? new int[pins.get(pin).width()] : read(pin);
    Arrays.setAll(word, bit -> pins.isFloating(pins.tap(pin, bit)) ? whenOpen : word[bit]);
    return word;
  }

  private int[] read(String pin) {
    int[] nets = inputs.computeIfAbsent(pin, name -> declare(name, true));
    return Arrays.stream(nets).map(n -> pins.get(pin).isInverted() ? plan.not(n) : n).toArray();
  }

  /** Declares the port for a pin, and gives its word. */
  private int[] declare(String pin, boolean input) {
    int top = pins.get(pin).width() - 1;
    String name = !input && pins.get(pin).role().reads() ? pin + "_out" : pin;
    for (int bit = top; bit >= 0; bit--) {
      (input ? inputTaps : outputTaps).add(pins.tap(pin, bit));
    }
    if (top == 0) {
      return new int[] {input ? builder.input(name, at) : builder.output(name, at)};
    }
    return PlannedComponents.row(
        input ? builder.input(name, top, 0, at) : builder.output(name, top, 0, at));
  }

  @Override
  public boolean isOpen(String pin) {
    return pins.isOpen(pin);
  }

  @Override
  public boolean isUsed(String pin) {
    return pins.isAttached(pin);
  }

  @Override
  public Map<String, int[]> component(
      Component kind, Map<String, ?> parameters, Map<String, int[]> words) {
    return use(kind, parameters, Optional.empty(), words);
  }

  @Override
  public int[] memory(
      Component kind, Map<String, ?> parameters, MemoryImage data, Map<String, int[]> words) {
    return Objects.requireNonNull(use(kind, parameters, Optional.of(data), words).get("q"));
  }

  private Map<String, int[]> use(
      Component kind,
      Map<String, ?> parameters,
      Optional<MemoryImage> data,
      Map<String, int[]> words) {
    String name = builder.freshPartName(kind.label());
    List<String> connected = new ArrayList<>();
    IntList in = new IntList();
    IntList out = new IntList();
    Map<String, int[]> results = new HashMap<>();
    for (ComponentPort port : ComponentRequest.of(kind, parameters, at).allPorts()) {
      int[] word = words.get(port.name());
      if (!port.input()) {
        word = nets(name + "_" + port.name(), port.width());
        results.put(port.name(), word);
        out.addAll(PlannedComponents.row(word));
      } else if (!port.optional()
          || (word != null && Arrays.stream(word).anyMatch(bit -> bit != port.inactive()))) {
        if (word == null || word.length != port.width()) {
          throw new IllegalArgumentException(name + " needs " + port.declaration());
        }
        connected.add(port.name());
        in.addAll(PlannedComponents.row(word));
      }
    }
    Use use = new Use(name, kind, parameters, connected, data, in.toArray(), out.toArray());
    uses.add(use);
    Arrays.stream(use.out()).filter(net -> use.holdsValues()).forEach(stored::set);
    return results;
  }

  private int[] nets(String bus, int width) {
    return width == 1
        ? new int[] {builder.net(bus)}
        : PlannedComponents.row(builder.bus(bus, width - 1, 0, at));
  }

  @Override
  public State state(int bits, BigInteger init) {
    BlockState state = new BlockState(plan, nets("state$" + (states.size() + 1), bits), init);
    states.add(state);
    Arrays.stream(state.q()).forEach(stored::set);
    return state;
  }

  @Override
  public int[] choose(int select, int[] ifOne, int[] ifZero) {
    int[] word = new int[ifOne.length];
    Arrays.setAll(word, bit -> Multiplexer.of(plan, select, ifOne[bit], ifZero[bit]));
    return word;
  }

  @Override
  public void drive(String pin, int... word) {
    driveWhile(Netlist.ONE, pin, word);
  }

  @Override
  public void driveWhile(int enable, String pin, int... word) {
    // What flip-flops hold costs no gate, and a drawing can show it.
    boolean free =
        enable == Netlist.ONE && Arrays.stream(word).allMatch(v -> v >= 0 && stored.get(v));
    if (pins.has(pin) && (isUsed(pin) || free)) {
      if (word.length != pins.get(pin).width()) {
        throw new IllegalArgumentException(pin + " is driven with " + word.length + " bits");
      }
      outputs.put(pin, new Output(enable, word.clone()));
    }
  }

  private PartUse finish() {
    Map<Integer, Integer> tapOfOutput = directOutputs();
    int bits = outputs.values().stream().mapToInt(output -> output.word().length).sum();
    boolean alone = uses.size() == 1 && states.isEmpty() && tapOfOutput.size() == bits;
    if (alone && Arrays.stream(uses.get(0).in()).allMatch(value -> value >= 0)) {
      return bareComponent(uses.get(0), tapOfOutput);
    }
    IntUnaryOperator netOf = buildInstantGates();
    for (Use use : uses) {
      int[] in = Arrays.stream(use.in()).map(netOf).toArray();
      builder.part(use.name(), module(use, alone), in, use.out(), at);
    }
    states.forEach(state -> state.build(builder, netOf, options(storageDelay)));
    outputs.forEach((pin, output) -> buildOutput(declare(pin, false), output, netOf, alone));
    int[] in = Arrays.stream(inputTaps.toArray()).map(this::unlessUnread).toArray();
    return new PartUse(builder.define(), in, outputTaps.toArray());
  }

  /** The tap that each output net of the first component drives, with nothing in between. */
  private Map<Integer, Integer> directOutputs() {
    BitSet own = new BitSet();
    uses.stream().limit(1).flatMapToInt(use -> Arrays.stream(use.out())).forEach(own::set);
    Map<Integer, Integer> taps = new HashMap<>();
    outputs.forEach(
        (pin, output) -> {
          for (int bit = 0; bit < output.word().length; bit++) {
            int value = output.word()[bit];
            if (output.enable() == Netlist.ONE && value >= 0 && own.get(value)) {
              taps.put(value, pins.tap(pin, bit));
            }
          }
        });
    return taps;
  }

  private PartUse bareComponent(Use use, Map<Integer, Integer> tapOfOutput) {
    Map<Integer, Integer> tapOfInput = new HashMap<>();
    int[] inputNets = builder.inputNets();
    for (int i = 0; i < inputNets.length; i++) {
      tapOfInput.put(inputNets[i], inputTaps.get(i));
    }
    return new PartUse(
        module(use, true),
        Arrays.stream(use.in()).map(net -> tapOfInput.getOrDefault(net, net)).toArray(),
        Arrays.stream(use.out()).map(net -> tapOfOutput.getOrDefault(net, OPEN)).toArray());
  }

  /** An open bit for which the block took a constant need not be Z outside. */
  private int unlessUnread(int tap) {
    return pins.isFloating(tap) && !readAsZ.get(tap) ? Netlist.ZERO : tap;
  }

  /** A component that holds no value takes time only if it drives the outputs alone. */
  private DesignModule module(Use use, boolean alone) {
    int delay = use.holdsValues() ? storageDelay : alone ? outputDelay() : 0;
    Map<String, Object> parameters = new HashMap<>(use.parameters());
    parameters.put("delay", delay);
    if (delay > 0 && use.kind().parameter("atomic").isPresent()) {
      parameters.put("atomic", true);
    }
    ComponentRequest request =
        ComponentRequest.of(use.kind(), parameters, at).connecting(use.connected()::contains);
    return use.data()
        .map(data -> lookup.components().memory(request, data, at))
        .orElseGet(() -> lookup.components().module(request, at));
  }

  /** Builds all gates but those behind the last step of a plain output, and maps values to nets. */
  private IntUnaryOperator buildInstantGates() {
    IntList needed = new IntList();
    uses.forEach(use -> needed.addAll(use.in()));
    states.forEach(state -> needed.addAll(state.inputs()));
    for (Output output : outputs.values()) {
      needed.add(output.enable());
      Arrays.stream(output.word())
          .filter(value -> output.enable() != Netlist.ONE || isComplementOfStored(value))
          .forEach(needed::add);
    }
    int[] values = needed.toArray();
    int[] nets = plan.nets(values, "inner", 0);
    Map<Integer, Integer> netOf = new HashMap<>();
    IntStream.range(0, values.length).forEach(i -> netOf.put(values[i], nets[i]));
    return value -> netOf.getOrDefault(value, value);
  }

  /** Whether a value is like a flip-flop's qn, which must change together with its q. */
  private boolean isComplementOfStored(int value) {
    return value < 0 && plan.not(value) >= 0 && stored.get(plan.not(value));
  }

  private void buildOutput(int[] port, Output output, IntUnaryOperator netOf, boolean alone) {
    IntList targets = new IntList();
    IntList delayed = new IntList();
    for (int bit = 0; bit < port.length; bit++) {
      int value = output.word()[bit];
      if (output.enable() != Netlist.ONE) {
        int[] in = {netOf.applyAsInt(value), netOf.applyAsInt(output.enable())};
        builder.gate(CellType.TRIBUF, port[bit], in, options(outputDelay()));
      } else if (alone
          || GatePlan.isConstant(value)
          || isComplementOfStored(value)
          || (value >= 0 && (stored.get(value) || builder.isInput(value)))) {
        builder.wire(port[bit], netOf.applyAsInt(value), at);
      } else {
        targets.add(port[bit]);
        delayed.add(value);
      }
    }
    if (!targets.isEmpty()) {
      plan.driveDelayed(targets.toArray(), delayed.toArray(), outputDelay(), GatePlan.NO_INIT);
    }
  }

  /**
   * The last step of an output. In the copy for {@link OriginalDelays} it is as long as in the
   * original.
   */
  private int outputDelay() {
    return originalDelays && stored.isEmpty() ? storageDelay : lookup.defaultDelay();
  }

  private CellOptions options(int delay) {
    return CellOptions.GATE.withDelay(delay).at(at);
  }
}
