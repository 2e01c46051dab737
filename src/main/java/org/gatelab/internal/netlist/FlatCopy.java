package org.gatelab.internal.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.gatelab.internal.base.Diagnostics;

/**
 * Copies a netlist into one module, in which tri-state drivers share their nets again and each
 * memory is a part. The caller may add to the module before building it.
 */
public final class FlatCopy {
  private static final int UNNAMED = -1;

  private final Netlist from;
  private final ModuleBuilder builder;

  /** For each net of the netlist, that of the module. */
  private final int[] nets;

  private FlatCopy(Netlist from) {
    this.from = from;
    builder = new ModuleBuilder(from.name(), from.position(), new Diagnostics());
    builder.describe(from.description());
    from.timeScale().ifPresent(builder::timeScale);
    nets = new int[from.netCount()];
    Arrays.fill(nets, UNNAMED);
    nets[Netlist.ZERO] = Netlist.ZERO;
    nets[Netlist.ONE] = Netlist.ONE;
  }

  /** A copy with all the ports, in the same order. */
  public static FlatCopy of(Netlist netlist) {
    return of(netlist, netlist::type);
  }

  /** The same, in which logic gates may have other types. */
  public static FlatCopy of(Netlist netlist, IntFunction<CellType> types) {
    FlatCopy copy = new FlatCopy(netlist);
    copy.addPorts();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (!netlist.isInMemory(cell)) {
        copy.addCell(cell, types.apply(cell));
      }
    }
    netlist.memories().forEach(copy::addMemory);
    return copy;
  }

  public ModuleBuilder builder() {
    return builder;
  }

  /** The module's net for one of the netlist. */
  public int net(int old) {
    if (nets[old] == UNNAMED) {
      Netlist.Origin origin = from.originOfNet(old);
      nets[old] =
          builder.freshNet(from.netName(old), origin.scope().module.netPosition(origin.index()));
    }
    return nets[old];
  }

  /** Keeps the order on both sides, where a bidirectional port has a place in each. */
  private void addPorts() {
    DesignModule top = from.design().top();
    Deque<Port> outputs = new ArrayDeque<>(from.outputs());
    List<int[]> outputNets = new ArrayList<>();
    for (Port port : from.inputs()) {
      int[] own;
      if (from.isBidirectional(port.offset())) {
        while (!outputs.getFirst().name().equals(port.name())) {
          outputNets.add(builder.output(outputs.removeFirst()));
        }
        own = builder.inout(port.name(), port.bus(), port.left(), port.right(), port.position());
        outputNets.add(own);
        claim(outputs.removeFirst(), own);
      } else {
        own = builder.input(port);
      }
      claim(port, own);
    }
    outputs.forEach(port -> outputNets.add(builder.output(port)));
    for (int i = 0; i < outputNets.size(); i++) {
      claim(from.outputs().get(i), outputNets.get(i));
    }
    builder.declaredOrder(
        inOrder(top.inputOrder(), builder.inputNets()),
        inOrder(top.outputOrder(), builder.outputNets()));
  }

  private static int[] inOrder(DeclaredOrder order, int[] row) {
    return order.bitByBit() ? Arrays.stream(order.places()).map(i -> row[i]).toArray() : new int[0];
  }

  /** Names nets after a port, which becomes a wire from each net that has a name already. */
  private void claim(Port port, int[] own) {
    for (int i = 0; i < own.length; i++) {
      int old = port.nets()[i];
      if (nets[old] == UNNAMED) {
        nets[old] = own[i];
      } else if (nets[old] != own[i]) {
        builder.wire(own[i], nets[old], port.position());
      }
    }
  }

  private void addCell(int cell, CellType type) {
    CellOptions options = from.options(cell).named(from.cellName(cell));
    int out = from.output(cell);
    if (type != CellType.RESOLVER) {
      int driven = net(type == CellType.TRIBUF ? from.sharedNetOf(out) : out);
      builder.add(type, driven, netsOf(from.inputsOf(cell)), from.fallingEdge(cell), options);
    } else if (from.pull(cell) != Logic.Z) {
      builder.pull(net(out), from.pull(cell), options.position());
    } else if (from.fanIn(cell) == 0) {
      // Only a driver that is never enabled can say that a net floats.
      builder.gate(CellType.TRIBUF, net(out), new int[] {Netlist.ZERO, Netlist.ZERO}, options);
    }
  }

  private void addMemory(MemoryInstance memory) {
    Scope scope = memory.scope();
    int[] in = netsOf(Port.nets(scope.inputs()));
    builder.part(memory.name(), scope.module, in, netsOf(memory.q()), scope.position());
  }

  private int[] netsOf(int[] old) {
    return Arrays.stream(old).map(this::net).toArray();
  }
}
