package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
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
  static List<PortDeclaration> of(DesignModule module, NetNames names, boolean isPart) {
    List<PortDeclaration> all = new ArrayList<>();
    int output = 0;
    for (int input = 0; input < module.inputs().size(); input++) {
      Port port = module.inputs().get(input);
      boolean inout = module.isBidirectional(port);
      while (inout && !module.outputs().get(output).name().equals(port.name())) {
        all.add(output(module, names, output++, isPart));
      }
      output += inout ? 1 : 0;
      all.add(
          new PortDeclaration(inout ? "inout" : "input", names.inputs().get(input), port.name()));
    }
    while (output < module.outputs().size()) {
      all.add(output(module, names, output++, isPart));
    }
    return all;
  }

  /**
   * A part's tri-state output is one net with what it is connected to. Verilog promises that only
   * for an inout: through an output, a pull can come out as strong as a driver.
   */
  private static PortDeclaration output(
      DesignModule module, NetNames names, int index, boolean isPart) {
    Port port = module.outputs().get(index);
    String direction = isPart && isShared(module, port) ? "inout" : "output";
    return new PortDeclaration(direction, names.outputs().get(index), port.name());
  }

  static boolean isShared(DesignModule module, Port port) {
    return Arrays.stream(port.nets()).allMatch(module::isShared);
  }
}
