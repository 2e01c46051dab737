package org.gatelab.internal.format.verilog;

import java.util.Optional;
import java.util.function.Function;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Chain;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.format.verilog.Expression.Unary;
import org.gatelab.internal.netlist.FlatSize;

/**
 * Refuses a module that would have too many gates before any is built: a few lines on wide vectors
 * can ask for millions. It counts one gate for each operator and bit, and ignores folding.
 */
final class GateForecast {
  private final Symbols symbols;
  private final Function<Item.Instance, Optional<BuiltModule>> modules;
  private final FlatSize size;

  /** For the items of one scope, which are added to {@code size}. */
  GateForecast(
      Symbols symbols, FlatSize size, Function<Item.Instance, Optional<BuiltModule>> modules) {
    this.size = size;
    this.symbols = symbols;
    this.modules = modules;
  }

  void add(Item item) {
    if (item instanceof Item.Assign assign) {
      add(assign.value(), ExpressionType.of(assign.target(), symbols).width());
    } else if (item instanceof Item.Always always) {
      add(always.body());
    } else if (item instanceof Item.Gate gate) {
      count(1, gate.terminals().size() - 1, gate.at());
      gate.terminals().forEach(terminal -> add(terminal, 1));
    } else if (item instanceof Item.TriStateGate driver) {
      add(driver.gate());
    } else if (item instanceof Item.Instance instance) {
      modules.apply(instance).ifPresent(used -> size.addPart(used.module(), instance.at()));
      instance.connections().stream()
          .map(Item.Argument::value)
          .filter(value -> value != null && !(value instanceof Expression.ArrayValue))
          .forEach(value -> add(value, own(value)));
    }
  }

  /** Loops and calls are left to the {@link UnrollBudget}, and arrays to their own limit. */
  private void add(Statement statement) {
    if (statement instanceof Statement.If
        || statement instanceof Statement.Wait
        || (statement instanceof Statement.Block block && block.locals() == null)) {
      statement.children().forEach(this::add);
    } else if (statement instanceof Statement.Assignment assignment) {
      int width = ExpressionType.of(assignment.target(), symbols).width();
      count(width, 1, assignment.target().at());
      add(assignment.value(), width);
    }
  }

  /** Counts an expression of which {@code width} bits are used. */
  private void add(Expression expression, int width) {
    if (expression instanceof Chain chain) {
      count(chain.logical() ? 1 : width, chain.operands().size(), chain.at());
      chain.operands().forEach(operand -> add(operand, chain.logical() ? own(operand) : width));
    } else if (expression instanceof Choice choice) {
      count((long) width * choice.conditions().size(), 2, choice.at());
      choice.conditions().forEach(condition -> add(condition, own(condition)));
      choice.values().forEach(value -> add(value, width));
    } else if (expression instanceof Unary unary) {
      boolean bitwise = ExpressionType.keepsWidth(unary);
      int read = bitwise ? width : own(unary.operand());
      if (!bitwise) {
        count(1, read, unary.at());
      } else if (!(unary.operand() instanceof Chain)) {
        count(width, 1, unary.at());
      }
      add(unary.operand(), read);
    } else if (expression instanceof Concatenation all) {
      all.parts().forEach(part -> add(part, own(part)));
    } else if (expression instanceof Replication copies) {
      add(copies.body(), width);
    } else if (expression instanceof Binary binary && binary.operator().endsWith("=")) {
      count(Math.min(own(binary.left()), own(binary.right())), 2, binary.at());
    }
  }

  private int own(Expression expression) {
    return ExpressionType.of(expression, symbols).meant();
  }

  private void count(long gates, int fanIn, Position at) {
    size.addCells(gates, gates * fanIn, at);
  }
}
