package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Expression.Choice;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Replication;
import org.gatelab.internal.logic.lowering.GatePlan;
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
    targets = symbols.targets(assign.target(), Driver.ASSIGN);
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
        : expression instanceof Literal literal && literal.floating().signum() != 0;
  }

  void build(PassedValues passed) {
    ExpressionType shape = new Evaluator(symbols, glue).fitted(assign.value(), targets.length);
    int width = Math.max(targets.length, shape.width());
    addDrivers(drives(assign.value(), width, shape.signed()), passed);
  }

  /** For an assign whose z comes from a parameter or a function, and which has been worked out. */
  void build(int[] values, PlannedOperators planned, PassedValues passed) {
    List<Drive> drives = Arrays.stream(values).mapToObj(planned::drive).toList();
    int[] nets = operators(planned.plan, pins(drives.toArray(Drive[]::new)));
    Drive[] built = new Drive[values.length];
    Arrays.setAll(built, bit -> new Drive(nets[2 * bit], nets[2 * bit + 1]));
    addDrivers(built, passed);
  }

  /** The data and then the enable of each bit of the target. */
  private int[] pins(Drive[] drives) {
    int[] values = new int[2 * targets.length];
    Arrays.setAll(values, i -> i % 2 == 0 ? drives[i / 2].data() : drives[i / 2].enable());
    return values;
  }

  private void addDrivers(Drive[] drives, PassedValues passed) {
    int[] nets = glue.nets(pins(drives), stem, 0);
    int delay = delays.of(assign.delay(), symbols);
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
      Evaluator evaluator = new Evaluator(symbols, plan);
      int[] bits = evaluator.bits(expression, width, signed).clone();
      // Bits beyond the target's are cut off wherever they stand, and need no gates.
      Arrays.fill(bits, Math.min(width, targets.length), width, Netlist.ZERO);
      return Arrays.stream(operators(plan, evaluator.plain(bits)))
          .mapToObj(Drive::always)
          .toArray(Drive[]::new);
    } else if (expression instanceof Choice choice) {
      return choice(choice, width, signed);
    }
    Drive[] own = expression instanceof Literal z ? constant(z, width) : joined(expression);
    Drive[] drives = Arrays.copyOf(own, width);
    Arrays.fill(drives, own.length, width, signed ? own[own.length - 1] : Drive.ZERO);
    return drives;
  }

  private int[] operators(GatePlan plan, int... values) {
    return plan.nets(values, stem, delays.ofOperators(!assign.delay().isEmpty()));
  }

  private Drive[] constant(Literal z, int width) {
    Evaluator evaluator = new Evaluator(symbols, glue);
    int[] bits = evaluator.bits(z, z.fills() ? width : z.width(), false);
    if (z.floating().signum() < 0 && bits.length < Math.min(width, targets.length)) {
      symbols.diagnostics.warning(
          DiagnosticCode.WIDTH,
          z.at(),
          "this z has "
              + Text.count(bits.length, "bit")
              + ", so the higher bits beside it are driven, and do not float",
          "write 'bz without a width, which fills all bits");
    }
    return Arrays.stream(bits)
        .mapToObj(((PlannedOperators) evaluator.operators)::drive)
        .toArray(Drive[]::new);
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
    Branches open = Branches.of(choice.conditions(), new Evaluator(symbols, glue));
    Drive[] result = drives(choice.values().get(open.last()), width, signed);
    for (Branches.Test test : open.fromLast()) {
      int arm = test.arm();
      GatePlan plan = new GatePlan(symbols.builder, at);
      Evaluator evaluator = new Evaluator(symbols, plan);
      int select =
          operators(plan, evaluator.plain(evaluator.truth(choice.conditions().get(arm))))[0];
      Drive[] chosen = drives(choice.values().get(arm), width, signed);
      for (int bit = 0; bit < width; bit++) {
        result[bit] = Drive.choose(glue, select, chosen[bit], result[bit]);
      }
    }
    return result;
  }
}
