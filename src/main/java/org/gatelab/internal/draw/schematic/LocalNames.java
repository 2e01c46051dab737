package org.gatelab.internal.draw.schematic;

import java.util.HashMap;
import java.util.Map;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;

/** The names of one scope, with its wires followed to what drives them. */
final class LocalNames {
  final Scope.Wiring wiring;

  private final Scope scope;
  private final Map<Integer, Integer> sourceOfWire = new HashMap<>();

  LocalNames(Scope scope) {
    this.scope = scope;
    wiring = scope.wiring();
    for (int i = 0; i < wiring.wires().length; i += 2) {
      sourceOfWire.put(wiring.wires()[i], wiring.wires()[i + 1]);
    }
  }

  int net(int name) {
    return name <= Netlist.ONE ? name : scope.net(name - 2);
  }

  String text(int name) {
    return scope.netName(name - 2);
  }

  /** For each name, the one at the start of its chain of wires. A valid netlist has no cycle. */
  int[] sources(int[] names) {
    int[] sources = names.clone();
    for (int i = 0; i < sources.length; i++) {
      while (sourceOfWire.containsKey(sources[i])) {
        sources[i] = sourceOfWire.get(sources[i]);
      }
    }
    return sources;
  }
}
