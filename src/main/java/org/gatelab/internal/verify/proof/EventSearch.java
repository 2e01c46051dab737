package org.gatelab.internal.verify.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.verify.result.CheckMethod;

/**
 * Compares two circuits that need not be synchronous, by visiting their states at rest breadth
 * first on the event engine, with their real delays. It suits any circuit, but simulates a row for
 * each state and each word of inputs, so it ends only where both are few.
 */
final class EventSearch {
  private static final int RANDOM_ROWS = 512;
  private static final int VALUES_PER_WORD = Long.SIZE / 2;

  /** What a row did. Where the specification oscillates, it asks nothing of the circuit. */
  private enum Result {
    AGREES,
    FAILS,
    UNSPECIFIED
  }

  private final Moves moves;
  private final Miter miter;
  private final SearchProgress progress;
  private final BitSet everyInput = new BitSet();

  /** The length of the saved state of the circuit, and of both sides together. */
  private final int circuitLength;

  private final int jointLength;
  private Simulator circuit;
  private Simulator specification;
  private final BitSet specified = new BitSet();
  private final BitSet unspecified = new BitSet();
  private final BitSet unknownAtFirst = new BitSet();
  private boolean metUnspecified;
  private boolean metRace;

  /** The clock's level, and whether a pulse has ended. They are saved after the nets. */
  private boolean clockHigh;

  private boolean pulseHasEnded;

  EventSearch(Moves moves, Budget budget) {
    this.moves = moves;
    miter = moves.miter();
    progress = new SearchProgress(budget);
    everyInput.set(0, miter.width);
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
    circuitLength = circuit.save().length;
    jointLength = circuitLength + specification.save().length;
  }

  private boolean isPulsing() {
    return moves.kind() == Moves.Kind.PULSES;
  }

  /**
   * The places of the joint row that a move varies. The one that flips the clock comes last, so
   * that each move is tried without a clock edge first.
   */
  private int[] places(BitSet inputs) {
    IntStream data = inputs.stream().filter(place -> !moves.clocks().get(place));
    return (isPulsing() ? data : IntStream.concat(data, IntStream.of(moves.flip()))).toArray();
  }

  SearchProgress settle() {
    try {
      tryRandomRows();
      exploreInGroups();
      progress.finish(CheckMethod.REACHABILITY);
    } catch (UndecidedException e) {
      progress.giveUp(String.valueOf(e.getMessage()));
    }
    return progress;
  }

  private void exploreInGroups() {
    List<BitSet> groups = InputGroups.of(miter, progress.budget());
    // Only the last group may report a depth as safe, since a later group could fail sooner.
    for (int i = 0; i < groups.size() && !metUnspecified; i++) {
      explore(places(groups.get(i)), i == groups.size() - 1);
    }
    // An input that was held at 0 may be what made the specification oscillate, and so have
    // hidden some states. Then all inputs must be varied together.
    if (metUnspecified) {
      explore(places(everyInput), true);
    }
  }

  /** What the rows so far have left open. */
  Outcome.Terms terms() {
    return new Outcome.Terms(
        metUnspecified, miter.outputBits(unspecified), miter.outputBits(unknownAtFirst), metRace);
  }

  /** Whether some row demanded a value of this compared output, so that an X would have failed. */
  boolean wasSpecified(int output) {
    return specified.get(output);
  }

  /** Runs random rows first, because they reach depths that the full search may not. */
  private void tryRandomRows() {
    SplittableRandom random = new SplittableRandom(1);
    List<BitSet> rows = new ArrayList<>();
    int[] places = places(everyInput);
    for (int row = 0; row < RANDOM_ROWS; row++) {
      BitSet ones = new BitSet();
      for (int place : places) {
        ones.set(place, LaneWords.lane(LaneWords.random(random, row / Long.SIZE), 0));
      }
      rows.add(ones);
      Result result = run(ones);
      if (result == Result.FAILS) {
        progress.failPerhapsNotShortest(rows);
        return;
      } else if (result == Result.UNSPECIFIED) {
        metUnspecified = true;
        rows.clear();
        powerUp();
      }
    }
  }

