package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Block;
import org.gatelab.internal.format.verilog.Statement.Loop;
import org.gatelab.internal.format.verilog.Statement.Wait;
import org.gatelab.internal.format.verilog.Token.Kind;

/**
 * Parses loops and {@code wait}. Each becomes a plain {@link Loop}, with what it needs around it.
 */
record LoopParser(
    TokenStream tokens,
    ExpressionParser expressions,
    DeclarationParser declarations,
    ParsedModule module,
    BlockParser blocks) {
  Block forLoop() {
    Position at = tokens.next().at();
    tokens.expect("(");
    Body locals = new Body();
    locals.ofLoop = true;
    List<Statement> statements = new ArrayList<>();
    if (declarations.acceptLocal(locals)) {
      for (Item item : locals.items) {
        statements.add(item instanceof Item.Initial given ? given.body() : Block.NONE);
      }
    } else if (!tokens.at(";")) {
      statements.addAll(tokens.list(blocks::assignment));
    }
    tokens.expect(";");
    Expression condition = expressions.expression();
    tokens.expect(";");
    List<Assignment> steps = tokens.at(")") ? List.of() : tokens.list(blocks::assignment);
    tokens.expect(")");
    steps.stream()
        .flatMap(step -> step.target().targets())
        .forEach(counter -> module.loopVariables.add(counter.base().name()));
    statements.add(new Loop(condition, true, blocks.loopBody(), new Block(List.copyOf(steps)), at));
    return new Block("", locals.declaresNothing() ? null : locals, statements);
  }

  Statement otherLoop(Token keyword) {
    Position at = keyword.at();
    return switch (keyword.text()) {
      case "forever" -> new Loop(Literals.of(1, at), true, blocks.loopBody(), Block.NONE, at);
      case "while" -> new Loop(expressions.bracketed(), true, blocks.loopBody(), Block.NONE, at);
      case "repeat" -> repeat(expressions.bracketed(), at);
      case "do" -> {
        Statement body = blocks.loopBody();
        tokens.expect("while");
        Loop loop = new Loop(expressions.bracketed(), false, body, Block.NONE, at);
        tokens.expect(";");
        yield loop;
      }
      default -> {
        Expression condition = expressions.bracketed();
        Expression unmet = new Binary("!==", truth(condition), Literals.of(1, at), at);
        Wait change = new Wait(List.of(), List.of(), List.of(condition), Block.NONE, at);
        yield new Block(List.of(new Loop(unmet, true, change, Block.NONE, at), blocks.statement()));
      }
    };
  }

  private static Expression truth(Expression value) {
    return new Expression.Unary("|", value, value.at());
  }

  /** A loop with two variables of its own, whose names no text can spell. */
  private Block repeat(Expression count, Position at) {
    Body locals = new Body();
    locals.ofLoop = true;
    DataType type = DataType.number(DataType.Kind.INT, Literals.INTEGER_WIDTH + 1, at);
    Name done = new Name("repeat done", at);
    Name wanted = new Name("repeat count", at);
    for (Name name : List.of(done, wanted)) {
      Token token = new Token(Kind.NAME, name.name(), at, Map.of());
      locals.declarations.add(new Body.Declaration(Body.Role.REG, type, token, List.of()));
    }
    Expression ownWidth = new Expression.Cast(null, null, count, at);
    Statement step = new Assignment(done, new Binary("+", done, Literals.of(1, at), at));
    Loop loop = new Loop(new Binary("<", done, wanted, at), true, blocks.loopBody(), step, at);
    return new Block(
        "",
        locals,
        List.of(new Assignment(wanted, ownWidth), new Assignment(done, Literals.of(0, at)), loop));
  }
}
