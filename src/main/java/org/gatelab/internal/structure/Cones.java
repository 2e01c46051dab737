package org.gatelab.internal.structure;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Netlist;

/** The nets that lead to some nets, or follow from them. Each search takes linear time. */
public final class Cones {
  private Cones() {}

  /** The nets that reach any of these pins of any flip-flop through gates alone. */
  public static BitSet beforeFlipFlopPins(Netlist netlist, int... pins) {
    IntList open = new IntList();
    for (int flipFlop : netlist.flipFlops()) {
      for (int pin : pins) {
        open.add(netlist.input(flipFlop, pin));
      }
    }
    return before(netlist, open.toArray());
  }

  /** These nets, and all that reach them through gates alone. */
  public static BitSet before(Netlist netlist, int... nets) {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    open.addAll(nets);
    while (!open.isEmpty()) {
      int net = open.pop();
      int cell = netlist.driver(net);
      if (!seen.get(net) && cell >= 0 && netlist.type(cell).isGate()) {
        open.addAll(netlist.inputsOf(cell));
      }
      seen.set(net);
    }
    return seen;
  }

  /** These nets, and all that they reach through the cells that {@code passes} accepts. */
  public static BitSet after(Netlist netlist, IntPredicate passes, int... nets) {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    open.addAll(nets);
    while (!open.isEmpty()) {
      int net = open.pop();
      for (int i = 0; !seen.get(net) && i < netlist.fanOut(net); i++) {
        if (passes.test(netlist.reader(net, i))) {
          open.add(netlist.output(netlist.reader(net, i)));
        }
      }
      seen.set(net);
    }
    return seen;
  }
}
