package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;

/** Settles claims by the methods of docs/proofs.md. Safe to call from several threads. */
public final class Prover {
  private Prover() {}

  /** Settles a claim about any two circuits. A spent budget gives {@link Outcome.Undecided}. */
  public static Outcome prove(Claim claim, Budget budget) {
    Miter miter = new Miter(claim);
    Optional<String> obstacle = miter.memoryObstacle();
    if (obstacle.isPresent()) {
      return new Outcome.Undecided(obstacle.get(), 0);
    } else if (!miter.isCombinational()) {
      return SequentialProof.decide(miter, budget);
    }
    byte[] free = new byte[miter.width];
    Arrays.fill(free, Logic.X);
    Outcome outcome = prove(miter, free, budget);
    return outcome instanceof Outcome.Proved proof && miter.specification.makesUnknowns()
        ? CombinationalProof.withTerms(proof, miter, free, budget)
        : outcome;
  }

  /** Settles a miter without state, for all values of the Xs in a joint row. */
  static Outcome prove(Miter miter, byte[] row, Budget budget) {
    return CombinationalProof.decide(
        CombinationalProof.mismatches(miter, row),
        row,
        budget,
        (method, failing, minimal) -> miter.refuted(method, List.of(failing), minimal, false));
  }
}
