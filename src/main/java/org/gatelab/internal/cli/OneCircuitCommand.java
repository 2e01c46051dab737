package org.gatelab.internal.cli;

import java.util.List;
import picocli.CommandLine.Parameters;

/** A command whose only word is a CIRCUIT. A subclass must create its mixins itself. */
abstract class OneCircuitCommand extends Subcommand {
  @Parameters(paramLabel = "CIRCUIT", description = CircuitOptions.CIRCUIT)
  String circuit = "";

  OneCircuitCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  final boolean takeWords(List<String> words) {
    if (words.size() != 1) {
      return false;
    }
    circuit = words.get(0);
    return true;
  }
}
