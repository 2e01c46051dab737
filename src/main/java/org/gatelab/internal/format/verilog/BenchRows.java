package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.TimedRow;
import org.gatelab.internal.structure.Clocks;

/**
 * Turns the inputs after each wave of a test bench into a row for each time at which they change.
 */
final class BenchRows {
  private final int[] clocks;
  private final Netlist netlist;
  private final Position bench;
  private final Diagnostics diagnostics;
  private final List<TimedRow> rows = new ArrayList<>();
  private List<byte[]> phases = new ArrayList<>();
  private long time;
  private byte[] last;
  private long bits;

  private boolean warned;

  /** The inputs before the present time. */
  private byte[] before;

  BenchRows(Netlist netlist, Position bench, Diagnostics diagnostics) {
    this.netlist = netlist;
    this.bench = bench;
    this.diagnostics = diagnostics;
    clocks = Clocks.inputs(netlist);
    last = new byte[netlist.inputBits()];
    Arrays.fill(last, Logic.X);
    before = last;
  }

  /**
   * A simulator wakes the design's blocks only after the wave that moved their clock. So they see
   * the data of that same wave, and here the data goes first.
   */
  void add(long now, byte[] inputs, boolean racing) {
    if (Arrays.equals(inputs, last) && (now > 0 || !phases.isEmpty())) {
      return;
    } else if (now > time) {
      close(now);
    }
    byte[] data = inputs.clone();
    Arrays.stream(clocks).forEach(clock -> data[clock] = last[clock]);
    boolean changesData = !Arrays.equals(data, last);
    if (changesData && racing && hasActiveEdge() && !warned) {
      warned = true;
      diagnostics.warning(
          DiagnosticCode.BLOCKING_RACE,
          bench,
          "at time "
              + now
              + " this bench waits for the clock's edge and then sets an input with =; the design gets the old value here, and in a simulator may get the new one",
          "write <= after @(posedge clk), or wait for the other edge");
    }
    if (changesData && !Arrays.equals(data, inputs)) {
      phases.add(data);
    }
    phases.add(inputs);
    last = inputs;
    bits += inputs.length;
    Limit.BENCH_BITS.check(bits, bench);
  }

  /** Whether a clock has just had an edge on which a flip-flop that it feeds directly acts. */
  private boolean hasActiveEdge() {
    return Arrays.stream(netlist.flipFlops())
        .anyMatch(
            cell -> {
              int bit = netlist.inputBit(netlist.input(cell, Netlist.PIN_CLOCK));
              byte idle = Logic.of(netlist.fallingEdge(cell));
              return bit >= 0 && before[bit] == idle && last[bit] == Logic.not(idle);
            });
  }

  private void close(long next) {
    rows.add(new TimedRow(time, phases, next));
    phases = new ArrayList<>();
    time = next;
    before = last;
  }

  /** Ends the last row, at the time {@code now}. */
  void end(BenchScheduler.Ending ending, long now) {
    close(ending == BenchScheduler.Ending.REST ? Long.MAX_VALUE : now + 1);
    if (ending == BenchScheduler.Ending.CUT_OFF) {
      diagnostics.note(
          DiagnosticCode.TEST_BENCH,
          bench,
          "this bench has no $finish and would run for ever, so it is stopped at time " + now);
    }
  }

  List<TimedRow> all() {
    return rows;
  }
}
