package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Select;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.CellType;
import org.jspecify.annotations.Nullable;

/** Parses expressions by precedence climbing, and the ranges that are made of them. */
final class ExpressionParser {
  private static final Set<String> UNARY =
      Set.of("~", "!", "&", "|", "^", "~&", "~|", "~^", "^~", "+", "-");
  private static final int NO_OPERATOR = 0;
  private static final int LOGICAL_AND = 2;
  private static final int BITWISE_AND = 5;
  private static final int RELATION = 7;

  private final TokenStream tokens;

  private final ParsedModule module;
  private final DelayParser delays;

  ExpressionParser(TokenStream tokens, ParsedModule module) {
    this.module = module;
    this.tokens = tokens;
    delays = new DelayParser(tokens, this, module);
  }

  Expression expression() {
    return tokens.nested(this::choice);
  }

  /** An expression in round brackets. */
  Expression bracketed() {
    tokens.expect("(");
    Expression inner = expression();
    tokens.expect(")");
    return inner;
  }

  private Expression choice() {
    Expression last = binary(NO_OPERATOR);
    if (!tokens.at("?")) {
      return last;
    }
    Choice choice = new Choice(new ArrayList<>(), new ArrayList<>(), tokens.peek().at());
    while (tokens.accept("?")) {
      choice.conditions().add(last);
      choice.values().add(expression());
      tokens.expect(":");
      last = binary(NO_OPERATOR);
    }
    choice.values().add(last);
    return choice;
  }

  /** The precedence of the next token as a binary operator, from IEEE 1364-2005, table 5-4. */
  private int precedence() {
    return switch (tokens.at(Kind.SYMBOL) ? tokens.peek().text() : "") {
      case "||" -> 1;
      case "&&" -> LOGICAL_AND;
      case "|" -> 3;
      case "^", "~^", "^~", "~|" -> 4;
      case "&", "~&" -> BITWISE_AND;
      case "==", "!=", "===", "!==" -> 6;
      case "<", "<=", ">", ">=" -> RELATION;
      case "<<", ">>", "<<<", ">>>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      case "**" -> 11;
      default -> tokens.peek().isWord("inside") && tokens.peek(1).is("{") ? RELATION : NO_OPERATOR;
    };
  }

  /** An expression whose operators all bind more tightly than {@code looser}. */
  private Expression binary(int looser) {
    Expression left = unary();
    for (int level = precedence(); level > looser; level = precedence()) {
      if (atInvertedGate()) {
        left = invertedGate(left, level);
      } else if (level <= BITWISE_AND) {
        left = chain(left, level);
      } else if (tokens.at(Kind.NAME)) {
        tokens.next();
        tokens.next();
        left = inside(left);
        tokens.expect("}");
      } else {
        Token operator = tokens.next();
        boolean wild = (operator.is("==") || operator.is("!=")) && tokens.accept("?");
        left = new Binary(operator.text() + (wild ? "?" : ""), left, operand(level), operator.at());
      }
    }
    return left;
  }

  /** Whether {@code subject} is among the values and the ranges {@code [low:high]} that follow. */
  Expression inside(Expression subject) {
    Position at = tokens.peek().at();
    List<Expression> tests =
        tokens.list(
            () -> {
              Range range = range();
              return range == null
                  ? new Binary("==?", subject, expression(), at)
                  : new Chain(
                      CellType.AND,
                      true,
                      List.of(
                          new Binary(">=", subject, range.left(), at),
                          new Binary("<=", subject, range.right(), at)),
                      at);
            });
    return new Chain(CellType.OR, true, tests, at);
  }

  /** The two operands with the operator of a compound assignment such as {@code +=}. */
  static Expression combined(Token operator, Expression left, Expression right) {
    return "&|^".contains(operator.text())
        ? new Chain(gateOf(operator, false), false, List.of(left, right), operator.at())
        : new Binary(operator.text(), left, right, operator.at());
  }

