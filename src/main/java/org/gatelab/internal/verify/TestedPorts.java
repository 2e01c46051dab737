package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.structure.Clocks;

/**
 * The ports of the circuit that some tests belong to. Another circuit pairs with them as it would
 * with that circuit, but needs only the inputs that the tests change and the outputs that they
 * check.
 */
final class TestedPorts {
  private final BitSet changed = new BitSet();
  private final BitSet pulsed = new BitSet();
  private final BitSet checked = new BitSet();

  /** Pairing asks a circuit which inputs matter and which is its clock. This one answers. */
  private final Netlist standIn;

  /** {@code tests} have been read against the ports of {@code owner}. */
  TestedPorts(Netlist owner, List<Table> tests) {
    byte[] first = null;
    for (Table test : tests) {
      try (Rows rows = test.rows()) {
        while (rows.next()) {
          first = first == null ? rows.inputs().clone() : first;
          note(rows.inputs(), first, rows.outputs());
        }
      }
    }
    standIn = standInFor(owner);
  }

  private void note(byte[] inputs, byte[] first, byte[] outputs) {
    for (int bit = 0; bit < inputs.length; bit++) {
      if (inputs[bit] == Logic.PULSE) {
        pulsed.set(bit);
      }
      if (inputs[bit] != first[bit] || inputs[bit] == Logic.PULSE) {
        changed.set(bit);
      }
    }
    for (int bit = 0; bit < outputs.length; bit++) {
      if (outputs[bit] != Logic.X) {
        checked.set(bit);
      }
    }
  }

  /** A circuit with the same ports, whose outputs depend on each input that the tests change. */
  private Netlist standInFor(Netlist owner) {
    Position at = owner.position();
    ModuleBuilder copy = new ModuleBuilder(owner.name(), at, new Diagnostics());
    owner.inputs().forEach(copy::input);
    owner.outputs().forEach(copy::output);
    int[] inputs = copy.inputNets();
    int[] outputs = copy.outputNets();
    copy.declaredOrder(
        inOrder(inputs, owner.declaredInputOrder()), inOrder(outputs, owner.declaredOutputOrder()));
    int any = Netlist.ZERO;
    for (Port port : used(owner.inputs(), changed)) {
      for (int net : port.of(inputs)) {
        int wider = copy.freshNet("any" + net, at);
        copy.gate(CellType.OR, wider, any, net);
        any = wider;
      }
    }
    OptionalInt clock = clockOf(owner);
    if (clock.isPresent()) {
      int held = copy.freshNet("held", at);
      int edge = inputs[clock.getAsInt()];
      copy.flipFlop(held, any, edge, Netlist.ZERO, Netlist.ZERO, false, CellOptions.FLIP_FLOP);
      any = held;
    }
    for (int net : outputs) {
      if (!copy.isDriven(net)) {
        copy.wire(net, any, at);
      }
    }
    return copy.build();
  }

  /** Empty for the order of a row, since any other marks a side as listed bit by bit. */
  private static int[] inOrder(int[] nets, int[] places) {
    int[] ordered = Arrays.stream(places).map(place -> nets[place]).toArray();
    return Arrays.equals(ordered, nets) ? new int[0] : ordered;
  }

  /** The ports that have one of these bits. */
  private static List<Port> used(List<Port> ports, BitSet bits) {
    return ports.stream()
        .filter(port -> !bits.get(port.offset(), port.offset() + port.width()).isEmpty())
        .toList();
  }

  /** A file of pins and tests has no wiring that could show its clock. */
  private OptionalInt clockOf(Netlist owner) {
    OptionalInt wired = Clocks.single(owner);
    List<String> names = Port.bitNames(owner.inputs());
    int[] likely =
        (pulsed.isEmpty()
                ? changed.stream().filter(bit -> Clocks.isUsualName(names.get(bit)))
                : pulsed.stream())
            .toArray();
    return wired.isEmpty() && likely.length == 1 ? OptionalInt.of(likely[0]) : wired;
  }

