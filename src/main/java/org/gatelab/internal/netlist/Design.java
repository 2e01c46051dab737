package org.gatelab.internal.netlist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;

/**
 * A circuit as its author made it: a top module, and the modules that its parts use. Every reader
 * gives one. It is immutable, and may be unfinished, with open pins and nets that nothing drives.
 *
 * @param exactTwin present if its author wrote don't-cares
 */
public record Design(DesignModule top, Optional<ExactTwin> exactTwin) {
  /** A design without don't-cares. */
  public Design(DesignModule top) {
    this(top, Optional.empty());
  }

  /**
   * A netlist as a design of one module, whose nets and cells have the netlist's numbers and names.
   * It has no wires and no inner buses: each output bit lies directly on the net that it shows. A
   * netlist with tri-state or memories becomes a {@link FlatCopy} instead.
   */
  public static Design flattened(Netlist netlist) {
    if (!netlist.isPlainLogic()) {
      ModuleBuilder copy = FlatCopy.of(netlist).builder();
      netlist.design().top().tests().forEach(copy::test);
      return new Design(copy.define());
    }
    ModuleBuilder flat = new ModuleBuilder(netlist.name(), netlist.position(), new Diagnostics());
    flat.describe(netlist.description());
    netlist.timeScale().ifPresent(flat::timeScale);
    flat.buses.keepBitsApart();
    flat.inputs.ports.addAll(netlist.inputs());
    flat.outputs.ports.addAll(netlist.outputs());
    for (int net = Netlist.ONE + 1; net < netlist.netCount(); net++) {
      Netlist.Origin origin = netlist.originOfNet(net);
      flat.names.addUnhashed(netlist.netName(net));
      flat.mentions.add(origin.scope().module.netPosition(origin.index()));
    }
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      CellOptions options = netlist.options(cell);
      flat.cells.add(
          netlist.type(cell),
          netlist.output(cell),
          netlist.inputsOf(cell),
          netlist.fallingEdge(cell),
          options.name().isEmpty() ? options : options.named(netlist.cellName(cell)));
    }
    DesignModule top = netlist.design().top();
    top.tests().forEach(flat::test);
    return new Design(new DesignModule(flat, top.inputOrder(), top.outputOrder()));
  }

  /**
   * Each module once, level by level from the top. Two can have the same name, if they come from
   * different files, or from one Verilog module with different parameters.
   */
  public List<DesignModule> modules() {
    return modules(module -> true);
  }

  /** The same without the parts' modules that fail a test, and without all that only they use. */
  public List<DesignModule> modules(Predicate<DesignModule> wanted) {
    List<DesignModule> modules = new ArrayList<>(List.of(top));
    Set<DesignModule> seen = new HashSet<>();
    for (int i = 0; i < modules.size(); i++) {
      for (DesignModule.Part part : modules.get(i).parts()) {
        if (wanted.test(part.module()) && seen.add(part.module())) {
          modules.add(part.module());
        }
      }
    }
    return modules;
  }

  /** The names of the files that its modules, their data and their tests lie in. */
  public List<String> files() {
    return modules().stream()
        .flatMap(
            module ->
                Stream.concat(
                    Stream.of(module.position().file()),
                    module.files().stream().map(Path::toString)))
        .distinct()
        .toList();
  }

  /** The time that one step stands for: that of the outermost module whose author gave one. */
  public Optional<TimeScale> timeScale() {
    return modules().stream().flatMap(module -> module.timeScale().stream()).findFirst();
  }

  /**
   * Expands the parts and resolves the wires, in time linear in the result.
   *
   * @throws InputException if this finds an error, such as an undriven net that can reach an
   *     output, or {@code diagnostics} holds one already
   */
  public Netlist lower(Diagnostics diagnostics) {
    Netlist netlist = new Lowering(top, diagnostics).run();
    UndrivenNets.report(netlist, diagnostics);
    diagnostics.throwIfErrors();
    return exactTwin.map(netlist::withExactTwin).orElse(netlist);
  }

  /**
   * The same for a design that is still being made: open pins and undriven nets are X, and are not
   * reported. The result is for drawing and for the event engine, since an X may reach an output.
   */
  public Netlist lowerUnfinished(Diagnostics diagnostics) {
    Netlist netlist = new Lowering(top, diagnostics).run();
    diagnostics.throwIfErrors();
    return netlist;
  }
}
