package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Statement.Arm;
import org.gatelab.internal.format.verilog.Statement.Block;
import org.gatelab.internal.format.verilog.Statement.Edge;
import org.gatelab.internal.format.verilog.Statement.If;
import org.gatelab.internal.logic.lowering.GatePlan;

/**
 * An {@code always} block with edges, taken apart as synthesis does: the edges that it tests are
 * asynchronous controls, and the one that is left is the clock.
 *
 * @param controls in order of priority
 * @param body what happens at an edge of the clock
 */
record ClockedBlock(Edge clock, List<Control> controls, Statement body) {
  /**
   * What happens as long as {@code edge}'s signal is at the level that the edge leads to.
   *
   * @param mayLoad whether it has a branch of its own, so that a value from a net is surely meant
   */
  record Control(Edge edge, Statement body, boolean mayLoad) {}

  static ClockedBlock of(Statement.Wait wait, Symbols symbols, Position at) {
    Limit.NESTING.check(wait.edges().size(), at);
    return byLeadingTests(wait, symbols, at).orElseGet(() -> byReads(wait, symbols, at));
  }

  /** For the usual form: one {@code if} that first tests each control by itself. */
  private static Optional<ClockedBlock> byLeadingTests(
      Statement.Wait wait, Symbols symbols, Position at) {
    Evaluator evaluator = new Evaluator(symbols, new GatePlan(symbols.builder, at));
    List<Edge> edges = new ArrayList<>(wait.edges());
    List<Integer> levels = new ArrayList<>();
    edges.forEach(edge -> levels.add(active(edge, evaluator)));
    List<Control> controls = new ArrayList<>();
    Statement rest = wait.body();
    while (edges.size() > 1) {
      if (!(unwrapped(rest) instanceof If choice)) {
        return Optional.empty();
      }
      Arm first = choice.arms().get(0);
      List<Arm> others = choice.arms().subList(1, choice.arms().size());
      Statement otherwise =
          others.isEmpty() ? choice.otherwise() : new If(others, choice.otherwise());
      int condition = evaluator.truth(first.condition());
      boolean direct = levels.contains(condition);
      int index = levels.indexOf(direct ? condition : evaluator.operators.not(condition));
      if (index < 0) {
        return Optional.empty();
      }
      levels.remove(index);
      controls.add(new Control(edges.remove(index), direct ? first.body() : otherwise, direct));
      rest = direct ? otherwise : first.body();
    }
    return Optional.of(new ClockedBlock(edges.get(0), controls, rest));
  }

  /**
   * For any other form, such as {@code q <= rst ? 0 : d}. The clock is the edge that is never read.
   * The whole block serves for each control, since {@link KnownLevels} picks the branches.
   */
  private static ClockedBlock byReads(Statement.Wait wait, Symbols symbols, Position at) {
    PlannedVariables trial = new PlannedVariables(symbols, new GatePlan(symbols.builder, at));
    new Procedure(new Evaluator(symbols, trial)).run(wait.body(), symbols);

    Map<Edge, Position> firstRead = new HashMap<>();
    for (Edge edge : wait.edges()) {
      PlannedVariables own = new PlannedVariables(symbols, new GatePlan(symbols.builder, at));
      active(edge, new Evaluator(symbols, own));
      own.reads.keySet().stream()
          .flatMap(slot -> trial.reads.getOrDefault(slot, List.of()).stream())
          .min(Position.IN_TEXT)
          .ifPresent(place -> firstRead.put(edge, place));
    }
    List<Edge> unread = wait.edges().stream().filter(edge -> !firstRead.containsKey(edge)).toList();
    if (unread.size() != 1) {
      throw new VerilogError(
          DiagnosticCode.BAD_RESET,
          at,
          "a block with several edges must test each edge but the clock, as a flip-flop has one clock",
          "write: always @(posedge clk or negedge rst_n) if (!rst_n) q <= 0; else q <= d;");
    }
    List<Control> controls =
        wait.edges().stream()
            .filter(firstRead::containsKey)
            .sorted(
                Comparator.comparing(
                    edge -> Objects.requireNonNull(firstRead.get(edge)), Position.IN_TEXT))
            .map(edge -> new Control(edge, wait.body(), false))
            .toList();
    return new ClockedBlock(unread.get(0), controls, wait.body());
  }

  /** The value that is 1 after this edge. */
  static int active(Edge edge, Evaluator evaluator) {
    int level = level(edge, evaluator);
    return edge.falling() ? evaluator.operators.not(level) : level;
  }

  /** The value of an edge's signal. */
  static int level(Edge edge, Evaluator evaluator) {
    return evaluator.plain(evaluator.assigned(edge.signal(), 1))[0];
  }

  private static Statement unwrapped(Statement statement) {
    if (statement instanceof Block block
        && block.locals() == null
        && block.flattened().stream().noneMatch(Statement.Jump.class::isInstance)) {
      List<Statement> inner = block.statements().stream().filter(one -> !one.isEmpty()).toList();
      return inner.size() == 1 ? unwrapped(inner.get(0)) : block;
    }
    return statement;
  }
}
