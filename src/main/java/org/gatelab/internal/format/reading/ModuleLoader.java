package org.gatelab.internal.format.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.format.memory.DataSize;
import org.gatelab.internal.netlist.DesignModule;

/** One load of a circuit file, with the files that it pulls in. Each is parsed once. */
public final class ModuleLoader {
  /** The reader of one language. */
  public interface Parser {
    ModuleFile parse(ModuleLookup lookup);
  }

  private record Open(ModuleLookup file, String module) {}

  private final Source main;
  private final BiFunction<Source, Diagnostics, Parser> parsers;
  private final LoadOptions options;
  private final Diagnostics diagnostics;
  final UsedFiles usedFiles;
  final ComponentLibrary components;
  final DataSize dataSize = new DataSize();
  boolean metDontCares;
  boolean keepsUnknowns;
  final List<Path> madeFrom = new ArrayList<>();

  /** By the file's real path, or by the source itself if it has none. */
  private final Map<Object, ModuleLookup> parsed = new HashMap<>();

  private final List<ModuleLookup> libraries = new ArrayList<>();

  /** The modules that are being built, each using the next. */
  private final List<Open> chain = new ArrayList<>();

  /** A load in which {@code parsers} picks the reader for each file. */
  public ModuleLoader(
      Source main,
      LoadOptions options,
      BiFunction<Source, Diagnostics, Parser> parsers,
      Diagnostics diagnostics) {
    this.parsers = parsers;
    this.main = main;
    this.options = options;
    this.diagnostics = diagnostics;
    usedFiles = new UsedFiles(options.folder());
    components = new ComponentLibrary(options.defaultDelay());
  }

  private ModuleLookup parse(Source source) {
    return new ModuleLookup(this, source, parsers.apply(source, diagnostics));
  }

  /** Makes this load build each don't-care as a true X, and not as 0. */
  public void keepUnknowns() {
    keepsUnknowns = true;
  }

  /** Whether what has been built so far has a don't-care. */
  public boolean metDontCares() {
    return metDontCares;
  }

  /** Parses the circuit's file and the libraries, and gives the former. Call it once. */
  public ModuleLookup openAll() {
    ModuleLookup file = open(main);
    for (Source library : options.libraries()) {
      libraries.add(open(library));
    }
    return file;
  }

  /** Reads the files, and builds the top module. */
  public DesignModule top() {
    ModuleLookup file = openAll();
    Position whole = Position.of(main.name());
    if (options.top().isEmpty()) {
      return file.defineTop(whole);
    }
    String name = options.top().get();
    return file.find(name, whole).orElseThrow(() -> noSuchTop(name, file.knownNames(), whole));
  }

  private InputException noSuchTop(String name, List<String> known, Position file) {
    return diagnostics.fatal(
        DiagnosticCode.UNKNOWN_TOP,
        file,
        "there is no module " + Text.quoted(name),
        Spelling.hint(
            name, known, Setting.TOP_MODULE.named().then(" can be " + ModuleLookup.listed(known))));
  }

  ModuleLookup open(Source source) {
    return open(source, () -> parse(source));
  }

  ModuleLookup open(Source source, Supplier<ModuleLookup> parser) {
    Object identity = source.path().<Object>map(UsedFiles::identity).orElse(source);
    ModuleLookup file = parsed.get(identity);
    if (file == null) {
      file = parser.get();
      parsed.put(identity, file);
    }
    return file;
  }

  Optional<ModuleLookup> openUsed(
      ModuleLookup user, String typed, Position use, Supplier<List<String>> modules) {
    Optional<Path> path = usedFiles.find(user.source(), typed);
    if (path.isEmpty()) {
      List<String> candidates = new ArrayList<>(modules.get());
      candidates.addAll(usedFiles.neighbours(user.source(), typed));
      Phrase hint =
          Phrase.of(
              "give a path relative to this file, or the name of one of its \"modules\"; ",
              Setting.LIBRARY.with("FILE").then(" adds more"));
      diagnostics.add(
          usedFiles.missing(
              DiagnosticCode.UNKNOWN_MODULE, "module or file", typed, use, candidates, hint));
      return Optional.empty();
    }
    ModuleLookup known = parsed.get(UsedFiles.identity(path.get()));
    return Optional.of(known != null ? known : open(usedFiles.source(path.get())));
  }

  void enter(ModuleLookup file, String module, Position use) {
    Open next = new Open(file, module);
    int start = chain.indexOf(next);
    if (start >= 0) {
      StringBuilder circle = new StringBuilder();
      chain.subList(start, chain.size()).forEach(o -> circle.append(o.module()).append(" -> "));
      throw diagnostics.fatal(
          DiagnosticCode.INCLUDES_ITSELF,
          use,
          Text.quoted(module) + " includes itself: " + circle + module,
          "a part must be a smaller circuit; for feedback, connect an output to an input");
    }
    Limit.NESTING.check(chain.size(), use);
    chain.add(next);
  }

  void leave() {
    chain.remove(chain.size() - 1);
  }

  Optional<String> outermost(ModuleLookup file) {
    return chain.stream().filter(open -> open.file().equals(file)).map(Open::module).findFirst();
  }

  Source main() {
    return main;
  }

  LoadOptions options() {
    return options;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  List<ModuleLookup> libraries() {
    return libraries;
  }
}