  private static CellType gateOf(Token operator, boolean inverted) {
    return switch (operator.text()) {
      case "&", "&&" -> CellType.AND;
      case "|", "||" -> CellType.OR;
      default -> inverted ? CellType.XNOR : CellType.XOR;
    };
  }

  private Expression operand(int level) {
    return tokens.nested(() -> binary(level));
  }

  private boolean atInvertedGate() {
    return tokens.at("~&") || tokens.at("~|");
  }

  private Expression invertedGate(Expression left, int level) {
    Token operator = tokens.next();
    module.warn(
        DiagnosticCode.SYNTAX,
        operator.at(),
        operator.shown()
            + " between two operands is not standard Verilog, and most tools refuse it",
        "write ~(a & b) for NAND, and ~(a | b) for NOR");
    CellType type = operator.is("~&") ? CellType.AND : CellType.OR;
    return new Unary(
        "~", new Chain(type, false, List.of(left, operand(level)), operator.at()), operator.at());
  }

  private Chain chain(Expression first, int level) {
    Token operator = tokens.peek();
    List<Expression> operands = new ArrayList<>(List.of(first));
    boolean inverted = false;
    while (precedence() == level && !atInvertedGate()) {
      inverted ^= tokens.next().text().contains("~");
      operands.add(operand(level));
    }
    return new Chain(gateOf(operator, inverted), level <= LOGICAL_AND, operands, operator.at());
  }

  private Expression unary() {
    if (tokens.at(Kind.SYMBOL) && UNARY.contains(tokens.peek().text())) {
      Token operator = tokens.next();
      return new Unary(operator.text(), tokens.nested(this::unary), operator.at());
    }
    return primary();
  }

  /** A name, a select, a number, a call, a cast, or something in brackets. */
  Expression primary() {
    Token first = tokens.peek();
    Optional<DataType> type =
        first.isSymbol() || first.kind() == Kind.NUMBER || !atCast(1)
            ? Optional.empty()
            : TypeParser.named(first, module.types);
    if (type.isPresent()) {
      tokens.next();
      return cast(widthOf(type.get(), first.at()), type.get().signed());
    } else if ((first.is("signed") || first.isWord("unsigned")) && atCast(1)) {
      return cast(null, tokens.next().is("signed"));
    }
    Expression plain = uncast();
    return atCast(0) ? cast(plain, null) : plain;
  }

  private boolean atCast(int distance) {
    Token word = tokens.peek(distance);
    return word.kind() == Kind.BASED
        && word.text().equals("'")
        && tokens.peek(distance + 1).is("(");
  }

  private Expression cast(@Nullable Expression width, @Nullable Boolean signed) {
    Position at = tokens.next().at();
    return new Expression.Cast(width, signed, bracketed(), at);
  }

  /** The product of the lengths of a type's ranges. */
  private static Expression widthOf(DataType type, Position at) {
    Expression width = Literals.of(1, at);
    for (Range range : type.packed()) {
      Expression length =
          new Expression.Call(SystemFunctions.LENGTH, List.of(range.left(), range.right()), at);
      width = new Binary("*", width, length, at);
    }
    return width;
  }

  /** The arguments, if any, after the name of a function or a task. */
  Expression.Call call(Token name) {
    List<Expression> arguments = List.of();
    if (tokens.accept("(")) {
      arguments = tokens.at(")") ? List.of() : tokens.list(this::expression);
      tokens.expect(")");
    }
    return new Expression.Call(name.text(), arguments, name.at());
  }

  private Expression systemFunction(Token name) {
    if (name.text().equals("$signed") || name.text().equals("$unsigned")) {
      return new Expression.Cast(null, name.text().equals("$signed"), bracketed(), name.at());
    }
    Optional<DataType> type = TypeParser.named(tokens.peek(1), module.types);
    if (name.text().equals("$bits") && type.isPresent() && tokens.peek(2).is(")")) {
      tokens.expect("(");
      tokens.next();
      tokens.next();
      return widthOf(type.get(), name.at());
    }
    return call(name);
  }

