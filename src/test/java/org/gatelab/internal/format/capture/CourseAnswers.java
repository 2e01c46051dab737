package org.gatelab.internal.format.capture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs gatelab on public course files, and compares it with what Logisim or Digital computed. The
 * README beside the answers defines the outcomes.
 */
public final class CourseAnswers {
  public static final Path FOLDER = Path.of("..", "shared", "courses");

  enum Outcome {
    AGREE,
    DIFFER,
    UNKNOWN,
    REFUSED
  }

  /** {@code codes} are those of the diagnostics that gatelab gave. */
  record Result(String circuit, Outcome outcome, String reason, List<String> codes) {}

  private CourseAnswers() {}

  /** Prints each case that does not agree, and the totals. Takes a file and perhaps a filter. */
  public static void main(String[] args) throws IOException {
    Map<Outcome, Integer> totals = new TreeMap<>();
    for (Result result : run(args[0], args.length > 1 ? args[1] : "")) {
      totals.merge(result.outcome(), 1, Integer::sum);
      if (result.outcome() != Outcome.AGREE) {
        System.out.println(result.outcome() + ": " + result.circuit() + ": " + result.reason());
      }
    }
    System.out.println(totals);
  }

  /** The result of each case of an answers file whose path holds a text. */
  static List<Result> run(String answers, String text) throws IOException {
    return Files.readAllLines(FOLDER.resolve(answers)).stream()
        .map(line -> JsonMapper.shared().readTree(line))
        .filter(one -> one.get("file").asString().contains(text))
        .map(one -> withWarningsOfReading(check(one), one))
        .toList();
  }

  private static Result check(JsonNode one) {
    String file = one.get("file").asString();
    String top = one.path("top").asString("");
    String name = (file + " " + top).strip();
    List<String> circuit = new ArrayList<>(List.of(FOLDER.resolve("files/" + file).toString()));
    if (!top.isEmpty()) {
      circuit.addAll(List.of("--top", top));
    }
    Run first = gatelab("", one.has("rows") ? "info" : "verify", circuit);
    if (first.exit() != 0 || !one.has("rows")) {
      return ended(name, first);
    }
    List<String> inputs = names(first.json().get("inputs"));
    List<String> outputs = names(first.json().get("outputs"));
    List<List<String>> given = side(one, 0);
    List<List<String>> wanted = side(one, 1);
    if (inputs.size() < given.get(0).size() || outputs.size() < wanted.get(0).size()) {
      return new Result(name, Outcome.DIFFER, "too few ports: " + inputs + outputs, codes(first));
    }
    circuit.addAll(List.of("-", "--radix", "binary"));
    Run sim = gatelab(table(inputs, given), "sim", circuit);
    return sim.exit() != 0 ? ended(name, sim) : compare(name, sim, outputs, wanted);
  }

  private static Run gatelab(String input, String command, List<String> rest) {
    return Run.withInput(
        input,
        Stream.of(List.of(command), rest, List.of("--json")).flatMap(List::stream).toArray());
  }

  private static Result ended(String name, Run run) {
    Outcome outcome =
        run.exit() == 0 ? Outcome.AGREE : run.exit() == 2 ? Outcome.REFUSED : Outcome.DIFFER;
    String reason =
        run.err().lines().filter(line -> line.contains("error")).findFirst().orElse(run.out());
    String line = reason.replaceAll("\\s+", " ");
    return new Result(name, outcome, line.substring(0, Math.min(line.length(), 400)), codes(run));
  }

  /** The codes in a run's JSON. That of {@code sim} has none, and lists its races apart. */
  private static List<String> codes(Run run) {
    List<String> codes = new ArrayList<>();
    if (!run.out().isBlank()) {
      run.json().findValues("code").forEach(code -> codes.add(code.asString()));
      if (!run.json().path("races").isEmpty()) {
        codes.add(DiagnosticCode.RACE.label());
      }
    }
    return codes;
  }

  /** A difference also gets the codes of the warnings that reading its circuit gives. */
  private static Result withWarningsOfReading(Result result, JsonNode one) {
    if (result.outcome() != Outcome.DIFFER) {
      return result;
    }
    Diagnostics log = new Diagnostics();
    Path file = FOLDER.resolve("files/" + one.get("file").asString());
    Optional<String> top =
        Optional.of(one.path("top").asString("")).filter(name -> !name.isEmpty());
    CircuitReader.read(Source.of(file, Limit.FILE_BYTES), LoadOptions.DEFAULT.withTop(top), log);
    List<String> codes = new ArrayList<>(result.codes());
    log.all().forEach(said -> codes.add(said.code().label()));
    return new Result(result.circuit(), result.outcome(), result.reason(), codes);
  }

  private static List<String> names(JsonNode ports) {
    return ports.valueStream().map(p -> p.asString().replaceAll("\\[\\d+:\\d+]$", "")).toList();
  }

  private static List<List<String>> side(JsonNode one, int side) {
    return one.get("rows")
        .valueStream()
        .map(row -> row.asString().split("\\|", -1)[side].strip())
        .map(cells -> cells.isEmpty() ? List.<String>of() : List.of(cells.split("\\s+", -1)))
        .toList();
  }

  private static String table(List<String> inputs, List<List<String>> given) {
    StringBuilder table = new StringBuilder();
    table.append(inputs.stream().map(CourseAnswers::cell).collect(Collectors.joining(",")));
    for (List<String> row : given) {
      List<String> cells = new ArrayList<>(row);
      cells.addAll(Collections.nCopies(inputs.size() - row.size(), "0"));
      table.append("\r\n").append(String.join(",", cells));
    }
    return table.append("\r\n").toString();
  }

  private static String cell(String text) {
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private static Result compare(
      String name, Run sim, List<String> outputs, List<List<String>> wanted) {
    JsonNode rows = sim.json().get("rows");
    for (int row = 0; row < wanted.size(); row++) {
      for (int port = 0; port < wanted.get(row).size(); port++) {
        String want = wanted.get(row).get(port);
        String got = rows.path(row).path("out").path(outputs.get(port)).asString("");
        Outcome outcome = compare(got, want, row + 1 > wanted.size() * 3 / 4);
        if (outcome != Outcome.AGREE) {
          String reason =
              "row %d: %s is %s, not %s".formatted(row + 1, outputs.get(port), got, want);
          return new Result(name, outcome, reason, codes(sim));
        }
      }
    }
    return new Result(name, Outcome.AGREE, "", codes(sim));
  }

  private static Outcome compare(String got, String want, boolean late) {
    if (got.length() != want.length()) {
      return Outcome.DIFFER;
    }
    Outcome outcome = Outcome.AGREE;
    for (int i = 0; i < got.length(); i++) {
      if ("01".indexOf(want.charAt(i)) >= 0 && got.charAt(i) != want.charAt(i)) {
        if ("01".indexOf(got.charAt(i)) >= 0) {
          return Outcome.DIFFER;
        }
        outcome = late ? Outcome.UNKNOWN : outcome;
      }
    }
    return outcome;
  }
}
