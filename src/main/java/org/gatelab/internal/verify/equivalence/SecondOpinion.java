package org.gatelab.internal.verify.equivalence;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Threads;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.verify.proof.Claim;

/**
 * A short seeded simulation that every proof must survive before it counts. It changes one input at
 * a time, and treats a clock like any other. Finding nothing proves nothing, but a difference is
 * real, whatever the prover said.
 *
 * @param failure rows from power-up in the last of which the two differ; none if all agreed
 * @param unknownAtFirst the circuit's outputs that were X until the first clock pulse had ended
 */
record SecondOpinion(List<byte[]> failure, BitSet unknownAtFirst) {
  private static final int WALKS_WITH_STATE = 4;
  private static final int ROWS_PER_WALK = 64;

  /** A large circuit gets fewer rows, so that the opinion costs little beside the proof. */
  private static final long MAX_EVENTS = 200_000;

  /** The proof may have used up the time, so the opinion has its own. Only a hang gets this far. */
  private static final Duration MAX_TIME = Duration.ofMillis(1500);

  /** From this many cells on, the simulation takes longer than starting a thread for it. */
  private static final int MIN_CELLS_FOR_THREAD = 2000;

  /**
   * The opinion on a claim, to be asked for once the claim is proved. For a large circuit it is
   * worked out on another core in the meantime.
   */
  static Supplier<SecondOpinion> alongsideProof(Claim claim, boolean withState) {
    int cells = claim.circuit().cellCount() + claim.specification().cellCount();
    if (cells < MIN_CELLS_FOR_THREAD || Threads.CORES == 1) {
      return () -> on(claim, withState);
    }
    Future<SecondOpinion> job = Threads.start("second-opinion", () -> on(claim, withState));
    return () -> {
      try {
        return Threads.await(job, Budget.UNLIMITED);
      } catch (UndecidedException interrupted) {
        return on(claim, withState);
      }
    };
  }

  /** Simulates both sides of a claim. */
  static SecondOpinion on(Claim claim, boolean withState) {
    SplittableRandom random = new SplittableRandom(1);
    Budget budget = Budget.of(MAX_TIME);
    BitSet unknownAtFirst = new BitSet();
    long events = 0;
    try {
      for (int walk = 0; walk < (withState ? WALKS_WITH_STATE : 1) && events < MAX_EVENTS; walk++) {
        Lockstep both = new Lockstep(claim, budget);
        if (walk(both, claim.circuit(), random, MAX_EVENTS - events)) {
          return new SecondOpinion(both.rows, unknownAtFirst);
        }
        unknownAtFirst.or(both.unknownAtFirst);
        events += both.events;
      }
    } catch (UndecidedException e) {
      // The rows so far have agreed.
    }
    return new SecondOpinion(List.of(), unknownAtFirst);
  }

  /** Runs rows from power-up, and tells whether the last of them differs. */
  private static boolean walk(
      Lockstep both, Netlist circuit, SplittableRandom random, long maxEvents) {
    int inputs = circuit.inputBits();
    byte[] row = new byte[inputs];
    for (int bit = 0; bit < inputs; bit++) {
      row[bit] = Logic.of(bit != both.clock() && random.nextBoolean());
    }
    Lockstep.Result result = both.run(row);
    long powerUpEvents = both.events;
    while (result == Lockstep.Result.AGREES
        && inputs > 0
        && both.rows.size() < ROWS_PER_WALK
        && both.events - powerUpEvents < maxEvents) {
      // Among many inputs the clock would hardly ever move, so it gets every third change.
      boolean tick = both.clock() != Pairing.NONE && random.nextInt(3) == 0;
      int bit = tick ? both.clock() : random.nextInt(inputs);
      boolean lets = bit != both.clock() && circuit.isBidirectional(bit) && random.nextBoolean();
      row[bit] = lets ? Logic.Z : Logic.of(row[bit] != Logic.ONE);
      result = both.run(row);
    }
    return result == Lockstep.Result.DIFFERS;
  }
}
