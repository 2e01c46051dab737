package org.gatelab.internal.format.verilog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.yosys.YosysCommand;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;

/**
 * Adds the Yosys command to the refusals of behavioural Verilog. A refusal cannot give it itself,
 * since the command depends on the whole design: its top module, libraries and test benches.
 */
final class YosysAdvice {
  private final ModuleLookup lookup;

  /** The Verilog files, in the order in which a module is looked for. */
  private final Map<Source, List<ModuleOutline>> files = new LinkedHashMap<>();

  /** For each name, the first module that has it. */
  private final Map<String, ModuleOutline> modules = new HashMap<>();

  private final Optional<String> top;

  /** The top module and all that it uses. */
  private final Set<ModuleOutline> design = new LinkedHashSet<>();

  private YosysAdvice(ModuleLookup lookup, Optional<String> chosen) {
    this.lookup = lookup;
    add(lookup.source());
    lookup.libraries().stream().filter(YosysAdvice::isVerilog).forEach(this::add);
    top = chosen.or(this::firstUnused);
    Deque<String> open = new ArrayDeque<>(top.stream().toList());
    while (!open.isEmpty()) {
      ModuleOutline module = modules.get(open.pop());
      if (module != null && design.add(module)) {
        open.addAll(module.names);
      }
    }
  }

  /**
   * The same failure, with the command in each hint that leads up to one.
   *
   * @param top the module to convert, or empty if reading did not get far enough to know it
   */
  static InputException complete(
      InputException failure, ModuleLookup lookup, Optional<String> top) {
    List<Diagnostic> found = failure.diagnostics();
    if (found.stream().noneMatch(Refusals::awaitsCommand)) {
      return failure;
    }
    Phrase ending = new YosysAdvice(lookup, top).ending(found);
    return new InputException(
        found.stream()
            .map(one -> Refusals.awaitsCommand(one) ? one.withHint(one.hint().then(ending)) : one)
            .toList());
  }

  private static boolean isVerilog(Source source) {
    return CircuitFormat.detect(source).equals(Optional.of(CircuitFormat.VERILOG));
  }

  private void add(Source source) {
    List<ModuleOutline> outlines = ModuleOutline.of(source);
    // A library that adds no module, such as the circuit's own file, would only repeat some.
    if (files.isEmpty() || !outlines.stream().allMatch(one -> modules.containsKey(one.name))) {
      files.put(source, outlines);
      outlines.forEach(module -> modules.putIfAbsent(module.name, module));
    }
  }

  private Optional<String> firstUnused() {
    List<ModuleOutline> circuits =
        files.getOrDefault(lookup.source(), List.of()).stream().filter(m -> m.hasPorts).toList();
    Set<String> used = new HashSet<>();
    circuits.forEach(module -> used.addAll(module.names));
    return circuits.stream().map(m -> m.name).filter(name -> !used.contains(name)).findFirst();
  }

  private Phrase ending(List<Diagnostic> found) {
    Optional<Position> triState =
        design.stream()
            .flatMap(m -> m.triState.stream())
            .findFirst()
            .or(this::triStateInOtherFormats);
    if (triState.isPresent()) {
      return Refusals.despiteTriState(triState.get());
    }
    boolean systemVerilog =
        found.stream().anyMatch(Refusals::isOfSystemVerilog)
            || files.keySet().stream().anyMatch(CircuitFormat::isMarkedSystemVerilog)
            || design.stream().anyMatch(ModuleOutline::isSystemVerilog);
    YosysCommand command = YosysCommand.forVerilog(top, systemVerilog);
    files.forEach(
        (source, outlines) ->
            command.read(
                source,
                outlines.stream().filter(this::isLeftOut).flatMap(m -> m.lines.stream()).toList()));
    otherNames()
        .forEach(name -> lookup.sourceOf(name).ifPresent(file -> convert(name, file, command)));
    return Phrase.of(warningOfPlus(), command.afterAdvice());
  }

  /** The names in the design that are no Verilog module, and so may be one in another format. */
  private Stream<String> otherNames() {
    return design.stream()
        .flatMap(module -> module.names.stream())
        .filter(name -> !modules.containsKey(name))
        .distinct();
  }

  private Optional<Position> triStateInOtherFormats() {
    try {
      return otherNames()
          .flatMap(name -> lookup.find(name, Position.NONE).stream())
          .flatMap(module -> new Design(module).modules().stream())
          .filter(DesignModule::hasSharedNets)
          .map(DesignModule::position)
          .findFirst();
    } catch (InputException e) {
      return Optional.empty(); // The command converts that library, and so reports its mistake.
    }
  }

  /** Yosys stops at a test bench that it cannot parse, and at a second module of the same name. */
  private boolean isLeftOut(ModuleOutline module) {
    boolean inTheWay =
        !module.hasPorts
            || module.unsynthesisable
            || !module.equals(modules.get(module.name))
            || top.filter(YosysCommand::canName).isEmpty();
    return inTheWay && !design.contains(module);
  }

  /** Adds a module from a library that is not Verilog. */
  private static void convert(String module, Source library, YosysCommand command) {
    command.readOutputOf(
        Phrase.of(
                "gatelab convert " + ShellWords.quoted(YosysCommand.nameOf(library)) + " ",
                Setting.TOP_MODULE.with(module))
            .then(" ")
            .then(Setting.FORMAT.with("verilog")),
        library);
  }

  private String warningOfPlus() {
    return design.stream()
        .flatMap(module -> module.plusForOr.stream())
        .findFirst()
        .map(at -> " (if the + at " + at + " means OR, first write | there, or it adds)")
        .orElse("");
  }
}
