package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.Slice;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Clocks;

/**
 * The inputs, or the outputs, of a circuit or of a specification.
 *
 * @param declared the places of the bits in a row, in the order in which the file declares them
 * @param clock the place of the one clock input, if there is one
 * @param idle the inputs that reach no output, and so need no partner
 */
record Side(List<Port> ports, int[] declared, OptionalInt clock, BitSet idle) {
  private static final int MOST_LISTED = 24;

  /** A whole port, or one bit of a port. */
  record Unpaired(String name, int width) {}

  static Side inputsOf(Netlist netlist) {
    BitSet used = netlist.cone(netlist.outputNets());
    BitSet idle = new BitSet();
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      idle.set(bit, !used.get(netlist.inputNet(bit)));
    }
    return new Side(netlist.inputs(), netlist.declaredInputOrder(), Clocks.single(netlist), idle);
  }

  static Side outputsOf(Netlist netlist) {
    return new Side(
        netlist.outputs(), netlist.declaredOutputOrder(), OptionalInt.empty(), new BitSet());
  }

  int bits() {
    return declared.length;
  }

  /** The places of the port, bit or slice with this name, from the left. */
  Optional<int[]> find(String name) {
    for (Port port : ports) {
      if (port.name().equals(name)) {
        return Optional.of(IntStream.range(port.offset(), port.offset() + port.width()).toArray());
      }
    }
    List<String> bitNames = Port.bitNames(ports);
    int[] places = bitsOf(name).mapToInt(bitNames::indexOf).toArray();
    return Arrays.stream(places).allMatch(at -> at >= 0) ? Optional.of(places) : Optional.empty();
  }

  private Stream<String> bitsOf(String name) {
    // A slice that is longer than the whole side has an unknown bit among its first few.
    return Slice.parse(name)
        .map(s -> IntStream.range(0, (int) Math.min(s.width(), bits() + 1L)).mapToObj(s::bitName))
        .orElse(Stream.of(name));
  }

  /** Those of these bits that need a partner, as whole ports where that can be done. */
  List<Unpaired> unpaired(IntStream free) {
    BitSet open = new BitSet();
    free.forEach(open::set);
    List<Unpaired> found = new ArrayList<>();
    for (Port port : ports) {
      BitSet own = open.get(port.offset(), port.offset() + port.width());
      boolean whole = own.cardinality() == port.width();
      own.andNot(idle.get(port.offset(), port.offset() + port.width()));
      if (whole && !own.isEmpty()) {
        found.add(new Unpaired(port.name(), port.width()));
      } else {
        own.stream().forEach(bit -> found.add(new Unpaired(port.bitName(bit), 1)));
      }
    }
    return found;
  }

  /** The ports of a circuit as a message lists them. */
  static String listed(Side inputs, Side outputs) {
    return "inputs " + inputs.listed() + "; outputs " + outputs.listed();
  }

  private String listed() {
    List<String> names = ports.stream().map(Port::declaration).toList();
    String text =
        names.size() > MOST_LISTED ? Text.list(names, MOST_LISTED) : String.join(", ", names);
    return names.isEmpty() ? "(none)" : Text.printable(text);
  }
}
