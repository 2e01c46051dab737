package org.gatelab.internal.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Clocks;

/** Judges rows on the event engine alone. */
final class Replay {
  private Replay() {}

  /**
   * The number of the first row that fails, from 1, or 0 if none does. Where a clock is held, the
   * circuit may give X until it has first fallen.
   */
  static int firstFailure(Claim claim, List<byte[]> circuitRows, List<byte[]> specificationRows) {
    Simulator circuit = new Simulator(claim.circuit());
    Simulator specification = new Simulator(claim.specification());
    int clock = Clocks.single(claim.circuit()).orElse(-1);
    boolean pulsed = clock < 0;
    for (int row = 0; row < circuitRows.size(); row++) {
      if (!pulsed) {
        byte level = circuitRows.get(row)[clock];
        byte before = row == 0 ? Logic.ZERO : circuitRows.get(row - 1)[clock];
        pulsed = level == Logic.PULSE || (before == Logic.ONE && level == Logic.ZERO);
      }
      specification.run(specificationRows.get(row));
      try {
        circuit.run(circuitRows.get(row));
      } catch (OscillationException e) {
        return row + 1;
      }
      byte[] expected = specification.outputs();
      byte[] actual = circuit.outputs();
      for (int bit = 0; bit < expected.length; bit++) {
        int partner = claim.outputs()[bit];
        if (partner != Claim.NONE
            && expected[bit] != Logic.X
            && actual[partner] != expected[bit]
            && (pulsed || actual[partner] != Logic.X)) {
          return row + 1;
        }
      }
    }
    return 0;
  }

  /** Asserts that the outcome is a sequence whose last row, and no other, fails. */
  static Outcome.Refuted confirmed(Claim claim, Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Refuted.class);
    Outcome.Refuted refuted = (Outcome.Refuted) outcome;
    assertThat(firstFailure(claim, refuted.circuitRows(), refuted.specificationRows()))
        .isEqualTo(refuted.circuitRows().size());
    return refuted;
  }

  /** The rows of a confirmed refutation that is marked as minimal, as text. */
  static List<String> minimalFailure(Claim claim) {
    Outcome.Refuted refuted = confirmed(claim, Prover.prove(claim, Budget.UNLIMITED));
    assertThat(refuted.minimal()).isTrue();
    return refuted.circuitRows().stream().map(Logic::text).toList();
  }
}
