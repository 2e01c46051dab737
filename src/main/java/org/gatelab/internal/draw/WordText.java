package org.gatelab.internal.draw;

/** How pictures write the value of a bus. The lab's {@code words.js} follows the same rules. */
public final class WordText {
  /** Words up to this width are written in binary. */
  public static final int MAX_BINARY_BITS = 8;

  /** The most characters of a word on a wire: those of 64 bits. */
  private static final int MAX_LENGTH_ON_WIRE = 18;

  private WordText() {}

  /**
   * A word of {@code 0 1 x z} in binary, or in hexadecimal if it is long. There, {@code Z} is a
   * digit whose bits are all z, and {@code X} is any other that is not known.
   */
  public static String of(String word) {
    return word.length() <= MAX_BINARY_BITS ? word : "0x" + hex(word);
  }

  /** The hexadecimal digits of a word of any width. */
  public static String hex(String word) {
    StringBuilder digits = new StringBuilder();
    for (int end = word.length(); end > 0; end -= 4) {
      String nibble = word.substring(Math.max(0, end - 4), end);
      if (isKnown(nibble)) {
        digits.append(Character.forDigit(Integer.parseInt(nibble, 2), 16));
      } else {
        digits.append(isFloating(nibble) ? 'Z' : 'X');
      }
    }
    return digits.reverse().toString();
  }

  /** The same, with the middle left out of a word of more than 64 bits. */
  public static String shortened(String word) {
    String text = of(word);
    return text.length() <= MAX_LENGTH_ON_WIRE
        ? text
        : text.substring(0, 9) + "…" + text.substring(text.length() - 7);
  }

  /** Whether every bit is 0 or 1. */
  public static boolean isKnown(String word) {
    return word.indexOf('x') < 0 && word.indexOf('z') < 0;
  }

  /** Whether every bit is z. */
  public static boolean isFloating(String word) {
    return word.chars().allMatch(bit -> bit == 'z');
  }
}
