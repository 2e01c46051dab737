package org.gatelab.internal.sim;

import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/**
 * The state of a gate in one {@code long}, such that a change of an input is one addition and an
 * evaluation is one shift, whatever the fan-in. Bits 6 to 31 count the inputs that are 1, and bits
 * 32 to 61 those that are X. The top two bits hold the target, which is the value that the gate's
 * output is going to have.
 *
 * <p>The gate's result can be read from one bit of the count of ones, and bits 0 to 5 say which.
 * For XOR it is the lowest bit. For AND and OR the count starts just short of a carry into bit 30,
 * so that the carry comes with the last 1 of an AND and with the first 1 of an OR. An inverting
 * gate starts with that bit flipped.
 */
final class GateWord {
  private static final int RESULT_INDEX = Long.SIZE - 1;
  private static final int ONES_SHIFT = 6;
  private static final int CARRY_SHIFT = 30;
  private static final int UNKNOWNS_SHIFT = 32;
  private static final int TARGET_SHIFT = 62;
  private static final long UNKNOWNS = (1L << TARGET_SHIFT) - (1L << UNKNOWNS_SHIFT);

  private GateWord() {}

  /** The word of a gate whose inputs and target are all 0. */
  static long of(CellType type, int fanIn) {
    long word =
        switch (type) {
          case AND, NAND, BUF, NOT -> carryingAt(fanIn);
          case OR, NOR -> carryingAt(1);
          case XOR, XNOR -> ONES_SHIFT;
          // Other classes evaluate these, and use only the word's target.
          case DFF, TRIBUF, RESOLVER, MEMORY -> 0;
        };
    return type.inverts() ? word + (1L << word) : word;
  }

  /** A word whose result turns to 1 when this many inputs are 1. */
  private static long carryingAt(long ones) {
    return (1L << CARRY_SHIFT) - (ones << ONES_SHIFT) + CARRY_SHIFT;
  }

  /** What an input with this value adds to the word. Z counts as X. */
  static long weight(int value) {
    return value >= Logic.X ? 1L << UNKNOWNS_SHIFT : (long) value << ONES_SHIFT;
  }

  static boolean hasUnknowns(long word) {
    return (word & UNKNOWNS) != 0;
  }

  /** The result if every X among the inputs were 0. */
  static int evaluateKnown(long word) {
    return (int) (word >>> (word & RESULT_INDEX)) & 1;
  }

  /**
   * The result of a gate that has an X among its inputs. An AND or an OR is known if it gives the
   * same with every X as 0 and with every X as 1.
   */
  static int evaluateUnknown(long word) {
    long raised = word + ((word & UNKNOWNS) >>> (UNKNOWNS_SHIFT - ONES_SHIFT));
    boolean decided =
        (word & RESULT_INDEX) == CARRY_SHIFT && evaluateKnown(word) == evaluateKnown(raised);
    return decided ? evaluateKnown(word) : Logic.X;
  }

  /** The value that the net will have once all that is pending has happened. */
  static int target(long word) {
    return (int) (word >>> TARGET_SHIFT);
  }

  /** The word with its target XORed with {@code bits}. */
  static long flipTarget(long word, int bits) {
    return word ^ ((long) bits << TARGET_SHIFT);
  }
}
