package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Parameter;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Token.Kind;

/** Parses types, typedefs and enums. */
final class TypeParser {
  private static final Map<String, Integer> INT_BITS =
      Map.of("byte", 8, "shortint", 16, "int", 32, "longint", 64);
  private static final Set<String> AGGREGATES = Set.of("struct", "union");

  private final TokenStream tokens;
  private final ExpressionParser expressions;
  private final Map<String, DataType> typedefs;

  TypeParser(TokenStream tokens, ExpressionParser expressions, Map<String, DataType> typedefs) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.typedefs = typedefs;
  }

  /** The type that one word stands for, if it is that of a type. */
  static Optional<DataType> named(Token word, Map<String, DataType> typedefs) {
    Integer bits = INT_BITS.get(word.text());
    if (word.is("reg") || word.isWord("logic")) {
      return Optional.of(new DataType(DataType.Kind.LOGIC, false, List.of()));
    } else if (word.isWord("bit")) {
      return Optional.of(new DataType(DataType.Kind.BIT, false, List.of()));
    } else if (word.is("integer")) {
      return Optional.of(DataType.number(DataType.Kind.INTEGER, Literals.INTEGER_WIDTH, word.at()));
    } else if (word.is("time")) {
      List<Range> packed = DataType.number(DataType.Kind.INTEGER, Long.SIZE, word.at()).packed();
      return Optional.of(new DataType(DataType.Kind.INTEGER, false, packed));
    } else if (bits != null && word.isWord(word.text())) {
      return Optional.of(DataType.number(DataType.Kind.INT, bits, word.at()));
    }
    return Optional.ofNullable(word.kind() == Kind.NAME ? typedefs.get(word.text()) : null);
  }

  /**
   * Whether the word of a type comes next. In plain Verilog, SystemVerilog's words are names, so
   * {@code input bit, a} and {@code bit[0] <= d} start none.
   */
  boolean atType() {
    Token word = tokens.peek();
    if (word.isWord("enum") || AGGREGATES.stream().anyMatch(word::isWord)) {
      Token after = tokens.peek(1);
      return after.is("{") || after.is("reg") || after.is("integer") || after.kind() == Kind.NAME;
    } else if (named(word, typedefs).isEmpty()) {
      return false;
    }
    int after = 1;
    while (tokens.peek(after).is("[")) {
      after = tokens.afterBrackets(after);
    }
    return word.kind() == Kind.KEYWORD
        || tokens.peek(after).kind() == Kind.NAME
        || tokens.peek(after).is("signed");
  }

  /** A type, which may be as little as nothing. The members of an enum go into {@code body}. */
  DataType type(Body body) {
    DataType base = DataType.NONE;
    if (atType()) {
      Token word = tokens.next();
      if (word.isWord("enum")) {
        return tokens.nested(() -> members(body, word.at()));
      }
      base = named(word, typedefs).orElseThrow(() -> aggregate(word));
    }
    return completed(base);
  }

  /** Passes the members of a struct, whose semicolons would each give one more mistake. */
  private VerilogError aggregate(Token word) {
    while (!tokens.at(Kind.END) && !tokens.at("endmodule") && !tokens.accept("}")) {
      tokens.next();
    }
    return Refusals.behavioural(word.at(), word.shown());
  }

  private DataType completed(DataType base) {
    boolean signed = tokens.accept("signed") || base.signed();
    if (tokens.peek().isWord("unsigned")
        && (tokens.peek(1).kind() == Kind.NAME || tokens.peek(1).is("["))) {
      tokens.next();
      signed = false;
    }
    List<Range> packed = new ArrayList<>();
    for (Range range = expressions.range(); range != null; range = expressions.range()) {
      packed.add(range);
    }
    if (base.isNumber() && !packed.isEmpty()) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          packed.get(0).left().at(),
          "this type has a width of its own, and takes no range",
          "leave the range out, or declare it with 'reg'");
    }
    if (packed.isEmpty() && signed == base.signed()) {
      return base;
    }
    packed.addAll(base.packed());
    Limit.NESTING.check(packed.size(), tokens.peek().at());
    return new DataType(base.kind(), signed, List.copyOf(packed));
  }

  /** Each member without a value is one more than the one before it. */
  private DataType members(Body body, Position at) {
    DataType base = DataType.number(DataType.Kind.INT, Literals.INTEGER_WIDTH, at);
    if (!tokens.at("{")) {
      Optional<DataType> word = named(tokens.peek(), typedefs);
      word.ifPresent(found -> tokens.next());
      base = completed(word.orElse(new DataType(DataType.Kind.LOGIC, false, List.of())));
    }
    tokens.expect("{");
    Expression next = Literals.of(0, at);
    do {
      Token name = tokens.name("a member of the enum");
      Expression value = tokens.accept("=") ? expressions.expression() : next;
      body.parameters.add(new Parameter(name, true, base, List.of(), value));
      next = new Binary("+", new Name(name.text(), name.at()), Literals.of(1, at), name.at());
    } while (tokens.accept(","));
    tokens.expect("}");
    return base;
  }

  /** All of a typedef but its semicolon. */
  void typedef(Body body) {
    tokens.next();
    DataType type = type(body);
    Token name = tokens.name("the type");
    if (tokens.at("[")) {
      throw Refusals.behavioural(name.at(), "a typedef of an array");
    } else if (typedefs.putIfAbsent(name.text(), type) != null) {
      throw new VerilogError(
          DiagnosticCode.DECLARED_TWICE,
          name.at(),
          "the type " + name.shown() + " is declared twice",
          "take one out, or rename it");
    }
  }

  /** The ranges after a name. {@code [4]} is short for {@code [0:3]}. */
  List<Range> unpacked() {
    if (!tokens.at("[")) {
      return List.of();
    }
    List<Range> ranges = new ArrayList<>();
    while (tokens.accept("[")) {
      Expression left = expressions.expression();
      Position at = left.at();
      ranges.add(
          tokens.accept(":")
              ? new Range(left, expressions.expression())
              : new Range(Literals.of(0, at), new Binary("-", left, Literals.of(1, at), at)));
      tokens.expect("]");
      Limit.NESTING.check(ranges.size(), at);
    }
    return ranges;
  }
}
