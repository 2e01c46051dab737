package org.gatelab.internal.format.vcd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.Slice;

/**
 * One name in a scope of a dump: a bit, or a bus.
 *
 * @param range like {@code " [3:0]"}, or empty
 * @param nets most significant first
 */
record VcdVariable(String name, String range, int[] nets) {
  /**
   * The ports of a scope and then its other names, with neighbouring bits joined into buses. A
   * memory shows only its ports.
   */
  static List<VcdVariable> of(Scope scope) {
    List<VcdVariable> variables = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    for (List<Port> ports : List.of(scope.inputs(), scope.outputs())) {
      for (Port port : ports) {
        if (shown.addAll(Port.bitNames(List.of(port)))) {
          String range = port.bus() ? range(port.left(), port.right()) : "";
          variables.add(new VcdVariable(port.name(), range, port.nets()));
        }
      }
    }
    if (scope.module().memory().isPresent()) {
      return variables;
    }
    Map<String, NavigableMap<Integer, Integer>> buses = new LinkedHashMap<>();
    for (int i = 0; i < scope.nameCount(); i++) {
      String name = scope.netName(i);
      if (shown.contains(name)) {
        continue;
      }
      Slice bit = Slice.parseBit(name).orElse(null);
      if (bit != null && bit.left() >= 0) {
        buses.computeIfAbsent(bit.bus(), bus -> new TreeMap<>()).put(bit.left(), scope.net(i));
      } else {
        variables.add(new VcdVariable(name, "", new int[] {scope.net(i)}));
      }
    }
    buses.forEach((name, bits) -> addRuns(name, bits, variables));
    return variables;
  }

  /** Adds one bus for each run of consecutive indices. */
  private static void addRuns(
      String name, NavigableMap<Integer, Integer> bits, List<VcdVariable> variables) {
    IntList run = new IntList();
    for (Map.Entry<Integer, Integer> bit : bits.descendingMap().entrySet()) {
      int index = bit.getKey();
      run.add(bit.getValue());
      if (!bits.containsKey(index - 1)) {
        variables.add(new VcdVariable(name, range(index + run.size() - 1, index), run.toArray()));
        run.clear();
      }
    }
  }

  private static String range(int left, int right) {
    return " [" + left + ":" + right + "]";
  }
}
