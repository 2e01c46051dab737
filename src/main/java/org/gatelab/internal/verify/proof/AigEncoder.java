package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.netlist.CellType;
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
    set(Netlist.ZERO, DualRail.of(Aig.FALSE));
    set(Netlist.ONE, DualRail.of(Aig.TRUE));
  }

  DualRail get(int net) {
    return new DualRail(ones[net], zeros[net]);
  }

  /** Gives a flip-flop's output its value for the next {@link #settle}. */
  void set(int net, DualRail signal) {
    ones[net] = signal.one();
    zeros[net] = signal.zero();
  }

  /** Builds every gate, with a literal for each input bit. */
  void settle(IntUnaryOperator inputs) {
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      set(netlist.inputNet(bit), DualRail.of(inputs.applyAsInt(bit)));
    }
    for (int gate : gates) {
      int[] nets = netlist.inputsOf(gate);
      CellType type = netlist.type(gate);
      DualRail result =
          switch (type) {
            case AND, NAND, BUF, NOT -> and(nets, ones, zeros);
            case OR, NOR -> and(nets, zeros, ones).not();
            case XOR, XNOR -> parity(nets);
            case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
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
