package org.gatelab.internal.structure;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** The size of a circuit. Gates, their types and their inputs leave out flip-flops and wires. */
public record Cost(int gates, Map<CellType, Integer> byType, long gateInputs, int flipFlops) {
  /** Counts a circuit's cells. */
  public static Cost of(Netlist netlist) {
    Map<CellType, Integer> byType = new EnumMap<>(CellType.class);
    long gateInputs = 0;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.type(cell).isGate()) {
        byType.merge(netlist.type(cell), 1, Integer::sum);
        gateInputs += netlist.fanIn(cell);
      }
    }
    int flipFlops = netlist.flipFlopCount();
    return new Cost(
        netlist.cellCount() - flipFlops,
        Collections.unmodifiableMap(byType),
        gateInputs,
        flipFlops);
  }
}
