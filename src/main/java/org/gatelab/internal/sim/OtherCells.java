package org.gatelab.internal.sim;

import java.util.BitSet;
import java.util.stream.LongStream;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * The cells that the event engine's inner loops do not know: tri-state drivers, shared nets and
 * memories. A circuit without any has no such object, and pays one test in each round.
 */
final class OtherCells {
  final TriStateNets triStates;
  final Memories memories;
  private final Netlist netlist;

  OtherCells(Netlist netlist, byte[] values, DelayModel model) {
    this.netlist = netlist;
    triStates = new TriStateNets(netlist, values, model);
    memories = new Memories(netlist, values);
  }

  /** A net that such a cell reads has changed. */
  void changed(int net) {
    for (int i = 0; i < netlist.fanOut(net); i++) {
      int cell = netlist.reader(net, i);
      if (netlist.type(cell) == CellType.MEMORY) {
        memories.inputChanged(cell);
      } else {
        triStates.inputChanged(cell);
      }
    }
  }

  /** Evaluates those with a changed input. */
  void evaluate(EventEngine engine) {
    triStates.evaluate(engine.now);
    memories.evaluate(engine);
  }

  /** Comes to rest in a saved state. The nets must have been restored first. */
  void restore(byte[] state) {
    triStates.restore();
    memories.restore(state);
  }

  /** All that they remember beside the values of the nets, as far as it concerns a cone. */
  LongStream hiddenState(BitSet cone, long now) {
    return LongStream.concat(memories.versions(cone), triStates.future(cone, now));
  }
}
