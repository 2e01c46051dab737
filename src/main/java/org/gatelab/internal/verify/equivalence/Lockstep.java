package org.gatelab.internal.verify.equivalence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.verify.proof.Claim;

/**
 * Runs a circuit and its specification side by side on the event engine, and compares them after
 * each row. It shares no code with the prover, so that it can serve as a check on it.
 */
final class Lockstep {
  /** What a row did. Once the specification has oscillated, it asks nothing more. */
  enum Result {
    AGREES,
    DIFFERS,
    UNSPECIFIED
  }

  private final Netlist circuit;
  private final Pairing pairing;
  private final Simulator actual;
  private final Simulator wanted;

  /** The circuit's input that answers to the specification's clock, or {@link Pairing#NONE}. */
  private final int clock;

  /** The rows so far, in the circuit's layout. */
  final List<byte[]> rows = new ArrayList<>();

  /** The circuit's outputs that were X before the first pulse had ended, and were let off. */
  final BitSet unknownAtFirst = new BitSet();

  long events;
  private boolean clockHasRisen;
  private boolean pulseHasEnded;

  /** Both circuits before power-up. A row throws an {@link UndecidedException} past the budget. */
  Lockstep(Claim claim, Budget budget) {
    circuit = claim.circuit();
    pulseHasEnded = !claim.excusesPowerUp();
    pairing = new Pairing(claim.inputs(), claim.outputs());
    actual = new Simulator(circuit, claim.delayModel(), claim.raceRule());
    wanted = new Simulator(claim.specification(), claim.delayModel(), claim.raceRule());
    actual.limit(budget);
    wanted.limit(budget);
    OptionalInt own = Clocks.single(claim.specification());
    clock = own.isPresent() ? claim.inputs()[own.getAsInt()] : Pairing.NONE;
  }

  int clock() {
    return clock;
  }

  /** Runs a row of the circuit's inputs on both sides. */
  Result run(byte[] row) {
    rows.add(row.clone());
    if (clock != Pairing.NONE) {
      pulseHasEnded |= row[clock] == Logic.PULSE || (clockHasRisen && row[clock] == Logic.ZERO);
      clockHasRisen |= row[clock] == Logic.ONE;
    }
    if (!rests(wanted, pairing.specificationInputs(row))) {
      return Result.UNSPECIFIED;
    } else if (!rests(actual, row)) {
      return Result.DIFFERS;
    }
    byte[] outputs = actual.outputs();
    byte[] expected = pairing.expectedOutputs(wanted.outputs(), circuit.outputBits());
    for (int bit = 0; bit < outputs.length; bit++) {
      if (expected[bit] == Logic.X || expected[bit] == outputs[bit]) {
        continue;
      } else if (outputs[bit] != Logic.X || clock == Pairing.NONE || pulseHasEnded) {
        return Result.DIFFERS;
      }
      unknownAtFirst.set(bit);
    }
    return Result.AGREES;
  }

  private boolean rests(Simulator simulator, byte[] row) {
    try {
      events += simulator.run(row).events();
      return true;
    } catch (OscillationException e) {
      return false;
    }
  }

  /**
   * Whether rows that fail do so only because several inputs change at once: they agree if those
   * change one after the other, from the first to the last and also from the last to the first.
   */
  static boolean failsOnlyAtOnce(Claim claim, List<byte[]> rows, Budget budget) {
    try {
      return agreesOneByOne(claim, rows, true, budget)
          && agreesOneByOne(claim, rows, false, budget);
    } catch (UndecidedException e) {
      return false;
    }
  }

  private static boolean agreesOneByOne(
      Claim claim, List<byte[]> rows, boolean ascending, Budget budget) {
    Lockstep both = new Lockstep(claim, budget);
    byte[] present = rows.get(0).clone();
    boolean agrees = both.run(present) == Result.AGREES;
    for (byte[] row : rows.subList(1, rows.size())) {
      budget.check();
      for (int bit = 0; bit < row.length; bit++) {
        present[bit] = present[bit] == Logic.PULSE ? Logic.ZERO : present[bit];
      }
      for (int i = 0; i < row.length && agrees; i++) {
        int bit = ascending ? i : row.length - 1 - i;
        if (row[bit] != present[bit] && row[bit] != Logic.PULSE) {
          present[bit] = row[bit];
          agrees = both.run(present) == Result.AGREES;
        }
      }
      // What is left of the row is its clock pulse, if it has one.
      present = row.clone();
      agrees = agrees && both.run(present) == Result.AGREES;
    }
    return agrees;
  }
}
