package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * Turns expressions into the values of a {@link GatePlan}, least significant bit first. As in
 * Verilog, the width of the context goes down to the operands before any operator is applied.
 */
final class Evaluator {
  private final Symbols symbols;
  private final GatePlan plan;

  /** The value that reading a net gives. A blocking assignment changes it. */
  private final IntUnaryOperator reading;

  private boolean constantsOnly;

  Evaluator(Symbols symbols, GatePlan plan) {
    this(symbols, plan, IntUnaryOperator.identity());
  }

  Evaluator(Symbols symbols, GatePlan plan, IntUnaryOperator reading) {
    this.symbols = symbols;
    this.plan = plan;
    this.reading = reading;
  }

  /** What a target of this width gets, with a warning if bits are lost. */
  int[] assigned(Expression expression, int width) {
    ExpressionType shape = fitted(expression, width);
    return BitVectors.resized(
        bits(expression, Math.max(width, shape.width()), shape.signed()), width, false);
  }

  /** The same for an input port. As in Icarus and Yosys, its width does not reach the operands. */
  int[] connected(Expression expression, int width) {
    return BitVectors.resized(own(expression), width, fitted(expression, width).signed());
  }

  /** The shape of an expression, with a warning if a target of this width loses bits of it. */
  ExpressionType fitted(Expression expression, int width) {
    ExpressionType shape = shape(expression);
    if (shape.meant() > width) {
      symbols.diagnostics.warning(
          DiagnosticCode.WIDTH,
          expression.at(),
          "this has "
              + shape.meant()
              + " bits, but what takes it has "
              + width
              + ", so the high bits are lost",
          "declare both with the same range, or select the bits that you mean");
    }
    return shape;
  }

  /** The expression in its own width. */
  int[] own(Expression expression) {
    ExpressionType shape = shape(expression);
    return bits(expression, shape.width(), shape.signed());
  }

  /** Whether any bit is 1. */
  int truth(Expression expression) {
    return plan.gate(CellType.OR, own(expression));
  }

  /** For {@link Symbols#constant}. The evaluator is of no further use. */
  Constant constant(Expression expression, int width) {
    constantsOnly = true;
    ExpressionType shape = shape(expression);
    int[] bits = bits(expression, Math.max(width, shape.width()), shape.signed());
    return Constant.of(bits, shape.signed()).orElseThrow();
  }

  private ExpressionType shape(Expression expression) {
    return someBits(ExpressionType.of(expression, symbols), expression);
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
    return symbols.nested(
        expression, () -> BitVectors.resized(unextended(expression, width, signed), width, signed));
  }

  private int[] unextended(Expression expression, int width, boolean signed) {
    if (expression instanceof Literal literal) {
      return literal(literal);
    }
    if (expression instanceof Expression.Floating) {
      throw Refusals.unsupported(
          expression.at(),
          "z in this place",
          "z can be the value of an assign, or a branch of its ?:, as in: assign y = en ? d : 1'bz;");
    }
    if (expression instanceof Concatenation all) {
      return BitVectors.joined(
          all.parts(),
          part -> ExpressionType.of(part, symbols).width() == 0 ? new int[0] : own(part),
          all.at());
    }
    if (expression instanceof Replication copies) {
      int[] body = unextended(copies.body(), width, false);
      int[] bits = new int[ExpressionType.of(copies, symbols).width()];
      Arrays.setAll(bits, i -> body[i % body.length]);
      return bits;
    }
    if (expression instanceof Unary unary) {
      return ExpressionType.keepsWidth(unary)
          ? unary(unary, width, signed)
          : new int[] {reduced(unary)};
    }
    if (expression instanceof Chain chain) {
      return chain(chain, width, signed);
    }
    if (expression instanceof Choice choice) {
      return choice(choice, width, signed);
    }
    return expression instanceof Binary binary ? binary(binary, width, signed) : read(expression);
  }

  private int[] literal(Literal literal) {
    if (literal.unknown().signum() != 0) {
      throw Refusals.unsupported(
          literal.at(), "x in a constant, but for the initial value of a reg", "write 0 or 1");
    }
    if (literal.value().bitLength() > literal.width()) {
      symbols.diagnostics.warning(
          DiagnosticCode.WIDTH,
          literal.at(),
          "this constant does not fit its "
              + Text.count(literal.width(), "bit")
              + ", so the high bits are lost",
          "give it a width of " + literal.value().bitLength());
    }
    return new Constant(literal.value(), literal.width(), false).bits();
  }

