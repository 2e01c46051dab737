package org.gatelab.internal.format.verilog;

import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Literal;

/** Warns where Verilog drops bits without a word. */
final class LostBits {
  private LostBits() {}

  /** For an expression of this shape that is assigned to {@code width} bits. */
  static void check(Expression expression, ExpressionType shape, int width, Symbols scope) {
    if (shape.meant() > width) {
      scope.diagnostics.warning(
          DiagnosticCode.WIDTH,
          expression.at(),
          "this has "
              + shape.meant()
              + " bits, but what takes it has "
              + width
              + ", so the high bits are lost",
          "declare both with the same range, or select the bits that you mean");
    } else if (width == 1 && shape.width() == 1) {
      plusOfNets(expression, scope)
          .ifPresent(
              at ->
                  scope.diagnostics.warning(
                      DiagnosticCode.WIDTH,
                      at,
                      "this + adds in one bit, so the carry is lost, and 1 + 1 is 0",
                      "OR is written |; to keep the carry, assign to {carry, sum}"));
    }
  }

  /** The first + that a student may have meant as OR. */
  private static Optional<Position> plusOfNets(Expression expression, Symbols scope) {
    if (expression instanceof Binary sum && sum.operator().equals("+")) {
      return ConstantProbe.isFixed(sum.right(), scope) ? Optional.empty() : Optional.of(sum.at());
    } else if (expression instanceof Expression.Unary unary && unary.operator().equals("~")) {
      return plusOfNets(unary.operand(), scope);
    } else if (expression instanceof Expression.Chain chain && !chain.logical()) {
      for (Expression operand : chain.operands()) {
        Optional<Position> found = plusOfNets(operand, scope);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  static void check(Literal literal, Symbols scope) {
    if (literal.value().bitLength() > literal.width()) {
      scope.diagnostics.warning(
          DiagnosticCode.WIDTH,
          literal.at(),
          "this constant does not fit its "
              + Text.count(literal.width(), "bit")
              + ", so the high bits are lost",
          "give it a width of " + literal.value().bitLength());
    }
  }

  /** For {@code (a + b) >> 1} in a context that has no room for the carry. */
  static void checkShift(Binary shift, int width, Evaluator evaluator) {
    if (shift.operator().startsWith(">")
        && shift.left() instanceof Binary inner
        && (inner.operator().equals("+") || inner.operator().equals("*"))
        && ExpressionType.of(inner, evaluator.symbols).meant() >= width
        && !ConstantProbe.isFixed(inner, evaluator.symbols)) {
      evaluator.symbols.diagnostics.warning(
          DiagnosticCode.WIDTH,
          inner.at(),
          "this is worked out in "
              + Text.count(width, "bit")
              + ", so its high bits are lost before the shift",
          "assign it to a wider net first, and shift that");
    }
  }
}
