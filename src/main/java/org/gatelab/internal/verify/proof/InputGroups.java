package org.gatelab.internal.verify.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Netlist;

/**
 * Splits the inputs of two circuits by what they act on. Each pair of outputs depends on one group
 * alone, and so does each net of the circuit. So a search may vary one group at a time and hold the
 * other inputs, which makes a register of any width as easy as one of its bits.
 */
final class InputGroups {
  private InputGroups() {}

  /** Sets of places in the joint row, none within another, and at least one. */
  static List<BitSet> of(Miter miter, Budget budget) {
    List<BitSet> groups = new ArrayList<>();
    for (int i = 0; i < miter.checked.length; i++) {
      budget.check();
      BitSet group = support(miter.circuit, new int[] {miter.circuit.outputs()[i]});
      group.or(support(miter.specification, new int[] {miter.specification.outputs()[i]}));
      add(groups, group);
    }
    // A loop can oscillate without reaching an output.
    Netlist circuit = miter.circuit.netlist();
    BitSet covered = circuit.cone(miter.circuit.outputs());
    for (int cell = 0; cell < circuit.cellCount(); cell++) {
      if (!covered.get(circuit.output(cell))) {
        budget.check();
        int[] net = {circuit.output(cell)};
        covered.or(circuit.cone(net));
        add(groups, support(miter.circuit, net));
      }
    }
    add(groups, new BitSet());
    return groups;
  }

  private static BitSet support(Miter.Side side, int[] nets) {
    BitSet cone = side.netlist().cone(nets);
    BitSet places = new BitSet();
    for (int bit = 0; bit < side.inputs().length; bit++) {
      if (cone.get(side.netlist().inputNet(bit))) {
        places.set(side.inputs()[bit]);
        if (side.canFloat(bit)) {
          places.set(side.floats()[bit]);
        }
      }
    }
    return places;
  }

  private static void add(List<BitSet> groups, BitSet group) {
    if (groups.stream().noneMatch(known -> contains(known, group))) {
      groups.removeIf(known -> contains(group, known));
      groups.add(group);
    }
  }

  private static boolean contains(BitSet whole, BitSet part) {
    return part.stream().allMatch(whole::get);
  }
}
