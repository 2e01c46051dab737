package org.gatelab.internal.format.verilog;

import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;

/** Counts the work of loops and calls, so that a few lines cannot keep gatelab busy for long. */
final class UnrollBudget {
  private final Limit limit;
  private long spent;

  /** How many loops and calls are being unrolled, one inside the other. */
  private int depth;

  UnrollBudget(Limit limit) {
    this.limit = limit;
  }

  /** Does some work that counts. */
  void unrolling(Runnable work) {
    depth++;
    try {
      work.run();
    } finally {
      depth--;
    }
  }

  /** Counts so many bits, if this is inside a loop or a call. */
  void spend(long bits, Position at) {
    if (depth > 0) {
      spendAnywhere(bits, at);
    }
  }

  void spendAnywhere(long bits, Position at) {
    spent += bits;
    limit.check(spent, at);
  }
}
