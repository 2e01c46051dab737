package org.gatelab.internal.format.capture;

import static org.gatelab.internal.netlist.ModuleBuilder.OPEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.capture.CircuitPorts.Declared;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds one module from one drawing, in three passes. The first finds the nets that anything
 * drives, since parts depend on which of their pins are open. The second makes the parts, and
 * counts each net's drivers. The third adds ports, gates and parts to the module.
 */
final class CircuitAssembly {
  /** One bit that an input, a clock or a constant drives. */
  private record Source(PlacedElement element, int net, int constant) {}

  /** In place of a {@link Source}'s constant: the module's clock. */
  private static final int CLOCK = -2;

  private final CaptureBuilder load;
  private final CapturedCircuit circuit;
  private final List<PlacedElement> elements;
  private final boolean top;
  private final OpenInputs openInputs;
  private final BitSet open;
  private final DrawnNets nets;
  private final NetSources sources;
  private final ModuleBuilder builder;
  private final LocalNets local;
  private final DrawingSlips slips;
  private final ElementNames netNames = new ElementNames();
  private final ElementNames partNames = new ElementNames();

  private final BitSet driven = new BitSet();
  private final List<Source> constants = new ArrayList<>();

  /** The net and the constant of each of those. */
  private final Set<List<Integer>> tied = new HashSet<>();

  /** These two are by the index of the element. */
  private final Map<Integer, PartUse> parts = new TreeMap<>();

  private final Map<Integer, SubcircuitUse> subcircuits = new HashMap<>();

  CircuitAssembly(
      CaptureBuilder load, CapturedCircuit circuit, boolean top, OpenInputs openInputs) {
    this.load = load;
    this.circuit = circuit;
    this.top = top;
    this.openInputs = openInputs;
    open = openInputs.undriven();
    elements = circuit.elements();
    nets = load.nets(circuit);
    sources = new NetSources(nets.count());
    builder = new ModuleBuilder(circuit.name(), circuit.position(), load.diagnostics);
    local = new LocalNets(builder, sources, nets.count());
    slips = new DrawingSlips(circuit, nets, load.diagnostics);
  }

  BuiltCircuit build() {
    builder.writtenIn(circuit.tool().language());
    builder.describe(circuit.description());
    circuit.tests().forEach(builder::test);
    if (top) {
      load.lookup.notedFiles().forEach(builder::usesFile);
    }
    elements.forEach(this::noteDriven);
    for (int index = 0; index < elements.size(); index++) {
      countSources(index, elements.get(index));
    }
    CircuitPorts ports = new CircuitPorts(circuit, top, nets, builder, netNames);
    BitSet twoWay = countInputs();
    List<Declared> declared = ports.declare(load.survey.isClocked(circuit), twoWay);
    connectPorts(declared, ports.clock());
    DrawingRecorder drawing = addElements(ports.clock());
    declared.stream()
        .map(Declared::port)
        .filter(port -> port.terminal().kind().isPin())
        .forEach(port -> drawing.addPin(port.index(), port.name()));
    local.complete(circuit.position());
    reportSlips();
    builder.drawnAs(drawing.finish());
    int clockBit = ports.clockBit();
    DesignModule module = builder.define();
    return new BuiltCircuit(
        module, ports.byId(module.inputs()), ports.byId(module.outputs()), clockBit, local.read());
  }

  private int[] drawnNets(PlacedElement port) {
    return CircuitPorts.drawnNets(port, nets);
  }

  /** Whether an element is an input port of this module. */
  private boolean isInput(PlacedElement element) {
    return element.built() instanceof Meaning.Terminal terminal
        && terminal.kind().isInput()
        && terminal.kind() != PortKind.SHARED_CLOCK
        && (top || terminal.kind().isPin());
  }

  /** Whether an input's bit has no value: nothing drives it outside, and the pin has no pull. */
  private boolean floats(Meaning.Terminal input, int net) {
    byte value = openInputs.value(input, net);
    return open.get(net) && value != Logic.ZERO && value != Logic.ONE;
  }

  private void noteDriven(PlacedElement element) {
    Meaning meaning = element.built();
    for (ElementPin pin : element.pins()) {
      for (int net : nets.at(pin.at())) {
        boolean drives =
            meaning instanceof Meaning.Terminal terminal
                ? terminal.kind().isInput() && !(isInput(element) && floats(terminal, net))
                : meaning instanceof Meaning.Pull || pin.role().drives();
        driven.set(net, driven.get(net) || drives);
      }
    }
    if (meaning instanceof Meaning.Subcircuit use && circuit.tool().joinsNetsAtPorts()) {
      // Here an input can be driven from inside, and the module does not depend on what is open.
      PartUse part = new SubcircuitUse(load, element, use.circuit().get(), nets, net -> true).part;
      Arrays.stream(part.out()).filter(net -> net != OPEN).forEach(driven::set);
    }
  }

