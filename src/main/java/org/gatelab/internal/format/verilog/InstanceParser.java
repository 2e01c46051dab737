package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.TreeSet;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.format.verilog.Item.Argument;
import org.gatelab.internal.format.verilog.Item.Gate;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.jspecify.annotations.Nullable;

/** Parses gates, pulls and instances of modules, each up to its semicolon. */
final class InstanceParser {
  private final TokenStream tokens;
  private final ExpressionParser expressions;

  private final ParsedModule module;

  InstanceParser(TokenStream tokens, ExpressionParser expressions, ParsedModule module) {
    this.module = module;
    this.tokens = tokens;
    this.expressions = expressions;
  }

  void gates(List<Item> items) {
    Token keyword = tokens.next();
    CellType type = CellType.named(keyword.text()).orElse(CellType.TRIBUF);
    List<Expression> delay = expressions.delay();
    byte init =
        switch (keyword.remarks().getOrDefault(VerilogRemarks.INIT, "")) {
          case "0" -> Logic.ZERO;
          case "1" -> Logic.ONE;
          default -> Logic.X;
        };
    Position at = keyword.at();
    do {
      String name =
          tokens.at(Kind.NAME)
              ? tokens.next().originalName()
              : keyword.remarks().getOrDefault(VerilogRemarks.NAME, "");
      Range array = expressions.range();
      tokens.expect("(");
      if (tokens.at(".")) {
        throw tokens.unexpected(
            "a net", "a gate's pins have no names; list its output and then its inputs");
      }
      List<Expression> terminals = tokens.list(expressions::expression);
      Gate gate = new Gate(type, name, delay, init, terminals, at);
      String word = keyword.text();
      add(
          type == CellType.TRIBUF
              ? new Item.TriStateGate(gate, word.startsWith("not"), word.endsWith("0"))
              : gate,
          array,
          items);
      InitAttribute.before(keyword)
          .ifPresent(value -> items.add(new Item.GateInit(terminals.get(0), value)));
      tokens.expect(")");
      at = tokens.peek().at();
    } while (tokens.accept(","));
  }

  private static void add(Item item, @Nullable Range array, List<Item> items) {
    items.add(array == null ? item : new Item.InstanceArray(item, array));
  }

  /** A pull on a vector pulls each bit, so the range of an array of pulls adds nothing. */
  void pulls(List<Item> items) {
    byte value = Logic.of(tokens.next().is("pullup"));
    do {
      if (tokens.at(Kind.NAME)) {
        tokens.next();
        expressions.range();
      }
      tokens.expect("(");
      Expression target = expressions.expression();
      if (tokens.at(",")) {
        throw tokens.unexpected("')'", "a pull has one net; for several, write: pullup (a), (b);");
      }
      tokens.expect(")");
      items.add(new Item.Pull(target, value));
    } while (tokens.accept(","));
  }

  void instances(List<Item> items) {
    Token used = tokens.next();
    List<Argument> parameters = List.of();
    if (tokens.accept("#")) {
      Position at = tokens.peek().at();
      parameters =
          tokens.at(Kind.NUMBER)
              ? List.of(new Argument("", expressions.primary(), at))
              : arguments();
    }
    if (tokens.at("=") || tokens.at("<=") || tokens.at("[")) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          used.at(),
          "this assignment is outside an always block",
          "write: assign y = ...; or put 'begin' and 'end' around all statements of the block");
    }
    if (!tokens.at(Kind.NAME)) {
      throw strayName(used);
    }
    do {
      Token name = tokens.name("the instance");
      Range array = expressions.range();
      if (!tokens.at("(")) {
        throw strayName(used);
      }
      List<Argument> connections = arguments();
      for (Argument connection : connections) {
        Expression value = connection.value();
        if (value != null) {
          module.mayDrive(value);
        }
        module.connectsAll |= connection.name().equals(Argument.ALL);
      }
      add(
          new Item.Instance(used, name.originalName(), parameters, connections, name.at()),
          array,
          items);
    } while (tokens.accept(","));
  }

  /** For an item that starts with a name and is no instance. */
  private static VerilogError strayName(Token word) {
    if (Keywords.OF_OTHER_TOOLS.contains(word.text())) {
      return Refusals.behavioural(word.at(), word.shown() + " in this place");
    }
    String hint =
        Spelling.hint(
            word.text(),
            new TreeSet<>(Keywords.VERILOG),
            "an instance needs a name of its own and its connections: half_adder low (a, b, s, c);");
    return new VerilogError(
        DiagnosticCode.SYNTAX,
        word.at(),
        word.shown() + " starts no declaration, gate or instance here",
        hint);
  }

  private List<Argument> arguments() {
    tokens.expect("(");
    List<Argument> arguments = tokens.at(")") ? List.of() : tokens.list(this::argument);
    tokens.expect(")");
    return arguments;
  }

  private Argument argument() {
    Position at = tokens.peek().at();
    if (!tokens.accept(".")) {
      return new Argument("", optionalValue(), at);
    } else if (tokens.accept("*")) {
      return new Argument(Argument.ALL, null, at);
    }
    String name = tokens.name("a port").text();
    if (tokens.at(",") || tokens.at(")")) {
      return new Argument(name, new Expression.Name(name, at), at);
    }
    tokens.expect("(");
    Argument argument = new Argument(name, optionalValue(), at);
    tokens.expect(")");
    return argument;
  }

  private @Nullable Expression optionalValue() {
    return tokens.at(",") || tokens.at(")") ? null : expressions.expression();
  }
}
