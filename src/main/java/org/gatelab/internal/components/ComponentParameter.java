package org.gatelab.internal.components;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Memory;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a component.
 *
 * @param usual its default, or empty where that follows from other parameters or from the load
 * @param min the smallest value of a {@link Type#COUNT}
 * @param max the largest value of a {@link Type#COUNT}
 * @param choices the words of a {@link Type#CHOICE}
 */
public record ComponentParameter(
    String name,
    Type type,
    Optional<Object> usual,
    int min,
    int max,
    List<String> choices,
    String description) {
  /** The value of {@code init} that leaves every bit unknown. */
  public static final String UNKNOWN = "x";

  /** The widest word of most components. */
  static final int MAX_BITS = 4096;

  static final ComponentParameter BITS = bits(1, MAX_BITS);
  static final ComponentParameter SIGNED =
      plain("signed", Type.FLAG, false, "Whether numbers are in two's complement.");
  static final ComponentParameter ATOMIC =
      plain("atomic", Type.FLAG, false, "Whether it switches as one, with no glitch of its own.");
  static final ComponentParameter EDGE =
      choice("edge", "The edge of the clock that acts.", "rising", "falling");
  static final ComponentParameter INIT =
      plain("init", Type.WORD, BigInteger.ZERO, "The value at power-up.");
  static final ComponentParameter STYLE =
      choice("style", "How the carries are found.", AdderStyle.labels().toArray(String[]::new));
  static final ComponentParameter DIRECTION =
      choice("direction", "Left is towards the most significant bit.", "left", "right");
  static final ComponentParameter MODE =
      choice("mode", "What fills the vacated bits.", "logical", "arithmetic", "rotate");
  static final ComponentParameter SELECT_BITS =
      count("selectBits", 1, 1, 12, "The width of s, which picks one of 2^selectBits.");
  static final ComponentParameter AMOUNT_BITS =
      count("amountBits", null, 1, 64, "The width of amount; by default enough for bits - 1.");
  static final ComponentParameter PRODUCT_BITS =
      count("productBits", null, 1, 512, "The low bits of the product to build; by default all.");
  static final ComponentParameter MODULUS =
      plain("modulus", Type.NUMBER, null, "The number of states; by default 2^bits.");
  static final ComponentParameter WORD_BITS =
      count("bits", 8, 1, Memory.MAX_BITS, "The width of a word.");
  static final ComponentParameter ADDRESS_BITS =
      count("addressBits", 4, 1, Memory.MAX_ADDRESS_BITS, "The width of address.");
  static final ComponentParameter DATA =
      plain("data", Type.DATA, null, "The words at power-up: a list of numbers, or a file.");
  static final ComponentParameter DELAY =
      count(
          "delay",
          null,
          0,
          (int) Limit.DELAY.max(),
          "The steps that each gate and flip-flop takes, or that reading a memory takes.");

  /** The most digits that are read as a number: those of the widest word in binary. */
  private static final int MAX_DIGITS = 2 * MAX_BITS;

  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of(
          "ripplecarry", "ripple",
          "carrylookahead", "lookahead",
          "cla", "lookahead",
          "parallelprefix", "prefix",
          "sklansky", "prefix");

  /** What a parameter holds. */
  public enum Type {
    /** An {@link Integer} from {@code min} to {@code max}. */
    COUNT,
    /** A {@link Boolean}. */
    FLAG,
    /** One of the {@code choices}. */
    CHOICE,
    /** A {@link BigInteger} whose range follows from the component's width. */
    NUMBER,
    /** A {@link BigInteger} that fits the component's width, or {@link #UNKNOWN}. */
    WORD,
    /** The contents of a memory. The caller reads them, and passes them as an image. */
    DATA
  }

  static ComponentParameter bits(int min, int max) {
    return count("bits", min, min, max, "The width of a word.");
  }

  static ComponentParameter count(
      String name, @Nullable Integer usual, int min, int max, String description) {
    return new ComponentParameter(
        name, Type.COUNT, Optional.ofNullable(usual), min, max, List.of(), description);
  }

  private static ComponentParameter choice(String name, String description, String... choices) {
    return new ComponentParameter(
        name, Type.CHOICE, Optional.of(choices[0]), 0, 0, List.of(choices), description);
  }

  private static ComponentParameter plain(
      String name, Type type, @Nullable Object usual, String description) {
    return new ComponentParameter(
        name, type, Optional.ofNullable(usual), 0, 0, List.of(), description);
  }

  /** What it accepts, as in "a whole number from 1 to 64". */
  public String accepted() {
    return switch (type) {
      case COUNT -> "a whole number from " + min + " to " + Text.grouped(max);
      case FLAG -> "true or false";
      case CHOICE ->
          String.join(", ", choices.subList(0, choices.size() - 1))
              + " or "
              + choices.get(choices.size() - 1);
      case NUMBER -> "a whole number, such as 10, 0xA or 0b1010";
      case WORD -> "a whole number from 0, such as 10, 0xA or 0b1010, or x";
      case DATA -> "a list of numbers, or a file";
    };
  }

  /** A user's value in the form that its {@link Type} names, if it is acceptable. */
  Optional<?> read(Object given) {
    return switch (type) {
      case COUNT ->
          whole(given)
              .filter(number -> number.bitLength() < Integer.SIZE)
              .map(BigInteger::intValue)
              .filter(number -> min <= number && number <= max);
      case FLAG -> Optional.of(given).filter(Boolean.class::isInstance);
      case CHOICE -> {
        String word = given instanceof String text ? Component.folded(text) : "";
        String meant = OTHER_SPELLINGS.getOrDefault(word, word);
        yield choices.stream().filter(choice -> Component.folded(choice).equals(meant)).findFirst();
      }
      case WORD, NUMBER -> {
        if (given instanceof String text) {
          yield type == Type.WORD && text.equalsIgnoreCase(UNKNOWN)
              ? Optional.of(UNKNOWN)
              : number(text);
        }
        yield whole(given).filter(number -> number.signum() >= 0);
      }
      case DATA -> Optional.of(given);
    };
  }

  private static Optional<BigInteger> whole(Object given) {
    if (given instanceof BigInteger number) {
      return Optional.of(number);
    }
    return given instanceof Integer || given instanceof Long || given instanceof Byte
        ? Optional.of(BigInteger.valueOf(((Number) given).longValue()))
        : Optional.empty();
  }

  /**
   * The value of text such as {@code 12}, {@code 0xC} or {@code 0b1100}. Text such as {@code 0010}
   * has none, since it may be meant as bits.
   */
  static Optional<BigInteger> number(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.length() > MAX_DIGITS || !lower.matches("0|[1-9][0-9]*|0x[0-9a-f]+|0b[01]+")) {
      return Optional.empty();
    }
    int radix = lower.startsWith("0x") ? 16 : lower.startsWith("0b") ? 2 : 10;
    return Optional.of(new BigInteger(radix == 10 ? lower : lower.substring(2), radix));
  }
}
