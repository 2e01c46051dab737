package org.gatelab.internal.netlist;

import org.gatelab.internal.base.Text;

/** The four values of a net, as bytes so that engines can keep them in flat arrays. */
public final class Logic {
  public static final byte ZERO = 0;
  public static final byte ONE = 1;

  /** Unknown. */
  public static final byte X = 2;

  /** High impedance: nothing drives the net. Only a shared net or an input can have it. */
  public static final byte Z = 3;

  /**
   * Not a value but an instruction, found only in a row of inputs: take this clock to 0, to 1 and
   * back to 0. It lies outside the two bits in which the engines pack a value.
   */
  public static final byte PULSE = 4;

  private static final String SYMBOLS = "01xz";

  private Logic() {}

  /** One or zero. */
  public static byte of(boolean value) {
    return value ? ONE : ZERO;
  }

  /** A value as a gate or a flip-flop reads it: Z counts as X. */
  public static byte read(byte value) {
    return value == Z ? X : value;
  }

  /** The complement. That of X and of Z is X. */
  public static byte not(byte value) {
    return value == X || value == Z ? X : (byte) (value ^ 1);
  }

  /** One of {@code 0 1 x z C}. */
  public static char symbol(byte value) {
    return value == PULSE ? 'C' : SYMBOLS.charAt(value);
  }

  /** The symbols of all the values. */
  public static String text(byte[] values) {
    return text(values, 0, values.length);
  }

  /** The symbols of {@code length} values, starting at {@code from}. */
  public static String text(byte[] values, int from, int length) {
    char[] symbols = new char[length];
    for (int i = 0; i < length; i++) {
      symbols[i] = symbol(values[from + i]);
    }
    return new String(symbols);
  }

  /** The inverse of {@link #text(byte[])}, for text that is known to hold only symbols. */
  public static byte[] parse(String symbols) {
    byte[] values = new byte[symbols.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = symbols.charAt(i) == 'C' ? PULSE : (byte) SYMBOLS.indexOf(symbols.charAt(i));
      if (values[i] < 0) {
        throw new IllegalArgumentException(
            Text.quoted(symbols) + " holds more than 0, 1, x, z and C");
      }
    }
    return values;
  }

  /** The low {@code width} bits of a number, most significant first. */
  public static byte[] word(long number, int width) {
    byte[] values = new byte[width];
    for (int bit = 0; bit < Math.min(width, Long.SIZE); bit++) {
      values[width - 1 - bit] = (byte) ((number >>> bit) & 1);
    }
    return values;
  }
}
