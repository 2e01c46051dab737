package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.jspecify.annotations.Nullable;

/** An expression as it is written. */
sealed interface Expression {
  /** Where its operator stands, or else where it starts. */
  Position at();

  /** A name, which in {@code stage[2].carry} lies in the generate block {@code stage[2]}. */
  record Name(String name, @Nullable Expression block, Position at) implements Expression {
    Name(String name, Position at) {
      this(name, null, at);
    }
  }

  /**
   * A number or a string. A mask is negative if its digits start with x or z, which extends to the
   * left.
   *
   * @param value what its digits say, with 0 for each x and z; it may not fit its width
   * @param unknown the bits that are x
   * @param floating the bits that are z
   * @param fills whether it grows to the width of its context, as {@code '1} and {@code 'bz} do
   * @param real its value if it has a point or an exponent; {@code value} is then the nearest
   *     integer
   */
  record Literal(
      BigInteger value,
      BigInteger unknown,
      BigInteger floating,
      int width,
      boolean signed,
      boolean fills,
      @Nullable Double real,
      Position at)
      implements Expression {
    Literal(
        BigInteger value,
        BigInteger unknown,
        BigInteger floating,
        int width,
        boolean signed,
        boolean fills,
        Position at) {
      this(value, unknown, floating, width, signed, fills, null, at);
    }

    /** Its bits in a context of this width, before they are extended. */
    int[] bits(int context) {
      int[] bits = FourState.bits(value, fills ? context : width);
      for (int i = 0; !isKnown() && i < bits.length; i++) {
        bits[i] = floating.testBit(i) ? FourState.Z : unknown.testBit(i) ? FourState.X : bits[i];
      }
      return bits;
    }

    boolean isKnown() {
      return unknown.signum() == 0 && floating.signum() == 0;
    }
  }

  /** A name with brackets after it, such as {@code memory[address][3:0]}. */
  record Select(Name name, List<Selector> selectors, Position at) implements Expression {}

  /**
   * {@code [first]}, whose separator is empty, or {@code [first:second]} with the separator : or +:
   * or -:
   */
  record Selector(Expression first, String separator, Expression second) {}

  /** The bits of a connection that go to one instance of an array. */
  record Portion(Expression whole, int from, int width, Position at) implements Expression {}

  record Concatenation(List<Expression> parts, Position at) implements Expression {}

  record Replication(Expression count, Concatenation body, Position at) implements Expression {}

  /** {@code '{a, b, c}}, or with {@code forAll} the one value of {@code '{default: a}}. */
  record ArrayValue(List<Expression> elements, boolean forAll, Position at) implements Expression {}

  record Unary(String operator, Expression operand, Position at) implements Expression {}

  record Binary(String operator, Expression left, Expression right, Position at)
      implements Expression {}

  /** {@code a & b & c}, which is one gate. It is logical if written with {@code && ||}. */
  record Chain(CellType type, boolean logical, List<Expression> operands, Position at)
      implements Expression {}

  /** {@code c1 ? v1 : c2 ? v2 : v3}, so there is one more value than conditions. */
  record Choice(List<Expression> conditions, List<Expression> values, Position at)
      implements Expression {}

  /** A use of a function or a task. The name of one of the system's starts with $. */
  record Call(String name, List<Expression> arguments, Position at) implements Expression {}

  /** {@code 4'(a)} or {@code $signed(a)}. What is null stays as the operand has it. */
  record Cast(@Nullable Expression width, @Nullable Boolean signed, Expression operand, Position at)
      implements Expression {}

  /** Whether this is a name, with or without a select. */
  default boolean isReference() {
    return this instanceof Name || this instanceof Select;
  }

  /** The name in a reference. */
  default Name base() {
    return this instanceof Select select ? select.name() : (Name) this;
  }

  /** The brackets after the name in a reference. */
  default List<Selector> selectors() {
    return List.of();
  }

  /** The references that an assignment to this expression sets. */
  default Stream<Expression> targets() {
    return this instanceof Concatenation all
        ? all.parts().stream().flatMap(Expression::targets)
        : Stream.of(this).filter(Expression::isReference);
  }
}
