package org.gatelab.internal.format.verilog;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value with Verilog's idea of its type. Its bits are those of {@link FourState}. */
final class Constant {
  private final int[] bits;
  final boolean signed;

  /** Its value if it is a real number. Its bits are then the nearest integer. */
  final @Nullable Double real;

  /** An override with its scope, which is worked out again once the parameter's width is known. */
  private record Pending(Expression value, Symbols scope) {}

  private final @Nullable Pending widened;

  Constant(int[] bits, boolean signed) {
    this(bits, signed, null);
  }

  private Constant(int[] bits, boolean signed, @Nullable Pending widened) {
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
   * The value for a parameter of this type, whose width reaches into {@code '1} and {@code a + b}.
   */
  static Constant ofOverride(Expression value, DataType type, Symbols scope) {
    Constant own = scope.constant(value);
    if (own.real != null
        || type.packed().isEmpty()
        || value.isReference()
        || (value instanceof Expression.Literal plain && !plain.fills())) {
      return own;
    }
    Constant pending = new Constant(own.bits, own.signed, new Pending(value, scope));
    Body.Range range = type.packed().get(0);
    // Instances can share a module only where the width is plain to see.
    return type.packed().size() == 1
            && range.left() instanceof Expression.Literal
            && range.right() instanceof Expression.Literal
        ? new Constant(
            pending.resized(scope.shape(type, List.of(), value.at()).width(0)), own.signed)
        : pending;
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
        ? widened.scope().constantEvaluator().bits(widened.value(), width, signed)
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
        && Objects.equals(widened, that.widened);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }
}
