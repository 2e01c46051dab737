package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;

/** Settles claims by the methods of docs/proofs.md. Safe to call from several threads. */
public final class Prover {
  private Prover() {}

  /** Settles a claim about any two circuits. A spent budget gives {@link Outcome.Undecided}. */
  public static Outcome prove(Claim claim, Budget budget) {
    Miter miter = new Miter(claim);
    return miter.isCombinational()
        ? prove(miter, new byte[0], budget)
        : SequentialProof.decide(miter, budget);
  }

  /**
   * Settles a claim about two combinational circuits where some inputs are fixed.
   *
   * @param fixed a row of the circuit's inputs, with X for those that are free
   */
  public static Outcome prove(Claim claim, byte[] fixed, Budget budget) {
    return prove(new Miter(claim), fixed, budget);
  }

  private static Outcome prove(Miter miter, byte[] fixed, Budget budget) {
    byte[] row = jointRow(miter, fixed);
    return CombinationalProof.decide(
        CombinationalProof.mismatches(miter, row),
        row,
        budget,
        (method, failing, minimal) -> miter.refuted(method, List.of(failing), minimal, false));
  }

  private static byte[] jointRow(Miter miter, byte[] fixed) {
    byte[] row = Arrays.copyOf(fixed, miter.width);
    Arrays.fill(row, fixed.length, row.length, Logic.X);
    return row;
  }
}
