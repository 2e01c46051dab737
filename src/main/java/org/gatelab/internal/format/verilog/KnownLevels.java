package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.Map;
import org.gatelab.internal.format.verilog.Statement.Edge;
import org.gatelab.internal.logic.lowering.GatePlan;

/**
 * The nets whose levels are known in one branch of an {@code always} block. The block runs after
 * its edge, so inside {@code @(posedge clk)} the clock is 1. A gate that read the net itself would
 * still show the level from before the edge.
 */
final class KnownLevels {
  private final Symbols symbols;
  private final Aliases aliases;
  private final Map<Integer, Integer> levels;

  /** Where nothing is known yet. */
  KnownLevels(Symbols symbols, Aliases aliases) {
    this(symbols, aliases, Map.of());
  }

  private KnownLevels(Symbols symbols, Aliases aliases, Map<Integer, Integer> levels) {
    this.symbols = symbols;
    this.aliases = aliases;
    this.levels = levels;
  }

  /** These levels, and that of an edge's signal: the one after the edge if {@code active}. */
  KnownLevels with(Edge edge, boolean active) {
    GatePlan neverBuilt = new GatePlan(symbols.builder, edge.signal().at());
    int afterEdge = ClockedBlock.active(edge, new Evaluator(symbols, neverBuilt));
    Map<Integer, Integer> more = new HashMap<>(levels);
    neverBuilt
        .impliedBy(active ? afterEdge : neverBuilt.not(afterEdge))
        .forEach((net, level) -> more.putIfAbsent(aliases.origin(net), level));
    return new KnownLevels(symbols, aliases, more);
  }

  /** A constant if the net's level is known, and else the net. */
  int read(int net) {
    return GatePlan.isConstant(net) ? net : levels.getOrDefault(aliases.origin(net), net);
  }
}
