package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.format.writing.NetNames;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Port;

/**
 * A port as a Verilog module declares it.
 *
 * @param port under its name in the file
 * @param original its name in the circuit
 */
record PortDeclaration(String direction, Port port, String original) {
  /** Each port once. The inputs keep their order and the outputs theirs, with an inout in both. */
  static List<PortDeclaration> of(DesignModule module, NetNames names) {
    List<PortDeclaration> all = new ArrayList<>();
    int output = 0;
    for (int input = 0; input < module.inputs().size(); input++) {
      Port port = module.inputs().get(input);
      boolean inout = module.isBidirectional(port);
      while (inout && !module.outputs().get(output).name().equals(port.name())) {
        all.add(output(module, names, output++));
      }
      output += inout ? 1 : 0;
      all.add(
          new PortDeclaration(inout ? "inout" : "input", names.inputs().get(input), port.name()));
    }
    while (output < module.outputs().size()) {
      all.add(output(module, names, output++));
    }
    return all;
  }

  private static PortDeclaration output(DesignModule module, NetNames names, int index) {
    return new PortDeclaration(
        "output", names.outputs().get(index), module.outputs().get(index).name());
  }
}
