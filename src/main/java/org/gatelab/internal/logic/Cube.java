package org.gatelab.internal.logic;

/**
 * A product of literals, or the set of minterms on which it is 1. Variables are the bits of a
 * minterm's number, so the first variable of a function is the highest bit.
 *
 * @param mask the variables that appear in it
 * @param value their values; 0 outside {@code mask}
 */
public record Cube(int mask, int value) implements Comparable<Cube> {
  /** The cube that a pattern such as {@code 0-1} stands for. */
  public static Cube parse(String pattern) {
    int mask = 0;
    int value = 0;
    for (int i = 0; i < pattern.length(); i++) {
      mask = mask << 1 | (pattern.charAt(i) == '-' ? 0 : 1);
      value = value << 1 | (pattern.charAt(i) == '1' ? 1 : 0);
    }
    return new Cube(mask, value);
  }

  /** The number of variables that appear in it. */
  public int literals() {
    return Integer.bitCount(mask);
  }

  /** The same variables, each with its other value. */
  public Cube opposite() {
    return new Cube(mask, mask ^ value);
  }

  /** Whether it is 1 on this minterm. */
  public boolean contains(int minterm) {
    return (minterm & mask) == value;
  }

  /** Its minterms in a function of so many variables, ascending. */
  public int[] minterms(int variables) {
    int free = ~mask & ((1 << variables) - 1);
    int[] minterms = new int[1 << Integer.bitCount(free)];
    for (int i = 0, part = 0; i < minterms.length; i++, part = (part - free) & free) {
      minterms[i] = value | part;
    }
    return minterms;
  }

  /** One of {@code 0}, {@code 1} and {@code -} for each variable, from the first. */
  public String pattern(int variables) {
    StringBuilder pattern = new StringBuilder();
    for (int bit = variables - 1; bit >= 0; bit--) {
      pattern.append((mask >> bit & 1) == 0 ? '-' : (value >> bit & 1) == 0 ? '0' : '1');
    }
    return pattern.toString();
  }

  /** The order in which terms are written: by pattern, with 0 before 1 before a dash. */
  @Override
  public int compareTo(Cube other) {
    int first = Integer.highestOneBit((mask ^ other.mask) | (value ^ other.value));
    return Integer.compare(rank(first), other.rank(first));
  }

  private int rank(int variable) {
    return (mask & variable) == 0 ? 2 : (value & variable) == 0 ? 0 : 1;
  }
}
