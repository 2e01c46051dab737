package org.gatelab.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.Side.Unpaired;
import org.gatelab.internal.verify.proof.Claim;

/**
 * Finds, for the inputs or for the outputs, which bit of a circuit each bit of a specification is.
 */
final class Partners {
  /** In place of a bit: there is no partner. */
  static final int NONE = Claim.NONE;

  final Side circuit;
  final Side specification;
  private final List<String> circuitNames;
  private final List<String> specificationNames;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  Partners(Side circuit, Side specification) {
    this.circuit = circuit;
    this.specification = specification;
    circuitNames = Port.bitNames(circuit.ports());
    specificationNames = Port.bitNames(specification.ports());
    partners = new int[specification.bits()];
    Arrays.fill(partners, NONE);
  }

  /** For each bit of the specification, the circuit's bit or {@link #NONE}. */
  int[] bits() {
    return partners.clone();
  }

  /** Pairs two named ports, bits or slices, if both are on this side. */
  boolean map(String ours, String theirs) {
    Optional<int[]> from = circuit.find(ours);
    Optional<int[]> to = specification.find(theirs);
    if (from.isEmpty() || to.isEmpty()) {
      return false;
    }
    String entry = "--map " + Text.quoted(ours + "=" + theirs);
    if (from.get().length != to.get().length) {
      throw new InputException(
          "bad-map",
          entry + " pairs " + Text.count(from.get().length, "bit") + " with " + to.get().length,
          "name a slice such as b[2:0], or single bits such as b[2]");
    }
    for (int i = 0; i < from.get().length; i++) {
      if (!pair(from.get()[i], to.get()[i])) {
        throw new InputException(
            "bad-map", entry + " pairs a bit that has a partner already", "name each bit once");
      }
    }
    return true;
  }

  /** Pairs what is left by name, from the strictest reading to the most forgiving. */
  void byName(Diagnostics log) {
    wholePorts(log);
    byKey(name -> name);
    byKey(name -> name.toLowerCase(Locale.ROOT));
    byKey(Partners::bare);
    byKey(name -> bare(name).toLowerCase(Locale.ROOT));
    clocks();
  }

  /** Pairs what is left in the order of declaration. A clock that a format implies has no place. */
  void byPosition() {
    clocks();
    int[] ours = freeOfCircuit().toArray();
    int[] theirs = freeOfSpecification().toArray();
    if (ours.length != theirs.length) {
      ours = freeOfCircuit().filter(bit -> !circuit.idle().get(bit)).toArray();
      theirs = freeOfSpecification().filter(bit -> !specification.idle().get(bit)).toArray();
    }
    for (int i = 0; ours.length == theirs.length && i < ours.length; i++) {
      pair(ours[i], theirs[i]);
    }
  }

  /** The circuit's ports and bits that need a partner and have none. */
  List<Unpaired> unpairedOfCircuit() {
    return circuit.unpaired(freeOfCircuit());
  }

  /** The specification's ports and bits that need a partner and have none. */
  List<Unpaired> unpairedOfSpecification() {
    return specification.unpaired(freeOfSpecification());
  }

  /** The bits of either side without a partner, also those that need none. */
  List<String> leftOver() {
    return Stream.concat(
            freeOfCircuit().mapToObj(circuitNames::get),
            freeOfSpecification().mapToObj(specificationNames::get))
        .toList();
  }

  private IntStream freeOfCircuit() {
    return Arrays.stream(circuit.declared()).filter(bit -> !taken.get(bit));
  }

  private IntStream freeOfSpecification() {
    return Arrays.stream(specification.declared()).filter(bit -> partners[bit] == NONE);
  }

  private boolean pair(int ours, int theirs) {
    boolean free = !taken.get(ours) && partners[theirs] == NONE;
    if (free) {
      taken.set(ours);
      partners[theirs] = ours;
    }
    return free;
  }

  private void clocks() {
    if (circuit.clock().isPresent() && specification.clock().isPresent()) {
      pair(circuit.clock().getAsInt(), specification.clock().getAsInt());
    }
  }

  /**
   * Ports of one name and width pair from the left, the most significant bit, however they are
   * numbered. So a circuit gets the same verdict from another circuit as from that one's table.
   */
  private void wholePorts(Diagnostics log) {
    Map<String, Port> byName = new HashMap<>();
    circuit.ports().forEach(port -> byName.put(port.name(), port));
    for (Port theirs : specification.ports()) {
      Port ours = byName.get(theirs.name());
      if (ours == null || ours.width() != theirs.width() || !pairFromLeft(ours, theirs)) {
        continue;
      }
      boolean paired = true;
      for (int i = 0; i < ours.width(); i++) {
        paired &= pair(ours.offset() + i, theirs.offset() + i);
      }
      if (paired && ours.width() > 1 && ours.left() != theirs.left()) {
        log.note(
            "bus-numbering",
            ours.position(),
            ours.declaration()
                + " is "
                + theirs.declaration()
                + " in the specification, so "
                + ours.bitName(0)
                + " is paired with "
                + theirs.bitName(0));
      }
    }
  }

  /** BLIF and .bench know only bits, so a bus from there has no left end that its author chose. */
  private static boolean pairFromLeft(Port ours, Port theirs) {
    return lowest(ours) != lowest(theirs)
        || Stream.of(ours, theirs)
            .flatMap(port -> CircuitFormat.byEnding(port.position().file()).stream())
            .noneMatch(format -> format == CircuitFormat.BLIF || format == CircuitFormat.BENCH);
  }

  private static int lowest(Port port) {
    return Math.min(port.left(), port.right());
  }

  /** Pairs the free bits whose key occurs once on each side. */
  private void byKey(UnaryOperator<String> key) {
    Map<String, Integer> ours = unique(freeOfCircuit(), circuitNames, key);
    unique(freeOfSpecification(), specificationNames, key)
        .forEach(
            (name, theirs) -> {
              int bit = ours.getOrDefault(name, NONE);
              if (bit != NONE && theirs != NONE) {
                pair(bit, theirs);
              }
            });
  }

  private static Map<String, Integer> unique(
      IntStream bits, List<String> names, UnaryOperator<String> key) {
    Map<String, Integer> found = new HashMap<>();
    bits.forEach(bit -> found.merge(key.apply(names.get(bit)), bit, (first, second) -> NONE));
    return found;
  }

  /** One spelling for {@code b[2]}, {@code b2}, {@code b_2} and {@code b 2}. */
  private static String bare(String name) {
    return name.replace("[", "").replace("]", "").replace("_", "").replace(" ", "");
  }
}
