package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.ArrayValue;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Call;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * Turns expressions into words, least significant bit first: constants, or the values of a {@link
 * GatePlan}. As in Verilog, the width of the context goes down to the operands before any operator
 * is applied.
 */
final class Evaluator {
  /** What an operand costs in an {@link UnrollBudget}, beside its bits. */
  private static final int OPERAND_COST = 8;

  final Symbols symbols;
  final Operators operators;
  final Variables variables;

  Evaluator(Symbols symbols, Operators operators, Variables variables) {
    this.symbols = symbols;
    this.operators = operators;
    this.variables = variables;
  }

  Evaluator(Symbols symbols, PlannedVariables variables) {
    this(symbols, variables.operators, variables);
  }

  /** For expressions outside any block. */
  Evaluator(Symbols symbols, GatePlan plan) {
    this(symbols, new PlannedVariables(symbols, plan));
  }

  /** The same for the names of another scope. */
  Evaluator in(Symbols scope) {
    return scope.equals(symbols) ? this : new Evaluator(scope, operators, variables);
  }

  /** A word of planned values as nets can carry it, and so without x and z. */
  int[] plain(int... word) {
    return Arrays.stream(word).map(((PlannedOperators) operators)::driven).toArray();
  }

  /** What a target of this width gets, with a warning if bits are lost. */
  int[] assigned(Expression expression, int width) {
    ExpressionType shape = fitted(expression, width);
    return BitVectors.resized(
        bits(expression, Math.max(width, shape.width()), shape.signed()), width, false);
  }

  /** The same for a target that may be an array. */
  int[] assigned(Expression expression, Symbol.Shape target) {
    if (!(expression instanceof ArrayValue list)) {
      return assigned(expression, target.width(0));
    }
    Limit.ARRAY_BITS.check(target.width(0), list.at());
    int count = target.dimensions().isEmpty() ? 0 : target.dimensions().get(0).width();
    if (count == 0 || (!list.forAll() && list.elements().size() != count)) {
      throw new VerilogError(
          DiagnosticCode.WIDTH,
          list.at(),
          "this lists "
              + Text.count(list.elements().size(), "value")
              + " for "
              + Text.count(count, "element"),
          "give one value for each element of the array");
    }
    Symbol.Shape element = target.after(1);
    int width = element.width(0);
    int[] bits = new int[count * width];
    for (int i = 0; i < count; i++) {
      Expression value =
          list.forAll() && element.unpacked() > 0
              ? list
              : list.elements().get(list.forAll() ? 0 : i);
      System.arraycopy(assigned(value, element), 0, bits, (count - 1 - i) * width, width);
    }
    return bits;
  }

  /** What is assigned to a reference or a concatenation. */
  int[] assignedTo(Expression target, Expression value) {
    if (value instanceof ArrayValue && target.isReference()) {
      Symbol.Shape shape = symbols.find(target.base()).shape;
      int selected = target.selectors().size();
      if (target.selectors().stream().allMatch(index -> index.separator().isEmpty())
          && selected <= shape.dimensions().size()) {
        return assigned(value, shape.after(selected));
      }
    }
    return assigned(value, ExpressionType.of(target, symbols).width());
  }

  /** The same for an input port. As in Icarus and Yosys, its width does not reach the operands. */
  int[] connected(Expression expression, int width) {
    return expression instanceof Literal literal && literal.fills()
        ? literal.bits(width)
        : BitVectors.resized(own(expression), width, fitted(expression, width).signed());
  }

  /** The shape of an expression, with a warning if a target of this width loses bits of it. */
  ExpressionType fitted(Expression expression, int width) {
    ExpressionType shape = shape(expression);
    LostBits.check(expression, shape, width, symbols);
    return shape;
  }

  /** The expression in its own width. */
  int[] own(Expression expression) {
    ExpressionType shape = shape(expression);
    return bits(expression, shape.width(), shape.signed());
  }

  /** Whether any bit is 1. */
  int truth(Expression expression) {
    return RealNumbers.isReal(expression, symbols)
        ? FourState.of(RealNumbers.value(expression, this) != 0)
        : operators.gate(CellType.OR, own(expression));
  }

  /** The same for an {@code if} or a loop, where a comparison that gives x does not hold. */
  int tested(Expression condition) {
    if (!(operators instanceof PlannedOperators planned)) {
      return truth(condition);
    }
    return condition instanceof Chain chain && chain.logical()
        ? symbols.context.nested(chain.at(), () -> logical(chain, this::tested))
        : planned.tested(truth(condition));
  }

  /** Whether a condition holds, if that is known without a gate. An x is not known. */
  Optional<Boolean> knownTruth(Expression condition) {
    return variables instanceof PlannedVariables planned
        ? ConstantProbe.truth(condition, symbols, planned)
        : Optional.empty();
  }

  private ExpressionType shape(Expression expression) {
    return someBits(ExpressionType.of(expression, symbols), expression);
  }

  /** The shape in which operands are compared. */
  ExpressionType common(List<Expression> operands) {
    return someBits(ExpressionType.common(operands, symbols), operands.get(0));
  }

