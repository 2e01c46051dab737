package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.ModuleLookup;

/** Looks for a module that a Verilog file uses and does not define, in the files beside it. */
final class NeighbourModules {
  /** A larger file is a netlist from some tool, and is not looked into. */
  private static final long MAX_BYTES = 1 << 22;

  private static final int MAX_LISTED = 6;

  private final ModuleLookup lookup;
  private final Map<String, Optional<ModuleLookup>> found = new HashMap<>();

  NeighbourModules(ModuleLookup lookup) {
    this.lookup = lookup;
  }

  /**
   * The file with the module of an instance: this one, a library, the circuit's, or a neighbour.
   */
  Optional<ModuleLookup> homeOf(Token module) {
    String name = module.originalName();
    return lookup
        .owner(name)
        .or(
            () ->
                found.computeIfAbsent(
                    name, first -> lookup.main().owner(name).or(() -> search(module))));
  }

  private Optional<ModuleLookup> search(Token module) {
    List<Source> homes =
        lookup
            .filesBeside(
                name -> CircuitFormat.byEnding(name).equals(Optional.of(CircuitFormat.VERILOG)),
                MAX_BYTES)
            .stream()
            .filter(source -> defines(source, module.text()))
            .toList();
    if (homes.size() > 1) {
      throw new VerilogError(
          DiagnosticCode.UNKNOWN_MODULE,
          module.at(),
          "the module "
              + module.shown()
              + " is not in this file, and several beside it define it: "
              + Text.list(
                  homes.stream().map(source -> Text.quoted(source.name())).toList(), MAX_LISTED),
          ModuleLookup.addAsLibrary("the right one"));
    }
    for (Source home : homes) {
      lookup
          .diagnostics()
          .note(
              DiagnosticCode.NEIGHBOUR,
              module.at(),
              "the module " + module.shown() + " is taken from " + Text.quoted(home.name()));
    }
    return homes.stream()
        .findFirst()
        .flatMap(home -> lookup.open(home).owner(module.originalName()));
  }

  private static boolean defines(Source source, String name) {
    try {
      return source.text().contains(name)
          && SourceOutline.ofOwnText(source).modules.stream()
              .anyMatch(module -> module.name.text().equals(name));
    } catch (InputException unreadable) {
      return false;
    }
  }
}
