package org.gatelab.internal.operations;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.FolderIndex;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.UsedFiles;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Netlist;

/** Loads a circuit, with the files that it uses. */
public record LoadRequest(Input input, LoadOptions options, Optional<SizeLimit> limit) {
  /** A front end's own limit on gates and flip-flops, with the words of its refusal. */
  public record SizeLimit(int maxCells, String message, String hint) {}

  /** What kind of file a source is. */
  public enum FileKind {
    CIRCUIT,
    TABLE,
    UNKNOWN
  }

  /** A request with only the limits that hold everywhere. */
  public LoadRequest(Input input, LoadOptions options) {
    this(input, options, Optional.empty());
  }

  /** Tells a circuit from a table. A workbook is refused, with advice on saving it as text. */
  public static FileKind identify(Source source) {
    if (TableFile.isTable(source)) {
      var unused = new TableFile(source, Radix.AUTO);
      return FileKind.TABLE;
    }
    return CircuitFormat.detect(source).isPresent() ? FileKind.CIRCUIT : FileKind.UNKNOWN;
  }

  /** The flat circuit, with warnings in {@code diagnostics}. */
  public Netlist run(Diagnostics diagnostics) {
    if (!(input instanceof Input.OfFile file)) {
      noteIgnoredOptions(diagnostics);
      return ((Input.OfDesign) input).netlist();
    } else if (file.holdsTable()) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_FORMAT,
          file.source().at(1, 1),
          Phrase.of("this looks like a table, and a circuit is needed here"),
          Phrase.of(
                  "name the circuit first; 'gatelab minimize TABLE ",
                  Setting.OUTPUT_FILE.with("circuit.json"))
              .then("' builds one from a table"));
    }
    Design design = CircuitReader.design(file.source(), options, diagnostics);
    DesignModule top = design.top();
    if (limit.isPresent() && top.flatCells() > limit.get().maxCells()) {
      throw diagnostics.fatal(
          DiagnosticCode.LIMIT, top.position(), limit.get().message(), limit.get().hint());
    }
    return CircuitReader.lower(design, diagnostics);
  }

  private void noteIgnoredOptions(Diagnostics diagnostics) {
    if (options.defaultDelay() != LoadOptions.DEFAULT.defaultDelay()) {
      diagnostics.note(
          DiagnosticCode.METHOD_IGNORED,
          Position.NONE,
          Setting.DEFAULT_DELAY.named().then(" does not apply to a built-in design"));
    }
  }

  /** The same request with other options. */
  LoadRequest with(LoadOptions others) {
    return new LoadRequest(input, others, limit);
  }

  /**
   * Digital finds a sub-circuit by its name alone. So a student who left one out may be given the
   * teacher's, if that lies in the same folder.
   */
  void warnOfBorrowedParts(Netlist loaded, Netlist specification, Diagnostics diagnostics) {
    Set<Path> theirs =
        digitalParts(specification)
            .map(part -> UsedFiles.identity(Path.of(part.position().file())))
            .collect(Collectors.toSet());
    digitalParts(loaded)
        .filter(part -> theirs.contains(fileOf(part)) && !isLibrary(fileOf(part)))
        .forEach(
            part ->
                diagnostics.warning(
                    DiagnosticCode.NEIGHBOUR,
                    loaded.position(),
                    "this circuit takes "
                        + Text.quoted(part.name())
                        + " from "
                        + part.position().file()
                        + ", as the specification does, so a mistake in that part cannot show",
                    "keep the specification and its parts in a folder of their own"));
  }

  private static Stream<DesignModule> digitalParts(Netlist circuit) {
    return circuit.design().modules().stream()
        .skip(1)
        .filter(module -> module.language() == Language.DIGITAL && module.drawing().isPresent());
  }

  /** A load that is confined to a folder names its files relative to that. */
  private Path fileOf(DesignModule module) {
    Path named = Path.of(module.position().file());
    return UsedFiles.identity(options.folder().map(root -> root.resolve(named)).orElse(named));
  }

  private boolean isLibrary(Path file) {
    return Stream.concat(
            options.libraryFolders().stream().map(FolderIndex::root),
            options.libraries().stream().flatMap(library -> library.path().stream()))
        .anyMatch(library -> file.startsWith(UsedFiles.identity(library)));
  }

  /** Throws if {@code loaded} is a library's module, so that no verdict is about the wrong file. */
  void requireOwnTop(Netlist loaded, Diagnostics diagnostics) {
    String home = loaded.position().file();
    if (input instanceof Input.OfFile file
        && !file.source().name().equals(home)
        && options.libraries().stream().anyMatch(library -> library.name().equals(home))) {
      throw diagnostics.fatal(
          DiagnosticCode.UNKNOWN_TOP,
          Position.of(file.source().name()),
          "this file has no module "
              + Text.quoted(loaded.name())
              + "; only the library "
              + Text.quoted(home)
              + " has one",
          "give the module that name, or verify the library's file itself");
    }
  }
}
