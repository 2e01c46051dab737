package org.gatelab.internal.format.verilog;

import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.FloatingPaths.Step;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/**
 * Finds the places in one module where the gates that are built would treat a z otherwise than
 * Verilog does. Whether a z can get there is for {@link FloatingPaths} to say.
 */
final class PassedValues {
  /** Hears that a bit of an expression may be a copy of a net, z and all. */
  private interface Sink {
    void passes(int bit, int net);
  }

  private final Symbols symbols;
  private final ParsedModule module;
  private final List<Step> steps;

  /** For expressions in one scope. What is found is added to {@code steps}. */
  PassedValues(Symbols symbols, List<Step> steps) {
    this.symbols = symbols;
    this.steps = steps;
    module = symbols.context.module;
  }

  /** Notes an assign whose bits all come from gates or drivers. */
  void noteGates(Expression expression, int[] targets) {
    if (expression instanceof Expression.ArrayValue) {
      return;
    }
    int width = Math.max(targets.length, ExpressionType.of(expression, symbols).width());
    walk(
        expression,
        width,
        (bit, net) -> {
          if (bit < targets.length) {
            steps.add(new Step.Gates(net, targets[bit], expression.at()));
          }
        });
  }

  /**
   * Notes an assign, and may put the output of a buffer in place of one of its values.
   *
   * @param wires whether a value that is a net becomes a wire, as it does without a delay
   */
  void noteAssign(Expression expression, int[] targets, int[] values, boolean wires) {
    if (!wires) {
      noteGates(expression, targets);
    } else if (!isNets(expression)) {
      int width = Math.max(targets.length, ExpressionType.of(expression, symbols).width());
      note(expression, width, targets, values);
    }
  }

  /** The same for an input of an instance, whose bits have these values and these nets in a row. */
  void noteConnection(Expression expression, Port port, int[] rowOfValues, int[] rowOfNets) {
    if (isNets(expression)) {
      return;
    }
    int[] values = BitVectors.reversed(port.of(rowOfValues));
    note(
        expression,
        ExpressionType.of(expression, symbols).width(),
        BitVectors.reversed(port.of(rowOfNets)),
        values);
    for (int bit = 0; bit < values.length; bit++) {
      if (values[bit] >= 0) {
        rowOfNets[port.offset() + values.length - 1 - bit] = values[bit];
      }
    }
  }

  /** Whether this is only nets side by side, or an array's worth of values. */
  private boolean isNets(Expression expression) {
    if (expression instanceof Expression.Portion part) {
      return isNets(part.whole());
    }
    return expression instanceof Expression.ArrayValue || isFixedReference(expression);
  }

  private boolean isFixedReference(Expression expression) {
    return expression.isReference()
        && symbols.find(expression.base()).memory == null
        && ConstantProbe.hasFixedIndices(expression, symbols);
  }

  private void note(Expression expression, int width, int[] targets, int[] values) {
    BitSet exact = new BitSet();
    walk(
        expression,
        width,
        (bit, net) -> {
          if (bit < values.length && values[bit] == net) {
            exact.set(bit);
          } else if (bit < values.length && values[bit] < 0) {
            steps.add(new Step.Gates(net, targets[bit], expression.at()));
          }
        });
    for (int bit = 0; bit < values.length; bit++) {
      if (values[bit] > Netlist.ONE && !exact.get(bit)) {
        values[bit] = folded(values[bit], expression.at());
      }
    }
  }

  private int folded(int net, Position at) {
    if (!module.buffersFoldedOperators) {
      steps.add(new Step.Folded(net, module));
      return net;
    }
    int copy = symbols.builder.freshNet(symbols.builder.netName(net) + "$read", at);
    symbols.builder.gate(CellType.BUF, copy, new int[] {net}, CellOptions.GATE.withDelay(0).at(at));
    return copy;
  }

  /** Follows what Verilog passes on unchanged. */
  private void walk(Expression expression, int width, Sink sink) {
    if (isFixedReference(expression)) {
      int[] nets = symbols.nets(symbols.span(expression), expression.at());
      for (int bit = 0; bit < nets.length; bit++) {
        if (nets[bit] > Netlist.ONE) {
          sink.passes(bit, nets[bit]);
        }
      }
    } else if (expression instanceof Expression.Choice choice) {
      Evaluator evaluator = new Evaluator(symbols, new GatePlan(symbols.builder, choice.at()));
      Branches open = Branches.of(choice.conditions(), evaluator);
      open.fromLast().forEach(test -> walk(choice.values().get(test.arm()), width, sink));
      walk(choice.values().get(open.last()), width, sink);
    } else if (expression instanceof Expression.Cast cast) {
      walk(cast.operand(), widthOf(cast), moved(0, Math.min(width, widthOf(cast)), sink));
    } else if (expression instanceof Expression.Portion part) {
      walk(part.whole(), widthOf(part.whole()), moved(-part.from(), part.width(), sink));
    } else if (expression instanceof Expression.Unary unary && unary.operator().equals("+")) {
      walk(unary.operand(), width, sink);
    } else if (expression instanceof Expression.Concatenation all) {
      int end = widthOf(all);
      for (Expression part : all.parts()) {
        int own = widthOf(part);
        end -= own;
        walk(part, own, moved(end, width, sink));
      }
    } else if (expression instanceof Expression.Replication copies) {
      int each = widthOf(copies.body());
      for (int start = widthOf(copies) - each; start >= 0 && each > 0; start -= each) {
        walk(copies.body(), each, moved(start, width, sink));
      }
    } else if (expression instanceof Expression.Binary shift
        && shift.operator().matches("<<<?|>>>?")
        && ConstantProbe.isFixed(shift.right(), symbols)) {
      int[] amount = symbols.constantEvaluator().own(shift.right());
      int places = Math.min(FourState.clamped(amount, false), width);
      walk(
          shift.left(),
          width,
          moved(shift.operator().startsWith("<") ? places : -places, width, sink));
    }
  }

  private static Sink moved(int places, int width, Sink sink) {
    return (bit, net) -> {
      if (bit + places >= 0 && bit + places < width) {
        sink.passes(bit + places, net);
      }
    };
  }

  private int widthOf(Expression expression) {
    return ExpressionType.of(expression, symbols).width();
  }
}
