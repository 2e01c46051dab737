package org.gatelab.internal.sim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;
import org.jspecify.annotations.Nullable;

/**
 * Explains the first X of each output in a simulation. It costs nothing until an X can arise, which
 * takes a loop, a shared net, a memory, a flip-flop that powers up as X, or an X at an input.
 */
final class UnknownWatch {
  private static final int MAX_EXPLAINED = 10;

  private final Netlist netlist;
  private final Simulator simulator;
  private final BitSet explained = new BitSet();
  private final List<Unknown> found = new ArrayList<>();
  private @Nullable UnknownTracer origins;
  private byte @Nullable [] firstRow;

  /** Watches a simulator from before its first row. */
  UnknownWatch(Netlist netlist, Simulator simulator) {
    this.netlist = netlist;
    this.simulator = simulator;
    boolean unset = !netlist.isPlainLogic() || Levels.gateOrder(netlist).isEmpty();
    for (int flipFlop : netlist.flipFlops()) {
      unset |= netlist.init(flipFlop) == Logic.X;
    }
    if (unset) {
      listening();
    }
  }

  private UnknownTracer listening() {
    if (origins == null) {
      origins = new UnknownTracer(netlist);
      simulator.listen(origins);
    }
    return origins;
  }

  /** Whether a row holds an X, or a Z that may turn into one. */
  static boolean hasUnknown(byte[] row) {
    for (byte value : row) {
      if (value == Logic.X || value == Logic.Z) {
        return true;
      }
    }
    return false;
  }

  /** To be called before the simulator runs a row. */
  void before(byte[] inputs) {
    if (firstRow == null) {
      firstRow = inputs.clone();
    }
    if (origins == null && hasUnknown(inputs)) {
      listening();
    }
  }

  /** To be called with the outputs after each row. Ports with the same origins share an entry. */
  void after(long row, byte[] outputs) {
    if (found.size() >= MAX_EXPLAINED || !hasUnknown(outputs)) {
      return;
    }
    Map<List<UnknownOrigin>, List<String>> byOrigins = new LinkedHashMap<>();
    for (Port port : netlist.outputs()) {
      List<String> names = new ArrayList<>();
      IntList nets = new IntList();
      for (int i = 0; i < port.width(); i++) {
        if (outputs[port.offset() + i] == Logic.X && !explained.get(port.offset() + i)) {
          explained.set(port.offset() + i);
          names.add(port.bitName(i));
          nets.add(port.nets()[i]);
        }
      }
      if (!names.isEmpty() && found.size() + byOrigins.size() < MAX_EXPLAINED) {
        byOrigins
            .computeIfAbsent(listening().of(nets.toArray()), same -> new ArrayList<>())
            .addAll(names.size() == port.width() ? List.of(port.name()) : names);
      }
    }
    byOrigins.forEach((causes, names) -> found.add(new Unknown(row, names, causes)));
  }

  /** To be called after the last row: the outputs that still show an X from power-up, if any. */
  Optional<UnsetState> unsetState(DelayModel model) {
    int[] nets = netlist.outputNets();
    int[] unknown =
        IntStream.range(0, nets.length).filter(i -> simulator.value(nets[i]) == Logic.X).toArray();
    if (firstRow == null
        || unknown.length == 0
        || listening().of(nets).stream().noneMatch(UnknownOrigin::isFromPowerUp)) {
      return Optional.empty();
    }
    List<String> names = Port.bitNames(netlist.outputs());
    return Optional.of(
        new UnsetState(
            Arrays.stream(unknown).mapToObj(names::get).toList(),
            PowerUpValues.find(netlist, firstRow, model, nets)));
  }

  /** The first few explanations, in the order of the rows. */
  List<Unknown> found() {
    return List.copyOf(found);
  }
}