  private static ExpressionType someBits(ExpressionType shape, Expression expression) {
    if (shape.width() == 0) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT,
          expression.at(),
          "this has no bits",
          "ask for one copy or more");
    }
    return shape;
  }

  /** The expression as an operand in a context of this width and sign. */
  int[] bits(Expression expression, int width, boolean signed) {
    symbols.context.work.spend(OPERAND_COST + width, expression.at());
    if (RealNumbers.isReal(expression, symbols)) {
      return FourState.bits(RealNumbers.rounded(RealNumbers.value(expression, this)), width);
    }
    return symbols.context.nested(
        expression.at(),
        () -> BitVectors.resized(unextended(expression, width, signed), width, signed));
  }

  private int[] unextended(Expression expression, int width, boolean signed) {
    if (expression.isReference()) {
      return new Selection(expression, this).read();
    } else if (expression instanceof Literal literal) {
      LostBits.check(literal, symbols);
      return literal.bits(width);
    } else if (expression instanceof Concatenation all) {
      return BitVectors.joined(
          all.parts(),
          part -> ExpressionType.of(part, symbols).width() == 0 ? new int[0] : own(part),
          all.at());
    } else if (expression instanceof Replication copies) {
      int[] body = unextended(copies.body(), width, false);
      int[] bits = new int[ExpressionType.of(copies, symbols).width()];
      Arrays.setAll(bits, i -> body[i % body.length]);
      return bits;
    } else if (expression instanceof Unary unary) {
      return ExpressionType.keepsWidth(unary)
          ? unary(unary, width, signed)
          : new int[] {reduced(unary)};
    } else if (expression instanceof Chain chain) {
      return chain.logical()
          ? new int[] {logical(chain, this::truth)}
          : bitwise(chain, width, signed);
    } else if (expression instanceof Choice choice) {
      return choice(choice, width, signed);
    } else if (expression instanceof Binary binary) {
      return new BinaryOperation(binary, this).bits(width, signed);
    } else if (expression instanceof Call call) {
      return call.name().startsWith("$")
          ? SystemFunctions.value(call, this)
          : new SubroutineCall(call, this).run();
    } else if (expression instanceof Expression.Portion part) {
      return Arrays.copyOfRange(own(part.whole()), part.from(), part.from() + part.width());
    }
    Expression operand = ((Expression.Cast) expression).operand();
    ExpressionType inner = shape(operand);
    int size = shape(expression).width();
    return Arrays.copyOf(bits(operand, Math.max(size, inner.width()), inner.signed()), size);
  }

  private int[] unary(Unary unary, int width, boolean signed) {
    int[] bits = bits(unary.operand(), width, signed);
    return switch (unary.operator()) {
      case "~" -> Arrays.stream(bits).map(operators::not).toArray();
      case "-" -> operators.sum(new int[width], bits, Netlist.ZERO, true);
      default -> bits;
    };
  }

  private int reduced(Unary unary) {
    if (unary.operator().equals("!") && RealNumbers.isReal(unary.operand(), symbols)) {
      return operators.not(truth(unary.operand()));
    }
    CellType type =
        switch (unary.operator()) {
          case "&" -> CellType.AND;
          case "~&" -> CellType.NAND;
          case "|" -> CellType.OR;
          case "~|", "!" -> CellType.NOR;
          case "^" -> CellType.XOR;
          default -> CellType.XNOR;
        };
    return operators.gate(type, own(unary.operand()));
  }

  /** As in {@code i > 0 && a[i - 1]}, what follows a constant that decides is not looked at. */
  private int logical(Chain chain, ToIntFunction<Expression> truth) {
    Limit.FAN_IN.check(chain.operands().size(), chain.at());
    int deciding = FourState.of(chain.type() == CellType.OR);
    int[] truths = new int[chain.operands().size()];
    for (int i = 0; i < truths.length; i++) {
      truths[i] = truth.applyAsInt(chain.operands().get(i));
      if (truths[i] == deciding) {
        return deciding;
      }
    }
    return operators.gate(chain.type(), truths);
  }

  private int[] bitwise(Chain chain, int width, boolean signed) {
    Limit.FAN_IN.check(chain.operands().size(), chain.at());
    Limit.GATE_INPUTS.check((long) width * chain.operands().size(), chain.at());
    List<int[]> operands = new ArrayList<>();
    for (Expression operand : chain.operands()) {
      operands.add(bits(operand, width, signed));
    }
    int[] result = new int[width];
    int[] column = new int[operands.size()];
    for (int bit = 0; bit < width; bit++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = operands.get(i)[bit];
      }
      result[bit] = operators.gate(chain.type(), column);
    }
    return result;
  }

  private int[] choice(Choice choice, int width, boolean signed) {
    Branches open = Branches.of(choice.conditions(), this);
    int[] result = bits(choice.values().get(open.last()), width, signed).clone();
    for (Branches.Test test : open.fromLast()) {
      int select = test.truth().getAsInt();
      int[] chosen = bits(choice.values().get(test.arm()), width, signed);
      for (int bit = 0; bit < width; bit++) {
        result[bit] = operators.choose(select, chosen[bit], result[bit]);
      }
    }
    return result;
  }
}
