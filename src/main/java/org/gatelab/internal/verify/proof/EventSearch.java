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

  private final Miter miter;
  private final BitSet clocks;
  private final Findings findings;
  private final int[] places;
  private final int circuitNets;
  private final int nets;
  private Simulator circuit;
  private Simulator specification;
  private boolean expectedAnything;

  EventSearch(Miter miter, BitSet clocks, Budget budget) {
    this.miter = miter;
    this.clocks = clocks;
    findings = new Findings(budget);
    places = IntStream.range(0, miter.width).filter(place -> !clocks.get(place)).toArray();
    circuitNets = miter.circuit.netlist().netCount();
    nets = circuitNets + miter.specification.netlist().netCount();
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
  }

  Findings settle() {
    try {
      walk();
      if (places.length <= StateTable.MOST_INPUTS) {
        explore();
      } else {
        findings.giveUp(
            "with a loop of gates or a derived clock or reset, every row must be tried in every"
                + " state, and "
                + Text.count(places.length, "input bit")
                + " are too many for that");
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
    StateTable table = new StateTable(new long[nets / VALUES_PER_WORD + 1], places);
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

  private Result run(BitSet ones) {
    findings.budget().check();
    byte[] row = miter.row(ones, clocks);
    if (!rests(specification, miter.specification.row(row))) {
      return Result.UNSPECIFIED;
    }
    boolean agrees = rests(circuit, miter.circuit.row(row));
    for (int i = 0; agrees && i < miter.checked.length; i++) {
      byte expected = specification.value(miter.specification.outputs()[i]);
      if (expected != Logic.X) {
        expectedAnything = true;
        agrees = circuit.value(miter.circuit.outputs()[i]) == expected;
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

  private void powerUp() {
    circuit = simulator(miter.circuit);
    specification = simulator(miter.specification);
  }

  private long[] save() {
    byte[] values = Arrays.copyOf(circuit.save(), nets);
    System.arraycopy(specification.save(), 0, values, circuitNets, nets - circuitNets);
    long[] key = new long[nets / VALUES_PER_WORD + 1];
    for (int i = 0; i < nets; i++) {
      key[i / VALUES_PER_WORD] |= (long) values[i] << (2 * (i % VALUES_PER_WORD));
    }
    return key;
  }

  private void restore(StateTable table, long move) {
    if (table.origin(move) == 0) {
      powerUp();
      return;
    }
    byte[] values = new byte[nets];
    for (int i = 0; i < nets; i++) {
      values[i] =
          (byte) (table.word(move, i / VALUES_PER_WORD) >>> (2 * (i % VALUES_PER_WORD)) & 3);
    }
    circuit.restore(Arrays.copyOf(values, circuitNets));
    specification.restore(Arrays.copyOfRange(values, circuitNets, nets));
  }
}
