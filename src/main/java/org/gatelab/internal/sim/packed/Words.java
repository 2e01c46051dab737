package org.gatelab.internal.sim.packed;

/**
 * The inner loops. Each is one operation over whole arrays at the same index, which is the shape
 * that the JIT turns into vector instructions. A result may be one of the operands.
 */
final class Words {
  /** A word holds 2 to this power lanes. */
  static final int LANE_BITS = 6;

  private static final long[] COUNTING = {
    0xaaaaaaaaaaaaaaaaL,
    0xccccccccccccccccL,
    0xf0f0f0f0f0f0f0f0L,
    0xff00ff00ff00ff00L,
    0xffff0000ffff0000L,
    0xffffffff00000000L
  };

  private Words() {}

  /** The number of words that hold this many lanes. */
  static int holding(int lanes) {
    return (lanes + Long.SIZE - 1) >>> LANE_BITS;
  }

  /** The bits of a word that are among the first {@code lanes} lanes. */
  static long used(int lanes, int word) {
    int left = lanes - (word << LANE_BITS);
    return left >= Long.SIZE ? -1 : left <= 0 ? 0 : (1L << left) - 1;
  }

  static byte lane(long[] words, int lane) {
    return (byte) ((words[lane >>> LANE_BITS] >>> lane) & 1);
  }

  /** One lane of each of the arrays. */
  static byte[] row(long[][] columns, int lane) {
    byte[] row = new byte[columns.length];
    for (int bit = 0; bit < row.length; bit++) {
      row[bit] = lane(columns[bit], lane);
    }
    return row;
  }

  /** Gives each lane one bit of {@code first} plus its own number. 64 must divide {@code first}. */
  static void count(long[] result, long first, int bit) {
    for (int i = 0; i < result.length; i++) {
      long number = first + ((long) i << LANE_BITS);
      result[i] = bit < LANE_BITS ? COUNTING[bit] : -((number >>> bit) & 1);
    }
  }

  static long ones(long[] words) {
    long ones = 0;
    for (long word : words) {
      ones += Long.bitCount(word);
    }
    return ones;
  }

  static void and(long[] result, long[] a, long[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] & b[i];
    }
  }

  static void andNot(long[] result, long[] a, long[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] & ~b[i];
    }
  }

  static void or(long[] result, long[] a, long[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] | b[i];
    }
  }

  static void xor(long[] result, long[] a, long[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] ^ b[i];
    }
  }

  /** Copies {@code a}, inverted where {@code invert} is all ones. */
  static void copy(long[] result, long[] a, long invert) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] ^ invert;
    }
  }
}
