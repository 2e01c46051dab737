package org.gatelab.internal.format.capture;

import static org.gatelab.internal.netlist.ModuleBuilder.OPEN;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * Turns {@link DrawnNets} into nets of a module. A drawing lets anything drive any wire, or
 * nothing. So a driver that shares its net gets a tri-state driver that is always on, and a net
 * that is read and not driven gets one that is always off. Those take no time.
 */
final class LocalNets {
  private final ModuleBuilder builder;
  private final NetSources sources;
  private final int[] local;
  private final Map<Integer, String> names = new HashMap<>();
  private final BitSet read = new BitSet();

  LocalNets(ModuleBuilder builder, NetSources sources, int drawnNets) {
    this.builder = builder;
    this.sources = sources;
    local = new int[drawnNets];
    Arrays.setAll(local, net -> net <= Netlist.ONE ? net : OPEN);
  }

  /** Offers a name, which no other net has, for the bits of a bundle that have none so far. */
  void offerName(int[] nets, String bus) {
    for (int bit = 0; bit < nets.length; bit++) {
      names.putIfAbsent(nets[bit], nets.length == 1 ? bus : bus + "[" + bit + "]");
    }
  }

  /** Whether any of these nets has neither a name nor a net of the module so far. */
  boolean lacksName(int[] nets) {
    return Arrays.stream(nets).anyMatch(net -> local[net] == OPEN && !names.containsKey(net));
  }

  /** Makes a net of the module stand for a drawn one, and says whether that had none so far. */
  boolean adopt(int net, int ofModule) {
    boolean free = local[net] == OPEN;
    local[net] = free ? ofModule : local[net];
    return free;
  }

  /** The net of the module, or {@link ModuleBuilder#OPEN} if nothing has used the drawn one. */
  int existing(int net) {
    return local[net];
  }

  /** The net of the module, which now exists. */
  int of(int net, Position at) {
    if (local[net] == OPEN) {
      local[net] = builder.freshNet(names.getOrDefault(net, "wire"), at);
    }
    return local[net];
  }

  /** The same for something that depends on its value. */
  int reading(int net, Position at) {
    read.set(net);
    return of(net, at);
  }

  /** The drawn nets that {@link #reading} was asked for. */
  BitSet read() {
    return read;
  }

  /** The net for the output of something that always drives. */
  int driving(int net, Position at) {
    if (sources.isPlain(net)) {
      return of(net, at);
    }
    int own = builder.freshNet("driver$" + builder.cellCount(), at);
    join(net, own, at);
    return own;
  }

  /** Makes a net of the module, or a constant, one of the drivers of a drawn net. */
  void join(int net, int source, Position at) {
    triState(of(net, at), source, Netlist.ONE, at);
  }

  /** Adds the pulls, and leaves Z on each net that exists and has no driver. Call this last. */
  void complete(Position at) {
    for (int net = Netlist.ONE + 1; net < local.length; net++) {
      if (local[net] == OPEN || sources.isPlain(net)) {
        continue;
      }
      byte pull = sources.pull(net);
      if (pull == Logic.ZERO || pull == Logic.ONE) {
        builder.pull(local[net], pull, at);
      } else if (!builder.isDriven(local[net])) {
        triState(local[net], Netlist.ZERO, Netlist.ZERO, at);
      }
    }
  }

  private void triState(int out, int data, int enable, Position at) {
    builder.gate(
        CellType.TRIBUF, out, new int[] {data, enable}, CellOptions.GATE.withDelay(0).at(at));
  }
}
