package org.gatelab.internal.format.verilog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.netlist.DesignModule;
import org.jspecify.annotations.Nullable;

/** The modules of a Verilog file. Each is built when it is needed, as docs/verilog.md describes. */
public final class VerilogFile implements ModuleFile {
  final ModuleLookup lookup;
  private final Diagnostics diagnostics;
  private final Map<String, ParsedModule> modules = new LinkedHashMap<>();
  private final Map<ModuleVariant, Optional<BuiltModule>> built = new HashMap<>();
  private final Map<DesignModule, BuiltModule> foreign = new HashMap<>();

  /** The modules that were not found. Each is reported once, however often it is used. */
  private final Set<String> missing = new HashSet<>();

  /** The modules that are being built, each inside the one before. */
  private final List<ModuleVariant> chain = new ArrayList<>();

  /** This file, and those from which it has taken modules. */
  private final Set<VerilogFile> files = new HashSet<>(Set.of(this));

  private final NeighbourModules neighbours;

  /** Keeps the macros and the time scale at the end of the file, without its text. */
  private final Preprocessor ending =
      new Preprocessor(Source.of("", ""), (user, typed, at) -> Optional.empty());

  /** The files that it includes. */
  final List<Path> included = new ArrayList<>();

  final UnrollBudget work = new UnrollBudget(Limit.UNROLLED_BITS);
  final FloatingPaths floatingPaths = new FloatingPaths();
  final Map<DesignModule, List<RegisterReview.Register>> registers = new HashMap<>();

  private VerilogFile(ModuleLookup lookup) {
    this.lookup = lookup;
    diagnostics = lookup.diagnostics();
    neighbours = new NeighbourModules(lookup);
  }

  /** Parses a file. */
  public static ModuleFile read(ModuleLookup lookup) {
    return readAfter(lookup, null);
  }

  /** The same for a file that starts with the macros and the time scale of an earlier one. */
  static ModuleFile readAfter(ModuleLookup lookup, @Nullable ModuleFile earlier) {
    VerilogFile file = new VerilogFile(lookup);
    Preprocessor words = Preprocessor.of(lookup, file.included::add);
    if (earlier instanceof VerilogFile verilog) {
      words.goOnFrom(verilog.ending);
    }
    ModuleParser.parse(words, lookup.diagnostics()).forEach(file::add);
    file.ending.goOnFrom(words);
    return file;
  }

  private void add(ParsedModule module) {
    ParsedModule before = modules.putIfAbsent(module.name.originalName(), module);
    if (before != null) {
      reportDuplicate(module.name, before.name, diagnostics);
    }
  }

  /** A file that is included twice defines nothing new the second time. */
  static void reportDuplicate(Token name, Token before, Diagnostics diagnostics) {
    if (!name.at().equals(before.at())) {
      boolean sameFile = name.at().file().equals(before.at().file());
      diagnostics.error(
          DiagnosticCode.DUPLICATE_MODULE,
          name.at(),
          "the module "
              + name.shown()
              + " is defined "
              + (sameFile ? "on line " + before.at().line() : "at " + before.at())
              + " too",
          "take one out, or rename it");
    }
  }

  /** Its modules without ports. */
  List<ParsedModule> testBenches() {
    return modules.values().stream().filter(ParsedModule::isTestBench).toList();
  }

