package org.gatelab.internal.sim;

import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/**
 * A gate in one {@code long}: how many of its inputs are 1 and how many X, what it makes of those
 * counts, and the value that it is heading for. A change of an input is one addition, and an
 * evaluation a few shifts, whatever the fan-in.
 *
 * <p>Every gate asks "is the count of ones equal to a target?" and may invert the answer. AND's
 * target is its fan-in; OR's is 0, inverted; XOR compares the lowest bit only.
 */
final class GateWord {
  static final int DIRTY_SHIFT = 63;
  static final long DIRTY = 1L << DIRTY_SHIFT;

  private static final int FIELD = 0xffff;
  private static final int UNKNOWNS_SHIFT = 16;
  private static final int TARGET_SHIFT = 32;
  private static final int NARROW_SHIFT = 48;
  private static final int INVERT_SHIFT = 52;
  private static final int HEADING_SHIFT = 53;
  private static final long PARITY = 15L << NARROW_SHIFT;

  private GateWord() {}

  /** A gate whose inputs are all 0. */
  static long of(CellType type, int fanIn) {
    long test =
        switch (type.base()) {
          case OR -> 1L << INVERT_SHIFT;
          case XOR -> PARITY | 1L << TARGET_SHIFT;
          default -> (long) fanIn << TARGET_SHIFT;
        };
    return type.inverts() ? test ^ (1L << INVERT_SHIFT) : test;
  }

  /** What an input with this value adds to the word. */
  static long weight(int value) {
    return (value & 1) | (value & 2) << (UNKNOWNS_SHIFT - 1);
  }

  static int evaluate(long word) {
    int counts = (int) word;
    int target = (int) (word >>> TARGET_SHIFT) & FIELD;
    int invert = (int) (word >>> INVERT_SHIFT) & 1;
    if (counts >>> UNKNOWNS_SHIFT != 0) {
      int ones = counts & FIELD;
      boolean open = ones <= target && target <= ones + (counts >>> UNKNOWNS_SHIFT);
      return open || (word & PARITY) != 0 ? Logic.X : invert;
    }
    int compared = FIELD >>> ((int) (word >>> NARROW_SHIFT) & 15);
    return ((((counts ^ target) & compared) - 1) >>> 31) ^ invert;
  }

  /** The value that the net will have once all that is pending has happened. */
  static int heading(long word) {
    return (int) (word >>> HEADING_SHIFT) & 3;
  }

  /** The word with a new heading, and no longer dirty. */
  static long headFor(long word, int value) {
    return (word & ~(DIRTY | 3L << HEADING_SHIFT)) | (long) value << HEADING_SHIFT;
  }
}
