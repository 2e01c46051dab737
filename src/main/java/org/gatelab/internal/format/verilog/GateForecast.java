package org.gatelab.internal.format.verilog;

import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Unary;

/**
 * Refuses a module that would have too many gates before any is built: a few lines on wide vectors
 * can ask for millions. It counts one gate for each operator and bit, and ignores folding.
 */
final class GateForecast {
  private final Symbols symbols;
  private long gates;

  GateForecast(Symbols symbols) {
    this.symbols = symbols;
  }

  void add(Item item) {
    if (item instanceof Item.Assign assign) {
      add(assign.value(), Shape.of(assign.target(), symbols).width());
    } else if (item instanceof Item.Always always) {
      add(always.body());
    } else if (item instanceof Item.Gate gate) {
      count(1, gate.at());
    }
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Block block) {
      block.statements().forEach(this::add);
    } else if (statement instanceof Statement.If choice) {
      choice.arms().forEach(arm -> add(arm.body()));
      add(choice.otherwise());
    } else if (statement instanceof Statement.Assignment assignment) {
      int width = Shape.of(assignment.target(), symbols).width();
      count(width, assignment.target().at());
      add(assignment.value(), width);
    }
  }

  /** Counts an expression of which {@code width} bits are used. */
  private void add(Expression expression, int width) {
    if (expression instanceof Chain chain) {
      count(chain.logical() ? 1 : width, chain.at());
      chain.operands().forEach(operand -> add(operand, chain.logical() ? own(operand) : width));
    } else if (expression instanceof Choice choice) {
      count((long) width * choice.conditions().size(), choice.at());
      choice.values().forEach(value -> add(value, width));
    } else if (expression instanceof Unary unary) {
      boolean bitwise = Shape.keepsWidth(unary);
      count(bitwise && !(unary.operand() instanceof Chain) ? width : 0, unary.at());
      add(unary.operand(), bitwise ? width : own(unary.operand()));
    } else if (expression instanceof Concatenation all) {
      all.parts().forEach(part -> add(part, own(part)));
    } else if (expression instanceof Replication copies) {
      add(copies.body(), width);
    } else if (expression instanceof Binary binary && binary.operator().endsWith("=")) {
      count(Math.min(own(binary.left()), own(binary.right())), binary.at());
    }
  }

  private int own(Expression expression) {
    return Shape.of(expression, symbols).meant();
  }

  private void count(long more, Position at) {
    gates += more;
    Limit.GATES.check(gates, at);
  }
}
