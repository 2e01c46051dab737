package org.gatelab.internal.verify.proof;

import java.util.BitSet;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.structure.Clocks;

/** Settles a claim about circuits with state, on the fastest model that is exact for them. */
final class SequentialProof {
  private SequentialProof() {}

  static Outcome decide(Miter miter, Budget budget) {
    BitSet clocks = clocks(miter);
    if (new Clocking(miter.circuit, clocks).isSynchronous()
        && new Clocking(miter.specification, clocks).isSynchronous()) {
      RowModel model = new RowModel(miter, clocks);
      Findings findings = MachineProof.settle(model.mismatch(), budget);
      return findings.isProved() && !reaches(model.anyExpectation(), budget)
          ? vacuous()
          : findings.outcome(miter, clocks);
    }
    EventSearch search = new EventSearch(miter, clocks, budget);
    Findings findings = search.settle();
    return findings.isProved() && !search.expectedAnything()
        ? vacuous()
        : findings.outcome(miter, clocks);
  }

  private static boolean reaches(Machine machine, Budget budget) {
    return machine.goal() == Aig.TRUE || MachineProof.settle(machine, budget).isRefuted();
  }

  private static Outcome vacuous() {
    return new Outcome.Undecided(
        "no row was found in which the specification gives an output other than X, so nothing was"
            + " compared; give its flip-flops or latches an init value or a reset",
        0);
  }

  /**
   * The places that every row pulses. The specification decides: the circuit's clock is one only if
   * the specification does not read it as data, or a flip-flop would pass for a latch.
   */
  private static BitSet clocks(Miter miter) {
    Miter.Side side = miter.specification;
    BitSet read = side.netlist().cone(side.outputs());
    BitSet clocks = new BitSet();
    Clocks.single(miter.circuit.netlist()).ifPresent(clocks::set);
    for (int bit = 0; bit < side.inputs().length; bit++) {
      if (read.get(side.netlist().inputNet(bit))) {
        clocks.clear(side.inputs()[bit]);
      }
    }
    Clocks.single(side.netlist()).ifPresent(bit -> clocks.set(side.inputs()[bit]));
    return clocks;
  }
}
