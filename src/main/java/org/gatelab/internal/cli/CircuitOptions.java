package org.gatelab.internal.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.reading.Libraries;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.LoadRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a CIRCUIT. */
final class CircuitOptions {
  static final String CIRCUIT =
      "A circuit file, a design such as pipeline:4, or - for standard input.";

  @Option(
      names = "--top",
      paramLabel = "NAME",
      order = 900,
      description = "Use this module of the file.")
  @Nullable String top;

  @Option(
      names = "--lib",
      paramLabel = "FILE",
      order = 901,
      description =
          "Look for modules in this file too, or for Digital's parts in this folder. May be repeated.")
  List<String> libraries = new ArrayList<>();

  @Option(
      names = "--default-delay",
      paramLabel = "STEPS",
      order = 902,
      description = "The delay of a gate for which the file gives none (default: 1).")
  @Nullable Integer defaultDelay;

  @Option(names = "--yosys", order = 903, description = "Read Verilog through the installed Yosys.")
  boolean yosys;

  /** Kept, since a pipe can be read only once. */
  private @Nullable LoadOptions loaded;

  /** The options, with a library named {@code -} read from {@code in}. */
  LoadOptions options(InputStream in) {
    int delay = defaultDelay == null ? LoadOptions.DEFAULT.defaultDelay() : defaultDelay;
    if (loaded != null) {
      return loaded;
    } else if (delay < 0) {
      throw new InputException(
          DiagnosticCode.USAGE, "--default-delay cannot be negative", "use 0 or more steps");
    }
    Limit.DELAY.check(delay, Position.NONE);
    Libraries named = Libraries.of(libraries, word -> Circuits.source(word, in, Limit.FILE_BYTES));
    loaded =
        new LoadOptions(Optional.ofNullable(top), named.files(), delay, Optional.empty())
            .withLibraryFolders(named.folders());
    loaded = yosys ? loaded.throughYosys(LoadOptions.YOSYS_TIME) : loaded;
    return loaded;
  }

  /**
   * The same for a design under a test bench, which has Verilog's own delays unless told otherwise.
   */
  LoadOptions forTestBench(InputStream in) {
    return defaultDelay == null ? options(in).withDefaultDelay(0) : options(in);
  }

  /** The words that give these options again, for a command that is suggested. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (top != null) {
      words.addAll(ShellWords.option("--top", top));
    }
    libraries.forEach(library -> words.addAll(ShellWords.option("--lib", library)));
    if (defaultDelay != null && defaultDelay != LoadOptions.DEFAULT.defaultDelay()) {
      words.addAll(List.of("--default-delay", Integer.toString(defaultDelay)));
    }
    if (yosys) {
      words.add("--yosys");
    }
    return words;
  }

  /** A CIRCUIT, followed by the {@link #words()} of these options. */
  List<String> words(String circuit) {
    return Stream.concat(Stream.of(ShellWords.file(circuit)), words().stream()).toList();
  }

  /** Loads a CIRCUIT, and prints the warnings that this gives. */
  Netlist load(String word, Subcommand command) {
    InputStream in = command.terminal.in();
    options(in);
    return load(Circuits.find(word, in, Limit.FILE_BYTES), command);
  }

  /** The same for one that has been found. */
  Netlist load(Input circuit, Subcommand command) {
    Diagnostics diagnostics = new Diagnostics();
    Netlist netlist = new LoadRequest(circuit, options(command.terminal.in())).run(diagnostics);
    command.print(diagnostics);
    return netlist;
  }
}
