package org.gatelab.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.operations.VerifyRequest;
import org.gatelab.internal.verify.Rules;
import picocli.CommandLine.Option;

/** The options of {@code verify} that enforce an assignment's rules. */
final class AssignmentOptions {
  @Option(
      names = "--allow",
      paramLabel = "TYPE",
      order = 30,
      description =
          "Allow only these gate types and components, as in NAND or AND,OR,NOT,DFF or gates,mux."
              + " 'gates' allows every gate, and no component.")
  List<String> allowed = new ArrayList<>();

  @Option(
      names = "--max-gates",
      paramLabel = "N",
      order = 31,
      description = "Fail a circuit with more gates.")
  int maxGates = Integer.MAX_VALUE;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      order = 32,
      description = "Fail a circuit with more gates on its longest path.")
  int maxDepth = Integer.MAX_VALUE;

  @Option(
      names = "--max-fan-in",
      paramLabel = "N",
      order = 33,
      description = "Fail a circuit in which a gate has more inputs.")
  int maxFanIn = Integer.MAX_VALUE;

  @Option(
      names = "--strict",
      order = 34,
      description =
          "Fail a circuit if one of its outputs, or a column of the table, goes unchecked.")
  boolean strict;

  @Option(
      names = "--self-contained",
      order = 35,
      description = "Keep each circuit from using files outside its own folder.")
  boolean selfContained;

  Rules rules() {
    // A list of commas alone must not come out empty, which would allow everything.
    List<String> names =
        allowed.stream()
            .flatMap(list -> Stream.of(list.replaceFirst(",+$", "").split(",", -1)))
            .toList();
    return VerifyRequest.rules(names, maxGates, maxDepth, maxFanIn, strict);
  }

  /** Whether any rule is about the gates that a circuit is made of. */
  boolean limitsGates() {
    return !allowed.isEmpty()
        || Math.min(maxGates, Math.min(maxDepth, maxFanIn)) < Integer.MAX_VALUE;
  }

  /** How to read one circuit. */
  LoadOptions confine(String circuit, LoadOptions options) {
    if (!selfContained) {
      return options;
    }
    Path file = Source.pathOf(circuit).toAbsolutePath();
    Path folder = Objects.requireNonNullElse(file.getParent(), file);
    if (Files.isSymbolicLink(file) && !leadsInto(file, folder)) {
      throw new InputException(
          DiagnosticCode.OUTSIDE_FOLDER,
          Position.of(circuit),
          "this is a link to a file that is outside its folder, or does not exist",
          "with --self-contained, the folder must hold the circuit itself");
    }
    return options.confinedTo(folder);
  }

  /** A broken link counts as leading outside, so that no message reveals which files exist. */
  private static boolean leadsInto(Path link, Path folder) {
    try {
      return link.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }
}
