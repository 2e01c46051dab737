package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.format.verilog.Item.Initial;
import org.gatelab.internal.format.verilog.ParsedModule.Declaration;
import org.gatelab.internal.format.verilog.ParsedModule.Parameter;
import org.gatelab.internal.format.verilog.ParsedModule.Range;
import org.gatelab.internal.format.verilog.ParsedModule.Role;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.Logic;
import org.jspecify.annotations.Nullable;

/** Parses a module's header, and its declarations of ports, nets and parameters. */
final class DeclarationParser {
  /** What stands before a list of names. */
  private record Type(
      List<Role> roles,
      @Nullable Range range,
      List<Expression> delay,
      Optional<Expression> init,
      byte pull) {}

  private final TokenStream tokens;
  private final ExpressionParser expressions;
  private final ParsedModule module;

  DeclarationParser(TokenStream tokens, ExpressionParser expressions, ParsedModule module) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.module = module;
  }

  /** All between the module's name and the first semicolon. */
  void header() {
    if (tokens.accept("#")) {
      tokens.expect("(");
      if (!tokens.at(")")) {
        parameters();
      }
      tokens.expect(")");
    }
    if (tokens.accept("(") && !tokens.accept(")")) {
      ports();
      if (tokens.at(";")) {
        throw tokens.unexpected(
            "',' or ')'", "commas part the ports of a header, which ends in );");
      }
      tokens.expect(")");
    }
    tokens.expect(";");
  }

  private void ports() {
    Type type = null;
    do {
      if (atDirection()) {
        type = type();
      } else if (tokens.at(".") || tokens.at("{")) {
        throw Refusals.behavioural(tokens.peek().at(), "ports that are expressions");
      }
      module.ports.add(type == null ? tokens.name("a port") : declare(type));
    } while (tokens.accept(","));
  }

  /** A declaration that starts with a direction, a kind of net, or {@code reg}. */
  void nets() {
    Type type = type();
    tokens.list(() -> declare(type));
  }

  private Type type() {
    Optional<Expression> init = InitAttribute.before(tokens.peek());
    List<Role> roles = new ArrayList<>();
    if (atDirection()) {
      roles.add(Role.valueOf(tokens.next().text().toUpperCase(Locale.ROOT)));
    }
    byte pull = tokens.at("tri0") ? Logic.ZERO : tokens.at("tri1") ? Logic.ONE : Logic.Z;
    if (tokens.at("reg") || Keywords.NETS.stream().anyMatch(tokens::at)) {
      roles.add(tokens.next().is("reg") ? Role.REG : Role.WIRE);
    }
    if (tokens.accept("(")) {
      throw tokens.unexpected("a name", "list the names without brackets: wire a, b;");
    }
    return new Type(
        roles,
        expressions.range(),
        roles.equals(List.of(Role.WIRE)) ? expressions.delay() : List.of(),
        init,
        pull);
  }

  private boolean atDirection() {
    return tokens.at("input") || tokens.at("output") || tokens.at("inout");
  }

  private Token declare(Type type) {
    Token name = tokens.name("a net");
    if (Refusals.isSystemVerilog(name) && (tokens.at(Kind.NAME) || tokens.at("["))) {
      throw Refusals.systemVerilog(name);
    }
    if (tokens.at("[")) {
      throw type.range() != null
          ? Refusals.behavioural(name.at(), "arrays and memories")
          : new VerilogError(
              DiagnosticCode.SYNTAX,
              tokens.peek().at(),
              "a range after the name makes an array, which gatelab does not read",
              "for a vector, put the range first: [3:0] " + Text.printable(name.text()));
    }
    type.roles()
        .forEach(role -> module.declarations.add(new Declaration(role, type.range(), name)));
    Name target = new Name(name.text(), name.at());
    type.init().ifPresent(value -> module.items.add(new Initial(target, value, true)));
    if (type.pull() != Logic.Z) {
      module.items.add(new Item.Pull(target, type.pull()));
    }
    if (tokens.accept("=")) {
      Expression value = expressions.expression();
      module.items.add(
          type.roles().contains(Role.REG)
              ? new Initial(target, value, false)
              : new Assign(target, type.delay(), value));
    } else if (!type.delay().isEmpty()) {
      throw Refusals.unsupported(
          name.at(), "a delay on a wire", "put it on the gate or the assign that drives the wire");
    }
    return name;
  }

  /** {@code supply0} and {@code supply1}: wires with a constant value. */
  void supplies() {
    Token keyword = tokens.next();
    Expression zero = Literals.of(0, keyword.at());
    Expression value = keyword.is("supply0") ? zero : new Unary("~", zero, keyword.at());
    Type type =
        new Type(List.of(Role.WIRE), expressions.range(), List.of(), Optional.empty(), Logic.Z);
    for (Token name : tokens.list(() -> declare(type))) {
      module.items.add(new Assign(new Name(name.text(), name.at()), List.of(), value));
    }
  }

  /** A list of parameters, in which each {@code parameter} or {@code localparam} starts a type. */
  void parameters() {
    boolean local = false;
    boolean signed = false;
    Range range = null;
    do {
      if (tokens.at("parameter") || tokens.at("localparam")) {
        Token keyword = tokens.next();
        boolean integer = tokens.accept("integer");
        local = keyword.is("localparam");
        signed = integer || tokens.accept("signed");
        range = integer ? integerRange(keyword.at()) : expressions.range();
      }
      Token name = tokens.name("a parameter");
      tokens.expect("=");
      module.parameters.add(new Parameter(name, local, signed, range, expressions.expression()));
    } while (tokens.accept(","));
  }

  private static Range integerRange(Position at) {
    return new Range(Literals.of(Literals.INTEGER_WIDTH - 1, at), Literals.of(0, at));
  }
}
