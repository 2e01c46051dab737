package org.gatelab.internal.draw;

/** Round numbers for an axis. */
final class Ticks {
  private Ticks() {}

  /** The smallest of 1, 2, 5, 10, 20, 50 and so on that is at least {@code least}. */
  static long step(double least) {
    for (long power = 1; ; power *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (digit * power >= least) {
          return digit * power;
        }
      }
    }
  }
}
