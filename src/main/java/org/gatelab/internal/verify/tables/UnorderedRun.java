package org.gatelab.internal.verify.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.LaneEvaluator;
import org.gatelab.internal.verify.proof.Outcome;
import org.gatelab.internal.verify.proof.RowProver;
import org.gatelab.internal.verify.result.Mismatch;
import org.jspecify.annotations.Nullable;

/**
 * Checks a table against a circuit without state, 64 rows at a time, as their order cannot matter.
 */
final class UnorderedRun {
  /** A row with more don't-care inputs than this is settled by proof. */
  private static final int MAX_TRIED = 8;

  private static final int ROWS_PER_LOOK_AT_CLOCK = 256;

  private final Netlist circuit;
  private final LaneEvaluator lanes;
  private final WrongRows wrong;
  private final Budget budget;
  private @Nullable RowProver prover;
  private @Nullable Simulator simulator;

  // The rows that wait for the next run, one in each lane.
  private final long[] inputs;
  private final long[] ones;
  private final long[] checked;
  private final long[] rowOfLane = new long[Long.SIZE];
  private final int[] lineOfLane = new int[Long.SIZE];
  private int waiting;

  private UnorderedRun(Netlist circuit, LaneEvaluator lanes, WrongRows wrong, Budget budget) {
    this.circuit = circuit;
    this.lanes = lanes;
    this.wrong = wrong;
    this.budget = budget;
    inputs = new long[circuit.inputBits()];
    ones = new long[circuit.outputBits()];
    checked = new long[circuit.outputBits()];
  }

  /**
   * Checks the table and shows each row's inputs to {@code observer}. Gives false if the order
   * matters after all, since the circuit has state or the table pulses a clock, and also if either
   * can have a Z or there is a memory.
   */
  static boolean attempt(
      Netlist circuit, Table table, Consumer<byte[]> observer, WrongRows wrong, Budget budget) {
    Optional<LaneEvaluator> lanes =
        circuit.flipFlopCount() == 0 ? LaneEvaluator.of(circuit) : Optional.empty();
    return lanes.isPresent()
        && new UnorderedRun(circuit, lanes.get(), wrong, budget).run(table, observer);
  }

  private boolean run(Table table, Consumer<byte[]> observer) {
    try (Rows rows = table.rows()) {
      for (long row = 1; !wrong.enough() && rows.next(); row++) {
        if (row % ROWS_PER_LOOK_AT_CLOCK == 0) {
          budget.check();
          budget.progress("checking the table", row, table.rowCount());
        }
        int present = codesIn(rows.inputs());
        if ((present & 1 << Logic.PULSE) != 0
            || ((present | codesIn(rows.outputs())) & 1 << Logic.Z) != 0) {
          return false;
        }
        observer.accept(rows.inputs());
        if ((present & 1 << Logic.X) != 0) {
          addWithDontCares(rows, row);
        } else {
          add(rows.inputs(), rows, row);
        }
      }
    }
    flush();
    return true;
  }

  /** The set of the codes in a row, with one bit for each. */
  private static int codesIn(byte[] row) {
    int codes = 0;
    for (byte code : row) {
      codes |= 1 << code;
    }
    return codes;
  }

  private void addWithDontCares(Rows rows, long row) {
    if (DontCares.count(rows.inputs()) <= MAX_TRIED) {
      DontCares.all(rows.inputs()).forEach(word -> add(word, rows, row));
      return;
    }
    flush();
    if (prover == null) {
      prover = new RowProver(circuit);
    }
    Outcome proof = prover.prove(rows.inputs(), rows.outputs(), budget);
    if (proof instanceof Outcome.Refuted refuted) {
      add(refuted.circuitRows().get(0), rows, row);
    } else if (proof instanceof Outcome.Undecided) {
      throw new UndecidedException("the time ran out on the don't-cares of line " + rows.line());
    }
  }

  private void add(byte[] word, Rows rows, long row) {
    for (int bit = 0; bit < inputs.length; bit++) {
      inputs[bit] |= (long) word[bit] << waiting;
    }
    byte[] expected = rows.outputs();
    for (int bit = 0; bit < ones.length; bit++) {
      ones[bit] |= (expected[bit] & 1L) << waiting;
      checked[bit] |= (expected[bit] == Logic.X ? 0L : 1L) << waiting;
    }
    rowOfLane[waiting] = row;
    lineOfLane[waiting] = rows.line();
    if (++waiting == Long.SIZE) {
      flush();
    }
  }

  private void flush() {
    lanes.run(inputs, List.of());
    long failing = 0;
    for (int bit = 0; bit < ones.length; bit++) {
      failing |= (lanes.output(bit) ^ ones[bit]) & checked[bit];
    }
    for (; failing != 0; failing &= failing - 1) {
      int lane = Long.numberOfTrailingZeros(failing);
      wrong.add(rowOfLane[lane], () -> replay(lane));
    }
    Arrays.fill(inputs, 0);
    Arrays.fill(ones, 0);
    Arrays.fill(checked, 0);
    waiting = 0;
  }

  private Mismatch replay(int lane) {
    byte[] in = new byte[inputs.length];
    for (int bit = 0; bit < in.length; bit++) {
      in[bit] = valueIn(lane, inputs[bit]);
    }
    byte[] expected = new byte[ones.length];
    for (int bit = 0; bit < expected.length; bit++) {
      expected[bit] = valueIn(lane, checked[bit]) == 0 ? Logic.X : valueIn(lane, ones[bit]);
    }
    if (simulator == null) {
      simulator = new Simulator(circuit);
    }
    simulator.run(in);
    if (Mismatch.meets(simulator.outputs(), expected)) {
      throw new IllegalStateException("the engines disagree on line " + lineOfLane[lane]);
    }
    return new Mismatch(in, expected, simulator.outputs(), rowOfLane[lane], lineOfLane[lane]);
  }

  private static byte valueIn(int lane, long word) {
    return (byte) (word >>> lane & 1);
  }
}
