package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Levels;

/**
 * Translates into an {@link Aig} the gates on which some nets depend, with a {@link DualRail} value
 * for each net. The circuit must have no loop of gates. Flip-flops are left to the caller.
 */
final class AigEncoder {
  private final Netlist netlist;
  private final Aig aig;
  private final int[] gates;
  private final int[] ones;
  private final int[] zeros;
  private final int[] floats;

  /** The memories that the nets depend on. The caller sets and writes the words of a RAM. */
  final List<MemoryFormulas> memories;

  /** How to build each output of a memory, by its net. */
  private final Map<Integer, Supplier<DualRail>> reads = new HashMap<>();

  AigEncoder(Netlist netlist, int[] nets, Aig aig) {
    this.netlist = netlist;
    this.aig = aig;
    BitSet cone = netlist.cone(nets);
    gates =
        Arrays.stream(Levels.gateOrder(netlist).orElseThrow())
            .filter(gate -> cone.get(netlist.output(gate)))
            .toArray();
    ones = new int[netlist.netCount()];
    zeros = new int[netlist.netCount()];
    floats = new int[netlist.netCount()];
    memories =
        MemoryFormulas.behind(netlist, nets).stream()
            .map(one -> new MemoryFormulas(one, aig))
            .toList();
    for (MemoryFormulas memory : memories) {
      int[] q = memory.instance.q();
      IntStream.range(0, q.length).forEach(i -> reads.put(q[i], () -> memory.read(i, this::get)));
    }
    set(Netlist.ZERO, DualRail.of(Aig.FALSE));
    set(Netlist.ONE, DualRail.of(Aig.TRUE));
  }

  DualRail get(int net) {
    return new DualRail(ones[net], zeros[net], floats[net]);
  }

  /** Gives a flip-flop's output its value for the next {@link #settle}. */
  void set(int net, DualRail signal) {
    ones[net] = signal.one();
    zeros[net] = signal.zero();
    floats[net] = signal.floats();
  }

  /** Builds every gate, with a value for each input bit. */
  void settle(IntFunction<DualRail> inputs) {
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      set(netlist.inputNet(bit), inputs.apply(bit));
    }
    for (int gate : gates) {
      int[] nets = netlist.inputsOf(gate);
      CellType type = netlist.type(gate);
      DualRail result =
          switch (type) {
            case AND, NAND, BUF, NOT -> and(nets, ones, zeros);
            case OR, NOR -> and(nets, zeros, ones).not();
            case XOR, XNOR -> parity(nets);
            // Only a resolver reads a driver's own net, and it looks at the driver's pins instead.
            case TRIBUF -> DualRail.constant(Logic.X);
            case RESOLVER -> resolve(nets, netlist.pull(gate));
            case MEMORY -> Objects.requireNonNull(reads.get(netlist.output(gate))).get();
            case DFF -> throw type.notAGate();
          };
      set(netlist.output(gate), type.inverts() ? result.not() : result);
    }
  }

  /** The AND of some nets. With the rails swapped it is their NOR. */
  private DualRail and(int[] nets, int[] yes, int[] no) {
    int[] surely = new int[nets.length];
    int[] possibly = new int[nets.length];
    for (int i = 0; i < nets.length; i++) {
      surely[i] = yes[nets[i]];
      possibly[i] = Aig.not(no[nets[i]]);
    }
    int one = aig.and(surely);
    return new DualRail(one, Aig.not(Arrays.equals(surely, possibly) ? one : aig.and(possibly)));
  }

  /** A shared net has a value if that is all that its drivers and its pull may be giving it. */
  private DualRail resolve(int[] drivers, byte pull) {
    int high = Aig.FALSE;
    int low = Aig.FALSE;
    int undriven = Aig.TRUE;
    for (int net : drivers) {
      int cell = netlist.driver(net);
      DualRail data = get(cell < 0 ? net : netlist.input(cell, Netlist.PIN_DATA));
      DualRail enable =
          cell < 0
              ? DualRail.of(Aig.not(data.floats()))
              : get(netlist.input(cell, Netlist.PIN_ENABLE));
      high = aig.or(high, Aig.not(aig.or(enable.zero(), data.zero())));
      low = aig.or(low, Aig.not(aig.or(enable.zero(), data.one())));
      undriven = aig.and(undriven, Aig.not(enable.one()));
    }
    high = pull == Logic.ONE ? aig.or(high, undriven) : high;
    low = pull == Logic.ZERO ? aig.or(low, undriven) : low;
    int open = pull == Logic.Z ? undriven : Aig.FALSE;
    return new DualRail(
        Aig.not(aig.or(low, open)), Aig.not(aig.or(high, open)), Aig.not(aig.or(high, low)));
  }

  private DualRail parity(int[] nets) {
    int odd = Aig.FALSE;
    int known = Aig.TRUE;
    for (int net : nets) {
      odd = aig.xor(odd, ones[net]);
      known = aig.and(known, get(net).known(aig));
    }
    return new DualRail(aig.and(known, odd), aig.and(known, Aig.not(odd)));
  }
}