  private Expression arrayValue() {
    Position at = tokens.next().at();
    tokens.expect("{");
    boolean forAll = tokens.accept("default");
    if (forAll) {
      tokens.expect(":");
    }
    List<Expression> elements = forAll ? List.of(expression()) : tokens.list(this::expression);
    tokens.expect("}");
    return new Expression.ArrayValue(elements, forAll, at);
  }

  private Expression uncast() {
    if (tokens.at(Kind.NAME)) {
      Token name = tokens.next();
      return tokens.at("(") ? call(name) : reference(name);
    } else if (tokens.at(Kind.SYSTEM)) {
      return systemFunction(tokens.next());
    } else if (tokens.at(Kind.STRING)) {
      return Literals.string(tokens.next());
    } else if (tokens.at(Kind.BASED)
        && tokens.peek().text().equals("'")
        && tokens.peek(1).is("{")) {
      return arrayValue();
    }
    if (tokens.at(Kind.NUMBER)) {
      Token digits = tokens.next();
      Literal number = number(digits);
      if (Literals.looksBinary(digits) && !tokens.at(Kind.BASED) && !tokens.at("]")) {
        module.warn(
            DiagnosticCode.DECIMAL,
            digits.at(),
            digits.shown() + " has no base, so Verilog reads it as decimal",
            "for binary, write " + digits.text().length() + "'b" + digits.text());
      }
      return tokens.at(Kind.BASED) && !atCast(0) ? Literals.based(number, tokens.next()) : number;
    }
    if (tokens.at(Kind.BASED)) {
      return Literals.based(null, tokens.next());
    }
    if (tokens.at("{")) {
      return braces();
    }
    if (!tokens.accept("(")) {
      throw tokens.unexpected(
          "a net or a constant",
          "look for a comma or an operator too many, or a keyword as a name");
    }
    Expression inner = expression();
    tokens.expect(")");
    return inner;
  }

  Literal number(Token digits) {
    Literal number = Literals.decimal(digits);
    module.hasReals |= number.real() != null;
    return number;
  }

  private Expression reference(Token first) {
    if (tokens.at(":") && tokens.peek(1).is(":")) {
      throw Refusals.behavioural(
          first.at(), "a name after ::; import the package, and use the name alone");
    }
    Expression whole = selected(new Name(first.text(), first.at()));
    for (int depth = 1; tokens.at("."); depth++) {
      Limit.NESTING.check(depth, first.at());
      tokens.next();
      whole = selected(new Name(tokens.name("a net; AND is written &").text(), whole, first.at()));
    }
    return whole;
  }

  private Expression selected(Name name) {
    if (!tokens.at("[")) {
      return name;
    }
    List<Expression.Selector> selectors = new ArrayList<>(1);
    while (tokens.accept("[")) {
      Expression first = expression();
      boolean part = tokens.at(":") || tokens.at("+:") || tokens.at("-:");
      String separator = part ? tokens.next().text() : "";
      selectors.add(new Expression.Selector(first, separator, part ? expression() : first));
      tokens.expect("]");
    }
    return new Select(name, selectors, name.at());
  }

  private Expression braces() {
    Position at = tokens.next().at();
    List<Expression> parts = tokens.list(this::expression);
    Expression whole =
        parts.size() == 1 && tokens.at("{")
            ? new Replication(
                parts.get(0), new Concatenation(List.of(tokens.nested(this::braces)), at), at)
            : new Concatenation(parts, at);
    tokens.expect("}");
    return whole;
  }

  /** {@code [left:right]}, if that comes next. */
  @Nullable Range range() {
    if (!tokens.accept("[")) {
      return null;
    }
    Expression left = expression();
    if (!tokens.accept(":")) {
      throw tokens.unexpected("':'", "a range names both of its ends, as in [3:0]");
    }
    Range range = new Range(left, expression());
    tokens.expect("]");
    return range;
  }

  /** The values after {@code #}, or none if no delay comes next. */
  List<Expression> delay() {
    return delays.delay();
  }
}
