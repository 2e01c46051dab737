package org.gatelab.internal.timing;

import java.util.Arrays;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.packed.Engine;
import org.gatelab.internal.sim.packed.TimedRunner;
import org.gatelab.internal.structure.Levels;

/**
 * Estimates from its wiring what transitions of a circuit without memory cost. Work is planned by
 * this and not by the clock, so that the same call gives the same answer on every machine that is
 * fast enough.
 */
final class Effort {
  /** Nanoseconds on one ordinary core. */
  private static final double PER_PACKED_GATE = 60;

  private static final double PER_PACKED_WORD = 1.2;
  private static final double PER_EVENT = 8;
  private static final double PER_EVENT_ROW = 400;

  private final boolean packed;
  private final long work;

  Effort(Netlist netlist, Engine engine) {
    packed = TimedRunner.packs(netlist, engine);
    work = netlist.netCount() + 2L * (netlist.inputBits() + netlist.outputBits()) + turns(netlist);
  }

  /** The sum over all gates of the number of steps in which each can change. */
  private static long turns(Netlist netlist) {
    long[] earliest = new long[netlist.netCount()];
    long[] latest = earliest.clone();
    long[] turns = earliest.clone();
    Arrays.fill(turns, netlist.inputNet(0), netlist.output(0), 1);
    for (int cell : Levels.gateOrder(netlist).orElseThrow()) {
      int out = netlist.output(cell);
      earliest[out] = Long.MAX_VALUE;
      for (int net : netlist.inputsOf(cell)) {
        earliest[out] = Math.min(earliest[out], earliest[net] + netlist.delay(cell));
        latest[out] = Math.max(latest[out], latest[net] + netlist.delay(cell));
        turns[out] += turns[net];
      }
      turns[out] = Math.min(turns[out], latest[out] - earliest[out] + 1);
    }
    return Arrays.stream(turns).sum();
  }

  /** About the most changes of nets that one transition takes. */
  long work() {
    return work;
  }

  /** The time for one run of this many transitions. */
  double nanos(double transitions) {
    return (packed ? work * PER_PACKED_GATE : 0) + transitions * nanosEach();
  }

  private double nanosEach() {
    return packed ? work * PER_PACKED_WORD / Long.SIZE : work * PER_EVENT + PER_EVENT_ROW;
  }

  /** A power of two of transitions that take about this long; at least a few. */
  long transitionsIn(double nanos) {
    return Math.max(packed ? Long.SIZE : 8, Long.highestOneBit((long) (nanos / nanosEach())));
  }
}
