package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gatelab.internal.format.verilog.Expression.Call;
import org.gatelab.internal.netlist.Netlist;

/** The functions whose names start with $. The parser makes casts of $signed and $unsigned. */
final class SystemFunctions {
  /** No text can spell this one. It gives the number of indices from one constant to another. */
  static final String LENGTH = "$ length";

  private static final Set<String> OF_ONE_ARGUMENT =
      Set.of("$clog2", "$bits", "$size", "$countones");

  private SystemFunctions() {}

  static ExpressionType type(Call call) {
    return switch (call.name()) {
      case "$time" -> new ExpressionType(Long.SIZE, false, 1);
      case "$urandom", "$urandom_range" -> new ExpressionType(Literals.INTEGER_WIDTH, false, 1);
      default -> new ExpressionType(Literals.INTEGER_WIDTH, true, 1);
    };
  }

  static int[] value(Call call, Evaluator evaluator) {
    Symbols scope = evaluator.symbols;
    List<Expression> arguments = call.arguments();
    if (call.name().equals(LENGTH)) {
      return integer(scope.bounds(new Body.Range(arguments.get(0), arguments.get(1))).width());
    } else if (!OF_ONE_ARGUMENT.contains(call.name()) || arguments.size() != 1) {
      return evaluator
          .variables
          .systemFunction(call, evaluator)
          .orElseThrow(() -> Refusals.systemCall(call));
    }
    Expression only = arguments.get(0);
    return switch (call.name()) {
      case "$bits" -> integer(ExpressionType.of(only, scope).width());
      case "$size" -> integer(size(only, scope));
      case "$countones" -> ones(evaluator.own(only), evaluator.operators);
      default -> logarithm(evaluator.own(only), call);
    };
  }

  private static int size(Expression array, Symbols scope) {
    List<Symbol.Bounds> dimensions =
        array instanceof Expression.Name name ? scope.find(name).shape.dimensions() : List.of();
    return dimensions.isEmpty()
        ? ExpressionType.of(array, scope).width()
        : dimensions.get(0).width();
  }

  /** A tree of adders. */
  private static int[] ones(int[] word, Operators operators) {
    if (word.length == 1) {
      boolean counts = !FourState.isConstant(word[0]) || word[0] == Netlist.ONE;
      return counts ? BitVectors.resized(word, Literals.INTEGER_WIDTH, false) : integer(0);
    }
    int half = word.length / 2;
    return operators.sum(
        ones(Arrays.copyOf(word, half), operators),
        ones(Arrays.copyOfRange(word, half, word.length), operators),
        Netlist.ZERO,
        false);
  }

  private static int[] logarithm(int[] word, Call call) {
    if (!FourState.isKnown(word)) {
      throw Refusals.unsupported(call.at(), "$clog2 of a net", "give it a constant");
    }
    return integer(FourState.number(word, false).subtract(BigInteger.ONE).bitLength());
  }

  private static int[] integer(int value) {
    return FourState.bits(value, Literals.INTEGER_WIDTH);
  }
}