  /** A circuit's ports under the names that the tests use, or an error that shows both lists. */
  Renaming namesFor(Netlist circuit, Matching matching, Diagnostics log) {
    Pairing pairing = pair(circuit, matching, log);
    return new Renaming(
        renamed(circuit.inputs(), standIn.inputs(), pairing.inputs()),
        renamed(circuit.outputs(), standIn.outputs(), pairing.outputs()));
  }

  /** Pairs all outputs if it can, and else those that are needed. Each test finds its own gaps. */
  private Pairing pair(Netlist circuit, Matching matching, Diagnostics log) {
    Set<String> spare = new HashSet<>();
    if (!pairsWholly(circuit, matching)) {
      spare.addAll(matching.ignored());
      standIn.outputs().forEach(port -> spare.add(port.name()));
      used(standIn.outputs(), checked).stream()
          .filter(port -> !matching.ignored().contains(port.name()))
          .forEach(port -> spare.remove(port.name()));
    }
    return pairWithout(spare, circuit, matching, log);
  }

  private boolean pairsWholly(Netlist circuit, Matching matching) {
    try {
      var unused = pairWithout(Set.of(), circuit, matching, new Diagnostics());
      return true;
    } catch (InputException lacking) {
      return false;
    }
  }

  private Pairing pairWithout(Set<String> spare, Netlist circuit, Matching how, Diagnostics log) {
    Matching matching = new Matching(how.byPosition(), how.map(), spare);
    return Pairing.of(circuit, standIn, matching, new Gaps(matching, new Diagnostics()), log);
  }

  /** Our side of a row, with each bit named as its partner is. */
  private static List<Port> renamed(List<Port> ours, List<Port> theirs, int[] partners) {
    int[] nets = Port.nets(ours);
    List<Port> ports = new ArrayList<>();
    BitSet paired = new BitSet();
    Set<String> given = new HashSet<>();
    for (Port their : theirs) {
      int[] bits = their.of(partners);
      if (Arrays.stream(bits).anyMatch(bit -> bit != Pairing.NONE)) {
        ports.addAll(movedTo(their, bits, nets));
        Arrays.stream(bits).filter(bit -> bit != Pairing.NONE).forEach(paired::set);
        given.add(their.name());
      }
    }
    for (Port our : ours) {
      Port own = given.contains(our.name()) ? our.named(our.name() + " (not paired)") : our;
      int[] left =
          IntStream.range(our.offset(), our.offset() + our.width())
              .map(bit -> paired.get(bit) ? Pairing.NONE : bit)
              .toArray();
      ports.addAll(movedTo(own, left, nets));
    }
    ports.sort(Comparator.comparingInt(Port::offset));
    return ports;
  }

  /** A port at these places of a row: whole if they follow each other, and else bit by bit. */
  private static List<Port> movedTo(Port port, int[] places, int[] nets) {
    int from = places[0];
    if (from != Pairing.NONE
        && IntStream.range(0, places.length).allMatch(i -> places[i] == from + i)) {
      int[] own = Arrays.copyOfRange(nets, from, from + places.length);
      return List.of(
          new Port(port.name(), port.bus(), port.left(), port.right(), from, own, port.position()));
    }
    List<Port> bits =
        IntStream.range(0, places.length)
            .filter(i -> places[i] != Pairing.NONE)
            .mapToObj(i -> Port.bit(port.bitName(i), places[i], nets[places[i]], port.position()))
            .toList();
    if (!bits.isEmpty() && port.left() < port.right()) {
      // A column over single bits takes the highest as its left end.
      throw new InputException(
          DiagnosticCode.PORTS_DIFFER,
          port.position(),
          "the bus "
              + Text.quoted(port.declaration())
              + " counts up, and its bits pair out of order",
          "number its bits from the highest down");
    }
    return bits;
  }
}
