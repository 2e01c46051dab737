package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.PlannedVariables.Bit;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * A net that an {@code always} block drives for one bit of a variable. A bit that can be z has two,
 * for the data and the enable of its tri-state driver.
 */
record StoredBit(Slot slot, int net, Role role) {
  enum Role {
    WHOLE,
    DATA,
    ENABLE
  }

  /** The nets for a bit. If it {@code floats}, this adds its driver, which takes no time. */
  static List<StoredBit> of(Slot slot, boolean floats, ModuleContext context, Position at) {
    ModuleBuilder builder = context.builder;
    int net = slot.symbol().ownNet(slot.place(), builder, at);
    Position other = slot.symbol().ram == null ? context.assignedAt.put(net, at) : null;
    if (other != null) {
      throw inTwoBlocks(slot.symbol(), at, other);
    } else if (!floats) {
      return List.of(new StoredBit(slot, net, Role.WHOLE));
    } else if (builder.isDriven(net)) {
      throw new VerilogError(
          DiagnosticCode.TWO_DRIVERS,
          at,
          slot.symbol().name.shown()
              + " is set in another place too, and a variable is no shared bus",
          "make it a wire, with one assign for each driver: assign y = en ? d : 1'bz;");
    }
    String name = builder.netName(net);
    int[] in = {builder.freshNet(name + "$data", at), builder.freshNet(name + "$enable", at)};
    builder.gate(CellType.TRIBUF, net, in, CellOptions.GATE.withDelay(0).at(at));
    return List.of(new StoredBit(slot, in[0], Role.DATA), new StoredBit(slot, in[1], Role.ENABLE));
  }

  /** The refusal of a variable that one block assigns {@code at} a place, and another too. */
  static VerilogError inTwoBlocks(Symbol symbol, Position at, Position other) {
    return new VerilogError(
        DiagnosticCode.TWO_DRIVERS,
        at,
        symbol.name.shown()
            + " has two drivers: this always block, and the one that assigns it on line "
            + other.line(),
        "gates cannot take turns as blocks do; assign it in one block only, its reset too");
  }

  /** What some statements give this net. */
  Bit after(PlannedVariables variables) {
    Bit whole = variables.result(slot);
    if (whole.data() == PlannedVariables.UNSET) {
      return whole;
    } else if (role == Role.WHOLE) {
      return new Bit(variables.operators.driven(whole.data()), whole.assigned());
    }
    Drive drive = variables.operators.drive(whole.data());
    return new Bit(role == Role.DATA ? drive.data() : drive.enable(), whole.assigned());
  }

  /** Its {@link Logic} value at power-up. */
  byte initial(InitialValues initial) {
    int value = initial.valueOf(slot.symbol(), slot.place());
    if (value == FourState.X || role == Role.WHOLE) {
      return GatePlan.isConstant(value) ? FourState.level(value) : Logic.X;
    }
    return Logic.of(role == Role.DATA ? value == Netlist.ONE : value != FourState.Z);
  }
}
