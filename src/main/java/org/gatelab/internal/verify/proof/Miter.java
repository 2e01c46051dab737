package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.RaceRule;
import org.gatelab.internal.structure.Cones;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.verify.result.CheckMethod;

/**
 * The two circuits of a claim side by side, with shared inputs and paired outputs, which is known
 * as a miter. Their inputs form one <em>joint row</em>: the circuit's bits, and then those that
 * only the specification has. A <em>place</em> is an index in that row. An input that is
 * bidirectional on either side has a second place, whose 1 makes it Z.
 */
final class Miter {
  /**
   * One of the two circuits.
   *
   * @param inputs for each of its input bits, the place in the joint row
   * @param floats for each of its input bits, that second place, or {@link Claim#NONE}
   * @param outputs the nets that are compared, in the same order on both sides
   */
  record Side(Netlist netlist, int[] inputs, int[] floats, int[] outputs) {
    byte[] row(byte[] joint) {
      byte[] row = new byte[inputs.length];
      for (int bit = 0; bit < row.length; bit++) {
        row[bit] = canFloat(bit) && joint[floats[bit]] == Logic.ONE ? Logic.Z : joint[inputs[bit]];
      }
      return row;
    }

    boolean canFloat(int bit) {
      return floats[bit] != Claim.NONE;
    }

    /** An input bit's value, given the literal of each place. */
    DualRail input(int bit, Aig aig, IntUnaryOperator places) {
      int open = canFloat(bit) ? places.applyAsInt(floats[bit]) : Aig.FALSE;
      return DualRail.input(aig, places.applyAsInt(inputs[bit]), open);
    }

    /** Whether an X can arise from something else than a flip-flop's power-up. */
    boolean makesUnknowns() {
      return netlist.resolvers().length > 0
          || IntStream.range(0, floats.length).anyMatch(this::canFloat)
          || netlist.memories().stream().anyMatch(one -> one.memory().data().hasUnknowns());
    }

    /** Whether it always comes to rest, and no state can reach a compared output. */
    boolean isCombinational() {
      if (netlist.flipFlopCount() == 0 || Levels.canOscillate(netlist)) {
        return Levels.isCombinational(netlist);
      }
      BitSet cone = netlist.cone(outputs);
      return Arrays.stream(netlist.flipFlops()).noneMatch(cell -> cone.get(netlist.output(cell)));
    }

    /** The comparisons that a flip-flop without a power-up value can reach. */
    BitSet behindUnknownState() {
      int[] unknown =
          Arrays.stream(netlist.flipFlops())
              .filter(cell -> netlist.init(cell) == Logic.X)
              .map(netlist::output)
              .toArray();
      BitSet reached = Cones.after(netlist, cell -> true, unknown);
      BitSet comparisons = new BitSet();
      for (int i = 0; i < outputs.length; i++) {
        comparisons.set(i, reached.get(outputs[i]));
      }
      return comparisons;
    }
  }

  final Side circuit;
  final Side specification;
  final DelayModel delayModel;
  final RaceRule raceRule;
  final boolean excusesPowerUp;

  /** The length of a joint row. */
  final int width;

  /** The specification's output bit for each comparison. */
  final int[] checked;

  Miter(Claim claim) {
    delayModel = claim.delayModel();
    raceRule = claim.raceRule();
    excusesPowerUp = claim.excusesPowerUp();
    int[] outputs = claim.outputs();
    checked = IntStream.range(0, outputs.length).filter(i -> outputs[i] != Claim.NONE).toArray();
    int own = claim.circuit().inputBits();
    int places = own;
    int[] inputs = claim.inputs().clone();
    BitSet floating = new BitSet();
    for (int bit = 0; bit < inputs.length; bit++) {
      if (inputs[bit] == Claim.NONE) {
        inputs[bit] = places++;
      }
      if (claim.specification().isBidirectional(bit)) {
        floating.set(inputs[bit]);
      }
    }
    IntStream.range(0, own).filter(claim.circuit()::isBidirectional).forEach(floating::set);
    int[] floats = new int[places];
    for (int place = 0; place < floats.length; place++) {
      floats[place] = floating.get(place) ? places++ : Claim.NONE;
    }
    width = places;
    circuit =
        new Side(
            claim.circuit(),
            IntStream.range(0, own).toArray(),
            Arrays.copyOf(floats, own),
            Arrays.stream(checked).map(bit -> claim.circuit().outputNet(outputs[bit])).toArray());
    specification =
        new Side(
            claim.specification(),
            inputs,
            Arrays.stream(inputs).map(place -> floats[place]).toArray(),
            Arrays.stream(checked).map(claim.specification()::outputNet).toArray());
  }

  /** Why the memories of the two circuits cannot be expanded, if so. */
  Optional<String> memoryObstacle() {
    return Stream.of(circuit, specification)
        .flatMap(
            side ->
                MemoryFormulas.obstacle(MemoryFormulas.behind(side.netlist, side.outputs)).stream())
        .findFirst();
  }

  /** The comparisons in which an X from the circuit is no mistake before the first pulse. */
  BitSet excused() {
    return excusesPowerUp ? circuit.behindUnknownState() : new BitSet();
  }

  /** The name of the specification's output bit in a comparison. */
  String outputName(int comparison) {
    return Port.bitNames(specification.netlist.outputs()).get(checked[comparison]);
  }

  boolean isCombinational() {
    return circuit.isCombinational() && specification.isCombinational();
  }

  /** The specification's output bits for these comparisons. */
  BitSet outputBits(BitSet comparisons) {
    BitSet bits = new BitSet();
    comparisons.stream().forEach(i -> bits.set(checked[i]));
    return bits;
  }

  Outcome refuted(
      CheckMethod method, List<byte[]> jointRows, boolean minimal, boolean betweenEdges) {
    return new Outcome.Refuted(
        method,
        jointRows.stream().map(circuit::row).toList(),
        jointRows.stream().map(specification::row).toList(),
        minimal,
        betweenEdges);
  }
}
