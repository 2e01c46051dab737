package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.netlist.DesignModule;

/** The modules of a Verilog file. Each is built when it is needed, as docs/verilog.md describes. */
public final class VerilogFile implements ModuleFile {
  private final ModuleLookup lookup;
  private final Diagnostics diagnostics;
  private final Map<String, ParsedModule> modules = new LinkedHashMap<>();
  private final Map<ModuleVariant, Optional<BuiltModule>> built = new HashMap<>();
  private final Map<DesignModule, BuiltModule> foreign = new HashMap<>();

  /** The modules that were not found. Each is reported once, however often it is used. */
  private final Set<String> missing = new HashSet<>();

  /** The modules that are being built, each inside the one before. */
  private final List<String> chain = new ArrayList<>();

  /** This file, and those from which it has taken modules. */
  private final Set<VerilogFile> files = new HashSet<>(Set.of(this));

  final FloatingPaths floatingPaths = new FloatingPaths();

  private VerilogFile(ModuleLookup lookup) {
    this.lookup = lookup;
    diagnostics = lookup.diagnostics();
  }

  /** Parses a file. */
  public static ModuleFile read(ModuleLookup lookup) {
    VerilogFile file = new VerilogFile(lookup);
    try {
      ModuleParser.parse(lookup.source(), lookup.diagnostics()).forEach(file::add);
    } catch (InputException e) {
      throw YosysAdvice.complete(e, lookup, lookup.chosenTop().filter(name -> lookup.isMain()));
    }
    return file;
  }