  private int[] read(Expression reference) {
    Symbols.Span span = symbols.span(reference);
    if (constantsOnly && span.symbol().value == null) {
      throw Refusals.behavioural(
          reference.at(),
          "a net where a constant is needed, as " + span.symbol().name.shown() + " is here");
    }
    int[] bits = symbols.nets(span, reference.at());
    Arrays.setAll(bits, i -> reading.applyAsInt(bits[i]));
    return bits;
  }

  private int[] unary(Unary unary, int width, boolean signed) {
    int[] bits = bits(unary.operand(), width, signed);
    return switch (unary.operator()) {
      case "~" -> Arrays.stream(bits).map(plan::not).toArray();
      case "-" -> new Constant(number(bits, signed, "-", unary.at()).negate(), width, true).bits();
      default -> bits;
    };
  }

  private int reduced(Unary unary) {
    CellType type =
        switch (unary.operator()) {
          case "&" -> CellType.AND;
          case "~&" -> CellType.NAND;
          case "|" -> CellType.OR;
          case "~|", "!" -> CellType.NOR;
          case "^" -> CellType.XOR;
          default -> CellType.XNOR;
        };
    return plan.gate(type, own(unary.operand()));
  }

  private int[] chain(Chain chain, int width, boolean signed) {
    Limit.FAN_IN.check(chain.operands().size(), chain.at());
    if (chain.logical()) {
      int[] truths = chain.operands().stream().mapToInt(this::truth).toArray();
      return new int[] {plan.gate(chain.type(), truths)};
    }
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
      result[bit] = plan.gate(chain.type(), column);
    }
    return result;
  }

  private int[] choice(Choice choice, int width, boolean signed) {
    int last = choice.conditions().size();
    int[] result = bits(choice.values().get(last), width, signed);
    for (int arm = last - 1; arm >= 0; arm--) {
      int select = truth(choice.conditions().get(arm));
      int[] chosen = bits(choice.values().get(arm), width, signed);
      for (int bit = 0; bit < width; bit++) {
        result[bit] = Multiplexer.of(plan, select, chosen[bit], result[bit]);
      }
    }
    return result;
  }

  private int[] binary(Binary binary, int width, boolean signed) {
    return switch (binary.operator()) {
      case "<<", "<<<", ">>", ">>>" -> shifted(binary, width, signed);
      case "+", "-", "*", "/", "%", "**" -> calculated(binary, width, signed);
      default -> {
        ExpressionType shape =
            someBits(
                ExpressionType.common(List.of(binary.left(), binary.right()), symbols), binary);
        yield new int[] {
          binary.operator().equals("==") || binary.operator().equals("!=")
              ? equality(binary, shape)
              : calculated(binary, shape.width(), shape.signed())[0]
        };
      }
    };
  }

  private int equality(Binary binary, ExpressionType shape) {
    int[] left = bits(binary.left(), shape.width(), shape.signed());
    int[] right = bits(binary.right(), shape.width(), shape.signed());
    int[] same = new int[left.length];
    Arrays.setAll(same, i -> plan.gate(CellType.XNOR, left[i], right[i]));
    return plan.gate(binary.operator().equals("==") ? CellType.AND : CellType.NAND, same);
  }

  /** A shift by a constant only selects bits. Its amount counts as unsigned. */
  private int[] shifted(Binary shift, int width, boolean signed) {
    int[] bits = bits(shift.left(), width, signed);
    BigInteger amount = number(own(shift.right()), false, shift.operator(), shift.at());
    int places = amount.min(BigInteger.valueOf(width)).intValue();
    int offset = shift.operator().startsWith(">") ? places : -places;
    int fill = signed && shift.operator().equals(">>>") ? bits[width - 1] : Netlist.ZERO;
    int[] result = new int[width];
    Arrays.setAll(result, i -> i + offset >= 0 && i + offset < width ? bits[i + offset] : fill);
    return result;
  }

  private int[] calculated(Binary binary, int width, boolean signed) {
    String operator = binary.operator();
    Position at = binary.at();
    BigInteger left = number(bits(binary.left(), width, signed), signed, operator, at);
    BigInteger right =
        operator.equals("**")
            ? number(own(binary.right()), shape(binary.right()).signed(), operator, at)
            : number(bits(binary.right(), width, signed), signed, operator, at);
    return new Constant(Arithmetic.apply(operator, left, right, width, at), width, true).bits();
  }

  private static BigInteger number(int[] bits, boolean signed, String operator, Position at) {
    return Constant.of(bits, signed)
        .orElseThrow(() -> Refusals.arithmetic(at, operator, bits.length))
        .value();
  }
}
