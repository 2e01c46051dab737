package org.gatelab.internal.format.json;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.PartPins;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.FlatSize;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Slice;

/** Builds one module from its text: the ports, then all that drives a net, then all that reads. */
final class ModuleWiring {
  private final ModuleText text;
  private final NetReferences signals;
  private final Function<ModuleText.Part, Optional<PartPins>> usedModules;
  private final Diagnostics diagnostics;
  private final ModuleBuilder builder;
  private final NetResolver nets;
  private final IntList inputNets = new IntList();
  private final IntList outputNets = new IntList();
  private final Map<String, PartWiring> parts = new LinkedHashMap<>();
  private final FlatSize size = new FlatSize();
  private boolean incomplete;

  /** {@code usedModules} finds the module of a part, or records an error and gives nothing. */
  ModuleWiring(
      ModuleText text,
      NetReferences signals,
      Diagnostics diagnostics,
      Function<ModuleText.Part, Optional<PartPins>> usedModules) {
    this.text = text;
    this.signals = signals;
    this.usedModules = usedModules;
    this.diagnostics = diagnostics;
    builder = new ModuleBuilder(text.name, text.position, diagnostics);
    nets = new NetResolver(builder, signals, diagnostics);
    incomplete = text.incomplete;
  }

  DesignModule define() {
    builder.describe(text.description);
    checkPortBits(text.inputs);
    text.inputs.forEach(port -> inputNets.addAll(declarePort(port, true)));
    checkPortBits(text.outputs);
    text.outputs.forEach(port -> outputNets.addAll(declarePort(port, false)));
    text.inouts.forEach(this::declareBidirectional);
    int[] cellOutputs = text.cells.stream().mapToInt(this::declareOutput).toArray();
    declareParts();
    text.pulls.forEach(this::declarePull);
    Map<ModuleText.Link, int[]> wires = declareWires();
    incomplete |= !nets.checkSharedBuses();
    text.cells.forEach(this::count);
    for (int i = 0; i < cellOutputs.length; i++) {
      addCell(text.cells.get(i), cellOutputs[i]);
    }
    parts.forEach((name, part) -> incomplete |= !part.addTo(builder, name));
    wires.forEach(this::addWire);
    text.pulls.forEach(this::addPull);
    builder.declaredOrder(order(text.inputOrder, inputNets), order(text.outputOrder, outputNets));
    text.layout.forEach(builder::place);
    text.tests.forEach(builder::test);
    text.files.forEach(builder::usesFile);

    if (incomplete) {
      nets.excuseAll();
      Arrays.stream(outputNets.toArray()).forEach(builder::excuse);
    }
    DesignModule module = builder.define();
    return incomplete ? module : withDrawing(module);
  }

  /** A drawing is checked against the finished module, which is then defined again with it. */
  private DesignModule withDrawing(DesignModule module) {
    Optional<AuthorDrawing> drawing =
        text.drawing.flatMap(
            own -> new DrawingParser(module, builder::findNet).read(own, diagnostics));
    drawing.ifPresent(builder::drawnAs);
    return drawing.isPresent() ? builder.define() : module;
  }

  /** Checks the size of one side, on which the bidirectional ports count too. */
  private void checkPortBits(List<ModuleText.PortText> side) {
    long bits = 0;
    for (ModuleText.PortText port : Stream.concat(side.stream(), text.inouts.stream()).toList()) {
      long width = nets.declaredBus(port.text()).map(Slice::width).orElse(1L);
      bits += width;
      Limit.BUS_WIDTH.check(width, port.position());
      Limit.PORT_BITS.check(bits, port.position());
    }
  }

  private int[] declarePort(ModuleText.PortText port, boolean input) {
    Position at = port.position();
    Slice bus = nets.portBus(port.text()).orElse(null);
    if (bus == null) {
      return new int[] {input ? builder.input(port.text(), at) : builder.output(port.text(), at)};
    }
    return input
        ? builder.input(bus.bus(), bus.left(), bus.right(), at)
        : builder.output(bus.bus(), bus.left(), bus.right(), at);
  }

  private void declareBidirectional(ModuleText.PortText port) {
    Slice bus = nets.portBus(port.text()).orElse(null);
    int[] both =
        bus == null
            ? builder.inout(port.text(), false, 0, 0, port.position())
            : builder.inout(bus.bus(), true, bus.left(), bus.right(), port.position());
    inputNets.addAll(both);
    outputNets.addAll(both);
  }

  private void declarePull(ModuleText.Pull pull) {
    long width = nets.notePulled(pull.key(), pull.position());
    Limit.BUS_WIDTH.check(width, pull.position());
    size.addNames(width, pull.position());
  }

  private void addPull(ModuleText.Pull pull) {
    for (int net : nets.pulled(pull.key(), pull.position())) {
      builder.pull(net, pull.value(), pull.position());
    }
  }

  /** The net that a cell drives, or {@code OPEN} after an error. */
  private int declareOutput(ModuleText.Cell cell) {
    int[] out = nets.driven(cell.out(), 1);
    if (nets.fits(cell.out(), out.length, "a gate's 'out'", 1, cell.options().position())) {
      return out[0];
    }
    incomplete = true;
    return ModuleBuilder.OPEN;
  }

  private void count(ModuleText.Cell cell) {
    if (cell instanceof ModuleText.Gate gate && gate.in() != NetReferences.ABSENT) {
      long inputs = nets.width(gate.in(), Map.of());
      size.addCells(1, Math.min(inputs, Limit.FAN_IN.max()), gate.options().position());
      size.addNames(nets.unknownBits(gate.in()), gate.options().position());
    }
  }

