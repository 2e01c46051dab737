package org.gatelab.internal.verify.proof;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Clocks;

/**
 * Settles a claim about circuits with state, on the fastest model that is exact for them. Whole
 * clock pulses come first, as they give the plainest failures. They cannot tell a wire or a latch
 * from a flip-flop, so a proof must then hold between the edges too.
 */
final class SequentialProof {
  private SequentialProof() {}

  static Outcome decide(Miter miter, Budget budget) {
    BitSet clocks = clocks(miter);
    Clocking circuit = new Clocking(miter.circuit, clocks);
    Clocking specification = new Clocking(miter.specification, clocks);
    boolean synchronous = circuit.isSynchronous() && specification.isSynchronous();
    Moves pulses = new Moves(Moves.Kind.PULSES, miter, clocks);
    Outcome outcome = synchronous ? onModel(pulses, budget) : onEngine(pulses, budget);
    if (clocks.isEmpty() || !(outcome instanceof Outcome.Proved)) {
      return outcome;
    }
    boolean oneEdge =
        synchronous
            && ((circuit.heedsOnly(true) && specification.heedsOnly(true))
                || (circuit.heedsOnly(false) && specification.heedsOnly(false)));
    Moves between = new Moves(oneEdge ? Moves.Kind.CYCLES : Moves.Kind.LEVELS, miter, clocks);
    return synchronous
        ? MachineProof.settle(new RowModel(between).mismatch(), budget).outcome(between)
        : new EventSearch(between, budget).settle().outcome(between);
  }

  private static Outcome onModel(Moves pulses, Budget budget) {
    RowModel model = new RowModel(pulses);
    Findings findings = MachineProof.settle(model.mismatch(), budget);
    if (!findings.isProved() || reaches(model.expectation(outputs(pulses)), budget)) {
      return findings.outcome(pulses);
    }
    return unlessVacuous(
        findings, pulses, i -> reaches(model.expectation(IntStream.of(i)), budget));
  }

  private static Outcome onEngine(Moves pulses, Budget budget) {
    EventSearch search = new EventSearch(pulses, budget);
    Findings findings = search.settle();
    return findings.isProved()
        ? unlessVacuous(findings, pulses, search::wasSpecified)
        : findings.outcome(pulses);
  }

  private static IntStream outputs(Moves moves) {
    return IntStream.range(0, moves.miter().checked.length);
  }

  private static boolean reaches(Machine machine, Budget budget) {
    return machine.goal() == Aig.TRUE || MachineProof.settle(machine, budget).isRefuted();
  }

  /** Any circuit matches an output that is always X, so a proof of that is worth nothing. */
  private static Outcome unlessVacuous(Findings proof, Moves moves, IntPredicate hasValue) {
    OptionalInt unknown = outputs(moves).filter(hasValue.negate()).findFirst();
    if (unknown.isEmpty()) {
      return proof.outcome(moves);
    }
    Miter miter = moves.miter();
    List<String> names = Port.bitNames(miter.specification.netlist().outputs());
    return new Outcome.Undecided(
        "no row was found in which the specification's "
            + names.get(miter.checked[unknown.getAsInt()])
            + " is other than X, so nothing was compared there; give its flip-flops or latches an"
            + " init value or a reset",
        0);
  }

  /**
   * The places of the clock. The specification decides: the circuit's clock is one only if the
   * specification does not read it as data, or a flip-flop would pass for a latch.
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
