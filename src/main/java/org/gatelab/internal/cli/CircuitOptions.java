package org.gatelab.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.format.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a CIRCUIT. */
final class CircuitOptions {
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
      description = "Look for modules in this file too. May be repeated.")
  List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--default-delay",
      paramLabel = "STEPS",
      order = 902,
      description = "The delay of a gate for which the file gives none (default: 1).")
  int defaultDelay = 1;

  LoadOptions options() {
    if (defaultDelay < 0) {
      throw new InputException(
          "usage", "--default-delay cannot be negative", "use 0 or more steps");
    }
    Limit.DELAY.check(defaultDelay, Position.NONE);
    return new LoadOptions(Optional.ofNullable(top), libraries, defaultDelay, Optional.empty());
  }

  /** Loads a CIRCUIT, and prints the warnings that this gives. */
  Netlist load(String word, Subcommand command) {
    Diagnostics diagnostics = new Diagnostics();
    Netlist netlist = Circuits.load(word, command.terminal.in(), options(), diagnostics);
    command.print(diagnostics);
    return netlist;
  }
}
