package org.gatelab.internal.sim.packed;

import java.util.List;

/**
 * Transitions side by side: for each input bit its values before and after, a transition in each
 * lane. Nothing changes in the lanes past {@code size}.
 */
record Stimulus(int size, long[][] from, long[][] to) {
  /** Transitions in which nothing changes yet. */
  static Stimulus blank(int size, int inputBits) {
    int words = Words.holding(size);
    return new Stimulus(size, new long[inputBits][words], new long[inputBits][words]);
  }

  /** The transitions between the rows of two lists, which hold only 0 and 1. */
  static Stimulus of(List<byte[]> from, List<byte[]> to) {
    Stimulus stimulus = blank(from.size(), from.get(0).length);
    transpose(from, stimulus.from);
    transpose(to, stimulus.to);
    return stimulus;
  }

  private static void transpose(List<byte[]> rows, long[][] columns) {
    for (int lane = 0; lane < rows.size(); lane++) {
      byte[] row = rows.get(lane);
      for (int bit = 0; bit < row.length; bit++) {
        columns[bit][lane >>> Words.LANE_BITS] |= (long) row[bit] << lane;
      }
    }
  }

  int words() {
    return Words.holding(size);
  }

  /** Sets one input in 64 lanes: its values before, and the lanes in which it changes. */
  void set(int bit, int word, long before, long flips) {
    from[bit][word] = before;
    to[bit][word] = before ^ (flips & Words.used(size, word));
  }
}
