package org.gatelab.internal.format.capture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.PlannedComponents;
import org.gatelab.internal.format.capture.CapturedPorts.Named;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Port;

/**
 * Declares the ports of a drawn circuit's module. A sub-circuit has only its pins and the clock.
 */
final class CircuitPorts {
  /** A declared port. Its nets are the module's, from the least significant. */
  record Declared(Named port, int[] drawn, int[] nets, boolean bidirectional) {}

  private final CapturedCircuit circuit;
  private final DrawnNets nets;
  private final ModuleBuilder builder;
  private final ElementNames names;
  private final List<Named> ports;
  private final List<Declared> declared = new ArrayList<>();
  private int clock = ModuleBuilder.OPEN;

  CircuitPorts(
      CapturedCircuit circuit,
      boolean top,
      DrawnNets nets,
      ModuleBuilder builder,
      ElementNames names) {
    this.circuit = circuit;
    this.nets = nets;
    this.builder = builder;
    this.names = names;
    ports =
        CapturedPorts.of(circuit.tool(), circuit.elements()).stream()
            .filter(port -> top || port.terminal().kind().isPin())
            .toList();
    ports.forEach(port -> names.reserve(port.name()));
  }

  /** The drawn nets of a port, from the least significant. */
  static int[] drawnNets(PlacedElement port, DrawnNets nets) {
    List<ElementPin> pins = port.pins();
    int count = pins.size();
    while (count > 1
        && pins.get(count - 1).role() == Role.OPTIONAL
        && !nets.isAttached(pins.get(count - 1))) {
      count--;
    }
    return pins.subList(0, count).stream()
        .flatMapToInt(pin -> Arrays.stream(nets.at(pin.at())))
        .toArray();
  }

  /**
   * Declares them all. Outputs come first, so that bidirectional inputs follow them among the
   * outputs.
   *
   * @param twoWay the inputs that are bidirectional, by the index of their element
   */
  List<Declared> declare(boolean clocked, BitSet twoWay) {
    ports.stream().filter(port -> !kind(port).isInput()).forEach(port -> declare(port, false));
    for (PortKind kind : PortKind.values()) {
      if (kind == PortKind.SHARED_CLOCK && clocked) {
        boolean taken = ports.stream().anyMatch(port -> port.name().equals("clk"));
        clock = builder.input(names.fresh(taken ? "clock" : "clk"), clockPosition());
      }
      ports.stream()
          .filter(port -> kind(port) == kind && kind.isInput())
          .forEach(port -> declare(port, twoWay.get(port.index())));
    }
    if (!circuit.tool().listsPortsAsDrawn()) {
      declareDrawnOrder();
    }
    return declared;
  }

  /** The net of the shared clock, if there is one. */
  int clock() {
    return clock;
  }

  private Position clockPosition() {
    return circuit.elements().stream()
        .filter(e -> e.built() instanceof Meaning.Terminal t && t.kind() == PortKind.SHARED_CLOCK)
        .map(PlacedElement::position)
        .findFirst()
        .orElse(circuit.position());
  }

  private static PortKind kind(Named port) {
    return port.terminal().kind();
  }

  private void declare(Named port, boolean bidirectional) {
    int[] drawn = drawnNets(port.element(), nets);
    if (drawn.length == 0) {
      return;
    }
    String name = port.name();
    int top = drawn.length - 1;
    Position at = port.element().position();
    boolean input = kind(port).isInput();
    int[] row;
    if (bidirectional) {
      row = builder.inout(name, top > 0, top, 0, at);
    } else if (top > 0) {
      row = input ? builder.input(name, top, 0, at) : builder.output(name, top, 0, at);
    } else {
      row = new int[] {input ? builder.input(name, at) : builder.output(name, at)};
    }
    Optional<BigInteger> start = port.terminal().start();
    for (int bit = 0; input && bit <= top; bit++) {
      byte value = start.isPresent() ? Logic.of(start.get().testBit(bit)) : Logic.Z;
      builder.inputDefault(row[top - bit], value);
    }
    declared.add(new Declared(port, drawn, PlannedComponents.row(row), bidirectional));
    Coordinates.Kind side = input ? Coordinates.Kind.INPUT : Coordinates.Kind.OUTPUT;
    builder.place(
        new Coordinates.Owner(bidirectional ? Coordinates.Kind.INOUT : side, name),
        port.element().anchor());
  }

  /** Makes matching by position go by where the ports are drawn, where that is another order. */
  private void declareDrawnOrder() {
    List<Declared> asDrawn = new ArrayList<>(declared);
    asDrawn.sort(
        Comparator.<Declared, PortKind>comparing(one -> kind(one.port()))
            .thenComparing(one -> one.port().element(), CapturedPorts.AS_DRAWN));
    IntList inputs = new IntList();
    IntList outputs = new IntList();
    asDrawn.forEach(
        one ->
            (kind(one.port()).isInput() ? inputs : outputs)
                .addAll(PlannedComponents.row(one.nets())));
    asDrawn.stream()
        .filter(Declared::bidirectional)
        .forEach(one -> outputs.addAll(PlannedComponents.row(one.nets())));
    builder.declaredOrder(
        unlessUsual(inputs.toArray(), builder.inputNets()),
        unlessUsual(outputs.toArray(), builder.outputNets()));
  }

  private static int[] unlessUsual(int[] order, int[] usual) {
    return Arrays.equals(order, usual) ? new int[0] : order;
  }

  /** The ports among some that stand for pins, by the pins' ids. */
  Map<String, Port> byId(List<Port> side) {
    Map<String, Port> byName = new HashMap<>();
    side.forEach(port -> byName.put(port.name(), port));
    Map<String, Port> byId = new HashMap<>();
    for (Named port : ports) {
      if (kind(port).isPin() && byName.containsKey(port.name())) {
        byId.put(port.terminal().id(), Objects.requireNonNull(byName.get(port.name())));
      }
    }
    return byId;
  }

  /** The place of the shared clock among the input bits, or -1. */
  int clockBit() {
    int[] row = builder.inputNets();
    return IntStream.range(0, row.length).filter(i -> row[i] == clock).findFirst().orElse(-1);
  }
}
