package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Floating;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds an assign with z in it, such as {@code assign y = en ? d : 1'bz}. Each bit of the target
 * gets one tri-state driver, which has the delay of the statement. The gates that work out its data
 * and its enable from the branches take no time.
 */
final class TriStateAssign {
  /** What one bit is driven with, and when. Both are values of {@link #glue}. */
  private record Drive(int data, int enable) {
    static final Drive ZERO = always(Netlist.ZERO);
    static final Drive NEVER = new Drive(Netlist.ZERO, Netlist.ZERO);

    static Drive always(int data) {
      return new Drive(data, Netlist.ONE);
    }
  }

  private final Item.Assign assign;
  private final Symbols symbols;
  private final Delays delays;
  private final Position at;
  private final int[] targets;
  private final String stem;
  private final GatePlan glue;

  TriStateAssign(Item.Assign assign, Symbols symbols, Delays delays) {
    this.assign = assign;
    this.symbols = symbols;
    this.delays = delays;
    at = assign.target().at();
    targets = symbols.targets(assign.target(), Symbols.Driver.ASSIGN);
    stem = symbols.builder.netName(targets[0]);
    glue = new GatePlan(symbols.builder, at);
  }

  /** Whether a z can reach the result: through branches and braces, and through no operator. */
  static boolean hasZ(Expression expression) {
    if (expression instanceof Choice choice) {
      return choice.values().stream().anyMatch(TriStateAssign::hasZ);
    } else if (expression instanceof Concatenation all) {
      return all.parts().stream().anyMatch(TriStateAssign::hasZ);
    }
    return expression instanceof Replication copies
        ? hasZ(copies.body())
        : expression instanceof Floating;
  }

  void build(PassedValues passed) {
    ExpressionType shape = new Evaluator(symbols, glue).fitted(assign.value(), targets.length);
    int width = Math.max(targets.length, shape.width());
    Drive[] drives = drives(assign.value(), width, shape.signed());
    int[] values = new int[2 * targets.length];
    Arrays.setAll(values, i -> i % 2 == 0 ? drives[i / 2].data() : drives[i / 2].enable());
    int[] nets = glue.nets(values, stem, 0);
    int delay = delays.of(assign.delay());
    for (int bit = 0; bit < targets.length; bit++) {
      int[] in = Arrays.copyOfRange(nets, 2 * bit, 2 * bit + 2);
      // As in any assign, a bit for which nothing is chosen takes no time of its own.
      boolean instant =
          assign.delay().isEmpty() && GatePlan.isConstant(in[1]) && drives[bit].data() >= 0;
      CellOptions options = new CellOptions("", instant ? 0 : delay, Logic.X, at);
      symbols.builder.gate(CellType.TRIBUF, targets[bit], in, options);
    }
    passed.noteGates(assign.value(), targets);
  }

  /** The drives of an operand in a context of this width and sign, least significant first. */
  private Drive[] drives(Expression expression, int width, boolean signed) {
    if (!hasZ(expression)) {
      GatePlan plan = new GatePlan(symbols.builder, at);
      int[] bits = new Evaluator(symbols, plan).bits(expression, width, signed);
      // Bits beyond the target's are cut off wherever they stand, and need no gates.
      Arrays.fill(bits, Math.min(width, targets.length), width, Netlist.ZERO);
      return Arrays.stream(operators(plan, bits)).mapToObj(Drive::always).toArray(Drive[]::new);
    } else if (expression instanceof Choice choice) {
      return choice(choice, width, signed);
    }
    Drive[] own = expression instanceof Floating z ? constant(z, width) : joined(expression);
    Drive[] drives = Arrays.copyOf(own, width);
    Arrays.fill(drives, own.length, width, signed ? own[own.length - 1] : Drive.ZERO);
    return drives;
  }

  private int[] operators(GatePlan plan, int... values) {
    return plan.nets(values, stem, delays.ofOperators(!assign.delay().isEmpty()));
  }

  private Drive[] constant(Floating z, int width) {
    int[] bits = new Evaluator(symbols, glue).own(z.rest());
    boolean leading = z.bits().signum() < 0;
    if (leading && z.sized() && bits.length < Math.min(width, targets.length)) {
      symbols.diagnostics.warning(
          DiagnosticCode.WIDTH,
          z.at(),
          "this z has "
              + Text.count(bits.length, "bit")
              + ", so the higher bits beside it are driven, and do not float",
          "write 'bz without a width, which fills all bits");
    }
    Drive[] drives = new Drive[leading && !z.sized() ? width : bits.length];
    Arrays.setAll(drives, i -> z.bits().testBit(i) ? Drive.NEVER : Drive.always(bits[i]));
    return drives;
  }

  /** A concatenation or a replication, in its own width. */
  private Drive[] joined(Expression expression) {
    Drive[] drives = new Drive[ExpressionType.of(expression, symbols).width()];
    if (expression instanceof Replication copies) {
      Drive[] body = joined(copies.body());
      Arrays.setAll(drives, i -> body[i % body.length]);
      return drives;
    }
    int end = drives.length;
    for (Expression part : ((Concatenation) expression).parts()) {
      ExpressionType shape = ExpressionType.of(part, symbols);
      end -= shape.width();
      if (shape.width() > 0) {
        System.arraycopy(
            drives(part, shape.width(), shape.signed()), 0, drives, end, shape.width());
      }
    }
    return drives;
  }

  private Drive[] choice(Choice choice, int width, boolean signed) {
    int last = choice.conditions().size();
    Drive[] result = drives(choice.values().get(last), width, signed);
    for (int arm = last - 1; arm >= 0; arm--) {
      GatePlan plan = new GatePlan(symbols.builder, at);
      int select =
          operators(plan, new Evaluator(symbols, plan).truth(choice.conditions().get(arm)))[0];
      Drive[] chosen = drives(choice.values().get(arm), width, signed);
      for (int bit = 0; bit < width; bit++) {
        result[bit] = choose(select, chosen[bit], result[bit]);
      }
    }
    return result;
  }

  /** The data of a branch that never drives does not matter, and so needs no multiplexer. */
  private Drive choose(int select, Drive ifOne, Drive ifZero) {
    int enable = Multiplexer.of(glue, select, ifOne.enable(), ifZero.enable());
    if (ifOne.enable() == Netlist.ZERO || ifZero.enable() == Netlist.ZERO) {
      return new Drive((ifOne.enable() == Netlist.ZERO ? ifZero : ifOne).data(), enable);
    }
    return new Drive(Multiplexer.of(glue, select, ifOne.data(), ifZero.data()), enable);
  }
}
