package org.gatelab.internal.format.verilog;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.yosys.YosysRun;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;

/** A Verilog file whose modules the installed Yosys turns into gates. */
public final class YosysVerilogFile implements ModuleFile {
  private static final Pattern PLACE =
      Pattern.compile("`?" + Pattern.quote(YosysRun.DESIGN) + ":([0-9]{1,9})[-.0-9]*'?:? ?");
  private static final int MAX_WARNINGS = 10;

  private final ModuleLookup lookup;
  private final Duration limit;
  private final SourceOutline outline;
  private final NeighbourModules neighbours;
  private final List<Path> included = new ArrayList<>();
  private final Map<String, ModuleOutline> modules = new LinkedHashMap<>();

  private YosysVerilogFile(ModuleLookup lookup, Duration limit) {
    this.lookup = lookup;
    this.limit = limit;
    neighbours = new NeighbourModules(lookup);
    outline = SourceOutline.of(Preprocessor.of(lookup, included::add));
    for (ModuleOutline module : outline.modules) {
      ModuleOutline before = modules.putIfAbsent(module.name.originalName(), module);
      if (before != null) {
        VerilogFile.reportDuplicate(module.name, before.name, lookup.diagnostics());
      }
    }
  }

  /** Splits a file into modules. Yosys may take {@code limit} for each that is built. */
  public static ModuleFile read(ModuleLookup lookup, Duration limit) {
    return new YosysVerilogFile(lookup, limit);
  }

  @Override
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  @Override
  public String top() {
    return TopModule.among(
        modules.values().stream()
            .map(
                module ->
                    new TopModule.Candidate(
                        module.name,
                        !module.hasPorts(),
                        module.uses().stream()
                            .map(Token::originalName)
                            .collect(Collectors.toSet())))
            .toList(),
        lookup);
  }

  @Override
  public DesignModule define(String name) {
    Diagnostics diagnostics = lookup.diagnostics();
    ModuleOutline top = Objects.requireNonNull(modules.get(name));
    if (!top.hasPorts()) {
      throw TopModule.noPorts(top.name, diagnostics);
    }
    Gathering design = new Gathering(top);
    VerilogError.reportEach(List.of(top), module -> design.add(this, module), diagnostics);
    diagnostics.throwIfErrors();
    Position at = top.name.at();
    YosysRun.Outcome outcome =
        YosysRun.synthesise(
            design.input.files(), CircuitFormat.isMarkedSystemVerilog(lookup.source()), limit, at);
    for (String warning : outcome.warnings().stream().limit(MAX_WARNINGS).toList()) {
      diagnostics.warning(
          DiagnosticCode.YOSYS,
          placeIn(warning, design.input, at),
          "Yosys: " + withoutPlaces(warning),
          "");
    }
    if (outcome.json().isEmpty()) {
      throw diagnostics.fatal(
          DiagnosticCode.YOSYS,
          placeIn(outcome.error(), design.input, at),
          Phrase.of("Yosys stops here: " + withoutPlaces(outcome.error())),
          Phrase.of("mend it, or ", Setting.YOSYS.leaveOut())
              .then(" to let gatelab read the file itself"));
    }
    lookup.notesFiles(design.input.used);
    List<String> lines = outcome.json().get().lines().toList();
    Source gates =
        Source.excerpt(
            lines, Collections.nCopies(lines.size(), new Position(at.file(), at.line(), 0)));
    return lookup.open(gates).defineTop(at);
  }

  private static Position placeIn(String message, YosysInput input, Position otherwise) {
    Matcher place = PLACE.matcher(message);
    return place.find()
        ? input.originOf(Integer.parseInt(place.group(1))).orElse(otherwise)
        : otherwise;
  }

  private static String withoutPlaces(String message) {
    return Text.printable(
        PLACE.matcher(message).replaceAll("").replaceFirst("^(ERROR|Warning): ", "").strip());
  }

  /** Puts together a top module and all that it uses, each after what it needs. */
  private static final class Gathering {
    final YosysInput input = new YosysInput();
    private final ModuleOutline top;
    private final Set<YosysVerilogFile> files = new HashSet<>();
    private final Map<String, ModuleLookup> homes = new HashMap<>();

    Gathering(ModuleOutline top) {
      this.top = top;
    }

    private static void warnOfChoice(YosysVerilogFile file, Position at, String what) {
      file.lookup
          .diagnostics()
          .warning(
              DiagnosticCode.DONT_CARE,
              at,
              "Yosys chooses a value for " + what + ", and all results are about that choice",
              "write 0 or 1 wherever the value matters");
    }

    void add(YosysVerilogFile file, ModuleOutline module) {
      homes.put(module.name.originalName(), file.lookup);
      Limit.MODULE_VARIANTS.check(homes.size(), module.name.at());
      module.triState().ifPresent(Gathering::refuseTriState);
      module.dontCare().ifPresent(at -> warnOfChoice(file, at, "this x"));
      module.divisionByNet().ifPresent(at -> warnOfChoice(file, at, "the x of a division by 0"));
      if (files.add(file)) {
        input.add(withoutEndLabels(file.outline.outside), file.lookup);
        input.used.addAll(file.included);
        file.lookup.source().path().ifPresent(input.used::add);
      }
      if (module.equals(top)) {
        input.addText("(* top *)", module.name.at());
      }
      input.add(module.words, file.lookup);
      for (Token used : module.uses()) {
        file.neighbours.homeOf(used).ifPresent(home -> addUsed(used, home));
      }
    }

    private void addUsed(Token used, ModuleLookup home) {
      String name = used.originalName();
      ModuleLookup before = homes.putIfAbsent(name, home);
      if (before != null && !before.equals(home)) {
        throw new VerilogError(
            DiagnosticCode.DUPLICATE_MODULE,
            used.at(),
            "two files of this design define " + used.shown() + ", and Yosys can take only one",
            "rename one of them");
      } else if (before == null && home.file() instanceof YosysVerilogFile owner) {
        add(owner, Objects.requireNonNull(owner.modules.get(name)));
      } else if (before == null) {
        Design foreign = new Design(home.find(name, used.at()).orElseThrow());
        if (foreign.modules().stream().anyMatch(DesignModule::hasSharedNets)) {
          refuseTriState(used.at());
        }
        input.addText(written(foreign, home.diagnostics()), used.at());
        home.source().path().ifPresent(input.used::add);
      }
    }

    private static String written(Design design, Diagnostics diagnostics) {
      StringWriter text = new StringWriter();
      try {
        VerilogWriter.write(Design.flattened(design.lower(diagnostics)), text, diagnostics);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toString();
    }

    /** The {@code : name} after an {@code endmodule} is all that starts with a colon out there. */
    private static List<Token> withoutEndLabels(List<Token> outside) {
      List<Token> kept = new ArrayList<>();
      for (int i = 0; i < outside.size(); i++) {
        boolean label =
            outside.get(i).is(":") && (kept.isEmpty() || kept.get(kept.size() - 1).is(";"));
        if (label) {
          i++;
        } else {
          kept.add(outside.get(i));
        }
      }
      return kept;
    }

    private static void refuseTriState(Position at) {
      throw new VerilogError(
          DiagnosticCode.YOSYS,
          at,
          "this is tri-state logic, which Yosys's synthesis would drop",
          Setting.YOSYS
              .leaveOut()
              .then("; or convert only the modules without it through Yosys, and ")
              .then(ModuleLookup.addAsLibrary("the result")));
    }
  }
}
