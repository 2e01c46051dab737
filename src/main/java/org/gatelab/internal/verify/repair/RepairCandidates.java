package org.gatelab.internal.verify.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.SymbolShape;
import org.gatelab.internal.sim.packed.GateChange;

/** The changes of one gate's type that might mend a circuit, narrowed down row by row. */
final class RepairCandidates {
  private static final List<CellType> WIDE_TYPES =
      Stream.of(CellType.values()).filter(type -> type.isLogic() && !type.isUnary()).toList();

  /** Where a gate is written. Every use of a module has a gate from each such place in it. */
  private record Origin(String module, int index, Position position, CellType type) {}

  private final Netlist circuit;
  private final Optional<RepairPrefilter> prefilter;
  private final Map<DesignModule, Map<Integer, Integer>> symbols = new HashMap<>();
  private Deque<GateChange> changes = new ArrayDeque<>();

  /** All changes to an allowed type of a gate that can reach one of the given nets. */
  RepairCandidates(Netlist circuit, int[] wrongNets, Set<CellType> allowed) {
    this.circuit = circuit;
    prefilter = RepairPrefilter.of(circuit);
    Map<Origin, List<Integer>> origins = new LinkedHashMap<>();
    for (int cell = 0; cell < circuit.cellCount(); cell++) {
      if (circuit.type(cell).isLogic() && !isGenerated(circuit.scopeOf(cell))) {
        int gate = cell;
        origin(gate)
            .ifPresent(at -> origins.computeIfAbsent(at, place -> new ArrayList<>(1)).add(gate));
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

  /**
   * Where a gate is written. In a drawing it must be a symbol, all of whose bits change together.
   */
  private Optional<Origin> origin(int gate) {
    Scope scope = circuit.scopeOf(gate);
    Integer index = gate - scope.firstCell();
    if (scope.language().isDrawn()) {
      index =
          symbols.computeIfAbsent(scope.module(), RepairCandidates::symbolOfEachGate).get(index);
    }
    Position at = circuit.options(gate).position();
    return Optional.ofNullable(index)
        .map(i -> new Origin(scope.moduleName(), i, at, circuit.type(gate)));
  }

  /** An XOR that asks for exactly one 1 is left out: its last cell is an OR that nobody drew. */
  private static Map<Integer, Integer> symbolOfEachGate(DesignModule module) {
    List<Symbol> drawn = module.drawing().map(AuthorDrawing::symbols).orElse(List.of());
    Map<Integer, Integer> symbolOf = new HashMap<>();
    for (int symbol = 0; symbol < drawn.size(); symbol++) {
      boolean xor = drawn.get(symbol).appearance().shape() == SymbolShape.XOR;
      for (int cell : drawn.get(symbol).cells()) {
        if (!xor || module.cell(cell).type().base() == CellType.XOR) {
          symbolOf.put(cell, symbol);
        }
      }
    }
    return symbolOf;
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
