package org.gatelab.internal.netlist;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The nets of a module that tri-state drivers may share: those of its {@link CellType#TRIBUF}s, its
 * bidirectional ports and its pulls, and those on such ports of its parts.
 */
final class SharedNets {
  /** In place of a net: an output bit that only drives, so that nothing else may. */
  static final int NONE = -1;

  final BitSet nets = new BitSet();
  final BitSet bidirectional = new BitSet();

  /** The value of a net while nothing drives it, if that is not Z. */
  final Map<Integer, Byte> pulls = new LinkedHashMap<>();

  /** For each output bit, the shared net that it joins to the net outside, or {@link #NONE}. */
  private int[] joined = new int[0];

  /** The nets whose value something in the module, or in one of its parts, depends on. */
  private final BitSet read = new BitSet();

  int joinedBy(int outputBit) {
    return nets.isEmpty() ? NONE : joined[outputBit];
  }

  /**
   * Works out which outputs can be shared, once the module is complete. An output that is a wire
   * from a shared net passes values one way in Verilog, and would pass them both ways as a second
   * name. So it can be shared only where that makes no difference: if nothing else sees that net.
   */
  void complete(DesignModule module) {
    if (nets.isEmpty()) {
      return;
    }
    int[] origins = module.wireOrigins();
    noteReaders(module, origins);
    Map<Integer, Integer> outputsOn = new HashMap<>();
    Arrays.stream(module.outputNets).forEach(net -> outputsOn.merge(origins[net], 1, Integer::sum));
    outputsOn.forEach((net, count) -> read.set(net, read.get(net) || count > 1));
    joined = new int[module.outputBits()];
    for (int bit = 0; bit < joined.length; bit++) {
      int net = module.outputNets[bit];
      int origin = origins[net];
      boolean unseen = !read.get(origin) && !pulls.containsKey(origin);
      joined[bit] = nets.get(origin) && (origin == net || unseen) ? origin : NONE;
    }
  }

  private void noteReaders(DesignModule module, int[] origins) {
    for (int cell = 0; cell < module.cellCount(); cell++) {
      Arrays.stream(module.cells.in(cell)).forEach(net -> read.set(origins[net]));
    }
    for (DesignModule.Part part : module.parts()) {
      Arrays.stream(part.in())
          .filter(net -> net != ModuleBuilder.OPEN)
          .forEach(net -> read.set(origins[net]));
      SharedNets inner = part.module().shared;
      for (int bit = 0; bit < part.out().length; bit++) {
        int net = inner.joinedBy(bit);
        if (net != NONE
            && part.out()[bit] != ModuleBuilder.OPEN
            && (inner.read.get(net) || inner.pulls.containsKey(net))) {
          read.set(part.out()[bit]);
        }
      }
    }
  }
}
