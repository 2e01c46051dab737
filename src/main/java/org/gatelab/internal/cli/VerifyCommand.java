package org.gatelab.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.flags.ReplayCommand;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.operations.GradeRequest;
import org.gatelab.internal.operations.SpecificationFile;
import org.gatelab.internal.report.verify.Audience;
import org.gatelab.internal.report.verify.GradeSheet;
import org.gatelab.internal.report.verify.JunitXml;
import org.gatelab.internal.report.verify.VerificationJson;
import org.gatelab.internal.report.verify.VerificationText;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.VerifyOptions;
import org.gatelab.internal.verify.equivalence.Strategy;
import org.gatelab.internal.verify.result.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gatelab verify}: checks one circuit, or grades many. */
@Command(
    description = {
      "Check circuits against a table, another circuit, an expression or their own tests.",
      "A right circuit is proved right at any width. For a wrong one you get the simplest failing"
          + " input and, where there is one, the change that mends it. Several circuits give a row"
          + " each. The exit code is 0 if all pass; otherwise 2 if any file is broken, else 1 if"
          + " any circuit is wrong, else 3."
    },
    footer = {
      "  gatelab verify adder.json --against adder.csv",
      "  gatelab verify adder.json",
      "  gatelab verify half_adder.json --expr 'sum = a ^ b' --expr 'carry = a & b'",
      "  gatelab verify gray-to-binary:1024 --against gray-to-binary-tree:1024",
      "  gatelab verify c499.bench --against c1355.bench --match position",
      "  gatelab verify submissions/* --against teacher.dig --tests",
      "  gatelab verify submissions/* --against answer.json --allow NAND -o marks.csv"
    })
final class VerifyCommand extends Subcommand {
  private enum Format {
    TEXT,
    CSV,
    JSON,
    JUNIT
  }

  @Parameters(arity = "1..*", paramLabel = "CIRCUIT", description = "The circuits to check.")
  List<String> circuits = new ArrayList<>();