  /** Visits all states that these places reach, in no more moves than a known failure takes. */
  private void explore(int[] places, boolean last) {
    if (places.length > StateTable.MAX_INPUTS) {
      throw new UndecidedException(
          "a latch, a loop of gates or a derived clock or reset makes it necessary to try every"
              + " input in every state, and "
              + Text.count(places.length, "input bit")
              + " are too many for that; check against a table instead");
    }
    // A key of all zeros stands for power-up. No saved state equals it, as the constant 1 is a
    // net.
    StateTable table = new StateTable(new long[keyLength()], places);
    long move = 0;
    try {
      for (; move < table.moveCount(); move++) {
        if (table.isFull()) {
          throw new UndecidedException(SearchProgress.OUT_OF_MEMORY);
        } else if (progress.isRefuted() && table.depth(move) >= progress.failingMoves()) {
          return;
        }
        restore(table, move);
        Result result = run(table.row(move));
        if (result == Result.AGREES) {
          table.add(save(), move);
        } else if (result == Result.FAILS) {
          progress.failPerhapsNotShortest(table.path(move));
          return;
        } else {
          metUnspecified = true;
          powerUp();
        }
      }
    } finally {
      if (last && (!metUnspecified || places.length == places(everyInput).length)) {
        progress.noteSafe(table.depth(Math.min(move, table.moveCount() - 1)));
      }
    }
  }

  /** Runs a move. If it fails before its clock edge, the edge is removed from {@code move}. */
  private Result run(BitSet move) {
    if (isPulsing()) {
      return run(moves.row(move, Logic.PULSE));
    }
    Result result = run(moves.row(move, Logic.of(clockHigh)));
    if (result == Result.FAILS) {
      move.clear(moves.flip());
    } else if (result == Result.AGREES && move.get(moves.flip())) {
      pulseHasEnded |= clockHigh;
      clockHigh = !clockHigh;
      return run(moves.row(move, Logic.of(clockHigh)));
    }
    return result;
  }

  private Result run(byte[] row) {
    progress.budget().check();
    if (!rests(specification, miter.specification.row(row))) {
      return Result.UNSPECIFIED;
    }
    boolean agrees = rests(circuit, miter.circuit.row(row));
    metRace = metRace || circuit.hasRaced() || specification.hasRaced();
    boolean mustBeKnown = pulseHasEnded || isPulsing() || !miter.excusesPowerUp;
    for (int i = 0; agrees && i < miter.checked.length; i++) {
      byte expected = specification.value(miter.specification.outputs()[i]);
      byte actual = circuit.value(miter.circuit.outputs()[i]);
      if (expected == Logic.X) {
        unspecified.set(i);
      } else if (actual == Logic.X && !mustBeKnown) {
        unknownAtFirst.set(i);
      } else {
        agrees = actual == expected;
        specified.set(i, mustBeKnown || specified.get(i));
      }
    }
    return agrees ? Result.AGREES : Result.FAILS;
  }

  private static boolean rests(Simulator simulator, byte[] row) {
    try {
      simulator.run(row);
      return true;
    } catch (OscillationException e) {
      return false;
    }
  }

  private Simulator simulator(Miter.Side side) {
    Simulator simulator = new Simulator(side.netlist(), miter.delayModel, miter.raceRule);
    simulator.limit(progress.budget());
    return simulator;
  }

  private int keyLength() {
    return (jointLength + 2) / VALUES_PER_WORD + 1;
  }

  private void powerUp() {
    clockHigh = false;
    pulseHasEnded = false;
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
  }

  private long[] save() {
    byte[] values = Arrays.copyOf(circuit.save(), jointLength + 2);
    System.arraycopy(specification.save(), 0, values, circuitLength, jointLength - circuitLength);
    values[jointLength] = Logic.of(clockHigh);
    values[jointLength + 1] = Logic.of(pulseHasEnded);
    long[] key = new long[keyLength()];
    for (int i = 0; i < values.length; i++) {
      key[i / VALUES_PER_WORD] |= (long) values[i] << (2 * (i % VALUES_PER_WORD));
    }
    return key;
  }

  private void restore(StateTable table, long move) {
    if (table.origin(move) == 0) {
      powerUp();
      return;
    }
    byte[] values = new byte[jointLength + 2];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (byte) (table.word(move, i / VALUES_PER_WORD) >>> (2 * (i % VALUES_PER_WORD)) & 3);
    }
    clockHigh = values[jointLength] == Logic.ONE;
    pulseHasEnded = values[jointLength + 1] == Logic.ONE;
    circuit.restore(Arrays.copyOf(values, circuitLength));
    specification.restore(Arrays.copyOfRange(values, circuitLength, jointLength));
  }
}
