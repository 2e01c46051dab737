package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;

/** An expression as it is written. */
sealed interface Expression {
  /** Where its operator stands, or else where it starts. */
  Position at();

  record Name(String name, Position at) implements Expression {}

  /**
   * A number.
   *
   * @param value what its digits say, which may not fit its width
   * @param unknown the bits that are x
   */
  record Literal(BigInteger value, BigInteger unknown, int width, boolean signed, Position at)
      implements Expression {}

  /**
   * A number with z among its digits.
   *
   * @param rest the number with 0 for each z
   * @param bits the bits that are z; negative if it starts with z, which extends to the left
   * @param sized whether it has a width; without one, a leading z fills whatever it is assigned to
   */
  record Floating(Literal rest, BigInteger bits, boolean sized, Position at)
      implements Expression {}

  /** {@code name[first]}, or {@code name[first:second]} with the separator : or +: or -: */
  record Select(String name, Expression first, String separator, Expression second, Position at)
      implements Expression {}

  record Concatenation(List<Expression> parts, Position at) implements Expression {}

  record Replication(Expression count, Concatenation body, Position at) implements Expression {}

  record Unary(String operator, Expression operand, Position at) implements Expression {}

  record Binary(String operator, Expression left, Expression right, Position at)
      implements Expression {}

  /** {@code a & b & c}, which is one gate. It is logical if written with {@code && ||}. */
  record Chain(CellType type, boolean logical, List<Expression> operands, Position at)
      implements Expression {}

  /** {@code c1 ? v1 : c2 ? v2 : v3}, so there is one more value than conditions. */
  record Choice(List<Expression> conditions, List<Expression> values, Position at)
      implements Expression {}
}
