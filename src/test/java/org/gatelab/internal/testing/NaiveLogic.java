package org.gatelab.internal.testing;

import java.util.Arrays;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Gates evaluated straight from their definitions, as the reference for the engines. */
public final class NaiveLogic {
  private NaiveLogic() {}

  /** A gate's result for the values of all nets. */
  public static byte gate(Netlist netlist, int cell, byte[] values) {
    StringBuilder seen = new StringBuilder();
    for (int net : netlist.inputsOf(cell)) {
      seen.append(Logic.symbol(values[net]));
    }
    String in = seen.toString();
    boolean unknown = in.contains("x");
    byte and = in.contains("0") ? Logic.ZERO : unknown ? Logic.X : Logic.ONE;
    byte or = in.contains("1") ? Logic.ONE : unknown ? Logic.X : Logic.ZERO;
    byte xor = unknown ? Logic.X : Logic.of(in.replace("0", "").length() % 2 == 1);
    return switch (netlist.type(cell)) {
      case AND, BUF -> and;
      case NAND, NOT -> Logic.not(and);
      case OR -> or;
      case NOR -> Logic.not(or);
      case XOR -> xor;
      case XNOR -> Logic.not(xor);
      case DFF -> values[netlist.output(cell)];
      case TRIBUF, RESOLVER, MEMORY -> throw netlist.type(cell).notAGate();
    };
  }

  /** The values of all nets at power-up, before any input is set. */
  public static byte[] powerUp(Netlist netlist) {
    byte[] values = new byte[netlist.netCount()];
    Arrays.fill(values, Logic.X);
    values[Netlist.ZERO] = Logic.ZERO;
    values[Netlist.ONE] = Logic.ONE;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      values[netlist.output(cell)] = netlist.init(cell);
    }
    return values;
  }

  /** The outputs of a loop-free circuit, by evaluating all gates until nothing changes. */
  public static byte[] outputs(Netlist netlist, byte[] inputs) {
    byte[] values = powerUp(netlist);
    for (int bit = 0; bit < inputs.length; bit++) {
      values[netlist.inputNet(bit)] = inputs[bit];
    }
    for (byte[] before = {}; !Arrays.equals(before, values); ) {
      before = values.clone();
      for (int cell = 0; cell < netlist.cellCount(); cell++) {
        values[netlist.output(cell)] = gate(netlist, cell, values);
      }
    }
    byte[] outputs = new byte[netlist.outputBits()];
    for (int bit = 0; bit < outputs.length; bit++) {
      outputs[bit] = values[netlist.outputNet(bit)];
    }
    return outputs;
  }
}
