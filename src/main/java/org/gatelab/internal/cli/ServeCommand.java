package org.gatelab.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.format.reading.Libraries;
import org.gatelab.internal.web.LabServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the lab until the process is stopped. */
@Command(
    description = {
      "Open the lab: edit a circuit in the browser and watch signals travel through it.",
      "It is reachable from this computer only, and opens and saves files inside FOLDER only."
    },
    footer = {"  gatelab serve", "  gatelab serve circuits --port 9000"})
final class ServeCommand extends Subcommand {
  private static final int USUAL_PORT = 8642;
  private static final int LAST_PORT = 65_535;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "The folder whose circuits the lab offers (default: the current one).")
  String folder = ".";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 picks a free one (default: ${DEFAULT-VALUE}).")
  int port = USUAL_PORT;

  @Option(
      names = "--lib",
      paramLabel = "FILE",
      description =
          "Look for modules in this file too, or for Digital's parts in this folder, wherever it lies. May be repeated.")
  List<String> libraries = new ArrayList<>();

  @Option(names = "--json", description = "Print the address as one JSON document.")
  boolean json;

  ServeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "there is no port " + port,
          "use 1024 to 65535, or 0 for any free port");
    }
    Libraries named =
        Libraries.of(libraries, word -> Circuits.source(word, terminal.in(), Limit.FILE_BYTES));
    try (LabServer server = LabServer.start(Source.pathOf(folder), named, port)) {
      if (json) {
        printJson(
            out ->
                out.writeStartObject()
                    .writeStringProperty("address", server.address())
                    .writeEndObject());
      } else {
        out().print(server.address() + "\n");
      }
      out().flush();
      remark("The lab is running: open that address in a browser. Ctrl-C stops it.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Exit.OK;
  }
}
