package org.gatelab.internal.format.json;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.Logic;

/**
 * Builds a module from names that are given in code. {@link ModuleWiring} resolves them, so names
 * and mistakes mean what they mean in a circuit file.
 */
public final class ModuleDraft {
  private final Diagnostics diagnostics;
  private final NetReferences signals = new NetReferences("");
  private final ModuleText module = new ModuleText(Position.NONE);
  private int items;

  public ModuleDraft(String name, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    module.name = name;
  }

  /** A position in no file. It is never shown, and keeps messages in the order of their causes. */
  private Position next() {
    return new Position("", 0, ++items);
  }

  /** Declares ports, such as {@code a} or {@code b[3:0]}. */
  public void ports(List<String> inputs, List<String> outputs, List<String> inouts) {
    inputs.forEach(port -> port(port, module.inputs));
    outputs.forEach(port -> port(port, module.outputs));
    inouts.forEach(port -> port(port, module.inouts));
  }

  private void port(String text, List<ModuleText.PortText> side) {
    if (text.isEmpty()) {
      JsonCircuitFile.PORT.rejectEmptyText(next(), diagnostics);
      module.incomplete = true;
    } else {
      side.add(new ModuleText.PortText(text, next()));
    }
  }

  /** Makes each key a second name for its value. */
  public void wires(List<Map.Entry<String, String>> wires) {
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, String> wire : wires) {
      if (seen.add(wire.getKey())) {
        module.wires.add(new ModuleText.Link(wire.getKey(), next(), signal(wire.getValue())));
      } else {
        AllowedKeys.reportDuplicate(wire.getKey(), next(), diagnostics);
      }
    }
  }

  /** Gives a net, or each bit of a bus, a value while nothing drives it. */
  public void pull(String net, boolean up) {
    module.pulls.add(new ModuleText.Pull(net, up ? Logic.ONE : Logic.ZERO, next()));
  }

  /** Adds a gate. One of a wrong type still drives its output, to spare further errors. */
  public void gate(String typeName, String out, List<String> in) {
    CellOptions options = CellOptions.GATE.at(next());
    Optional<CellType> type = CellParser.typeNamed(typeName, next(), diagnostics);
    if (type.equals(Optional.of(CellType.DFF))) {
      CellParser.rejectInputsOfFlipFlop(options.position(), diagnostics);
    }
    int output = signal(out);
    int inputs = signal(in.toArray(String[]::new));
    add(
        type.filter(CellType::isGate)
            .map(gate -> new ModuleText.Gate(gate, output, inputs, options))
            .orElse(new ModuleText.Gate(CellType.BUF, output, NetReferences.ABSENT, options)));
  }

  /** Adds a flip-flop on the rising edge, without reset and set. */
  public void flipFlop(String out, String d, String clock) {
    CellOptions options = CellOptions.FLIP_FLOP.at(next());
    int none = NetReferences.ABSENT;
    add(new ModuleText.FlipFlop(signal(out), signal(d), signal(clock), none, none, false, options));
  }

  private void add(ModuleText.Cell cell) {
    if (signals.isFaulty(cell.out())) {
      module.incomplete = true;
    } else {
      module.cells.add(cell);
    }
  }

  private int signal(String... names) {
    for (String name : names) {
      signals.addName(name, next(), diagnostics);
    }
    return signals.close();
  }

  /** The design of this one module. */
  public Design design() {
    if (module.isEmpty()) {
      throw JsonCircuitFile.noCircuit(module.position, diagnostics);
    }
    return new Design(
        new ModuleWiring(module, signals, diagnostics, part -> Optional.empty()).define());
  }
}
