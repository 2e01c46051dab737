package org.gatelab.internal.format.table;

import java.math.BigInteger;
import java.util.Arrays;
import org.gatelab.internal.netlist.Logic;

/** What one cell says, before its column gives it a width. It is reused from cell to cell. */
final class CellValue {
  /** The ways to write a value. */
  enum Kind {
    EMPTY,
    /** A word for one bit, such as {@code H}; its digit is 0 or 1. */
    WORD,
    DONT_CARE,
    /** Digits without a prefix. */
    PLAIN,
    /** Digits after {@code 0b}, {@code 0o} or {@code 0x}. */
    PREFIXED,
    /** No value. */
    OTHER
  }

  /** In place of a digit: x or a dash. */
  static final byte UNKNOWN = 16;

  /** In place of a digit: C. */
  static final byte PULSE = 17;

  /** In place of a digit: z. */
  static final byte FLOATING = 18;

  // The words of spreadsheets in the languages that translate them.
  private static final String[] TRUE =
      "h true t high wahr vrai verdadero vero verdadeiro waar sant sand sann tosi prawda pravda igaz doğru истина істина αληθές"
          .split(" ", -1);
  private static final String[] FALSE =
      "l false f low falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanlış ложь хибність ψευδές"
          .split(" ", -1);
  private static final String[] DONT_CARE = {"x", "-", "<dc>", "\\<dc>", "–", "—", "×"};
  private static final String[] FLOAT = {"<float>", "\\<float>"};
  private static final String WRAPPERS = "\"'`*$";
  private static final String NO_EXPONENT = "E+00";
  private static final int DIGITS_IN_LONG = 18;

  Kind kind = Kind.EMPTY;
  byte[] digits = new byte[16];
  int length;

  /** The bits that each digit after a prefix stands for. */
  int digitBits;

  /** The largest digit that is a number. */
  int largest;

  /** Whether a digit is {@link #UNKNOWN}, {@link #PULSE} or {@link #FLOATING}. */
  boolean symbolic;

  /** Whether the first digit is a dash, which may be a minus sign. */
  boolean dashed;

  /** Whether ".000" or ",000" was dropped, which may have been a thousand. */
  boolean maybeThousands;

  private char[] text = new char[0];
  private int from;
  private int to;

  /** Reads a cell. With {@code hex}, the letters a to f are plain digits. */
  Kind read(Cells cells, int cell, boolean hex) {
    text = cells.text;
    from = cell < cells.count ? cells.from[cell] : 0;
    to = cell < cells.count ? cells.to[cell] : 0;
    unwrap();
    kind = classify(hex);
    return kind;
  }

  /**
   * Whether a cell looks like a value of any port. Ports are often named z or z1, so a cell with a
   * z looks like one only in a line that looks like a row.
   */
  boolean isValue(Cells cells, int cell) {
    return read(cells, cell, false) != Kind.EMPTY
        && kind != Kind.OTHER
        && (!floats() || cells.looksLikeRow());
  }

  /** Whether the cell that was read has a z among its digits. */
  boolean floats() {
    return (kind == Kind.PLAIN || kind == Kind.PREFIXED) && has(FLOATING, 0);
  }

