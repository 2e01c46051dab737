package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.jspecify.annotations.Nullable;

/** Reads numbers. */
final class Literals {
  /** The least width of a number without a size. */
  static final int INTEGER_WIDTH = 32;

  private static final Pattern WHOLE = Pattern.compile("[0-9]+");
  private static final Pattern REAL = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
  private static final Pattern PADDED = Pattern.compile("0+1[01]+");
  private static final Pattern BASED = Pattern.compile("'(s?)([bodh])([0-9a-z]+)");
  private static final Pattern FILL = Pattern.compile("'[01xz]");
  private static final Pattern WITH_WILDCARDS =
      Pattern.compile("'s?(b[01xz?]+|o[0-7xz?]+|h[0-9a-fxz?]+|d\\?)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|.)");

  private Literals() {}

  static Literal of(long value, Position at) {
    return decimal(BigInteger.valueOf(value), at);
  }

  /** Whether a number without a base is spelt like 0011, which is eleven. */
  static boolean looksBinary(Token number) {
    return number.text().charAt(0) == '0' && PADDED.matcher(number.text()).matches();
  }

  /** A number without a base, which is signed. */
  static Literal decimal(Token number) {
    if (number.text().length() == 1) {
      // Nearly every delay is one digit, and those share their numbers.
      return of(number.text().charAt(0) - '0', number.at());
    }
    String digits = number.text().replace("_", "");
    if (WHOLE.matcher(digits).matches()) {
      return decimal(parse(digits, 10, number), number.at());
    } else if (!REAL.matcher(digits).matches()) {
      throw malformed(number);
    }
    double real = RealNumbers.finite(Double.parseDouble(digits), number.at());
    return new Literal(
        RealNumbers.rounded(real),
        BigInteger.ZERO,
        BigInteger.ZERO,
        Long.SIZE,
        true,
        false,
        real,
        number.at());
  }

  private static Literal decimal(BigInteger value, Position at) {
    return new Literal(
        value,
        BigInteger.ZERO,
        BigInteger.ZERO,
        Math.max(INTEGER_WIDTH, value.bitLength() + 1),
        true,
        false,
        at);
  }

  /**
   * Whether the question marks in a constant are digits, as in {@code 4'b1?0?}. In {@code a ==
   * 1'b1?b:c} the one question mark is an operator.
   *
   * @param size the digits before the apostrophe, if any
   * @param after the first character that follows
   */
  static boolean hasWildcards(String size, String constant, char after) {
    String plain = constant.replace("_", "").toLowerCase(Locale.ROOT);
    if (!WITH_WILDCARDS.matcher(plain).matches() || ":,;)}]?=&|".indexOf(after) < 0) {
      return false;
    }
    String digits = plain.replaceFirst("'s?.", "");
    int mark = digits.indexOf('?');
    if (mark == 0 || digits.endsWith("?") || mark != digits.lastIndexOf('?')) {
      return true;
    }
    int bitsEach = plain.matches("'s?b.*") ? 1 : plain.matches("'s?o.*") ? 3 : 4;
    return size.matches("[0-9]{1,9}")
        ? (digits.length() - 1L) * bitsEach < Integer.parseInt(size)
        : after != ':';
  }

  /** A string, which is a number of eight bits for each byte. */
  static Literal string(Token token) {
    String quoted = token.text();
    if (quoted.length() < 2 || !quoted.endsWith("\"")) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          token.at(),
          "this string never ends",
          "close it with \" on its line");
    }
    byte[] bytes =
        ESCAPE
            .matcher(quoted.substring(1, quoted.length() - 1))
            .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1))))
            .getBytes(StandardCharsets.UTF_8);
    Limit.BUS_WIDTH.check((long) Byte.SIZE * bytes.length, token.at());
    int width = Byte.SIZE * Math.max(1, bytes.length);
    return new Literal(
        new BigInteger(1, bytes),
        BigInteger.ZERO,
        BigInteger.ZERO,
        width,
        false,
        false,
        token.at());
  }

  private static String unescaped(String code) {
    return switch (code) {
      case "n" -> "\n";
      case "t" -> "\t";
      default -> code.matches("[0-7]+") ? Character.toString(Integer.parseInt(code, 8)) : code;
    };
  }

  /** A number such as {@code 4'b01x0}, with the size that stands before it, if any. */
  static Literal based(@Nullable Literal size, Token token) {
    String text = token.text().replace("_", "").replace('?', 'z').toLowerCase(Locale.ROOT);
    if (size == null && FILL.matcher(text).matches()) {
      return new Literal(
          all(text, '1'), all(text, 'x'), all(text, 'z'), 1, false, true, token.at());
    }
    Matcher parts = BASED.matcher(text);
    if (!parts.matches() || (size != null && (size.value().signum() == 0 || size.real() != null))) {
      throw malformed(token);
    }
    Position at = size == null ? token.at() : size.at();
    String digits = parts.group(3);
    int radix = List.of(2, 8, 10, 16).get("bodh".indexOf(parts.group(2)));
    BigInteger value = parse(digits.replace('x', '0').replace('z', '0'), radix, token);
    int width = size == null ? Math.max(INTEGER_WIDTH, value.bitLength()) : width(size);
    BigInteger unknown = marked(digits, 'x', radix);
    BigInteger floating = marked(digits, 'z', radix);
    if (radix == 10 && digits.length() > 1 && unknown.or(floating).signum() != 0) {
      throw malformed(token);
    }
    boolean fills = size == null && unknown.or(floating).signum() < 0;
    return new Literal(value, unknown, floating, width, !parts.group(1).isEmpty(), fills, at);
  }

  /** All bits if {@code '1} or its like has this digit, and else none. */
  private static BigInteger all(String fill, char digit) {
    return BigInteger.valueOf(fill.charAt(1) == digit ? -1 : 0);
  }

  private static int width(Literal size) {
    Limit.BUS_WIDTH.check(
        size.value().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(), size.at());
    return size.value().intValue();
  }

  /**
   * The bits that are x, or z. A leading one extends to the left, which makes the number negative.
   */
  private static BigInteger marked(String digits, char mark, int radix) {
    if (digits.indexOf(mark) < 0) {
      return BigInteger.ZERO;
    }
    String marks =
        digits
            .replaceAll("[^" + mark + "]", "0")
            .replace(mark, Character.forDigit(radix - 1, radix));
    BigInteger bits = new BigInteger(marks, radix);
    return digits.charAt(0) == mark
        ? bits.subtract(BigInteger.valueOf(radix).pow(digits.length()))
        : bits;
  }

  private static BigInteger parse(String digits, int radix, Token token) {
    Limit.BUS_WIDTH.check(digits.length(), token.at());
    try {
      BigInteger value = new BigInteger(digits, radix);
      Limit.BUS_WIDTH.check(value.bitLength(), token.at());
      return value;
    } catch (NumberFormatException e) {
      throw malformed(token);
    }
  }

  private static VerilogError malformed(Token token) {
    return new VerilogError(
        DiagnosticCode.BAD_NUMBER,
        token.at(),
        "the constant with " + token.shown() + " is malformed",
        "write a width, a base and digits of that base, as in 1'b0, 4'b1010, 4'd10 or 8'hff");
  }
}
