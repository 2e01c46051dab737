package org.gatelab.internal.base;

/** The columns of a truth table, 64 rows to a word. */
public final class CountingBits {
  /** The number of bits whose every combination fits in one word. */
  public static final int IN_A_WORD = 6;

  private static final long[] LOW_BITS = {
    0xaaaaaaaaaaaaaaaaL, 0xccccccccccccccccL, 0xf0f0f0f0f0f0f0f0L,
    0xff00ff00ff00ff00L, 0xffff0000ffff0000L, 0xffffffff00000000L
  };

  private CountingBits() {}

  /** One bit of each of the 64 numbers from {@code first} on, which must be a multiple of 64. */
  public static long of(long first, int bit) {
    return bit < IN_A_WORD ? LOW_BITS[bit] : -((first >>> bit) & 1);
  }
}
