package org.gatelab.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.draw.schematic.Sheet;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.operations.LoadRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a schematic. */
@Command(
    name = "draw",
    description = {
      "Draw a circuit as a schematic, in SVG.",
      "A Logisim or Digital circuit is shown as its author drew it. Any other is laid out, with"
          + " its parts as boxes unless flattened, and up to "
          + Sheet.MAX_SYMBOLS
          + " gates, flip-flops and parts."
    },
    footer = {
      "  gatelab draw binary-to-gray:3 -o encoder.svg",
      "  gatelab draw gray-to-binary:4 --set g=0110 --critical-path -o decoder.svg",
      "  gatelab draw homework.circ --mark-slips -o homework.svg",
      "  gatelab draw gray-to-binary-tree:64 --cone 'b[56]' -o cone.svg"
    })
final class DrawCommand extends Subcommand {
  @Parameters(paramLabel = "CIRCUIT", description = CircuitOptions.CIRCUIT)
  String circuit = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this .svg file instead of standard output.")
  @Nullable String output;

  @Option(names = "--flatten", description = "Draw the gates inside all parts.")
  boolean flatten;

  @Option(
      names = "--cone",
      paramLabel = "OUTPUT",
      description = "Draw only what feeds this output, bit of an output, or inner net.")
  @Nullable String cone;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description = "Draw the inside of this part, such as low or add.low.")
  @Nullable String part;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Show the values for this input, as in --set a=1 --set b=0110. Inputs left out are X."
              + " With lists, as in --set clk=C,C,C, the picture shows the last row.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--critical-path", description = "Mark the path with the most gates.")
  boolean criticalPath;

  @Option(
      names = "--auto-layout",
      description = "Lay the circuit out, even if its file has the author's own drawing.")
  boolean autoLayout;

  @Option(
      names = "--mark-slips",
      description = "Mark what the warnings are about, such as a wire that ends short of a pin.")
  boolean markSlips;

  @Mixin TableOptions table = new TableOptions();
  @Mixin DelayOptions delays = new DelayOptions();
  @Mixin CircuitOptions options = new CircuitOptions();

  DrawCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    Optional<Path> file = OutputOption.file(output);
    file.ifPresent(PictureFile::check);
    LoadOptions loading = options.options(terminal.in());
    Diagnostics slips = new Diagnostics();
    Netlist netlist =
        new LoadRequest(Circuits.find(circuit, terminal.in(), Limit.FILE_BYTES), loading)
            .run(slips);
    print(slips);
    String svg = draw(request(netlist, markSlips ? marks(slips) : List.of())).svg();
    if (file.isEmpty()) {
      out().print(svg);
    } else {
      PictureFile.write(file.get(), svg, this);
    }
    return Exit.OK;
  }

  private DrawRequest.Drawing draw(DrawRequest request) {
    if (settings.isEmpty()) {
      return request.run(budget());
    }
    Diagnostics diagnostics = new Diagnostics();
    List<byte[]> rows = request.rows(settings, table.radix(), diagnostics);
    print(diagnostics);
    return request.run(rows, delays.model, budget());
  }

  private static List<Mark> marks(Diagnostics slips) {
    return slips.all().stream()
        .filter(slip -> slip.severity() == Diagnostic.Severity.WARNING)
        .map(slip -> Mark.at(slip.position(), slip.message().in(Flags.COMMAND_LINE)))
        .toList();
  }

  private DrawRequest request(Netlist netlist, List<Mark> marks) {
    if (part != null && (flatten || cone != null)) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--part cannot be combined with " + (flatten ? "--flatten" : "--cone"),
          "use one of them; --cone also takes a net inside a part, such as low.carry");
    }
    Scope scope = part == null ? netlist.root() : DrawRequest.part(netlist, part);
    return new DrawRequest(
        netlist, scope, flatten, Optional.ofNullable(cone), criticalPath, autoLayout, marks);
  }
}