  private void countSources(int index, PlacedElement element) {
    Meaning meaning = element.built();
    if (meaning instanceof Meaning.Terminal terminal && terminal.kind().isInput()) {
      for (int net : drawnNets(element)) {
        if (terminal.kind() == PortKind.SHARED_CLOCK) {
          addConstant(element, net, CLOCK);
        } else if (!isInput(element) || (open.get(net) && !floats(terminal, net))) {
          boolean high = openInputs.value(terminal, net) == Logic.ONE;
          addConstant(element, net, high ? Netlist.ONE : Netlist.ZERO);
        }
      }
    } else if (meaning instanceof Meaning.Constant constant) {
      int[] word = drawnNets(element);
      int[] values = BlockLogic.constant(constant.value(), word.length);
      for (int bit = 0; bit < word.length; bit++) {
        addConstant(element, word[bit], values[bit]);
      }
    } else if (meaning instanceof Meaning.Pull pull) {
      Arrays.stream(drawnNets(element)).forEach(net -> sources.addPull(net, pull.up()));
    } else if (nets.isAttached(element)) {
      countOutputs(index, element);
    }
  }

  private void addConstant(PlacedElement element, int net, int constant) {
    // Two grounds on one wire are one ground.
    if (tied.add(List.of(net, constant))) {
      constants.add(new Source(element, net, constant));
      countDriver(element, net, false);
    }
  }

  private void countOutputs(int index, PlacedElement element) {
    Meaning meaning = element.built();
    if (meaning instanceof Meaning.Gate gate) {
      element.pins().stream()
          .filter(pin -> pin.role().drives())
          .flatMapToInt(pin -> Arrays.stream(nets.at(pin.at())))
          .forEach(net -> countDriver(element, net, gate.type() == CellType.TRIBUF));
    } else if (meaning instanceof Meaning.Block block) {
      BlockPins pins = new BlockPins(element, nets, driven::get);
      addPart(index, load.block(element, block, pins, circuit.tool()));
    } else if (meaning instanceof Meaning.Subcircuit sub) {
      SubcircuitUse use = new SubcircuitUse(load, element, sub.circuit().get(), nets, driven::get);
      subcircuits.put(index, use);
      addPart(index, use.part);
    }
  }

  private void addPart(int index, PartUse part) {
    parts.put(index, part);
    for (int bit = 0; bit < part.out().length; bit++) {
      if (part.out()[bit] != OPEN) {
        countDriver(elements.get(index), part.out()[bit], part.module().isSharedOutput(bit));
      }
    }
  }

  private void countDriver(PlacedElement element, int net, boolean triState) {
    if (triState) {
      sources.addTriState(net);
    } else {
      sources.addAlways(net, element).ifPresent(other -> slips.fight(element, other));
    }
  }

  /**
   * Counts the inputs as drivers, and gives those that are bidirectional: the ones that share a net
   * with another driver, where values can pass their port both ways.
   */
  private BitSet countInputs() {
    BitSet twoWay = new BitSet();
    BitSet taken = new BitSet();
    boolean joins = circuit.tool().joinsNetsAtPorts();
    for (int index = 0; index < elements.size(); index++) {
      PlacedElement element = elements.get(index);
      int[] word = isInput(element) ? drawnNets(element) : new int[0];
      boolean shares =
          Arrays.stream(word)
              .anyMatch(n -> sources.drivers(n) > 0 || (joins && sources.isPulled(n)));
      // The nets of a bidirectional port have its names, so they must be its own.
      boolean own =
          Arrays.stream(word).filter(n -> !taken.get(n)).distinct().count() == word.length;
      twoWay.set(index, (top || joins) && shares && own);
      for (int net : word) {
        taken.set(net);
        if (twoWay.get(index)) {
          sources.alwaysDriving(net).ifPresent(other -> slips.fight(element, other));
        }
        if (!open.get(net)) {
          if (!twoWay.get(index)
              && sources.drivers(net) > 0
              && sources.alwaysDriving(net).isEmpty()) {
            slips.oneWayInput(element);
          }
          countDriver(element, net, twoWay.get(index));
        }
      }
    }
    return twoWay;
  }

