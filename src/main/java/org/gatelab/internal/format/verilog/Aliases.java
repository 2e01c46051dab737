package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.jspecify.annotations.Nullable;

/**
 * The nets of a module that are only second names, as after {@code assign c = clk}. Such an assign
 * may stand anywhere in the module, so all are looked at when the first question is asked.
 */
final class Aliases {
  private final List<Symbols.Placed> items;
  private final Diagnostics diagnostics;
  private @Nullable Map<Integer, Integer> sources;

  Aliases(List<Symbols.Placed> items, Diagnostics diagnostics) {
    this.items = items;
    this.diagnostics = diagnostics;
  }

  /** The net or constant that a net is a second name for, or else the net itself. */
  int origin(int net) {
    if (sources == null) {
      sources = findSources();
    }
    // Each link is taken out on the way, so that a loop of wires ends the walk too.
    IntList path = new IntList();
    int end = net;
    for (Integer next = sources.remove(end); next != null; next = sources.remove(end)) {
      path.add(end);
      end = next;
    }
    while (!path.isEmpty()) {
      sources.put(path.pop(), end);
    }
    return end;
  }

  private Map<Integer, Integer> findSources() {
    Map<Integer, Integer> found = new HashMap<>();
    VerilogError.reportEach(
        items, placed -> addSources(placed.item(), placed.scope(), found), diagnostics);
    return found;
  }

  private static void addSources(Item item, Symbols symbols, Map<Integer, Integer> found) {
    if (item instanceof Assign assign
        && assign.delay().isEmpty()
        && !TriStateAssign.hasZ(assign.value())) {
      int[] targets = symbols.targets(assign.target(), Driver.ASSIGN);
      GatePlan neverBuilt = new GatePlan(symbols.builder, assign.target().at());
      int[] values = new Evaluator(symbols, neverBuilt).assignedTo(assign.target(), assign.value());
      for (int i = 0; i < targets.length; i++) {
        if (values[i] >= 0) {
          found.put(targets[i], values[i]);
        }
      }
    }
  }
}
