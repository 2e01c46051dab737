package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.TimedRow;
import org.gatelab.internal.structure.Clocks;

/**
 * Turns the inputs after each wave of a test bench into a row for each time at which they change.
 */
final class BenchRows {
  private final int[] clocks;

  /** For the levels 0 and 1, the inputs that clock a flip-flop directly when they come to it. */
  private final BitSet[] actAt = {new BitSet(), new BitSet()};

  private final Netlist netlist;
  private final Position bench;

  /** Kept apart until the run has ended, since it may be started again with shorter steps. */
  final Diagnostics remarks = new Diagnostics();

  private boolean presetStart;
  private final List<TimedRow> rows = new ArrayList<>();
  private List<byte[]> phases = new ArrayList<>();
  private long time;
  private long bits;
  private boolean warned;

  /** The inputs before the present time, and the latest ones. */
  private byte[] before;

  private byte[] last;

  BenchRows(Netlist netlist, Position bench) {
    this.netlist = netlist;
    this.bench = bench;

    clocks = Clocks.inputs(netlist);
    for (int cell : netlist.flipFlops()) {
      int bit = netlist.inputBit(netlist.input(cell, Netlist.PIN_CLOCK));
      if (bit >= 0) {
        actAt[netlist.fallingEdge(cell) ? Logic.ZERO : Logic.ONE].set(bit);
      }
    }
    last = new byte[netlist.inputBits()];
    Arrays.fill(last, Logic.X);
    before = last;
  }

  /** Gives the inputs values from before time 0, which make no edge. */
  void start(byte[] inputs) {
    presetStart = true;
    phases.add(inputs);
    last = inputs;
  }

  /**
   * A simulator wakes the design's blocks only after the wave that moved their clock. So they see
   * the data of that same wave, and here the data goes first.
   *
   * @param woken whether the processes of this wave were woken by events
   */
  void add(long now, byte[] inputs, boolean woken) {
    if (Arrays.equals(inputs, last) && !phases.isEmpty()) {
      return;
    } else if (now > time) {
      close(now);
    }
    byte[] data = inputs.clone();
    Arrays.stream(clocks).forEach(clock -> data[clock] = last[clock]);
    if (now > 0
        && (woken ? hasEdge(before, last) : !Arrays.equals(data, last) && hasEdge(last, inputs))) {
      warnOfRace(now, woken);
    }
    for (int clock : clocks) {
      if (last[clock] >= Logic.X && isActive(clock, inputs[clock])) {

        noteFirstEdge(clock, now);
      }
    }
    boolean powersUp = rows.isEmpty() && phases.isEmpty();
    if ((powersUp || !Arrays.equals(data, last)) && !Arrays.equals(data, inputs)) {
      phases.add(data);
    }
    phases.add(inputs);
    last = inputs;
    bits += inputs.length;
    Limit.BENCH_BITS.check(bits, bench);
  }

  private boolean isActive(int clock, byte level) {
    return level < Logic.X && actAt[level].get(clock);
  }

  private boolean hasEdge(byte[] from, byte[] to) {
    return Arrays.stream(clocks)
        .anyMatch(clock -> from[clock] != to[clock] && isActive(clock, to[clock]));
  }

  private void noteFirstEdge(int clock, long now) {
    remarks.note(
        DiagnosticCode.TEST_BENCH,
        bench,
        "the first value of "
            + Text.quoted(netlist.netName(netlist.inputNet(clock)))
            + ", at time "
            + now
            + ", counts as an edge, as it does in a simulator; a real clock has none at power-up");
  }

  private void warnOfRace(long now, boolean woken) {
    if (!warned) {
      remarks.warning(
          DiagnosticCode.RACE,
          bench,
          "at time "
              + now
              + " this bench changes an input together with the clock's edge; the design gets the "
              + (woken ? "old" : "new")
              + " value here, and in a simulator may get the other",
          "change inputs between the edges, or with <= after @(posedge clk)");
    }
    warned = true;
  }

  private void close(long next) {
    rows.add(new TimedRow(time, phases, next, presetStart && rows.isEmpty()));
    phases = new ArrayList<>();
    time = next;
    before = last;
  }

  /** Ends the last row. What else happens at the very time of {@code $finish} is left out. */
  void end(BenchScheduler.Ending ending, long now) {
    if (ending == BenchScheduler.Ending.REST) {
      close(Long.MAX_VALUE);
    } else if (ending == BenchScheduler.Ending.CUT_OFF) {
      close(now + 1);
      remarks.note(
          DiagnosticCode.TEST_BENCH,
          bench,
          "this bench has no $finish and would run for ever, so it is stopped at time " + now);
    } else if (now > time || now == 0) {
      close(Math.max(now, 1));
    }
  }

  List<TimedRow> all() {
    return rows;
  }
}
