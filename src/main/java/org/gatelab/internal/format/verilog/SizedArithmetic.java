package org.gatelab.internal.format.verilog;

import static org.gatelab.internal.format.verilog.BitVectors.length;
import static org.gatelab.internal.format.verilog.BitVectors.resized;
import static org.gatelab.internal.format.verilog.BitVectors.signedLength;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatelab.internal.components.PlannedComponents;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * Gives arithmetic the smallest component that does it. Verilog extends all operands to the width
 * of their context, which a plain 1 makes 32 bits, so the zeros and the copies of the sign that it
 * added are taken off again. The methods are those of {@link Operators}, for words without x or z.
 */
record SizedArithmetic(GatePlan plan, PlannedComponents parts) {
  /** More bits of amount than these move any word out altogether. */
  private static final int MAX_AMOUNT_BITS = 17;

  int[] sum(int[] a, int[] b, int carry, boolean subtracts) {
    int width = a.length;
    if (carry == Netlist.ZERO && length(b) == 0) {
      return a;
    } else if (carry == Netlist.ZERO
        && !subtracts
        && IntStream.range(0, width).allMatch(i -> a[i] == Netlist.ZERO || b[i] == Netlist.ZERO)) {
      // As in 4 * n + 3, no two bits meet, so nothing can carry.
      return IntStream.range(0, width).map(i -> a[i] == Netlist.ZERO ? b[i] : a[i]).toArray();
    }
    int unsigned = Math.max(1, Math.max(length(a), length(b)));
    int signed = Math.max(signedLength(a), signedLength(b)) + 1;
    int bits = Math.min(unsigned, signed);
    int[] p = Arrays.copyOf(a, bits);
    int[] q = Arrays.copyOf(b, bits);
    int[] result = subtracts ? parts.subtractor(p, q, carry) : parts.adder(p, q, carry);
    // Above an unsigned difference, each bit is a copy of the borrow.
    return bits == unsigned
        ? resized(result, width, subtracts)
        : resized(Arrays.copyOf(result, bits), width, true);
  }

  int[] product(int[] a, int[] b) {
    if (length(a) == 0 || length(b) == 0) {
      return new int[a.length];
    } else if (isPowerOfTwo(a) || isPowerOfTwo(b)) {
      return isPowerOfTwo(b) ? moved(a, b, true) : moved(b, a, true);
    }
    int unsigned = Math.max(length(a), length(b));
    int bits = Math.min(unsigned, Math.max(signedLength(a), signedLength(b)));
    boolean signed = bits < unsigned;
    return resized(
        parts.multiplier(Arrays.copyOf(a, bits), Arrays.copyOf(b, bits), signed), a.length, signed);
  }

  int[] divided(int[] a, int[] b, boolean signed, boolean remainder) {
    int width = a.length;
    boolean signs = mayBeNegative(a, b, signed);
    if (!signs && isPowerOfTwo(b)) {
      return remainder
          ? resized(Arrays.copyOf(a, length(b) - 1), width, false)
          : moved(a, b, false);
    }
    // With signs, the most negative number divided by -1 needs one bit more.
    int bits =
        signs
            ? Math.min(width, Math.max(signedLength(a), signedLength(b)) + 1)
            : Math.max(length(a), length(b));
    int[] both = parts.divider(Arrays.copyOf(a, bits), Arrays.copyOf(b, bits), signs);
    int from = remainder ? bits : 0;
    return resized(Arrays.copyOfRange(both, from, from + bits), width, signs);
  }

  int less(int[] a, int[] b, boolean signed) {
    if (extreme(a, signed, true).compareTo(extreme(b, signed, false)) < 0) {
      return Netlist.ONE;
    } else if (extreme(a, signed, false).compareTo(extreme(b, signed, true)) >= 0) {
      return Netlist.ZERO;
    }
    boolean signs = mayBeNegative(a, b, signed);
    if (signs && length(b) == 0) {
      return a[a.length - 1];
    }
    int bits = signs ? Math.max(signedLength(a), signedLength(b)) : Math.max(length(a), length(b));
    return parts.less(Arrays.copyOf(a, bits), Arrays.copyOf(b, bits), signs);
  }

  /** The greatest or the least number that a word can spell. */
  private static BigInteger extreme(int[] word, boolean signed, boolean greatest) {
    int sign = signed ? signedLength(word) - 1 : word.length;
    int[] bits = new int[word.length];
    Arrays.setAll(
        bits, i -> GatePlan.isConstant(word[i]) ? word[i] : FourState.of(greatest == i < sign));
    return FourState.number(bits, signed);
  }

  int[] shifted(int[] word, int[] amount, boolean left, boolean keepsSign) {
    if (length(word) == 0) {
      return word;
    }
    int[] by = amount;
    if (amount.length > MAX_AMOUNT_BITS) {
      by = Arrays.copyOf(amount, MAX_AMOUNT_BITS + 1);
      by[MAX_AMOUNT_BITS] =
          plan.gate(CellType.OR, Arrays.copyOfRange(amount, MAX_AMOUNT_BITS, amount.length));
    }
    if (left) {
      return parts.leftShifter(word, by);
    }
    boolean signs = keepsSign && word[word.length - 1] != Netlist.ZERO;
    int[] used = Arrays.copyOf(word, signs ? signedLength(word) : length(word));
    return resized(parts.rightShifter(used, by, signs), word.length, signs);
  }

  private static boolean mayBeNegative(int[] a, int[] b, boolean signed) {
    return signed && Math.max(length(a), length(b)) == a.length;
  }

  private static boolean isPowerOfTwo(int[] word) {
    return FourState.isKnown(word) && FourState.number(word, false).bitCount() == 1;
  }

  /** The word times a power of two, or divided by one. */
  private static int[] moved(int[] word, int[] power, boolean left) {
    int[] places = FourState.bits(length(power) - 1, Integer.SIZE);
    return ConstantOperators.INSTANCE.shifted(word, places, left, false);
  }
}