  @Mixin SpecificationOptions wanted;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 20,
      description = "How to compare circuits without state: exhaustive, sat or auto (the default).")
  String method = "auto";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 21,
      description = "Give up on a circuit after this long (default: 60).")
  double seconds = 60;

  @Mixin AssignmentOptions assignment;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 40,
      description = "text, csv, json or junit (default: by the ending of -o, or else text).")
  @Nullable String format;

  @Option(names = "--json", order = 41, description = "Print one JSON document.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 42,
      description = "Write the results to this file.")
  @Nullable String output;

  @Option(
      names = "--draw",
      paramLabel = "FILE",
      order = 43,
      description =
          "Draw a failing circuit in this .svg file, with its mistakes marked. For several circuits, name a folder.")
  @Nullable Path draw;

  @Mixin TableOptions tables;
  @Mixin DelayOptions delays;
  @Mixin CircuitOptions loading;

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    Format chosen = chosenFormat();
    VerifyOptions options =
        new VerifyOptions(wanted.matching(), strategy(), assignment.rules(), delays.model);
    Duration timeEach = TimeoutOption.timeout(seconds);
    Optional<Path> file = OutputOption.file(output);
    file.ifPresent(this::rejectOverwriting);
    Optional<MistakePictures> pictures =
        Optional.ofNullable(draw).map(target -> new MistakePictures(target, circuits.size()));
    Optional.ofNullable(draw).ifPresent(this::rejectOverwriting);
    LoadOptions load = loadOptions(timeEach);
    SpecificationFile specification = wanted.read(circuits, load, tables.radix(), this);
    file.ifPresent(path -> OutputOption.spare(specification.testFiles(), path));
    Submissions submissions = new Submissions(terminal.in(), load, assignment);
    GradeRequest request =
        new GradeRequest(circuits, submissions::find, specification, options, timeEach);
    List<Verification> results =
        file.isEmpty() ? toScreen(request, chosen) : toFile(request, chosen, file.get());
    pictures.ifPresent(asked -> asked.write(request, results, this));
    return switch (Verification.overall(results)) {
      case PASS -> Exit.OK;
      case FAIL -> Exit.WRONG;
      case ERROR -> Exit.BAD_INPUT;
      case UNDECIDED -> Exit.UNDECIDED;
    };
  }

  private List<Verification> toScreen(GradeRequest request, Format chosen) {
    List<Verification> results = grade(request, Optional.empty());
    boolean saidAlready =
        chosen == Format.TEXT
            && results.size() == 1
            && results.get(0).tests().size() < 2
            && Verification.overall(results) == Verdict.ERROR;
    out().print(saidAlready ? "" : view(results, chosen));
    return results;
  }

  /** The file is opened first, so that a mistyped folder does not waste a long run. */
  private List<Verification> toFile(GradeRequest request, Format chosen, Path file) {
    List<Verification> results = new ArrayList<>();
    OutputFile.write(
        file,
        writer -> {
          results.addAll(grade(request, Optional.of(file)));
          writer.write(view(results, chosen));
        });
    remark("wrote " + file + " (" + GradeSheet.totals(results) + ")");
    return results;
  }

  private List<Verification> grade(GradeRequest request, Optional<Path> file) {
    Set<String> used = new ConcurrentSkipListSet<>();
    List<Verification> results = request.run(budget(), used::add);
    file.ifPresent(path -> OutputOption.spare(List.copyOf(used), path));
    SpecificationOptions.requireSomeTests(circuits, results);
    results.stream()
        .flatMap(result -> result.diagnostics().stream())
        .distinct()
        .forEach(diagnostic -> remark(diagnostic.in(Flags.COMMAND_LINE)));
    return results;
  }

  private String view(List<Verification> results, Format chosen) {
    return switch (chosen) {
      case JSON -> JsonOutput.text(out -> VerificationJson.write(out, results, audience()));
      case CSV -> GradeSheet.csv(results, Flags.COMMAND_LINE);
      case JUNIT -> JunitXml.of(results, audience());
      case TEXT ->
          results.size() > 1
              ? GradeSheet.text(results, Flags.COMMAND_LINE)
              : VerificationText.of(results.get(0), audience());
    };
  }

  private Audience audience() {
    List<String> options = new ArrayList<>(loading.words());
    if (delays.model != DelayModel.INERTIAL) {
      options.addAll(List.of("--delay-model", delays.model.name().toLowerCase(Locale.ROOT)));
    }
    List<String> table = new ArrayList<>(Stream.ofNullable(wanted.against).toList());
    if (tables.radix() != Radix.AUTO) {
      table.addAll(List.of("--radix", tables.radix));
    }
    boolean namesTable = wanted.against != null && !wanted.runsTests();
    return new ReplayCommand(options, namesTable ? table : List.of()).audience();
  }

  private Format chosenFormat() {
    if (format == null) {
      return json ? Format.JSON : formatByEnding();
    }
    String name = format;
    Format chosen =
        named(Format.values(), name)
            .orElseThrow(
                () ->
                    new InputException(
                        DiagnosticCode.USAGE,
                        "verify has no format " + Text.quoted(name),
                        "use text, csv, json or junit"));
    if (json && chosen != Format.JSON) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--json and --format " + name.toLowerCase(Locale.ROOT) + " are two formats",
          "give one of them");
    }
    return chosen;
  }

  private static <E extends Enum<E>> Optional<E> named(E[] choices, String name) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(name))
        .findFirst();
  }

  private Format formatByEnding() {
    String name = output == null ? "" : output.toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "csv" -> Format.CSV;
      case "json" -> Format.JSON;
      case "xml" -> Format.JUNIT;
      case "xlsx", "xls", "ods" ->
          throw new InputException(
              DiagnosticCode.USAGE,
              "verify cannot write a workbook",
              "end the name in .csv, which any spreadsheet opens");
      default -> Format.TEXT;
    };
  }

  private Strategy strategy() {
    return named(Strategy.values(), method)
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.USAGE,
                    "there is no method " + Text.quoted(method),
                    "use exhaustive, sat or auto"));
  }

  private void rejectOverwriting(Path file) {
    List<String> read =
        Stream.of(circuits.stream(), Stream.ofNullable(wanted.against), loading.libraries.stream())
            .flatMap(words -> words)
            .toList();
    OutputOption.spare(read, file);
  }

  /**
   * No circuit may take a missing module from the specification or another circuit, nor it from
   * them.
   */
  private LoadOptions loadOptions(Duration timeEach) {
    LoadOptions load = loading.options(terminal.in());
    if (load.yosys().isPresent() && assignment.limitsGates()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "with --yosys, rules on gates would judge the gates of Yosys, and not those that were written",
          "leave out the one or the other");
    } else if (load.yosys().filter(limit -> limit.compareTo(timeEach) > 0).isPresent()) {
      load = load.throughYosys(timeEach);
    }
    if (wanted.against == null && wanted.equations.isEmpty()) {
      // Circuits that are each checked by themselves are no class, and may well use each other.
      return load;
    }
    return load.keepingApart(
        Stream.concat(circuits.stream(), Stream.ofNullable(wanted.against))
            .map(File::new)
            .filter(File::isFile)
            .map(File::toPath)
            .toList());
  }
}