  /**
   * Whether the cell is z for a whole port in any radix: one z, or one for each bit or hex digit.
   */
  boolean floatsWhole(int width) {
    if (kind != Kind.PLAIN || !symbolic) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (digits[i] != FLOATING) {
        return false;
      }
    }
    return length == 1 || length == width || length == (width + 3) / 4;
  }

  /** Whether the digits start with z and are too few, which leaves open what the high bits are. */
  boolean floatsShort(int each, int width) {
    return digits[0] == FLOATING && (long) each * length < width;
  }

  /** Takes off what keeps a spreadsheet from eating zeros, and Markdown's emphasis. */
  private void unwrap() {
    while (from < to && (text[from] | 1) != '1') {
      char first = text[from];
      if (to - from > 1 && first == text[to - 1] && WRAPPERS.indexOf(first) >= 0) {
        to--;
      } else if (first != '\'' && !Cells.isBlank(first) && !startsWith('=', '"')) {
        break;
      }
      from++;
    }
    while (from < to && Cells.isBlank(text[to - 1])) {
      to--;
    }
  }

  private boolean startsWith(char first, char second) {
    return to - from > 1 && text[from] == first && text[from + 1] == second;
  }

  private Kind classify(boolean hex) {
    maybeThousands = false;
    if (from == to) {
      return Kind.EMPTY;
    } else if (text[from] > '9' || text[from] == '-') {
      if (isAny(DONT_CARE)) {
        return Kind.DONT_CARE;
      } else if (!hex && (isAny(TRUE) || isAny(FALSE))) {
        digits[0] = Logic.of(isAny(TRUE));
        return Kind.WORD;
      } else if (isAny(FLOAT)) {
        digits[0] = FLOATING;
        length = 1;
        largest = 0;
        digitBits = 0;
        symbolic = true;
        dashed = false;
        return Kind.PLAIN;
      }
    }
    digitBits = to - from > 2 && text[from] == '0' ? prefixBits(text[from + 1], hex) : 0;
    if (digitBits > 0) {
      return readDigits(from + 2, to, digitBits == 4) && largest < 1 << digitBits && !dashedHex()
          ? Kind.PREFIXED
          : Kind.OTHER;
    }
    return readDigits(from, endOfWholeNumber(), hex) ? Kind.PLAIN : Kind.OTHER;
  }

  private boolean dashedHex() {
    return dashed && digitBits > 1 && largest > 1;
  }

  private static int prefixBits(char letter, boolean hex) {
    return switch (letter) {
      case 'b' -> 1;
      case 'B' -> hex ? 0 : 1;
      case 'o', 'O' -> 3;
      case 'x', 'X' -> 4;
      default -> 0;
    };
  }

  /** The end of the cell without a fraction or an exponent of zeros, as in 1,00 or 1.0E+00. */
  private int endOfWholeNumber() {
    int last = to - NO_EXPONENT.length();
    boolean scientific =
        last > from
            && text[last + 1] == '+'
            && NO_EXPONENT.equalsIgnoreCase(new String(text, last, to - last));
    int end = scientific ? last : to;
    int at = end - 1;
    while (at > from && text[at] == '0') {
      at--;
    }
    if (at == from || at == end - 1 || (text[at] != '.' && text[at] != ',')) {
      return end;
    }
    maybeThousands = !scientific && end - at == 4 && text[from] != '0';
    return at;
  }

  private boolean readDigits(int first, int last, boolean hex) {
    if (digits.length < last - first) {
      digits = new byte[last - first];
    }
    length = 0;
    largest = 0;
    symbolic = false;
    dashed = text[first] == '-';
    for (int at = first; at < last; at++) {
      char c = text[at];
      int digit = c >= '0' && c <= '9' ? c - '0' : hex && c < 128 ? Character.digit(c, 16) : -1;
      if (digit >= 0) {
        digits[length++] = (byte) digit;
        largest = Math.max(largest, digit);
      } else if (c == 'x' || c == 'X' || c == '-' || c == 'c' || c == 'C') {
        digits[length++] = c == 'c' || c == 'C' ? PULSE : UNKNOWN;
        symbolic = true;
      } else if (c == 'z' || c == 'Z') {
        digits[length++] = FLOATING;
        symbolic = true;
      } else if (c != '_' && !Cells.isBlank(c)) {
        return false;
      }
    }
    return length > 0;
  }

  private boolean isAny(String[] words) {
    for (String word : words) {
      int same = 0;
      while (word.length() == to - from
          && same < word.length()
          && Character.toUpperCase(word.charAt(same)) == Character.toUpperCase(text[from + same])) {
        same++;
      }
      if (same == word.length()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell that starts with 0x could as well be {@code width} bits: 0, x and the rest. */
  boolean mayBeBits(int width) {
    return kind == Kind.PREFIXED && digitBits == 4 && largest <= 1 && length + 2 == width;
  }

  /** Takes the 0x of such a cell as its first two bits. */
  void takeAsBits() {
    readDigits(from, to, false);
    kind = Kind.PLAIN;
  }

  /** The number of digits from the first that is not 0. */
  int significant() {
    int first = 0;
    while (first < length && digits[first] == 0) {
      first++;
    }
    return length - first;
  }

  /** Whether some digit from {@code first} on is the given one. */
  boolean has(byte digit, int first) {
    for (int i = first; symbolic && i < length; i++) {
      if (digits[i] == digit) {
        return true;
      }
    }
    return false;
  }

  /** Whether the digits are a decimal number, perhaps with a minus sign. */
  boolean isDecimal() {
    return !symbolic || (dashed && !has(UNKNOWN, 1) && !has(PULSE, 1) && !has(FLOATING, 1));
  }

  /** Spreads digits of {@code each} bits over {@code bits}, unless a 1 or a C does not fit. */
  boolean spread(int each, byte[] bits) {
    if (floatsShort(each, bits.length)) {
      return false;
    }
    int at = bits.length;
    for (int i = length - 1; i >= 0; i--) {
      byte digit = digits[i];
      if (at <= 0 && digit != 0) {
        return false;
      }
      for (int k = 0; k < each; k++) {
        byte bit =
            switch (digit) {
              case UNKNOWN -> Logic.X;
              case PULSE -> Logic.PULSE;
              case FLOATING -> Logic.Z;
              default -> (byte) (digit >> k & 1);
            };
        if (--at >= 0) {
          bits[at] = bit;
        } else if (bit == Logic.ONE) {
          return false;
        }
      }
    }
    Arrays.fill(bits, 0, Math.max(at, 0), Logic.ZERO);
    return true;
  }

  /** Puts a decimal number into {@code bits}, if it fits. A negative one is two's complement. */
  boolean decimal(byte[] bits) {
    int width = bits.length;
    int first = dashed ? 1 : length - significant();
    if (length - first > width / 3 + 1) {
      return false;
    } else if (length - first > DIGITS_IN_LONG) {
      return longDecimal(first, bits);
    }
    long number = 0;
    for (int i = first; i < length; i++) {
      number = 10 * number + digits[i];
    }
    number = dashed ? -number : number;
    for (int bit = 0; bit < width; bit++) {
      bits[width - 1 - bit] = (byte) (number >> Math.min(bit, Long.SIZE - 1) & 1);
    }
    return width >= Long.SIZE || (number < 0 ? ~number >> (width - 1) : number >> width) == 0;
  }

  private boolean longDecimal(int first, byte[] bits) {
    StringBuilder written = new StringBuilder(dashed ? "-" : "");
    for (int i = first; i < length; i++) {
      written.append(digits[i]);
    }
    BigInteger number = new BigInteger(written.toString());
    for (int bit = 0; bit < bits.length; bit++) {
      bits[bits.length - 1 - bit] = Logic.of(number.testBit(bit));
    }
    return number.bitLength() + (number.signum() < 0 ? 1 : 0) <= bits.length;
  }
}
