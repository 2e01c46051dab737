package org.gatelab.internal.format.memory;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A word as a file spells it, before it is fitted to a memory.
 *
 * @param width the fewest bits that hold it, which may be more than any memory has
 */
public record MemoryWord(long ones, long unknowns, int width) {
  /** The word without a sign that these 64 bits are. */
  public static MemoryWord of(long bits) {
    return new MemoryWord(bits, 0, Long.SIZE - Long.numberOfLeadingZeros(bits));
  }

  /** Any whole number. A negative one is in two's complement. */
  public static MemoryWord of(BigInteger number) {
    return new MemoryWord(
        number.longValue(), 0, number.bitLength() + (number.signum() < 0 ? 1 : 0));
  }

  /**
   * Reads digits in base 2 or 16. Underscores are skipped, and x and z are unknown digits. The word
   * is filled with 0s on the left.
   */
  public static Optional<MemoryWord> parse(String digits, int radix) {
    int step = Integer.numberOfTrailingZeros(radix);
    long ones = 0;
    long unknowns = 0;
    long width = 0;
    boolean any = false;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == '_') {
        continue;
      }
      boolean unknown = isUnknown(c);
      int value = unknown ? 0 : digit(c, radix);
      if (value < 0) {
        return Optional.empty();
      }
      any = true;
      ones = ones << step | value;
      unknowns = unknowns << step | (unknown ? radix - 1 : 0);
      // A leading x stands for as few bits as are left, so that "xx" fits a word of 6 bits.
      width = width > 0 ? width + step : unknown ? 1 : of(value).width();
    }
    return any
        ? Optional.of(new MemoryWord(ones, unknowns, (int) Math.min(width, Integer.MAX_VALUE)))
        : Optional.empty();
  }

  /** The same for a number, in which every digit is known. */
  static Optional<MemoryWord> parseKnownHex(String digits) {
    return digits.chars().allMatch(c -> digit((char) c, 16) >= 0)
        ? parse(digits, 16)
        : Optional.empty();
  }

  static boolean isUnknown(char digit) {
    return "xXzZ".indexOf(digit) >= 0;
  }

  /** The value of an ASCII digit, or -1. */
  static int digit(char c, int radix) {
    return c < 0x80 ? Character.digit(c, radix) : -1;
  }

  /** The word as an address or a count. One that no memory could hold is cut down. */
  public long amount() {
    return width < Integer.SIZE ? ones : Integer.MAX_VALUE;
  }
}
