package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gatelab.internal.netlist.Definition;
import org.gatelab.internal.netlist.Port;

/**
 * A module that is ready for use in an instance.
 *
 * @param ports by their Verilog names, in the order for connections by position
 */
record BuiltModule(Definition definition, Map<String, Pin> ports) {
  record Pin(boolean input, Port port) {}

  /** A module from a file in another format. Its inputs come before its outputs. */
  static BuiltModule foreign(Definition definition) {
    Map<String, Pin> ports = new LinkedHashMap<>();
    definition.inputs().forEach(port -> ports.put(port.name(), new Pin(true, port)));
    definition.outputs().forEach(port -> ports.putIfAbsent(port.name(), new Pin(false, port)));
    return new BuiltModule(definition, ports);
  }

  /** A Verilog module, whose definition has its ports in the order of their declarations. */
  static BuiltModule of(Definition definition, ParsedModule parsed) {
    Map<String, Pin> declared = new HashMap<>();
    Iterator<Port> inputs = definition.inputs().iterator();
    Iterator<Port> outputs = definition.outputs().iterator();
    for (ParsedModule.Declaration declaration : parsed.declarations) {
      boolean input = declaration.role() == ParsedModule.Role.INPUT;
      if (declaration.role().isDirection()) {
        declared.put(declaration.name().text(), new Pin(input, (input ? inputs : outputs).next()));
      }
    }
    Map<String, Pin> ports = new LinkedHashMap<>();
    parsed.ports.forEach(port -> ports.put(port.text(), declared.get(port.text())));
    return new BuiltModule(definition, ports);
  }
}
