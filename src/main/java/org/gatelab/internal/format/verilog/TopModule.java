package org.gatelab.internal.format.verilog;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleLookup;

/** Picks the circuit among the modules of a Verilog file. */
final class TopModule {
  /** What must be known of a module. A test bench is one without ports. */
  record Candidate(Token name, boolean isTestBench, Set<String> uses) {}

  private TopModule() {}

  /** The one that no other uses. Of several, it is the one that a test bench uses. */
  static String among(List<Candidate> modules, ModuleLookup lookup) {
    Map<String, Candidate> circuits = new LinkedHashMap<>();
    Set<String> used = new HashSet<>();
    Set<String> tested = new HashSet<>();
    for (Candidate module : modules) {
      String name = module.name().originalName();
      if (module.isTestBench()) {
        tested.addAll(module.uses());
      } else {
        circuits.put(name, module);
        module.uses().stream().filter(other -> !other.equals(name)).forEach(used::add);
      }
    }
    if (circuits.isEmpty() && !modules.isEmpty()) {
      throw noPorts(modules.get(0).name(), lookup.diagnostics());
    }
    // A module from an included file is the circuit only if the file itself has none.
    Predicate<Candidate> included =
        module -> !module.name().at().file().equals(lookup.source().name());
    if (!circuits.values().stream().allMatch(included)) {
      circuits.values().removeIf(included);
    }
    List<String> roots = circuits.keySet().stream().filter(name -> !used.contains(name)).toList();
    List<String> underTest = roots.stream().filter(tested::contains).toList();
    if (roots.size() < 2 || underTest.size() != 1) {
      return lookup.onlyTop(circuits.keySet(), used);
    }
    String name = underTest.get(0);
    lookup
        .diagnostics()
        .note(
            DiagnosticCode.TOP,
            Objects.requireNonNull(circuits.get(name)).name().at(),
            Phrase.of(
                Text.quoted(name) + " is the circuit, since the test bench uses it",
                lookup.isMain()
                    ? Phrase.of("; ", Setting.TOP_MODULE.named()).then(" picks another")
                    : Phrase.EMPTY));
    return name;
  }

  static InputException noPorts(Token name, Diagnostics diagnostics) {
    return diagnostics.fatal(
        DiagnosticCode.NO_CIRCUIT,
        name.at(),
        "a module without ports is no circuit to run",
        "give the module that it tests, or list the ports in its header: module m (a, b, y);");
  }
}