  private void add(ParsedModule module) {
    Token name = module.name;
    ParsedModule before = modules.putIfAbsent(name.originalName(), module);
    if (before != null) {
      diagnostics.error(
          DiagnosticCode.DUPLICATE_MODULE,
          name.at(),
          "the module " + name.shown() + " is defined on line " + before.name.at().line() + " too",
          "take one out, or rename it");
    } else if (module.isTestBench() && lookup.isMain()) {
      // In a library, a module without ports is just as likely a cell, such as a filler.
      diagnostics.note(
          DiagnosticCode.TEST_BENCH,
          name.at(),
          name.shown()
              + " has no ports, so it is skipped"
              + (module.uses.isEmpty() ? "" : " as a test bench"));
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  @Override
  public String top() {
    List<String> circuits = new ArrayList<>();
    Set<String> used = new HashSet<>();
    Set<String> tested = new HashSet<>();
    modules.forEach(
        (name, module) -> {
          if (module.isTestBench()) {
            tested.addAll(module.uses);
          } else {
            circuits.add(name);
            module.uses.stream().filter(other -> !other.equals(name)).forEach(used::add);
          }
        });
    if (circuits.isEmpty() && !modules.isEmpty()) {
      throw noPorts(modules.values().iterator().next());
    }
    List<String> roots = circuits.stream().filter(name -> !used.contains(name)).toList();
    List<String> underTest = roots.stream().filter(tested::contains).toList();
    if (roots.size() > 1 && underTest.size() == 1) {
      String name = underTest.get(0);
      diagnostics.note(
          DiagnosticCode.TOP,
          module(name).name.at(),
          Phrase.of(
              Text.quoted(name) + " is the circuit, since the test bench uses it",
              lookup.isMain()
                  ? Phrase.of("; ", Setting.TOP_MODULE.named()).then(" picks another")
                  : Phrase.EMPTY));
      return name;
    }
    return lookup.onlyTop(circuits, used);
  }

  private InputException noPorts(ParsedModule module) {
    return diagnostics.fatal(
        DiagnosticCode.NO_CIRCUIT,
        module.name.at(),
        "a module without ports is no circuit to run",
        "give the module that it tests, or list the ports in its header: module m (a, b, y);");
  }

  private ParsedModule module(String name) {
    return Objects.requireNonNull(modules.get(name));
  }

  @Override
  public DesignModule define(String name) {
    ParsedModule module = module(name);
    try {
      DesignModule top = buildTop(module);
      FloatingPaths paths = new FloatingPaths();
      files.forEach(file -> paths.addAll(file.floatingPaths));
      boolean again = paths.check(top, diagnostics);
      diagnostics.throwIfErrors();
      if (again) {
        files.forEach(file -> file.built.clear());
        return buildTop(module);
      }
      return top;
    } catch (InputException e) {
      throw YosysAdvice.complete(e, lookup, Optional.of(module.name.text()));
    }
  }

  private DesignModule buildTop(ParsedModule module) {
    Optional<BuiltModule> result =
        build(new ModuleVariant(module, Map.of(), OptionalInt.empty()), module.name.at());
    diagnostics.throwIfErrors();
    return result.orElseThrow().module();
  }

  /** The module of an instance, from here or from a library. If empty, an error is recorded. */
  Optional<BuiltModule> instantiate(Instance instance, Symbols user, OptionalInt stepUnit) {
    Token name = instance.module();
    Optional<ModuleFile> file = lookup.fileOf(name.originalName());
    if (file.isEmpty()) {
      if (missing.add(name.text())) {
        throw unknown(name);
      }
      return Optional.empty();
    }
    if (file.get() instanceof VerilogFile owner) {
      ParsedModule module = owner.module(name.originalName());
      Map<String, Constant> overrides =
          module.mistakes.isEmpty() ? overrides(instance, module.parameters, user) : Map.of();
      Optional<BuiltModule> used =
          owner.build(new ModuleVariant(module, overrides, stepUnit), name.at());
      files.addAll(owner.files);
      return used;
    }
    Connections.match(instance.parameters(), Set.of(), name, "parameter");
    return lookup
        .find(name.originalName(), name.at())
        .map(definition -> foreign.computeIfAbsent(definition, BuiltModule::foreign));
  }

  private static Map<String, Constant> overrides(
      Instance instance, List<ParsedModule.Parameter> parameters, Symbols user) {
    Set<String> names = new LinkedHashSet<>();
    parameters.stream().filter(one -> !one.local()).forEach(one -> names.add(one.name().text()));
    Map<String, Constant> values = new HashMap<>();
    Connections.match(instance.parameters(), names, instance.module(), "parameter")
        .forEach((name, value) -> values.put(name, user.constant(value, 0)));
    return values;
  }

  private VerilogError unknown(Token name) {
    List<String> candidates = new ArrayList<>(lookup.knownNames());
    candidates.addAll(Keywords.GATES);
    candidates.addAll(Keywords.TRI_STATE_GATES);
    return new VerilogError(
        DiagnosticCode.UNKNOWN_MODULE,
        name.at(),
        "the module " + name.shown() + " is not defined",
        Spelling.hint(
            name.text(),
            candidates,
            Phrase.of("define it in this file, or ", ModuleLookup.addAsLibrary("its file"))));
  }

  private Optional<BuiltModule> build(ModuleVariant variant, Position use) {
    Optional<BuiltModule> known = built.get(variant);
    if (known != null) {
      return known;
    }
    String name = variant.module().name.text();
    if (variant.module().isTestBench()) {
      throw noPorts(variant.module());
    }
    if (chain.contains(name)) {
      throw new VerilogError(
          DiagnosticCode.INCLUDES_ITSELF,
          use,
          Text.quoted(name) + " includes itself: " + String.join(" -> ", chain) + " -> " + name,
          "an instance must be of a smaller module; check the name of the module that it uses");
    }
    Limit.NESTING.check(chain.size(), use);
    Limit.MODULE_VARIANTS.check(built.size() + 1L - modules.size(), use);
    chain.add(name);
    Optional<BuiltModule> result = new Elaborator(this, lookup, variant).build();
    chain.remove(chain.size() - 1);
    built.put(variant, result);
    return result;
  }
}
