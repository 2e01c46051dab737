package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.InitialValues.WireInit;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Port;

/**
 * A module that is ready for use in an instance.
 *
 * @param ports by their Verilog names, in the order for connections by position
 */
record BuiltModule(DesignModule module, Map<String, Pin> ports, Redefiner redefiner) {
  /** A bidirectional port is connected as an output. */
  record Pin(Role direction, Port port, boolean signed) {}

  /** Builds the module again, for an instance whose outputs have initial values outside it. */
  interface Redefiner {
    /** Takes the values by the places of the output bits. Gives nothing after an error. */
    Optional<DesignModule> withInits(Map<Integer, WireInit> inits);
  }

  /** A module from a file in another format. Its inputs come before its outputs. */
  static BuiltModule foreign(DesignModule module) {
    Map<String, Pin> ports = new LinkedHashMap<>();
    module.inputs().forEach(port -> ports.put(port.name(), new Pin(Role.INPUT, port, false)));
    for (Port port : module.outputs()) {
      if (module.isBidirectional(port)) {
        ports.put(port.name(), new Pin(Role.INOUT, port, false));
      } else {
        ports.putIfAbsent(port.name(), new Pin(Role.OUTPUT, port, false));
      }
    }
    return new BuiltModule(
        module,
        ports,
        inits -> {
          for (WireInit init : inits.values()) {
            if (init.required()) {
              throw InitialValues.noGate(init);
            }
          }
          return Optional.of(module);
        });
  }

  /** A Verilog module, whose definition has its ports in the order of their declarations. */
  static BuiltModule of(DesignModule module, ParsedModule parsed, Redefiner redefiner) {
    Map<String, Pin> declared = new HashMap<>();
    Set<String> signed = new HashSet<>();
    parsed.body.declarations.stream()
        .filter(one -> one.type().signed())
        .forEach(one -> signed.add(one.name().text()));
    Iterator<Port> inputs = module.inputs().iterator();
    Iterator<Port> outputs = module.outputs().iterator();
    for (Body.Declaration declaration : parsed.body.declarations) {
      Role role = declaration.role();
      if (role == Role.INOUT) {
        inputs.next();
      }
      if (role.isDirection()) {
        declared.put(
            declaration.name().text(),
            new Pin(
                role,
                (role == Role.INPUT ? inputs : outputs).next(),
                signed.contains(declaration.name().text())));
      }
    }
    Map<String, Pin> ports = new LinkedHashMap<>();
    parsed.ports.forEach(port -> ports.put(port.text(), declared.get(port.text())));
    return new BuiltModule(module, ports, redefiner);
  }
}
