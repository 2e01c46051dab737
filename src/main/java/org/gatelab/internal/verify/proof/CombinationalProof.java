package org.gatelab.internal.verify.proof;

import java.util.BitSet;
import java.util.Optional;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.verify.result.CheckMethod;

/** Proves two circuits without state equal, or finds the simplest input on which they differ. */
final class CombinationalProof {
  /** Turns a failing row of inputs into an outcome. */
  interface Refutation {
    Outcome of(CheckMethod method, byte[] row, boolean minimal);
  }

  private CombinationalProof() {}

  /** One root for each compared output, true where the sides differ. X marks a free input. */
  static RootedAig mismatches(Miter miter, byte[] jointRow) {
    Aig aig = new Aig(miter.width);
    AigEncoder expected = encode(miter.specification, jointRow, aig);
    AigEncoder actual = encode(miter.circuit, jointRow, aig);
    int[] roots = new int[miter.checked.length];
    for (int i = 0; i < roots.length; i++) {
      DualRail wanted = expected.get(miter.specification.outputs()[i]);
      roots[i] = actual.get(miter.circuit.outputs()[i]).misses(aig, wanted);
    }
    return new RootedAig(aig, roots);
  }

  /**
   * A proof, with the outputs for which the specification may give X. If it always does for one,
   * nothing was compared there, and the proof is worth nothing.
   */
  static Outcome withTerms(Outcome.Proved proof, Miter miter, byte[] jointRow, Budget budget) {
    Aig aig = new Aig(miter.width);
    AigEncoder expected = encode(miter.specification, jointRow, aig);
    BitSet unspecified = new BitSet();
    try {
      for (int i = 0; i < miter.checked.length; i++) {
        int definite = expected.get(miter.specification.outputs()[i]).definite(aig);
        unspecified.set(i, canHold(aig, Aig.not(definite), budget));
        if (!canHold(aig, definite, budget)) {
          return new Outcome.Undecided(
              "the specification's "
                  + miter.outputName(i)
                  + " is X for every input, so nothing was compared there",
              0);
        }
      }
    } catch (UndecidedException e) {
      return new Outcome.Undecided(
          e.getMessage() + " in the search for an X of the specification", 0);
    }
    return new Outcome.Proved(
        proof.method(),
        new Outcome.Terms(false, miter.outputBits(unspecified), new BitSet(), false));
  }

  private static boolean canHold(Aig aig, int literal, Budget budget) {
    return new Satisfier(new RootedAig(aig, new int[] {literal}), budget).find().isPresent();
  }

  private static AigEncoder encode(Miter.Side side, byte[] jointRow, Aig aig) {
    AigEncoder encoder = new AigEncoder(side.netlist(), side.outputs(), aig);
    encoder.settle(bit -> side.input(bit, aig, place -> input(jointRow, place)));
    return encoder;
  }

  /** The literal for a place in a row: a constant, or an input of the graph for an X. */
  static int input(byte[] row, int place) {
    return switch (row[place]) {
      case Logic.ZERO -> Aig.FALSE;
      case Logic.ONE -> Aig.TRUE;
      default -> Aig.input(place);
    };
  }

  /** Proves all roots false, or fills in the Xs of {@code row} so that one is true. */
  static Outcome decide(RootedAig mismatches, byte[] row, Budget budget, Refutation refutation) {
    Satisfier satisfier = new Satisfier(mismatches, budget);
    Optional<BitSet> found;
    try {
      found = satisfier.find();
    } catch (UndecidedException e) {
      int outputs = mismatches.roots().length;
      String proved = (outputs - satisfier.open()) + " of " + Text.count(outputs, "output bit");
      return new Outcome.Undecided(e.getMessage() + " with " + proved + " proved", 0);
    }
    if (found.isEmpty()) {
      return new Outcome.Proved(satisfier.method());
    }
    CounterexampleMinimizer.Simplest simplest =
        CounterexampleMinimizer.simplify(mismatches, found.get(), budget);
    byte[] failing = row.clone();
    for (int place = 0; place < failing.length; place++) {
      if (failing[place] == Logic.X) {
        failing[place] = Logic.of(simplest.assignment().get(place));
      }
    }
    return refutation.of(satisfier.method(), failing, simplest.minimal());
  }
}
