package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.jspecify.annotations.Nullable;

/** What a block, a function or a task does. */
sealed interface Statement {

  /** {@code begin ... end}, with its label or an empty one, and what it declares. */
  record Block(String label, @Nullable Body locals, List<Statement> statements)
      implements Statement {
    /** The statement that does nothing. */
    static final Statement NONE = new Block(List.of());

    Block(List<Statement> statements) {
      this("", null, statements);
    }
  }

  /** {@code if ... else if ... else}, as a list so that a long one needs no deep recursion. */
  record If(List<Arm> arms, Statement otherwise) implements Statement {}

  record Arm(Expression condition, Statement body) {}

  /** With the keyword {@code case}, {@code casez} or {@code casex}. */
  record Case(Token keyword, Expression subject, List<CaseArm> arms, Statement otherwise)
      implements Statement {}

  record CaseArm(List<Expression> labels, Statement body) {}

  /** Any loop with a condition. Only {@code do ... while} does not test it first. */
  record Loop(Expression condition, boolean testsFirst, Statement body, Statement step, Position at)
      implements Statement {}

  /** {@code disable label}, {@code break}, {@code continue} or {@code return result}. */
  record Jump(String label, @Nullable Expression result, Position at) implements Statement {
    static final String BREAK = labelOf("break");
    static final String CONTINUE = labelOf("continue");
    static final String RETURN = labelOf("return");

    boolean isDisable() {
      return !List.of(BREAK, CONTINUE, RETURN).contains(label);
    }

    /** The label for a keyword, which no block can have. */
    static String labelOf(String keyword) {
      return keyword + " ";
    }
  }

  record TaskCall(Expression.Call call) implements Statement {}

  /** {@code #delay body} or {@code @(events) body}. For {@code @*} all three lists are empty. */
  record Wait(
      List<Expression> delay,
      List<Edge> edges,
      List<Expression> levels,
      Statement body,
      Position at)
      implements Statement {}

  record Edge(boolean falling, Expression signal) {}

  /** {@code target <= #delay value}, or blocking with {@code =}. */
  record Assignment(Expression target, boolean blocking, List<Expression> delay, Expression value)
      implements Statement {
    /** {@code target = value}. */
    Assignment(Expression target, Expression value) {
      this(target, true, List.of(), value);
    }
  }

  /** The statements directly inside this one, in the order of the text. */
  default List<Statement> children() {
    if (this instanceof Block block) {
      return block.statements();
    } else if (this instanceof If choice) {
      return Stream.concat(choice.arms().stream().map(Arm::body), Stream.of(choice.otherwise()))
          .toList();
    } else if (this instanceof Case choice) {
      return Stream.concat(choice.arms().stream().map(CaseArm::body), Stream.of(choice.otherwise()))
          .toList();
    } else if (this instanceof Loop loop) {
      return List.of(loop.body(), loop.step());
    }
    return this instanceof Wait wait ? List.of(wait.body()) : List.of();
  }

  /** This statement and all that are inside it, in the order of the text. */
  default List<Statement> flattened() {
    List<Statement> all = new ArrayList<>(List.of(this));
    children().forEach(child -> all.addAll(child.flattened()));
    return all;
  }

  /**
   * Whether this statement itself lets time pass: {@code #5}, {@code @(clk)} or {@code a = #5 b}.
   */
  default boolean waits() {
    return this instanceof Wait
        || (this instanceof Assignment set && set.blocking() && !set.delay().isEmpty());
  }

  /** Whether it does nothing, as one that only prints. */
  default boolean isEmpty() {
    return (this instanceof Block || this instanceof If || this instanceof Case)
        && children().stream().allMatch(Statement::isEmpty);
  }
}
