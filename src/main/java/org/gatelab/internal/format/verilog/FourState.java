package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.Arrays;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Verilog's x and z among the values of a {@link GatePlan}, and words that are made of constants
 * alone. A word starts with its least significant bit.
 */
final class FourState {
  /** Both lie far below any value that a plan gives out. */
  static final int X = Integer.MIN_VALUE;

  static final int Z = X + 1;

  private FourState() {}

  /** Whether a value is 0, 1, x or z. */
  static boolean isConstant(int value) {
    return GatePlan.isConstant(value) || value == X || value == Z;
  }

  static boolean isConstant(int[] word) {
    for (int value : word) {
      if (!isConstant(value)) {
        return false;
      }
    }
    return true;
  }

  /** Whether each bit is 0 or 1. */
  static boolean isKnown(int[] word) {
    for (int value : word) {
      if (!GatePlan.isConstant(value)) {
        return false;
      }
    }
    return true;
  }

  static int of(boolean holds) {
    return holds ? Netlist.ONE : Netlist.ZERO;
  }

  /** A constant as a {@link Logic} value. */
  static byte level(int value) {
    return value == X ? Logic.X : value == Z ? Logic.Z : Logic.of(value == Netlist.ONE);
  }

  static int[] filled(int value, int width) {
    int[] word = new int[width];
    Arrays.fill(word, value);
    return word;
  }

  /** The low bits of a number in two's complement. */
  static int[] bits(BigInteger number, int width) {
    int[] word = new int[width];
    for (int i = 0; i < width; i++) {
      word[i] = of(number.testBit(i));
    }
    return word;
  }

  static int[] bits(long number, int width) {
    return bits(BigInteger.valueOf(number), width);
  }

  /** The number that a word spells, where anything but a 1 counts as 0. */
  static BigInteger number(int[] word, boolean signed) {
    byte[] bytes = new byte[word.length / Byte.SIZE + 1];
    for (int i = 0; i < word.length; i++) {
      if (word[i] == Netlist.ONE) {
        bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (1 << (i % Byte.SIZE));
      }
    }
    BigInteger plain = new BigInteger(bytes);
    return signed && word[word.length - 1] == Netlist.ONE
        ? plain.subtract(BigInteger.ONE.shiftLeft(word.length))
        : plain;
  }

  /** The number, or the nearest int, so that a huge one still meets the limit that it is past. */
  static int clamped(int[] word, boolean signed) {
    BigInteger value = number(word, signed);
    return value.bitLength() < Integer.SIZE ? value.intValue() : value.signum() * Integer.MAX_VALUE;
  }
}
