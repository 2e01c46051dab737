package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.Objects;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Call;
import org.gatelab.internal.format.verilog.Expression.Cast;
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
 *     bits, and means one, and so does an {@code integer}
 */
record ExpressionType(int width, boolean signed, int meant) {
  private static final ExpressionType BIT = new ExpressionType(1, false, 1);

  static ExpressionType of(Expression expression, Symbols symbols) {
    return symbols.context.nested(expression.at(), () -> measure(expression, symbols));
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
    if (expression.isReference()) {
      return ofReference(expression, symbols);
    } else if (expression instanceof Literal literal) {
      int meant = Math.min(literal.width(), literal.value().bitLength());
      return new ExpressionType(literal.width(), literal.signed(), meant);
    } else if (expression instanceof Concatenation all) {
      long width = all.parts().stream().mapToLong(part -> of(part, symbols).width).sum();
      return unsigned(width, all.at());
    } else if (expression instanceof Replication copies) {
      return unsigned(count(copies, symbols) * of(copies.body(), symbols).width, copies.at());
    } else if (expression instanceof Unary unary) {
      return keepsWidth(unary) ? of(unary.operand(), symbols) : BIT;
    } else if (expression instanceof Chain chain) {
      return chain.logical() ? BIT : common(chain.operands(), symbols);
    } else if (expression instanceof Choice choice) {
      return common(choice.values(), symbols);
    } else if (expression instanceof Binary binary) {
      return ofBinary(binary, symbols);
    } else if (expression instanceof Cast cast) {
      return ofCast(cast, symbols);
    } else if (expression instanceof Call call) {
      return ofCall(call, symbols);
    } else if (expression instanceof Expression.Portion part) {
      return unsigned(part.width(), part.at());
    }
    throw new VerilogError(
        DiagnosticCode.SYNTAX,
        expression.at(),
        "'{ } can only be the whole value that is assigned to an array",
        "to join bits, write { } without the apostrophe");
  }

  /** A word of an array has the sign of its type. Any part of a word has none. */
  private static ExpressionType ofReference(Expression reference, Symbols symbols) {
    Symbol symbol = symbols.find(reference.base());
    int width = Selection.widthOf(reference, symbol, symbols);
    int selected = reference.selectors().size();
    if (selected != symbol.shape.unpacked() || width != symbol.shape.width(selected)) {
      return unsigned(width, reference.at());
    }
    Constant value = symbol.value;
    boolean counts = symbol.type.isNumber() || symbols.context.isLoopVariable(symbol);
    return new ExpressionType(
        width, symbol.signed, value != null && selected == 0 ? value.meant() : counts ? 1 : width);
  }

  private static ExpressionType ofBinary(Binary binary, Symbols symbols) {
    List<Expression> both = List.of(binary.left(), binary.right());
    return switch (binary.operator()) {
      case "+", "-", "*" -> common(both, symbols);
      case "/", "%" -> common(both, symbols).meaningOneBit();
      case "<<", "<<<", "**" -> of(binary.left(), symbols);
      case ">>", ">>>" -> of(binary.left(), symbols).meaningOneBit();
      default -> BIT;
    };
  }

  private ExpressionType meaningOneBit() {
    return new ExpressionType(width, signed, 1);
  }

  private static ExpressionType ofCast(Cast cast, Symbols symbols) {
    ExpressionType operand = of(cast.operand(), symbols);
    boolean signed = Objects.requireNonNullElse(cast.signed(), operand.signed);
    Expression size = cast.width();
    if (size == null) {
      return new ExpressionType(operand.width, signed, operand.meant);
    } else if (!ConstantProbe.isFixed(size, symbols)) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          cast.at(),
          "a net cannot stand before '(",
          "Verilog has no prime; write a'(b + c) as ~a & (b | c)");
    }
    int width = unsigned(Math.max(0, symbols.integer(size)), cast.at()).width;
    return new ExpressionType(width, signed, Math.min(width, operand.meant));
  }

  private static ExpressionType ofCall(Call call, Symbols symbols) {
    if (call.name().startsWith("$")) {
      return SystemFunctions.type(call);
    }
    Symbols.Callee callee = symbols.callee(call);
    DataType result = callee.routine().result();
    if (result == null) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          call.at(),
          Text.quoted(call.name()) + " gives no value",
          "call it as a statement of its own, or make it a function");
    }
    int width = callee.home().shape(result, List.of(), call.at()).width(0);
    return new ExpressionType(width, result.signed(), result.isNumber() ? 1 : width);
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
