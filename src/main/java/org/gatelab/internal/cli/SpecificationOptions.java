package org.gatelab.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.operations.LoadRequest;
import org.gatelab.internal.operations.SpecificationFile;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.verify.Reference;
import org.gatelab.internal.verify.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code verify} that say what the circuits should do, and how their ports pair. */
final class SpecificationOptions {
  @Option(
      names = "--against",
      paramLabel = "SPEC",
      order = 1,
      description = "A table file, a circuit file or a built-in design that is right.")
  @Nullable String against;

  @Option(
      names = "--tests",
      order = 1,
      description =
          "Run the tests in the file of --against, in place of comparing with its circuit.")
  boolean tests;

  @Option(
      names = "--test",
      paramLabel = "NAME",
      order = 1,
      description = "Run only this test, of --against or else the circuit's own. May be repeated.")
  List<String> testNames = new ArrayList<>();

  @Option(
      names = "--expr",
      paramLabel = "EQUATION",
      order = 2,
      description = "What an output should be, as in 'y = a ^ b'. May be repeated.")
  List<String> equations = new ArrayList<>();

  @Option(
      names = "--contention",
      order = 3,
      description = "Prove that no shared net is ever driven both ways, or find how it can be.")
  boolean contention;

  @Option(
      names = "--match",
      paramLabel = "HOW",
      order = 10,
      description = "Pair the ports by name (the default) or by position.")
  String match = "name";

  @Option(
      names = "--map",
      paramLabel = "PORT=SPEC_PORT",
      order = 11,
      description = "Pair these ports, bits or slices, as in x=a,out=y. May be repeated.")
  List<String> pairs = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      order = 12,
      description = "Leave this column, output or left side unchecked on purpose. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--against-top",
      paramLabel = "NAME",
      order = 3,
      description = "Use this module of the specification's file.")
  @Nullable String againstTop;

  Matching matching() {
    if (!match.equalsIgnoreCase("name") && !match.equalsIgnoreCase("position")) {
      throw new InputException(
          DiagnosticCode.USAGE, "--match cannot be " + Text.quoted(match), "use name or position");
    }
    boolean byPosition = match.equalsIgnoreCase("position");
    if (byPosition && !equations.isEmpty()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "an expression has no order of ports for --match position",
          "write it in the circuit's own names, or rename them with --map");
    }
    Map<String, String> map = new LinkedHashMap<>();
    for (String pair : pairs.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList()) {
      String[] sides = pair.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new InputException(
            DiagnosticCode.USAGE,
            "--map cannot read " + Text.quoted(pair),
            "write the circuit's port, = and the specification's port, as in --map x=a,out=y");
      } else if (map.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new InputException(
            DiagnosticCode.USAGE,
            "--map names " + Text.quoted(sides[0]) + " twice",
            "name each port once");
      }
    }
    return new Matching(
        byPosition, map, ignored.stream().map(String::strip).collect(Collectors.toSet()));
  }

  /** Reads the specification for {@code circuits}, and prints the warnings that this gives. */
  SpecificationFile read(
      List<String> circuits, LoadOptions options, Radix radix, Subcommand command) {
    if (tests && against == null) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--tests runs the tests of the specification, and there is none",
          "name its file with --against; leave out --tests to run each circuit's own");
    } else if (!testNames.isEmpty() && (contention || !equations.isEmpty())) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--test and " + (contention ? "--contention" : "--expr") + " are two specifications",
          "give one of them");
    } else if (contention && (against != null || !equations.isEmpty())) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--contention is a specification of its own",
          "check the outputs with one call, and the shared nets with another");
    } else if (contention) {
      return SpecificationFile.fixed(new Reference.NoContention(), againstTop);
    } else if (against == null) {
      return SpecificationFile.fixed(
          equations.isEmpty() ? new Reference.OwnTests(radix, testNames) : expressions(circuits),
          againstTop);
    } else if (!equations.isEmpty()) {
      throw new InputException(
          DiagnosticCode.USAGE, "--against and --expr are two specifications", "give one of them");
    }
    Submissions.rejectFileNamedLikeDesign(against);
    rejectEquation(against);
    Input input = Circuits.find(against, command.terminal.in(), Limit.TABLE_BYTES);
    LoadRequest request = new LoadRequest(input, options);
    if (runsTests()) {
      return SpecificationFile.readTests(
          request, radix, againstTop, testNames, matching().ignored());
    }
    Diagnostics diagnostics = new Diagnostics();
    SpecificationFile file = SpecificationFile.read(request, radix, againstTop, diagnostics);
    command.print(diagnostics);
    return file;
  }

  /** Whether the file of {@code --against} gives only its tests. */
  boolean runsTests() {
    return tests || !testNames.isEmpty();
  }

  private static void rejectEquation(String word) {
    if (word.contains("=") && !word.matches("[\\w-]+:[0-9]+,.*") && !new File(word).exists()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "there is no file " + Text.quoted(word),
          "an equation goes after --expr, not after --against");
    }
  }

  /** Refuses a call without a specification in which no circuit turned out to have tests. */
  static void requireSomeTests(List<String> circuits, List<Verification> results) {
    if (results.stream().allMatch(result -> result.tests().isEmpty())
        && results.stream()
            .flatMap(result -> result.diagnostics().stream())
            .anyMatch(found -> found.code() == DiagnosticCode.NO_TESTS)) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "verify needs to know what the circuit should do",
          circuits.size() == 2
              ? "put --against before "
                  + Text.quoted(circuits.get(1))
                  + " if that is the specification"
              : "add --against with a table or a circuit, or --expr 'y = a ^ b'; or give the circuit's file \"tests\"");
    }
  }

  private Reference expressions(List<String> circuits) {
    if (circuits.contains("=")) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "the shell split the equation at its spaces",
          "put it in quotes, as in --expr 'y = a ^ b'");
    }
    return new Reference.OfExpressions(Source.of("--expr", String.join("\n", equations)));
  }
}
