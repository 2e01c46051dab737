package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.function.IntPredicate;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.netlist.Netlist;

/** Works out one arithmetic operator, shift or comparison. */
record BinaryOperation(Binary binary, Evaluator evaluator) {
  /** The result in a context of this width and sign. That of a comparison has one bit. */
  int[] bits(int width, boolean signed) {
    Operators operators = evaluator.operators;
    String operator = binary.operator();
    Expression right = binary.right();
    if (operator.equals("%")
        && (RealNumbers.isReal(binary.left(), evaluator.symbols)
            || RealNumbers.isReal(right, evaluator.symbols))) {
      throw Refusals.unsupported(
          binary.at(), "% with a real number", "write whole numbers, without a point");
    }
    return switch (operator) {
      case "+", "-" -> sum(width, signed);
      case "*" -> operators.product(left(width, signed), evaluator.bits(right, width, signed));
      case "/", "%" ->
          operators.divided(
              left(width, signed),
              evaluator.bits(right, width, signed),
              signed,
              operator.equals("%"),
              binary.at());
      case "**" ->
          operators.power(
              left(width, signed),
              evaluator.own(right),
              ExpressionType.of(right, evaluator.symbols).signed(),
              binary.at());
      case "<<", "<<<", ">>", ">>>" -> {
        LostBits.checkShift(binary, width, evaluator);
        yield operators.shifted(
            left(width, signed),
            evaluator.own(right),
            operator.startsWith("<"),
            signed && operator.equals(">>>"));
      }
      default -> new int[] {RealNumbers.compared(binary, evaluator).orElseGet(this::compared)};
    };
  }

  private int[] left(int width, boolean signed) {
    return evaluator.bits(binary.left(), width, signed);
  }

  /** In {@code a + b + cin}, an operand of one bit is the carry into the one adder. */
  private int[] sum(int width, boolean signed) {
    Operators operators = evaluator.operators;
    boolean subtracts = binary.operator().equals("-");
    if (!(binary.left() instanceof Binary inner && inner.operator().equals(binary.operator()))) {
      int[] a = left(width, signed);
      int[] b = evaluator.bits(binary.right(), width, signed);
      return operators.sum(a, b, Netlist.ZERO, subtracts);
    }
    int[] a = evaluator.bits(inner.left(), width, signed);
    int[] b = evaluator.bits(inner.right(), width, signed);
    int[] c = evaluator.bits(binary.right(), width, signed);
    if (FourState.isConstant(c) && FourState.isConstant(b) && !subtracts) {
      return operators.sum(a, operators.sum(b, c, Netlist.ZERO, false), Netlist.ZERO, false);
    } else if (BitVectors.length(c) <= 1) {
      return operators.sum(a, b, c[0], subtracts);
    } else if (BitVectors.length(b) <= 1) {
      return operators.sum(a, c, b[0], subtracts);
    } else if (BitVectors.length(a) <= 1 && !subtracts) {
      return operators.sum(b, c, a[0], false);
    }
    return operators.sum(operators.sum(a, b, Netlist.ZERO, subtracts), c, Netlist.ZERO, subtracts);
  }

  private int compared() {
    Operators operators = evaluator.operators;
    ExpressionType shape = evaluator.common(List.of(binary.left(), binary.right()));
    int[] a = left(shape.width(), shape.signed());
    int[] b = evaluator.bits(binary.right(), shape.width(), shape.signed());
    String operator = binary.operator();
    boolean negated = operator.startsWith("!");
    return switch (operator) {
      case "<" -> operators.less(a, b, shape.signed());
      case ">" -> operators.less(b, a, shape.signed());
      case ">=" -> operators.not(operators.less(a, b, shape.signed()));
      case "<=" -> operators.not(operators.less(b, a, shape.signed()));
      case "===" -> operators.identical(a, b, binary.at());
      case "!==" -> operators.not(operators.identical(a, b, binary.at()));
      case "==", "!=" -> operators.equal(a, b, negated, binary.at());
      default -> {
        IntPredicate cares = i -> b[i] != FourState.X && b[i] != FourState.Z;
        yield operators.equal(
            BitVectors.only(a, cares), BitVectors.only(b, cares), negated, binary.at());
      }
    };
  }
}
