package org.gatelab.internal.format.verilog;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A value with Verilog's idea of its type. Its bits are those of {@link FourState}. */
final class Constant {
  private final int[] bits;
  final boolean signed;

  /** Its value if it is a real number. Its bits are then the nearest integer. */
  final @Nullable Double real;

  /** Works it out again in a wider context, if that can give more than extending it does. */
  private final @Nullable IntFunction<int[]> widened;

  Constant(int[] bits, boolean signed) {
    this(bits, signed, null);
  }

  private Constant(int[] bits, boolean signed, @Nullable IntFunction<int[]> widened) {
    this.bits = bits;
    this.signed = signed;
    this.widened = widened;
    real = null;
  }

  Constant(double real) {
    this.real = real;
    widened = null;
    bits = FourState.bits(RealNumbers.rounded(real), Long.SIZE);
    signed = true;
  }

  /**
   * The value for a parameter whose width is not known yet, such as {@code '1} or {@code 4'hf +
   * 4'h1}.
   */
  static Constant ofOverride(Expression value, Symbols scope) {
    Constant own = scope.constant(value);
    IntFunction<int[]> widened = width -> scope.constantEvaluator().bits(value, width, own.signed);
    int wider = own.width() + Long.SIZE;
    return own.real != null || Arrays.equals(widened.apply(wider), own.resized(wider))
        ? own
        : new Constant(own.bits, own.signed, widened);
  }

  int width() {
    return bits.length;
  }

  /** Least significant first. */
  int[] bits(int from, int count) {
    return Arrays.copyOfRange(bits, from, from + count);
  }

  /** Cut to a width, or extended as its sign says. */
  int[] resized(int width) {
    return widened != null && width > bits.length
        ? widened.apply(width)
        : BitVectors.resized(bits.clone(), width, signed);
  }

  /** How many of its bits are more than copies of its sign. */
  int meant() {
    return signed ? BitVectors.signedLength(bits) - 1 : BitVectors.length(bits);
  }

  boolean isKnown() {
    return FourState.isKnown(bits);
  }

  int clamped() {
    return FourState.clamped(bits, signed);
  }

  /** The string that it spells. */
  String text() {
    byte[] bytes = FourState.number(bits, false).toByteArray();
    int start = bytes[0] == 0 ? 1 : 0;
    return new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constant that
        && signed == that.signed
        && Objects.equals(real, that.real)
        && Arrays.equals(bits, that.bits)
        && Arrays.equals(resized(width() + Long.SIZE), that.resized(width() + Long.SIZE));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }
}
