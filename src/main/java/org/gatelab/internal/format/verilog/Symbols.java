package org.gatelab.internal.format.verilog;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Expression.Select;
import org.gatelab.internal.format.verilog.ParsedModule.Range;
import org.gatelab.internal.format.verilog.ParsedModule.Role;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.jspecify.annotations.Nullable;

/** The names of one module that is being built, and the nets and constants that they stand for. */
final class Symbols {
  /** Some neighbouring bits of a symbol, from a place that counts from the least significant. */
  record Span(Symbol symbol, int from, int width) {}

  /** What gives a net its value. */
  enum Driver {
    GATE,
    PART,
    ASSIGN,
    BLOCK,
    PULL,
    /** A bidirectional port of an instance. */
    INOUT,
    /** An initial value, which a reg and a wire may have. */
    INITIAL
  }

  final ModuleBuilder builder;
  final Diagnostics diagnostics;
  final Map<String, Symbol> byName = new LinkedHashMap<>();

  /** Width and value both need a constant, which would take exponential time where they nest. */
  private final IdentityHashMap<Expression, Constant> constants = new IdentityHashMap<>();

  private int depth;

  Symbols(ModuleBuilder builder, Diagnostics diagnostics) {
    this.builder = builder;
    this.diagnostics = diagnostics;
  }

  /** Works on an operand, within the limit of nesting. The parser's does not see {@code 1+1+1}. */
  <T> T nested(Expression operand, Supplier<T> work) {
    Limit.NESTING.check(++depth, operand.at());
    try {
      return work.get();
    } finally {
      depth--;
    }
  }

  /**
   * The value of an expression that must be constant, worked out in at least {@code width} bits.
   */
  Constant constant(Expression expression, int width) {
    Constant known = constants.get(expression);
    if (known == null) {
      known =
          new Evaluator(this, new GatePlan(builder, expression.at())).constant(expression, width);
      constants.put(expression, known);
    }
    return known;
  }

  /** An index, a count or a delay. */
  int integer(Expression expression) {
    return expression instanceof Literal plain
            && plain.unknown().signum() == 0
            && plain.value().bitLength() < Math.min(plain.width(), Integer.SIZE)
        ? plain.value().intValue()
        : constant(expression, 0).clamped();
  }

  Bounds bounds(@Nullable Range range) {
    if (range == null) {
      return Bounds.BIT;
    }
    int left = integer(range.left());
    int right = integer(range.right());
    Limit.BUS_WIDTH.check(Math.abs((long) left - right) + 1, range.left().at());
    if (Math.max(Math.abs((long) left), Math.abs((long) right)) >= Integer.MAX_VALUE) {
      throw new VerilogError(
          DiagnosticCode.BAD_SELECT,
          range.left().at(),
          "this range's indices are too large",
          "count from 0");
    }
    return new Bounds(true, left, right);
  }

  /** The bits that a {@link Name} or a {@link Select} stands for. */
  Span span(Expression reference) {
    if (reference instanceof Select select) {
      return selected(find(select.name(), select.at()), select);
    }
    Symbol symbol = find(((Name) reference).name(), reference.at());
    return new Span(symbol, 0, symbol.bounds.width());
  }

  int[] nets(Span span, Position use) {
    return span.symbol().nets(span.from(), span.width(), builder, use);
  }

  private Symbol find(String name, Position at) {
    Symbol symbol = byName.get(name);
    if (symbol == null) {
      throw new VerilogError(
          DiagnosticCode.UNDECLARED,
          at,
          Text.quoted(name) + " is not declared",
          Spelling.hint(name, byName.keySet(), "declare it as an input, a wire or a parameter"));
    }
    return symbol;
  }

  private Span selected(Symbol symbol, Select select) {
    Bounds bounds = symbol.bounds;
    long first = integer(select.first());
    long second = integer(select.second());
    boolean plain = select.separator().equals(":");
    long other =
        plain ? second : select.separator().equals("+:") ? first + second - 1 : first - second + 1;
    long low = Math.min(bounds.place(first), bounds.place(other));
    long high = Math.max(bounds.place(first), bounds.place(other));
    Limit.BUS_WIDTH.check(high - low + 1, select.at());
    if (!bounds.vector() || low < 0 || high >= bounds.width() || (!plain && second < 1)) {
      throw badSelect(
          symbol,
          select,
          "has no [" + first + (plain && first == second ? "" : select.separator() + second) + "]",
          bounds.vector()
              ? "keep within that range"
              : "declare it with a range, as in wire [3:0] w;");
    }
    if (plain && bounds.place(first) < bounds.place(other)) {
      throw badSelect(
          symbol,
          select,
          "is selected in the other direction",
          "write [" + other + ":" + first + "]; to reverse bits, list them in { }");
    }
    return new Span(symbol, (int) low, (int) (high - low + 1));
  }

  private static VerilogError badSelect(Symbol symbol, Select select, String problem, String hint) {
    return new VerilogError(
        DiagnosticCode.BAD_SELECT,
        select.at(),
        symbol.name.shown() + " is declared as " + symbol.bounds + ", and " + problem,
        hint);
  }

  /** The nets that {@code driver} is to drive, least significant first. */
  int[] targets(Expression target, Driver driver) {
    if (target instanceof Concatenation all) {
      return BitVectors.joined(all.parts(), part -> targets(part, driver), all.at());
    }
    Span span = target instanceof Name || target instanceof Select ? span(target) : null;
    if (span == null || span.symbol().value != null) {
      throw new VerilogError(
          DiagnosticCode.BAD_TARGET,
          target.at(),
          "a constant or an expression cannot be driven",
          driver == Driver.GATE ? OUTPUT_FIRST : "name a net here");
    }
    checkDriver(span.symbol(), driver, target.at());
    return nets(span, target.at());
  }

  private static final String OUTPUT_FIRST =
      "in a Verilog gate the output comes first, and then the inputs: and (y, a, b);";

  private static void checkDriver(Symbol symbol, Driver driver, Position at) {
    if (symbol.is(Role.INPUT)) {
      throw drivenInput(symbol.name.shown(), driver, at);
    }
    if (driver != Driver.INITIAL && symbol.is(Role.REG) != (driver == Driver.BLOCK)) {
      throw new VerilogError(
          DiagnosticCode.WIRE_OR_REG,
          at,
          symbol.name.shown()
              + (symbol.is(Role.REG)
                  ? " is a reg, which only an always or initial block can set"
                  : " is a wire, which an always block cannot set"),
          symbol.is(Role.REG) ? "declare it without 'reg'" : "declare it with 'reg'");
    }
  }

  private static VerilogError drivenInput(String name, Driver driver, Position at) {
    return switch (driver) {
      case GATE ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "this gate drives the input " + name + ", since a gate's output comes first",
              "list the output and then the inputs: and (y, a, b);");
      case PART ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "an output of this instance drives the input " + name,
              "follow the order of the module's header, or connect by name: .sum(s)");
      case PULL, INOUT ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              (driver == Driver.PULL ? "this pull" : "an inout port of this instance")
                  + " drives the input "
                  + name,
              "declare it with 'inout', which both sides may drive");
      case ASSIGN, BLOCK, INITIAL ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "the input " + name + " cannot be assigned",
              "the net that gets the value stands on the left; declare it as an output or a wire");
    };
  }
}
