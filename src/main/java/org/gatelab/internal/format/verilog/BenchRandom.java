package org.gatelab.internal.format.verilog;

/** The numbers of {@code $random}, by the generator that IEEE 1364-2005 lays down in 17.9.3. */
final class BenchRandom {
  private static final int FIRST_SEED = 259_341_593;
  private static final int MULTIPLIER = 69_069;
  private static final int FRACTION_BITS = 23;
  private static final double ALL = 0x1p32;

  int seed;

  /** Any of the 2^32 integers. */
  int next() {
    double share = (uniform(Integer.MIN_VALUE, Integer.MAX_VALUE) + ALL / 2) / (ALL - 1);
    return (int) rounded(share * ALL - ALL / 2);
  }

  /** A number from {@code low} to {@code high}, which are unsigned and not all 2^32. */
  long between(long low, long high) {
    if (low == high) {
      return low;
    }
    long drawn = rounded(uniform(low - ALL / 2, high + 1 - ALL / 2));
    return Math.max(low, Math.min(high, drawn - Integer.MIN_VALUE));
  }

  private static long rounded(double number) {
    return (long) (number >= 0 ? number : number - 1);
  }

  /** The high bits of the next seed are the fraction of a number between 1 and 2. */
  private double uniform(double from, double to) {
    seed = MULTIPLIER * (seed == 0 ? FIRST_SEED : seed) + 1;
    double number =
        1 + Math.scalb((double) (seed >>> (Integer.SIZE - FRACTION_BITS)), -FRACTION_BITS);
    number += Math.scalb(number, -FRACTION_BITS);
    return (to - from) * (number - 1) + from;
  }
}
