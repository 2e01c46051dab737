package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.format.capture.CircSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Provokes each hint of {@code hints.txt}, and does what it says. {@link YosysHintTest} and {@link
 * PowerUpAdviceTest} follow the hints that need another program or an editor.
 */
class HintsTest {
  private static final Path SOURCES = Path.of("src/main/java/org/gatelab/internal");

  /** The code whose hints are not in the table. The lab's hints name commands, but give none. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("web/.*|.*/(Trace|TimingText|YosysAdvice|ComparisonPage|JunitXml)\\.java");

  private static final Pattern FILE =
      Pattern.compile("(--lib=)?(.*\\.(v|circ|json|blif|bench|csv|txt|svg|vcd|html))");
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\n]|\\\\.)*+)\"");
  private static final Pattern NAMES_COMMAND =
      Pattern.compile("gatelab (" + String.join("|", Commands.NAMES) + ")\\b([^']*)");

  /** What each provoking call printed. Two tests need it, and some calls are slow. */
  private static final Map<String, String> PROVOKED = new HashMap<>();

  @TempDir static Path temporary;
  private static Workbench bench;

  /** One paragraph of the table. */
  record Hint(String call, Pattern advice, List<String> steps) {
    @Override
    public String toString() {
      return call;
    }
  }

  @BeforeAll
  static void writeFiles() {
    bench = new Workbench(temporary.resolve("Ann's \"$HOME\" folder"));
    String inverter = "module %s (input a, output y); not (y, a); endmodule\n";
    String user =
        """
        {"inputs": ["a"], "outputs": ["y"], "parts": [{"use": "%s", "connect": {"a": "a", "y": "y"}}]}
        """;
    bench.file("not.v", inverter.formatted("m"));
    bench.file(
        "fork.circ", new CircSketch().inputs("a").toString().replace("2.7.1", "someone's fork"));
    bench.file("not.csv", "a,y\n0,1\n1,0\n");
    bench.file("it's lib.v", inverter.formatted("inv"));
    bench.file("dashes.v", inverter.formatted("\\-x") + inverter.formatted("plain"));
    bench.file(
        "parts.v",
        """
        module \\it's (input a, output y); inv u(a, y); endmodule
        module reg1(input clk, output reg q = 0); wire d; inv u(1'b0, d); always @(posedge clk) q <= d; endmodule
        module \\-latch (input s, output q); wire n; inv u(q, n); nand (q, s, n); endmodule
        """);
    bench.file("include.v", "`include \"lost.v\"\n");
    bench.file("apart/user.v", "module user(input a, output y); inv u(a, y); endmodule");
    bench.file(
        "bench.v",
        inverter.formatted("first")
            + inverter.formatted("second").replace("not", "buf")
            + "module bench; first u(a, y); endmodule");
    bench.file(
        "clocks.v",
        "module m(input c, k, output reg p = 0, q = 0);"
            + " always @(posedge c) p <= ~p; always @(posedge k) q <= ~q; endmodule");
    bench.file("parity.v", "module m(input [9:0] a, output y); assign y = ^a; endmodule");
    bench.file("ring.v", "module m(input on, output y); nand (y, on, y); endmodule");
    bench.file(
        "flip_flop.v",
        "module m(input clk, d, output reg q = 0); always @(posedge clk) q <= d; endmodule");
    bench.file(
        "hazards.v", "module m(input [39:0] a, output [39:0] y); assign y = a & ~a; endmodule");
    bench.file(
        "huge.v",
        "module m(input [9999:0] a, output \\y' , output [9999:0] z);"
            + " assign z = ~a; assign \\y' = ~a[0] & ~a[1]; endmodule");
    bench.file("by_name.json", user.formatted("plain"));
    bench.file("by_file.json", user.formatted("dashes.v"));
    bench.file("user.blif", ".model m\n.inputs a\n.outputs y\n.subckt inv a=a y=y\n");
    bench.file("latch.bench", "INPUT(s)\nINPUT(r)\nOUTPUT(q)\nq = NAND(s, n)\nn = NAND(r, q)\n");
    bench.file("through.json", "{\"inputs\": [\"a\"], \"outputs\": [\"a\"]}");
    bench.file(
        "odd.json",
        """
        {"inputs": ["a'", "b $c", "-d"], "outputs": ["y"],
         "gates": [{"type": "AND", "in": ["a'", "b $c", "-d"], "out": "y"}]}
        """);
    bench.file("renamed.v", "module m(input \\p' , output \\$z ); not (\\$z , \\p' ); endmodule");
    bench.file("more.txt", "a | y \"it's more\"\n0 | 1 0\n1 | 0 1\n");
    bench.file("script.txt", "a y\nloop(n,2)\n(n) (!n)\nend loop\n");
    bench.file(
        "tested.json", "{\"inputs\": [\"a\"], \"outputs\": [\"y\"], \"tests\": [\"not.csv\"]}");
    bench.file("bus.txt", "b g\n10 11\n11 10\n");
    bench.file("empty.json", "");
    bench.file("prose.txt", "Hello.\n");
  }

  static List<Hint> hints() throws IOException {
    List<Hint> hints = new ArrayList<>();
    for (String paragraph :
        Files.readString(Path.of("src/test/resources/hints.txt")).split("\\R\\R", -1)) {
      List<String> lines = paragraph.lines().filter(line -> !line.startsWith("#")).toList();
      if (!lines.isEmpty()) {
        Pattern advice = Pattern.compile(lines.get(1).substring(2), Pattern.MULTILINE);
        hints.add(new Hint(lines.get(0).substring(2), advice, lines.subList(2, lines.size())));
      }
    }
    return hints;
  }

  /** Runs a call as if the bench were the current folder. */
  private static Run run(String call) {
    List<String> words = bench.words(call);
    assertThat(words.get(0)).isEqualTo("gatelab");
    return Run.of(words.stream().skip(1).map(HintsTest::placed).toArray());
  }

  private static String placed(String word) {
    Matcher file = FILE.matcher(word);
    return file.matches()
        ? Objects.toString(file.group(1), "") + bench.folder().resolve(file.group(2))
        : word;
  }

  private static String provoked(Hint hint) {
    return PROVOKED.computeIfAbsent(hint.call(), call -> printed(run(call)));
  }

  private static String printed(Run run) {
    return run.out() + run.err();
  }

  @ParameterizedTest
  @MethodSource("hints")
  void worksWhenFollowed(Hint hint) {
    String printed = provoked(hint);
    Matcher advice = hint.advice().matcher(printed);
    assertThat(advice.find()).as("%s in%n%s", hint.advice(), printed).isTrue();
    List<String> pieces = new ArrayList<>(List.of(hint.call()));
    IntStream.rangeClosed(1, advice.groupCount()).mapToObj(advice::group).forEach(pieces::add);
    assertThat(hint.steps()).anyMatch(step -> step.matches("[>!].*"));
    for (String step : hint.steps()) {
      String text = step.substring(2);
      switch (step.charAt(0)) {
        case '=' ->
            pieces.replaceAll(piece -> piece.replace(text.split(" ", 2)[0], text.split(" ", 2)[1]));
        case '>' -> printed = printed(run(filled(text, pieces)).ok());
        case '!' -> printed = printed(run(filled(text, pieces)).exits(Exit.WRONG));
        default -> assertThat(printed).contains(text);
      }
    }
  }

  private static String filled(String call, List<String> pieces) {
    return Pattern.compile("\\{(\\d)}")
        .matcher(call)
        .replaceAll(n -> Matcher.quoteReplacement(pieces.get(Integer.parseInt(n.group(1)))));
  }

  @Test
  void aFileThatLooksLikeAnOptionOrACommandStaysAFile() {
    String flipFlop =
        "module m(input clk, output reg q = 0); always @(posedge clk) q <= ~q; endmodule";
    bench.file("-t.v", flipFlop);
    bench.file("sim.v", flipFlop);
    assertThat(followInShell("gatelab table -- -t.v")).contains("16 rows");
    assertThat(followInShell("gatelab -t.v")).contains("flip-flops");
    assertThat(followInShell("gatelab sim.v")).contains("flip-flops");
  }

  @Test
  void aSuggestedPipeWorks() {
    String printed = run("gatelab info not.v --basis nand").err();
    String pipe = printed.substring(printed.indexOf("gatelab convert"));
    assertThat(bench.shell(pipe.replace("CIRCUIT", "not.v").replace("...", "nand")))
        .contains("1 NAND");
  }

  private static String followInShell(String call) {
    String printed = bench.shell(call + " || true");
    return bench.shell(printed.substring(printed.lastIndexOf(": gatelab ") + 2));
  }

  /** The string literals of each file, without those of its help. */
  private static Stream<String> literals(Predicate<String> files) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(SOURCES)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        if (files.test(SOURCES.relativize(path).toString().replace('\\', '/'))) {
          String code = Files.readString(path).replaceFirst("(?s)@Command\\(.*?\nfinal class", "");
          LITERAL.matcher(code).results().forEach(literal -> found.add(literal.group(1)));
        }
      }
    }
    return found.stream().map(text -> text.replace("\\n", "\n").replace("\\\"", "\""));
  }

  @Test
  void everyHintThatNamesACommandIsInTheTable() throws IOException {
    String printed = hints().stream().map(HintsTest::provoked).collect(Collectors.joining());
    List<String> naming =
        literals(ELSEWHERE.asMatchPredicate().negate())
            .filter(NAMES_COMMAND.asPredicate())
            .toList();
    assertThat(naming).isNotEmpty();
    assertThat(naming.stream().filter(literal -> !printed.contains(literal)))
        .as("hints that no paragraph of hints.txt provokes")
        .isEmpty();
  }

  /** This covers the lab's hints too. */
  @Test
  void aCommandHasEveryOptionThatAHintGivesIt() throws IOException {
    List<MatchResult> calls =
        literals(file -> true).flatMap(text -> NAMES_COMMAND.matcher(text).results()).toList();
    assertThat(calls).isNotEmpty();
    for (MatchResult call : calls) {
      String help = Run.of(call.group(1), "--help").ok().out();
      Pattern.compile("--[a-z-]+")
          .matcher(call.group(2))
          .results()
          .forEach(option -> assertThat(help).as(call.group()).contains(option.group()));
    }
  }
}
