package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Unary;

/**
 * The width and sign that an expression has by itself: IEEE 1364-2005, 5.4 and 5.5.
 *
 * @param meant how many of its bits the author would miss if they were cut off; {@code 1} has 32
 *     bits, and means one
 */
record ExpressionType(int width, boolean signed, int meant) {
  private static final ExpressionType BIT = new ExpressionType(1, false, 1);

  static ExpressionType of(Expression expression, Symbols symbols) {
    return symbols.nested(expression, () -> measure(expression, symbols));
  }

  /** The shape in which operands meet: the widest, and signed only if all are. */
  static ExpressionType common(List<Expression> operands, Symbols symbols) {
    ExpressionType common = new ExpressionType(0, true, 0);
    for (Expression operand : operands) {
      ExpressionType own = of(operand, symbols);
      common =
          new ExpressionType(
              Math.max(common.width, own.width),
              common.signed && own.signed,
              Math.max(common.meant, own.meant));
    }
    return common;
  }

  /** Whether a unary operator gives as many bits as it takes. */
  static boolean keepsWidth(Unary unary) {
    return List.of("~", "+", "-").contains(unary.operator());
  }

  private static ExpressionType measure(Expression expression, Symbols symbols) {
    if (expression instanceof Literal literal) {
      int meant = Math.min(literal.width(), literal.value().bitLength());
      return new ExpressionType(literal.width(), literal.signed(), meant);
    }
    if (expression instanceof Expression.Floating floating) {
      return measure(floating.rest(), symbols);
    }
    if (expression instanceof Concatenation all) {
      long width = all.parts().stream().mapToLong(part -> of(part, symbols).width).sum();
      return unsigned(width, all.at());
    }
    if (expression instanceof Replication copies) {
      return unsigned(count(copies, symbols) * of(copies.body(), symbols).width, copies.at());
    }
    if (expression instanceof Unary unary) {
      return keepsWidth(unary) ? of(unary.operand(), symbols) : BIT;
    }
    if (expression instanceof Chain chain) {
      return chain.logical() ? BIT : common(chain.operands(), symbols);
    }
    if (expression instanceof Choice choice) {
      return common(choice.values(), symbols);
    }
    if (expression instanceof Binary binary) {
      return ofBinary(binary, symbols);
    }
    Symbols.Span span = symbols.span(expression);
    Constant value = span.symbol().value;
    return value != null && expression instanceof Expression.Name
        ? new ExpressionType(value.width(), value.signed(), value.value().bitLength())
        : unsigned(span.width(), expression.at());
  }

  private static ExpressionType ofBinary(Binary binary, Symbols symbols) {
    return switch (binary.operator()) {
      case "+", "-", "*", "/", "%" -> common(List.of(binary.left(), binary.right()), symbols);
      case "<<", "<<<", "**" -> of(binary.left(), symbols);
      case ">>", ">>>" -> {
        ExpressionType left = of(binary.left(), symbols);
        yield new ExpressionType(left.width, left.signed, 1);
      }
      default -> BIT;
    };
  }

  private static long count(Replication copies, Symbols symbols) {
    int count = symbols.integer(copies.count());
    if (count < 0) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT,
          copies.at(),
          "this asks for " + count + " copies",
          "check the parameters");
    }
    return count;
  }

  private static ExpressionType unsigned(long width, Position at) {
    Limit.BUS_WIDTH.check(width, at);
    return new ExpressionType((int) width, false, (int) width);
  }
}
