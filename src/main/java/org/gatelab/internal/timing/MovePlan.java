package org.gatelab.internal.timing;

import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;

/** How many transitions of a circuit with state fit into a share of the time, and into memory. */
record MovePlan(Netlist netlist, TimingAnalysis.Settings settings) {
  /** What a move is planned to cost on one ordinary core. */
  private static final double NANOS_PER_NET = 25;

  private static final double NANOS_PER_MOVE = 1500;

  private static final long MAX_STATE_BYTES = 128 << 20;
  private static final int BYTES_BESIDE_A_STATE = 120;
  private static final int MIN_MOVES = 64;

  long movesIn(double share) {
    double each = NANOS_PER_MOVE + NANOS_PER_NET * stateLength();
    return Math.max(MIN_MOVES, (long) (share * settings.nanos() / each));
  }

  /** A state holds each net and each bit of RAM. */
  private long stateLength() {
    long length = netlist.netCount();
    for (MemoryInstance instance : netlist.memories()) {
      length += instance.memory().writable() ? instance.memory().size() : 0;
    }
    return length;
  }

  /** The most states that a search may keep. */
  long maxStates() {
    return MAX_STATE_BYTES / (stateLength() + BYTES_BESIDE_A_STATE);
  }
}
