package org.gatelab.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.operations.ConvertRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that write a circuit, and the writing. */
final class CircuitOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file. Its ending picks the format: .json .v .bench .blif .dot")
  @Nullable String file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json, verilog, bench, blif or dot, whatever the ending (default: json).")
  @Nullable CircuitFormat format;

  @Option(
      names = "--json",
      description = "Write JSON, unless the ending of -o names another format.")
  boolean json;

  /** The format that the options ask for. Call this first, so that a wrong call fails at once. */
  CircuitFormat format() {
    if (json && format != null && format != CircuitFormat.JSON) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--json and --format ask for different formats",
          "leave one of them out");
    } else if (format != null) {
      return format;
    }
    Optional<Path> path = path();
    if (json || path.isEmpty()) {
      return path.flatMap(named -> CircuitFormat.byEnding(named.toString()))
          .orElse(CircuitFormat.JSON);
    }
    return CircuitFormat.toWrite(path.get());
  }

  /** Refuses to replace the input, whose parts and comments the flat circuit would not hold. */
  void spare(@Nullable String input) {
    path().ifPresent(path -> OutputOption.spare(input == null ? List.of() : List.of(input), path));
  }

  private Optional<Path> path() {
    return OutputOption.file(file);
  }

  /** Writes the circuit to the file or to standard output, and prints what was lost. */
  void write(ConvertRequest request, Subcommand command) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Path> path = path();
    if (path.isPresent()) {
      OutputOption.spare(request.netlist().design().files(), path.get());
      OutputFile.write(path.get(), out -> request.run(out, diagnostics));
    } else {
      try {
        request.run(command.out(), diagnostics);
      } catch (IOException e) {
        throw new Terminal.OutputFailure(e);
      }
    }
    command.print(diagnostics);
    path.ifPresent(written -> command.remark("wrote " + written));
  }
}
