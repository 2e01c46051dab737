package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.format.verilog.Body.Declaration;
import org.gatelab.internal.format.verilog.Body.Parameter;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.netlist.Logic;

/** Parses a module's header, and declarations of ports, nets, variables and parameters. */
final class DeclarationParser {
  /** What stands before a list of names. */
  private record Prefix(
      List<Role> roles,
      DataType type,
      List<Expression> delay,
      Optional<Expression> init,
      byte pull) {}

  private final TokenStream tokens;
  private final ExpressionParser expressions;
  private final ParsedModule module;
  final TypeParser types;

  DeclarationParser(TokenStream tokens, ExpressionParser expressions, ParsedModule module) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.module = module;
    types = new TypeParser(tokens, expressions, module.types);
  }

  /** All between the module's name and the semicolon after its ports. */
  void header() {
    while (atImport()) {
      skipImport();
      tokens.expect(";");
    }
    if (tokens.accept("#")) {
      tokens.expect("(");
      if (!tokens.at(")")) {
        parameters(module.body);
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
    Prefix prefix = null;
    do {
      if (atDirection()) {
        prefix = prefix(module.body, List.of());
      } else if (tokens.at(".") || tokens.at("{")) {
        throw Refusals.behavioural(tokens.peek().at(), "ports that are expressions");
      } else if (prefix != null && (types.atType() || atNet() || tokens.at("["))) {
        prefix = prefix(module.body, prefix.roles().subList(0, 1));
      }
      module.ports.add(prefix == null ? tokens.name("a port") : declare(prefix, module.body));
    } while (tokens.accept(","));
  }

  /** Parses a declaration up to its semicolon, if one comes next that any block may hold. */
  boolean acceptLocal(Body body) {
    if (tokens.at("parameter") || tokens.at("localparam")) {
      parameters(body);
    } else if (tokens.peek().isWord("typedef") && !tokens.peek(1).isSymbol()) {
      types.typedef(body);
    } else if (atImport()) {
      skipImport();
    } else if (types.atType()) {
      nets(body);
    } else {
      return false;
    }
    return true;
  }

  private boolean atImport() {
    return tokens.peek().isWord("import") && tokens.peek(2).is(":");
  }

  /** All that a package declares is known in the rest of its file, so an import adds nothing. */
  private void skipImport() {
    tokens.next();
    do {
      tokens.name("a package");
      tokens.expect(":");
      tokens.expect(":");
      tokens.next();
    } while (tokens.accept(","));
  }

  /** A declaration that starts with a direction, a kind of net, or a type. */
  void nets(Body body) {
    Prefix prefix = prefix(body, List.of());
    tokens.list(() -> declare(prefix, body));
  }

  private Prefix prefix(Body body, List<Role> inherited) {
    Optional<Expression> init = InitAttribute.before(tokens.peek());
    List<Role> roles = new ArrayList<>(inherited);
    if (atDirection()) {
      roles.add(direction());
    }
    byte pull = tokens.at("tri0") ? Logic.ZERO : tokens.at("tri1") ? Logic.ONE : Logic.Z;
    if (atNet()) {
      tokens.next();
      roles.add(Role.WIRE);
    }
    if (tokens.at("(") || (tokens.at("reg") && tokens.peek(1).is("("))) {
      tokens.accept("reg");
      tokens.next();
      throw tokens.unexpected("a name", "list the names without brackets: wire a, b;");
    }
    DataType type = types.type(body);
    module.hasNumbers |= type.isNumber();
    if (type.kind() != DataType.Kind.IMPLICIT && List.of(Role.OUTPUT).containsAll(roles)) {
      roles.add(Role.REG);
    }
    List<Expression> delay = roles.equals(List.of(Role.WIRE)) ? expressions.delay() : List.of();
    return new Prefix(roles, type, delay, init, pull);
  }

  boolean atDirection() {
    return tokens.at("input") || tokens.at("output") || tokens.at("inout");
  }

  Role direction() {
    return Role.valueOf(tokens.next().text().toUpperCase(Locale.ROOT));
  }

  boolean atNet() {
    return tokens.at(Token.Kind.KEYWORD) && Keywords.NETS.contains(tokens.peek().text());
  }

  private Token declare(Prefix prefix, Body body) {
    Token name = tokens.name("a net");
    List<Range> unpacked = types.unpacked();
    for (Role role : prefix.roles()) {
      body.declarations.add(new Declaration(role, prefix.type(), name, unpacked));
    }
    Name target = new Name(name.text(), name.at());
    prefix.init().ifPresent(value -> body.items.add(new Item.GateInit(target, value)));
    if (prefix.pull() != Logic.Z) {
      body.items.add(new Item.Pull(target, prefix.pull()));
    }
    if (tokens.accept("=")) {
      Expression value = expressions.expression();
      body.items.add(
          prefix.roles().contains(Role.REG)
              ? new Item.Initial(new Statement.Assignment(target, value), true)
              : new Assign(target, prefix.delay(), value));
    } else if (!prefix.delay().isEmpty()) {
      throw Refusals.unsupported(
          name.at(), "a delay on a wire", "put it on the gate or the assign that drives the wire");
    }
    return name;
  }

  /** {@code supply0} and {@code supply1}: wires with a constant value. */
  void supplies(Body body) {
    Token keyword = tokens.next();
    Expression zero = Literals.of(0, keyword.at());
    Expression value = keyword.is("supply0") ? zero : new Unary("~", zero, keyword.at());
    Prefix prefix =
        new Prefix(List.of(Role.WIRE), types.type(body), List.of(), Optional.empty(), Logic.Z);
    for (Token name : tokens.list(() -> declare(prefix, body))) {
      body.items.add(new Assign(new Name(name.text(), name.at()), List.of(), value));
    }
  }

  /** A list of parameters, in which each {@code parameter} or {@code localparam} starts a type. */
  private void parameters(Body body) {
    boolean local = false;
    DataType type = DataType.NONE;
    do {
      boolean keyword = tokens.at("parameter") || tokens.at("localparam");
      if (keyword) {
        local = tokens.next().is("localparam");
      }
      if (tokens.accept("real") || tokens.accept("realtime")) {
        type = new DataType(DataType.Kind.REAL, true, List.of());
        module.hasReals = true;
      } else if (keyword || types.atType()) {
        type = types.type(body);
      }
      Token name = tokens.name("a parameter");
      List<Range> unpacked = types.unpacked();
      tokens.expect("=");
      body.parameters.add(new Parameter(name, local, type, unpacked, expressions.expression()));
    } while (tokens.accept(","));
  }
}
