package org.gatelab.internal.verify.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.sim.packed.GateChange;

/** The changes of one gate's type that might mend a circuit, narrowed down row by row. */
final class RepairCandidates {
  private static final List<CellType> WIDE_TYPES =
      Stream.of(CellType.values()).filter(type -> type.isLogic() && !type.isUnary()).toList();

  /** Where a gate is written. Every use of a module has a gate from each such place in it. */
  private record Origin(String module, int index, Position position, CellType type) {}

  private final Netlist circuit;
  private final Optional<RepairPrefilter> prefilter;
  private Deque<GateChange> changes = new ArrayDeque<>();

  /** All changes to an allowed type of a gate that can reach one of the given nets. */
  RepairCandidates(Netlist circuit, int[] wrongNets, Set<CellType> allowed) {
    this.circuit = circuit;
    prefilter = RepairPrefilter.of(circuit);
    Map<Origin, List<Integer>> origins = new LinkedHashMap<>();
    for (int cell = 0; cell < circuit.cellCount(); cell++) {
      if (circuit.type(cell).isLogic() && !isGenerated(circuit.scopeOf(cell))) {
        origins.computeIfAbsent(origin(cell), place -> new ArrayList<>(1)).add(cell);
      }
    }
    BitSet cone = circuit.cone(wrongNets);
    for (List<Integer> gates : origins.values()) {
      if (gates.stream().anyMatch(gate -> cone.get(circuit.output(gate)))) {
        otherTypes(gates.get(0))
            .filter(allowed::contains)
            .forEach(type -> changes.add(new GateChange(gates, type)));
      }
    }
  }

  /** Whether a scope lies within a component, whose gates no user can change. */
  private static boolean isGenerated(Scope scope) {
    return scope.module().component().isPresent()
        || scope.parent().filter(RepairCandidates::isGenerated).isPresent();
  }

  private Origin origin(int gate) {
    Scope scope = circuit.scopeOf(gate);
    return new Origin(
        scope.moduleName(),
        gate - scope.firstCell(),
        circuit.options(gate).position(),
        circuit.type(gate));
  }

  private Stream<CellType> otherTypes(int gate) {
    CellType type = circuit.type(gate);
    if (circuit.fanIn(gate) > 1) {
      return WIDE_TYPES.stream().filter(other -> other != type);
    }
    return Stream.of(type.inverts() ? CellType.BUF : CellType.NOT);
  }

  /** Takes the next change that is still in question. */
  Optional<GateChange> next() {
    return Optional.ofNullable(changes.poll());
  }

  /** Drops the changes after which the circuit would still fail, where that is quick to see. */
  void keepThoseRightOn(Witness witness, Budget budget) {
    if (prefilter.isEmpty()) {
      return;
    }
    Deque<GateChange> kept = new ArrayDeque<>();
    while (!changes.isEmpty()) {

      List<GateChange> batch = new ArrayList<>();
      while (batch.size() < Long.SIZE && !changes.isEmpty()) {
        batch.add(changes.remove());
      }
      long wrong = prefilter.get().wrongLanes(witness, batch, budget);
      for (int lane = 0; lane < batch.size(); lane++) {
        if ((wrong >>> lane & 1) == 0) {
          kept.add(batch.get(lane));
        }
      }
    }
    changes = kept;
  }
}
