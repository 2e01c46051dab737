package org.gatelab.internal.format.verilog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Unary;

/**
 * Works out expressions with a real number in them, such as {@code PERIOD / 2.0}. They serve delays
 * and parameters, and must be constant: gates have no fractions.
 */
final class RealNumbers {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "**");

  private RealNumbers() {}

  /** Whether its value is real, and so is rounded only where it meets bits. */
  static boolean isReal(Expression expression, Symbols scope) {
    return scope.context.hasReals
        && scope.context.nested(expression.at(), () -> holdsReal(expression, scope));
  }

  private static boolean holdsReal(Expression expression, Symbols scope) {
    if (expression instanceof Literal literal) {
      return literal.real() != null;
    } else if (expression instanceof Expression.Name name) {
      Constant value = scope.find(name).value;
      return value != null && value.real != null;
    } else if (expression instanceof Unary unary) {
      return ARITHMETIC.contains(unary.operator()) && isReal(unary.operand(), scope);
    } else if (expression instanceof Expression.Choice choice) {
      return choice.values().stream().anyMatch(value -> isReal(value, scope));
    }
    return expression instanceof Binary binary
        && ARITHMETIC.contains(binary.operator())
        && (isReal(binary.left(), scope) || isReal(binary.right(), scope));
  }

  /** The value of any expression, real or not, that is a known constant for this evaluator. */
  static double value(Expression expression, Evaluator evaluator) {
    Symbols scope = evaluator.symbols;
    if (!isReal(expression, scope)) {
      return whole(
          evaluator.own(expression), ExpressionType.of(expression, scope).signed(), expression);
    } else if (expression instanceof Literal literal) {
      return Objects.requireNonNull(literal.real());
    } else if (expression instanceof Expression.Name name) {
      return Objects.requireNonNull(Objects.requireNonNull(scope.find(name).value).real);
    } else if (expression instanceof Unary unary) {
      return value(unary.operand(), evaluator) * (unary.operator().equals("-") ? -1 : 1);
    } else if (expression instanceof Expression.Choice choice) {
      int arm = 0;
      while (arm < choice.conditions().size()
          && value(choice.conditions().get(arm), evaluator) == 0) {
        arm++;
      }
      return value(choice.values().get(arm), evaluator);
    }
    Binary binary = (Binary) expression;
    double a = value(binary.left(), evaluator);
    double b = value(binary.right(), evaluator);
    return finite(
        switch (binary.operator()) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> a / b;
          default -> Math.pow(a, b);
        },
        binary.at());
  }

  private static double whole(int[] bits, boolean signed, Expression expression) {
    if (!FourState.isKnown(bits)) {
      throw Refusals.unsupported(
          expression.at(),
          "a net or an x beside a real number",
          "write whole numbers, without a point");
    }
    return finite(FourState.number(bits, signed).doubleValue(), expression.at());
  }

  static double finite(double number, Position at) {
    if (!Double.isFinite(number)) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT,
          at,
          "this is too large, or divides by zero",
          "check the parameters");
    }
    return number;
  }

  /** The nearest integer, with a half rounded away from 0. */
  static BigInteger rounded(double number) {
    return BigDecimal.valueOf(number).setScale(0, RoundingMode.HALF_UP).toBigInteger();
  }

  /**
   * A comparison with a real side, unless that is whole and is only tested for being equal to a
   * net.
   */
  static OptionalInt compared(Binary comparison, Evaluator evaluator) {
    List<Expression> reals =
        Stream.of(comparison.left(), comparison.right())
            .filter(side -> isReal(side, evaluator.symbols))
            .toList();
    String operator = comparison.operator();
    boolean equality = operator.startsWith("=") || operator.startsWith("!");
    boolean withNet =
        equality
            && Stream.of(comparison.left(), comparison.right())
                .anyMatch(side -> side.isReference() && !reals.contains(side));
    if (reals.stream()
        .allMatch(
            side -> withNet && value(side, evaluator) >= 0 && value(side, evaluator) % 1 == 0)) {
      return OptionalInt.empty();
    }
    double difference = value(comparison.left(), evaluator) - value(comparison.right(), evaluator);
    boolean holds =
        equality
            ? (difference == 0) == operator.startsWith("=")
            : difference == 0
                ? operator.endsWith("=")
                : (difference < 0) == operator.startsWith("<");
    return OptionalInt.of(FourState.of(holds));
  }
}
