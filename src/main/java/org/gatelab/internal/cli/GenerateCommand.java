package org.gatelab.internal.cli;

import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.ConvertRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gatelab generate}. */
@Command(
    description = {
      "Write a built-in design or a component as a flat circuit file.",
      "'gatelab --help' lists their names."
    },
    footer = {
      "  gatelab generate binary-to-gray:3",
      "  gatelab generate gray-to-binary:8 --basis and-or-not -o decoder.json",
      "  gatelab generate gray-to-binary:8 -o decoder.v",
      "  gatelab generate adder:8,style=prefix -o adder.v"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME:BITS",
      description =
          "The design and its width, then any further parameters, as in mux:4,selectBits=2.")
  String design = "";

  @Mixin CircuitOutput output;
  @Mixin BasisOptions basis;

  GenerateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    CircuitFormat format = output.format();
    Netlist netlist = Circuits.builtIn(design).orElseThrow(this::unknown);
    output.write(new ConvertRequest(netlist, basis.gateSet(), format), this);
    return Exit.OK;
  }

  private InputException unknown() {
    Circuits.rejectMistypedDesign(design);
    return new InputException(
        DiagnosticCode.UNKNOWN_DESIGN,
        "there is no built-in design " + Text.quoted(design),
        "write NAME:BITS with one of "
            + String.join(", ", Component.labels())
            + "; 'gatelab convert' takes files");
  }
}