  private void addCell(ModuleText.Cell cell, int out) {
    if (out == ModuleBuilder.OPEN) {
      return;
    }
    if (cell instanceof ModuleText.FlipFlop f) {
      builder.flipFlop(
          out,
          pin(f, f.d(), "'d'"),
          pin(f, f.clock(), "'clk'"),
          pin(f, f.reset(), "'reset'"),
          pin(f, f.set(), "'set'"),
          f.falling(),
          f.options());
    } else if (cell instanceof ModuleText.Gate gate) {
      int[] in =
          gate.in() == NetReferences.ABSENT ? new int[] {Netlist.ZERO} : nets.read(gate.in());
      builder.gate(gate.type(), out, in, gate.options());
    }
  }

  private int pin(ModuleText.FlipFlop flipFlop, int signal, String key) {
    if (signal == NetReferences.ABSENT) {
      return Netlist.ZERO;
    }
    int[] read = nets.read(signal);
    return nets.fits(signal, read.length, "a flip-flop's " + key, 1, flipFlop.options().position())
        ? read[0]
        : Netlist.ZERO;
  }

  private Optional<PartPins> find(ModuleText.Part part) {
    Optional<PartPins> found = usedModules.apply(part);
    found.ifPresent(used -> size.addPart(used.module(), part.position()));
    return found;
  }

  private void declareParts() {
    Set<String> taken = new HashSet<>();
    text.parts.forEach(part -> taken.add(part.name()));
    Map<String, Integer> counts = new HashMap<>();
    List<Optional<PartPins>> modules = text.parts.stream().map(this::find).toList();
    for (int i = 0; i < modules.size(); i++) {
      ModuleText.Part part = text.parts.get(i);
      PartPins used = modules.get(i).orElse(null);
      if (used == null) {
        incomplete = true;
        continue;
      }
      String name = part.name();
      while (name.isEmpty()) {
        String stem =
            used.module()
                .component()
                .map(spec -> spec.kind().replace('-', '_'))
                .orElse(used.module().name());
        String numbered = stem + "_" + counts.merge(stem, 1, Integer::sum);
        name = taken.add(numbered) ? numbered : "";
      }
      PartWiring wiring = new PartWiring(part, used, nets);
      wiring.connectOutputs();
      if (parts.putIfAbsent(name, wiring) != null) {
        incomplete = true;
        diagnostics.error(
            DiagnosticCode.DUPLICATE_PART,
            part.position(),
            "two parts are named " + Text.quoted(name),
            "give each part a name of its own");
      }
    }
  }

  /** The nets that each wire drives. */
  private Map<ModuleText.Link, int[]> declareWires() {
    Set<ModuleText.Link> ordered = orderedWires();
    Map<String, Long> widths = new HashMap<>();
    for (ModuleText.Link wire : ordered) {
      Optional<Slice> slice = Slice.parse(wire.key());
      long width = Math.max(nets.width(wire.value(), widths), slice.map(Slice::width).orElse(1L));
      widths.put(slice.map(Slice::bus).orElse(wire.key()), width);
      Limit.BUS_WIDTH.check(width, wire.position());
      size.addNames(width, wire.position());
    }
    Map<ModuleText.Link, int[]> driven = new LinkedHashMap<>();
    for (ModuleText.Link wire : ordered) {
      driven.put(
          wire,
          nets.driven(signals.of(wire.key(), wire.position()), nets.width(wire.value(), Map.of())));
    }
    return driven;
  }

  /** A new name is as wide as its source, which may be another wire, so they go depth first. */
  private Set<ModuleText.Link> orderedWires() {
    Map<String, ModuleText.Link> waiting = new HashMap<>();
    Set<ModuleText.Link> ordered = new LinkedHashSet<>();
    for (ModuleText.Link wire : text.wires) {
      if (wire.key().endsWith("]")) {
        ordered.add(wire);
      } else {
        waiting.put(wire.key(), wire);
      }
    }
    Deque<ModuleText.Link> stack = new ArrayDeque<>(text.wires);
    while (!stack.isEmpty()) {
      ModuleText.Link wire = stack.getFirst();
      if (waiting.remove(wire.key()) != null) {
        sources(wire, waiting).forEach(stack::addFirst);
      } else {
        ordered.add(stack.removeFirst());
      }
    }
    return ordered;
  }

  private List<ModuleText.Link> sources(
      ModuleText.Link wire, Map<String, ModuleText.Link> waiting) {
    return IntStream.range(signals.firstWord(wire.value()), signals.endWord(wire.value()))
        .mapToObj(word -> waiting.get(signals.text(word)))
        .filter(Objects::nonNull)
        .toList();
  }

  private void addWire(ModuleText.Link wire, int[] driven) {
    int[] sources = nets.read(wire.value());
    boolean fits =
        nets.fits(
            wire.value(), sources.length, Text.quoted(wire.key()), driven.length, wire.position());
    for (int i = 0; i < driven.length; i++) {
      builder.wire(driven[i], fits ? sources[i] : Netlist.ZERO, wire.position());
    }
  }

  private int[] order(int signal, IntList portNets) {
    if (signal == NetReferences.ABSENT || signals.wordCount(signal) == 0) {
      return new int[0];
    }
    int[] order = nets.read(signal);
    if (!Arrays.equals(
        Arrays.stream(order).sorted().toArray(),
        Arrays.stream(portNets.toArray()).sorted().toArray())) {
      diagnostics.error(
          DiagnosticCode.WRONG_VALUE,
          signals.position(signals.firstWord(signal)),
          "this order must name each bit of its ports once",
          "bring it in line with the ports, or leave it out");
    }
    return order;
  }
}
