package org.gatelab.internal.format.verilog;

import java.util.List;

/** What an {@code always} or {@code initial} block does. */
sealed interface Statement {
  /** The statement that does nothing. */
  Statement NONE = new Block("", List.of());

  /** {@code begin ... end}, with its label or an empty one. */
  record Block(String label, List<Statement> statements) implements Statement {}

  /** {@code if ... else if ... else}, as a list so that a long one needs no deep recursion. */
  record If(List<Arm> arms, Statement otherwise) implements Statement {}

  record Arm(Expression condition, Statement body) {}

  /** {@code target <= #delay value}, or blocking with {@code =}. */
  record Assignment(Expression target, boolean blocking, List<Expression> delay, Expression value)
      implements Statement {}
}
