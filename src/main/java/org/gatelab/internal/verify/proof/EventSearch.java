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

/**
 * Visits the resting states of two circuits breadth first on the event engine, with their real
 * delays. It suits any circuit, and takes a simulated row for each state and each row of inputs.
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
  private final Findings findings;
  private final int[] places;
  private final int circuitNets;
  private final int nets;
  private Simulator circuit;
  private Simulator specification;
  private boolean expectedAnything;

  /** The clock's level, and whether a pulse has ended. They are saved after the nets. */
  private boolean high;

  private boolean pulsed;

  EventSearch(Moves moves, Budget budget) {
    this.moves = moves;
    miter = moves.miter();
    findings = new Findings(budget);
    IntStream data = IntStream.range(0, miter.width).filter(place -> !moves.clocks().get(place));
    // With the flip last, the search tries each move without its edge first.
    places = (isPulsing() ? data : IntStream.concat(data, IntStream.of(moves.flip()))).toArray();
    circuitNets = miter.circuit.netlist().netCount();
    nets = circuitNets + miter.specification.netlist().netCount();
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
  }

  private boolean isPulsing() {
    return moves.kind() == Moves.Kind.PULSES;
  }

  Findings settle() {
    try {
      walk();
      if (places.length <= StateTable.MOST_INPUTS) {
        explore();
      } else {
        findings.giveUp(
            "a latch, a loop of gates or a derived clock or reset makes it necessary to try every input in every state, and "
                + Text.count(places.length, "input bit")
                + " are too many for that; check against a table instead");
      }
    } catch (UndecidedException e) {
      findings.giveUp(String.valueOf(e.getMessage()));
    }
    return findings;
  }

  /** Whether some row gave an output of the specification a value. */
  boolean expectedAnything() {
    return expectedAnything;
  }

  /** Random rows reach depths that the full search may not. */
  private void walk() {
    SplittableRandom random = new SplittableRandom(1);
    List<BitSet> rows = new ArrayList<>();
    for (int row = 0; row < RANDOM_ROWS; row++) {
      BitSet ones = new BitSet();
      for (int place : places) {
        ones.set(place, Bits.lane(Bits.random(random, row / Long.SIZE), 0));
      }
      rows.add(ones);
      Result result = run(ones);
      if (result == Result.FAILS) {
        findings.fail(Method.SIMULATION, rows);
        return;
      } else if (result == Result.UNSPECIFIED) {
        rows.clear();
        powerUp();
      }
    }
  }

  private void explore() {
    // No saved state is all zeros, since the constant 1 is a net.
    StateTable table = new StateTable(new long[keyLength()], places);
    long move = 0;
    try {
      for (; move < table.moveCount() && !table.isFull(); move++) {
        restore(table, move);
        Result result = run(table.row(move));
        if (result == Result.AGREES) {
          table.add(save(), move);
        } else if (result == Result.FAILS) {
          findings.fail(Method.REACHABILITY, table.path(move));
          return;
        } else {
          powerUp();
        }
      }
      if (move == table.moveCount()) {
        findings.prove(Method.REACHABILITY);
      }
    } finally {
      findings.clear(table.depth(Math.min(move, table.moveCount() - 1)));
    }
  }

  /** Makes a move. One that fails before its edge loses the edge. */
  private Result run(BitSet move) {
    if (isPulsing()) {
      return run(moves.row(move, Logic.PULSE));
    }
    Result result = run(moves.row(move, Logic.of(high)));
    if (result == Result.FAILS) {
      move.clear(moves.flip());
    } else if (result == Result.AGREES && move.get(moves.flip())) {
      pulsed |= high;
      high = !high;
      return run(moves.row(move, Logic.of(high)));
    }
    return result;
  }

  private Result run(byte[] row) {
    findings.budget().check();
    if (!rests(specification, miter.specification.row(row))) {
      return Result.UNSPECIFIED;
    }
    boolean agrees = rests(circuit, miter.circuit.row(row));
    for (int i = 0; agrees && i < miter.checked.length; i++) {
      byte expected = specification.value(miter.specification.outputs()[i]);
      if (expected != Logic.X) {
        expectedAnything = true;
        byte actual = circuit.value(miter.circuit.outputs()[i]);
        agrees = actual == expected || (actual == Logic.X && !pulsed && !isPulsing());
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
    Simulator simulator = new Simulator(side.netlist());
    simulator.limit(findings.budget());
    return simulator;
  }

  private int keyLength() {
    return (nets + 2) / VALUES_PER_WORD + 1;
  }

  private void powerUp() {
    high = false;
    pulsed = false;
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
  }

  private long[] save() {
    byte[] values = Arrays.copyOf(circuit.save(), nets + 2);
    System.arraycopy(specification.save(), 0, values, circuitNets, nets - circuitNets);
    values[nets] = Logic.of(high);
    values[nets + 1] = Logic.of(pulsed);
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
    byte[] values = new byte[nets + 2];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (byte) (table.word(move, i / VALUES_PER_WORD) >>> (2 * (i % VALUES_PER_WORD)) & 3);
    }
    high = values[nets] == Logic.ONE;
    pulsed = values[nets + 1] == Logic.ONE;
    circuit.restore(Arrays.copyOf(values, circuitNets));
    specification.restore(Arrays.copyOfRange(values, circuitNets, nets));
  }
}
