package org.gatelab.internal.format.verilog;

import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;

/**
 * Verilog's operators on bits and words, either on constants or as planned gates. Two words that
 * meet have the same width, which is also that of the result.
 */
sealed interface Operators permits ConstantOperators, PlannedOperators {
  /** A gate of any type but NOT and BUF. */
  int gate(CellType type, int... in);

  int not(int value);

  /** {@code select ? ifOne : ifZero}, which passes a z on. */
  int choose(int select, int ifOne, int ifZero);

  /** {@code a === b}. */
  int identical(int[] a, int[] b, Position at);

  /** {@code a == b}, or {@code a != b}. */
  int equal(int[] a, int[] b, boolean negated, Position at);

  /** {@code a < b}. */
  int less(int[] a, int[] b, boolean signed);

  /** {@code a + b + carry}, or {@code a - b - carry}. */
  int[] sum(int[] a, int[] b, int carry, boolean subtracts);

  int[] product(int[] a, int[] b);

  /** {@code a / b} or {@code a % b}. */
  int[] divided(int[] a, int[] b, boolean signed, boolean remainder, Position at);

  /** {@code base ** exponent}. The exponent has a width and a sign of its own. */
  int[] power(int[] base, int[] exponent, boolean signedExponent, Position at);

  /** A word moved by an unsigned amount of any width, with or without copies of its sign. */
  int[] shifted(int[] word, int[] amount, boolean left, boolean keepsSign);
}