  /** In a library, a module without ports is just as likely a cell, such as a filler. */
  private void noteSkippedBenches() {
    for (ParsedModule bench : lookup.isMain() ? testBenches() : List.<ParsedModule>of()) {
      diagnostics.note(
          DiagnosticCode.TEST_BENCH,
          bench.name.at(),
          bench.name.shown()
              + " has no ports, so it is skipped"
              + (bench.uses.isEmpty() ? "" : " as a test bench"));
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  @Override
  public String top() {
    noteSkippedBenches();
    return TopModule.among(
        modules.values().stream()
            .map(module -> new TopModule.Candidate(module.name, module.isTestBench(), module.uses))
            .toList(),
        lookup);
  }

  private ParsedModule module(String name) {
    return Objects.requireNonNull(modules.get(name));
  }

  @Override
  public DesignModule define(String name) {
    noteSkippedBenches();
    ParsedModule module = module(name);
    return whole(
            () -> build(new ModuleVariant(module, Map.of(), OptionalInt.empty()), module.name.at()))
        .module();
  }

  /** Builds a top module, and makes the checks that need all of its design. */
  BuiltModule whole(Supplier<Optional<BuiltModule>> builder) {
    Optional<BuiltModule> top = builder.get();
    diagnostics.throwIfErrors();
    FloatingPaths paths = new FloatingPaths();
    Map<DesignModule, List<RegisterReview.Register>> allRegisters = new HashMap<>();
    for (VerilogFile file : files) {
      paths.addAll(file.floatingPaths);
      allRegisters.putAll(file.registers);
    }
    boolean again = paths.check(top.orElseThrow().module(), diagnostics);
    RegisterReview.run(top.get().module(), allRegisters, diagnostics);
    diagnostics.throwIfErrors();
    if (again) {
      files.forEach(file -> file.built.clear());
      top = builder.get();
      diagnostics.throwIfErrors();
    }
    return top.orElseThrow();
  }

  /** The module of an instance, from here or from a library. If empty, an error is recorded. */
  Optional<BuiltModule> instantiate(Instance instance, Symbols user, OptionalInt stepUnit) {
    Token name = instance.module();
    if (!missing.add(name.text())) {
      return Optional.empty();
    }
    ModuleLookup home = neighbours.homeOf(name).orElseThrow(() -> unknown(name));
    missing.remove(name.text());
    return instantiate(instance, home, user, stepUnit);
  }

  /**
   * The same for a test bench's instance. If the design has a file of its own, that must have it.
   */
  Optional<BuiltModule> instantiateUnderTest(
      Instance instance, Symbols bench, OptionalInt stepUnit) {
    if (lookup.isMain()) {
      return instantiate(instance, bench, stepUnit);
    }
    Token name = instance.module();
    ModuleLookup design = lookup.main();
    ModuleLookup home =
        design
            .owner(name.originalName())
            .orElseThrow(
                () ->
                    new VerilogError(
                        DiagnosticCode.UNKNOWN_MODULE,
                        name.at(),
                        "this bench tests "
                            + name.shown()
                            + ", which "
                            + Text.quoted(design.source().name())
                            + " does not define",
                        Spelling.hint(
                            name.text(),
                            design.knownNames(),
                            "name the file that defines it before the bench")));
    return instantiate(instance, home, bench, stepUnit);
  }

  private Optional<BuiltModule> instantiate(
      Instance instance, ModuleLookup home, Symbols user, OptionalInt stepUnit) {
    Token name = instance.module();
    if (home.file() instanceof VerilogFile owner) {
      ParsedModule module = owner.module(name.originalName());
      Map<String, Constant> overrides =
          module.mistakes.isEmpty() ? overrides(instance, module.body.parameters, user) : Map.of();
      Optional<BuiltModule> used =
          owner.build(new ModuleVariant(module, overrides, stepUnit), name.at());
      files.addAll(owner.files);
      return used;
    }
    Connections.match(instance.parameters(), Set.of(), name, "parameter");
    return home.find(name.originalName(), name.at())
        .map(definition -> foreign.computeIfAbsent(definition, BuiltModule::foreign));
  }

  private static Map<String, Constant> overrides(
      Instance instance, List<Body.Parameter> parameters, Symbols user) {
    Map<String, DataType> types = new LinkedHashMap<>();
    parameters.stream()
        .filter(one -> !one.local())
        .forEach(one -> types.put(one.name().text(), one.type()));
    Map<String, Constant> values = new HashMap<>();
    Connections.match(instance.parameters(), types.keySet(), instance.module(), "parameter")
        .forEach(
            (name, value) ->
                values.put(
                    name,
                    Constant.ofOverride(value, Objects.requireNonNull(types.get(name)), user)));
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
      throw TopModule.noPorts(variant.module().name, diagnostics);
    }
    if (chain.contains(variant)) {
      String circle =
          chain.stream()
              .map(open -> open.module().name.text() + " -> ")
              .collect(Collectors.joining());
      throw new VerilogError(
          DiagnosticCode.INCLUDES_ITSELF,
          use,
          Text.quoted(name) + " includes itself: " + circle + name,
          "an instance must be of a smaller module; check the name of the module that it uses");
    }
    Limit.NESTING.check(chain.size(), use);
    Limit.MODULE_VARIANTS.check(built.size() + 1L - modules.size(), use);
    chain.add(variant);
    Optional<BuiltModule> result = Elaborator.build(this, variant);
    chain.remove(chain.size() - 1);
    built.put(variant, result);
    return result;
  }
}
