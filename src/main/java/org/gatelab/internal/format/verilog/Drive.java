package org.gatelab.internal.format.verilog;

import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.Netlist;

/** What one bit is driven with, and when. Both are values of a {@link GatePlan}. */
record Drive(int data, int enable) {
  static final Drive ZERO = always(Netlist.ZERO);
  static final Drive NEVER = new Drive(Netlist.ZERO, Netlist.ZERO);

  static Drive always(int data) {
    return new Drive(data, Netlist.ONE);
  }

  /** The data of a branch that never drives does not matter, and so needs no multiplexer. */
  static Drive choose(GatePlan plan, int select, Drive ifOne, Drive ifZero) {
    int enable = Multiplexer.of(plan, select, ifOne.enable, ifZero.enable);
    if (ifOne.enable == Netlist.ZERO || ifZero.enable == Netlist.ZERO) {
      return new Drive((ifOne.enable == Netlist.ZERO ? ifZero : ifOne).data, enable);
    }
    return new Drive(Multiplexer.of(plan, select, ifOne.data, ifZero.data), enable);
  }
}
