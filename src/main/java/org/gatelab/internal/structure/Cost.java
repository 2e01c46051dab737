package org.gatelab.internal.structure;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;

/**
 * The size of a circuit. Gates, their types and their inputs leave out flip-flops and wires.
 * Memories count only in {@code memoryBits}.
 */
public record Cost(
    int gates, Map<CellType, Integer> byType, long gateInputs, int flipFlops, long memoryBits) {
  /** Counts a circuit's cells. */
  public static Cost of(Netlist netlist) {
    Map<CellType, Integer> byType = new EnumMap<>(CellType.class);
    long gateInputs = 0;
    int gates = 0;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      CellType type = netlist.type(cell);
      if (type.isLogic() || type == CellType.TRIBUF) {
        byType.merge(type, 1, Integer::sum);
        gateInputs += netlist.fanIn(cell);
        gates++;
      }
    }
    int flipFlops = netlist.flipFlopCount();
    long memoryBits = 0;
    for (MemoryInstance memory : netlist.memories()) {
      flipFlops -= memory.writePort().length;
      memoryBits += memory.memory().size();
    }
    return new Cost(gates, Collections.unmodifiableMap(byType), gateInputs, flipFlops, memoryBits);
  }
}
