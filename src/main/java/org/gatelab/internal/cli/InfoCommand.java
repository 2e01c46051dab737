package org.gatelab.internal.cli;

import java.util.List;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.report.InfoView;
import org.gatelab.internal.structure.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gatelab info}. */
@Command(
    description = {
      "Show a circuit's ports, gate count, depth, critical path and loops.",
      "It also checks the file, and lists the mistakes that it finds."
    },
    footer = {
      "  gatelab info gray-to-binary:8",
      "  gatelab info adder.v --top full_adder",
      "  gatelab info c432.bench --json"
    })
final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "CIRCUIT", description = CircuitOptions.CIRCUIT)
  String circuit = "";

  @Option(names = "--json", description = "Print one JSON document, with no list cut short.")
  boolean json;

  @Mixin CircuitOptions circuitOptions = new CircuitOptions();

  InfoCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  boolean takeWords(List<String> words) {
    circuit = words.isEmpty() ? circuit : words.get(0);
    return words.size() == 1;
  }

  @Override
  int run() {
    Netlist netlist = circuitOptions.load(circuit, this);
    Structure structure = Structure.of(netlist);
    if (json) {
      printJson(document -> InfoView.json(document, netlist, structure));
    } else {
      out().print(InfoView.text(netlist, structure));
    }
    return Exit.OK;
  }
}
