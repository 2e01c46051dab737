package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.format.verilog.Body.Declaration;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Body.Subroutine;

/** Parses one function or task. */
final class SubroutineParser {
  private final TokenStream tokens;
  private final DeclarationParser declarations;
  private final Body locals = new Body();
  private final List<Declaration> arguments = new ArrayList<>();

  SubroutineParser(TokenStream tokens, DeclarationParser declarations) {
    this.tokens = tokens;
    this.declarations = declarations;
  }

  /** Adds it to {@code body}. */
  void parse(Body body, BlockParser blocks) {
    Token keyword = tokens.next();
    boolean automatic = tokens.accept("automatic");
    DataType result = null;
    if (tokens.peek().isWord("void") && tokens.peek(1).kind() == Token.Kind.NAME) {
      tokens.next();
    } else if (keyword.is("function")) {
      result = declarations.types.type(body);
    }
    Token name = tokens.name("the " + keyword.text());
    if (tokens.accept("(") && !tokens.accept(")")) {
      arguments();
      tokens.expect(")");
    }
    tokens.expect(";");
    while (acceptDeclaration()) {
      tokens.expect(";");
    }
    for (Declaration argument : arguments) {
      // An argument may be declared once more, as in: output y; reg y;
      if (locals.declarations.stream()
          .noneMatch(other -> other.name().text().equals(argument.name().text()))) {
        locals.declarations.add(
            new Declaration(Role.REG, argument.type(), argument.name(), argument.unpacked()));
      }
    }
    if (result != null) {
      locals.declarations.add(new Declaration(Role.REG, result, name, List.of()));
    }
    boolean outer = blocks.automatic;
    blocks.automatic = automatic;
    Statement statements = new Statement.Block(blocks.until("end" + keyword.text(), locals));
    blocks.automatic = outer;
    body.subroutines.add(new Subroutine(name, automatic, result, arguments, locals, statements));
  }

  private boolean acceptDeclaration() {
    if (!declarations.atDirection()) {
      return declarations.acceptLocal(locals);
    }
    arguments();
    return true;
  }

  /** An argument with neither direction nor type has those of the one before it. */
  private void arguments() {
    Role role = Role.INPUT;
    DataType type = DataType.NONE;
    do {
      boolean directed = declarations.atDirection();
      role = directed ? declarations.direction() : role;
      if (directed || declarations.types.atType() || tokens.at("[")) {
        type = declarations.types.type(locals);
      }
      arguments.add(
          new Declaration(role, type, tokens.name("an argument"), declarations.types.unpacked()));
    } while (tokens.accept(","));
  }
}