  /** Names nets after the ports where it can, then after tunnels, and joins the sources to them. */
  private void connectPorts(List<Declared> declared, int clock) {
    List<Runnable> later = new ArrayList<>();
    for (Declared port : declared) {
      for (int bit = 0; isInput(port.port().element()) && bit < port.nets().length; bit++) {
        if (port.bidirectional()) {
          local.adopt(port.drawn()[bit], port.nets()[bit]);
        } else if (!open.get(port.drawn()[bit])) {
          connectSource(port.port().element(), port.drawn()[bit], port.nets()[bit], later);
        }
      }
    }
    for (Source source : constants) {
      int value = source.constant() == CLOCK ? clock : source.constant();
      connectSource(source.element(), source.net(), value, later);
    }
    for (Declared port : declared) {
      Position at = port.port().element().position();
      for (int bit = 0; !isInput(port.port().element()) && bit < port.nets().length; bit++) {
        int net = port.drawn()[bit];
        int output = port.nets()[bit];
        // Where a port passes values one way, a pull inside is as strong outside as any driver.
        boolean strong = !top && !circuit.tool().joinsNetsAtPorts() && sources.isPulled(net);
        if (strong || !local.adopt(net, output)) {
          later.add(() -> builder.wire(output, local.of(net, at), at));
        }
      }
    }
    nameInnerNets();
    later.forEach(Runnable::run);
  }

  private void connectSource(PlacedElement element, int net, int source, List<Runnable> later) {
    if (sources.isPlain(net)) {
      local.adopt(net, source);
    } else {
      later.add(() -> local.join(net, source, element.position()));
    }
  }

  private void nameInnerNets() {
    for (PlacedElement element : elements) {
      if (element.built() instanceof Meaning.Tunnel tunnel) {
        offerName(drawnNets(element), ElementNames.fromLabel(tunnel.name()));
      }
    }
    for (PlacedElement element : elements) {
      List<ElementPin> outputs =
          element.pins().stream().filter(pin -> pin.role().drives()).toList();
      for (ElementPin pin : outputs) {
        String caption =
            element.built() instanceof Meaning.Subcircuit use
                ? load.survey.portOf(use.circuit().get(), pin).appearance().label()
                : pin.caption();
        String which = ElementNames.word(caption.isBlank() ? pin.name() : caption);
        offerName(
            nets.at(pin.at()), ElementNames.of(element) + (outputs.size() > 1 ? "_" + which : ""));
      }
    }
  }

  private void offerName(int[] word, String name) {
    if (!name.isEmpty() && local.lacksName(word)) {
      local.offerName(word, netNames.fresh(name));
    }
  }

  private DrawingRecorder addElements(int clock) {
    DrawingRecorder drawing = new DrawingRecorder(circuit, nets, local);
    for (int index = 0; index < elements.size(); index++) {
      PlacedElement element = elements.get(index);
      PartUse part = parts.get(index);
      if (part != null) {
        addPart(element, part, Optional.ofNullable(subcircuits.get(index)), clock);
        drawing.addPart(index);
      } else if (element.built() instanceof Meaning.Gate gate && nets.isAttached(element)) {
        DrawnGate drawn = new DrawnGate(element, gate, nets, builder, local);
        drawing.addGate(index, drawn.build(load.lookup.defaultDelay()));
      }
    }
    return drawing;
  }

  private void addPart(
      PlacedElement element, PartUse part, Optional<SubcircuitUse> use, int clock) {
    Position at = element.position();
    String name = partNames.fresh(ElementNames.of(element));
    int[] in = Arrays.stream(part.in()).map(net -> local.reading(net, at)).toArray();
    int[] out = new int[part.out().length];
    for (int bit = 0; bit < out.length; bit++) {
      int net = part.out()[bit];
      boolean shared = part.module().isSharedOutput(bit);
      out[bit] = net == OPEN ? OPEN : shared ? local.of(net, at) : local.driving(net, at);
    }
    if (use.isPresent()) {
      SubcircuitUse sub = use.get();
      local.read().or(sub.readInside);
      if (load.hasOriginalDelays) {
        sub.delayPorts(in, out, sources, builder, load.lookup.defaultDelay(), at);
      }
      if (sub.built.clockBit() >= 0) {
        in[sub.built.clockBit()] = clock;
      }
      for (int bit : sub.inverted.stream().toArray()) {
        int inverse = builder.freshNet(name + "$in", at);
        builder.gate(
            CellType.NOT, inverse, new int[] {in[bit]}, CellOptions.GATE.withDelay(0).at(at));
        in[bit] = inverse;
      }
    }
    builder.part(name, part.module(), in, out, at);
    builder.place(new Coordinates.Owner(Coordinates.Kind.PART, name), element.anchor());
  }

  private void reportSlips() {
    // What is open outside is pointed out there.
    BitSet excused = (BitSet) driven.clone();
    excused.or(open);
    slips.report(excused, sources);
    subcircuits.forEach(
        (index, use) -> slips.ofSubcircuit(elements.get(index), use, excused, sources));
    FloatingWires floating = new FloatingWires(circuit, nets, sources, load.diagnostics);
    elements.forEach(floating::report);
    subcircuits.forEach((index, use) -> floating.report(elements.get(index), use));
  }
}
