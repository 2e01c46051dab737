package org.gatelab.internal.gray.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.verify.proof.Claim;

/** Reads a circuit's ports as those of an adder, and says what arithmetic expects of them. */
final class AdderCheck {
  /** The most places from which a carry is sent up through all the bits above. */
  private static final int MAX_STARTS = 64;

  private final Netlist circuit;
  private final Netlist model;
  private final Pairing pairing;
  private final boolean byName;
  private final int bits;
  private final boolean hasCarryIn;

  private AdderCheck(Netlist circuit, Netlist model, Pairing pairing, boolean byName) {
    this.circuit = circuit;
    this.model = model;
    this.pairing = pairing;
    this.byName = byName;
    bits = model.outputBits() - 1;
    hasCarryIn = model.inputBits() > 2 * bits;
  }

  /** The check, if the ports pair with an adder's by their names, or else by their order. */
  static Optional<AdderCheck> of(Netlist circuit) {
    int bits = circuit.outputBits() - 1;
    int carries = circuit.inputBits() - 2 * bits;
    if (bits < 1 || bits > Component.ADDER.width().orElseThrow().max() || carries >> 1 != 0) {
      return Optional.empty();
    }
    Netlist model =
        ComponentLibrary.circuit(AdderStyle.RIPPLE.request(bits).connecting(cin -> carries == 1));
    return paired(circuit, model, true).or(() -> paired(circuit, model, false));
  }

  private static Optional<AdderCheck> paired(Netlist circuit, Netlist model, boolean byName) {
    Matching matching = new Matching(!byName, Map.of(), Set.of());
    Diagnostics unheard = new Diagnostics();
    try {
      Pairing pairing = Pairing.of(circuit, model, matching, new Gaps(matching, unheard), unheard);
      return Optional.of(new AdderCheck(circuit, model, pairing, byName));
    } catch (InputException portsDiffer) {
      return Optional.empty();
    }
  }

  /** The width of each number. */
  int bits() {
    return bits;
  }

  /** Whether the names of the ports say that it is an adder, so that a wrong sum is a fault. */
  boolean isClaimed() {
    return byName;
  }

  /** The claim that the circuit equals a ripple adder, for a prover to find rare faults. */
  Claim claim() {
    return new Claim(circuit, model, pairing.inputs(), pairing.outputs());
  }

  /** Pairs of rows between which a carry starts or stops running through all the bits above it. */
  List<byte[][]> longestCarries() {
    BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    BigInteger zero = BigInteger.ZERO;
    List<byte[][]> pairs = new ArrayList<>();
    addBothWays(pairs, row(ones, zero, false), row(ones, zero, true));
    for (int start = 0; start < Math.min(bits, MAX_STARTS); start++) {
      addBothWays(pairs, row(ones.clearBit(start), zero, true), row(ones, zero, true));
      addBothWays(pairs, row(ones, zero, false), row(ones, zero.setBit(start), false));
    }
    return pairs;
  }

  private static void addBothWays(List<byte[][]> pairs, byte[] one, byte[] other) {
    if (!Arrays.equals(one, other)) {
      pairs.add(new byte[][] {one, other});
      pairs.add(new byte[][] {other, one});
    }
  }

  private byte[] row(BigInteger a, BigInteger b, boolean carryIn) {
    int[] places = pairing.inputs();
    byte[] row = new byte[places.length];
    for (int bit = 0; bit < bits; bit++) {
      row[places[bits - 1 - bit]] = Logic.of(a.testBit(bit));
      row[places[2 * bits - 1 - bit]] = Logic.of(b.testBit(bit));
    }
    if (hasCarryIn) {
      row[places[2 * bits]] = Logic.of(carryIn);
    }
    return row;
  }

  /** How the outputs are not the sum of the inputs, if they are not. */
  Optional<String> fault(byte[] inputs, byte[] outputs) {
    String given = Logic.text(pairing.specificationInputs(inputs));
    List<String> terms = new ArrayList<>();
    BigInteger sum = BigInteger.ZERO;
    for (int from = 0; from < given.length(); from += bits) {
      String term = given.substring(from, Math.min(from + bits, given.length()));
      terms.add(term);
      sum = sum.add(new BigInteger(term, 2));
    }
    byte[] actual = new byte[bits + 1];
    byte[] expected = new byte[bits + 1];
    for (int i = 0; i <= bits; i++) {
      // The carry out is the last output, and the first bit of the number.
      actual[i] = outputs[pairing.outputs()[(i + bits) % (bits + 1)]];
      expected[i] = Logic.of(sum.testBit(bits - i));
    }
    return Arrays.equals(actual, expected)
        ? Optional.empty()
        : Optional.of(
            "for "
                + String.join(" + ", terms)
                + " it gives "
                + Logic.text(actual)
                + ", not "
                + Logic.text(expected));
  }
}
