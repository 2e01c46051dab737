package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.jspecify.annotations.Nullable;

/**
 * The nets of a module that are only second names, as after {@code assign c = clk}. Such an assign
 * may stand anywhere in the module, so all are looked at when the first question is asked.
 */
final class Aliases {
  private final List<Item> items;
  private final Symbols symbols;
  private @Nullable Map<Integer, Integer> sources;

  Aliases(List<Item> items, Symbols symbols) {
    this.items = items;
    this.symbols = symbols;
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
    VerilogError.reportEach(items, item -> addSources(item, found), symbols.diagnostics);
    return found;
  }

  private void addSources(Item item, Map<Integer, Integer> found) {
    if (item instanceof Assign assign
        && assign.delay().isEmpty()
        && !TriStateAssign.hasZ(assign.value())) {
      int[] targets = symbols.targets(assign.target(), Symbols.Driver.ASSIGN);
      GatePlan neverBuilt = new GatePlan(symbols.builder, assign.target().at());
      int[] values = new Evaluator(symbols, neverBuilt).assigned(assign.value(), targets.length);
      for (int i = 0; i < targets.length; i++) {
        if (values[i] >= 0) {
          found.put(targets[i], values[i]);
        }
      }
    }
  }
}
