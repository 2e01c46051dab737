package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads Verilog with --yosys, follows the Yosys commands of hints, and checks the circuits. */
class ThroughYosysTest {
  private static final String AND =
      "module both(input a, b, output reg y);\n  always @(*) y = a & b;\nendmodule\n";
  private static final String NAND =
      """
      module top(input a, b, output reg y);
        wire w;
        both u(a, b, w);
        always @(*) y = ~w;
      endmodule
      """;
  private static final String OTHER = "module other(input a, output y); not (y, a); endmodule\n";

  /** Yosys cannot even parse this. */
  private static final String BENCH =
      """
      module bench;
        reg a = 0; wire y;
        top u(a, 1'b1, y);
        initial forever #5 a = ~a;
        initial begin @(posedge a); $finish; end
      endmodule
      """;

  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void open() {
    Needs.program("yosys");
    bench = new Workbench(folder);
  }

  private static String command(String printed) {
    Matcher hint = Pattern.compile("hint: .*?(?:json|libraries): (.*yosys -p .*)").matcher(printed);
    assertThat(hint.find()).as(printed).isTrue();
    return hint.group(1);
  }

  private Path follow(Object... call) {
    bench.shell(
        command(
            Run.of(Stream.concat(Stream.of("info"), Stream.of(call)).toArray()).exits(2).err()));
    return folder.resolve("gates.json");
  }

  private Path through(Object... call) {
    Path gates = folder.resolve("gates.json");
    Run.of(Stream.concat(Stream.of("convert", "--yosys", "-o", gates), Stream.of(call)).toArray())
        .ok();
    return gates;
  }

  private static void computes(Path gates, String equation) {
    Run.of("verify", gates, "--expr", equation, "--strict").ok();
  }

  @Test
  void theTopModuleIsConvertedWhereverItStands() {
    computes(through(bench.file("first.v", NAND + AND)), "y = ~(a & b)");
    computes(through(bench.file("last.v", AND + NAND)), "y = ~(a & b)");
    computes(through(bench.file("chosen.v", NAND + AND + OTHER), "--top", "both"), "y = a & b");
  }

  @Test
  void aByteOrderMarkIsTakenOff() {
    computes(through(bench.file("marked.v", "\ufeff" + NAND + AND + BENCH)), "y = ~(a & b)");
  }

  @Test
  void testBenchesAreLeftOut() {
    Path library = bench.file("lib.v", BENCH.replace("bench", "bench2") + AND.strip());
    computes(
        through(bench.file("d.v", OTHER + BENCH + NAND.strip()), "--lib", library), "y = ~(a & b)");
  }

  @Test
  void librariesOfAnyFormatComeAlong() {
    Path top = bench.file("top.v", NAND);
    Path verilog = bench.file("and.v", AND);
    computes(through(top, "--lib", verilog, "--lib", top), "y = ~(a & b)");
    computes(through(top, "--lib", verilog, "--top", "both"), "y = a & b");
    computes(
        through(top, "--lib", bench.circuit("it's/both.json", "a b", "y", "y = OR a b")),
        "y = ~(a | b)");
    Path shadowed = bench.file("shadowed.v", AND.replace("&", "^") + OTHER);
    computes(through(bench.file("own.v", NAND + AND), "--lib", shadowed), "y = ~(a & b)");
  }

  @Test
  void aPartIsConvertedAsItself() {
    bench.file("part.v", AND);
    String user =
        """
        {"inputs": ["a", "b"], "outputs": ["y"],
         "parts": [{"use": "part.v", "connect": {"a": "a", "b": "b", "y": "y"}}]}
        """;
    computes(through(bench.file("user.json", user)), "y = a & b");
  }

  @Test
  void aStateMachineKeepsItsEncoding() {
    String machine =
        """
        module ones(input clk, rst, x, output three);
          reg [1:0] seen;
          always @(posedge clk)
            if (rst) seen <= 0;
            else case (seen)
              0: seen <= x ? 1 : 0;
              1: seen <= x ? 2 : 0;
              2: seen <= x ? 3 : 0;
              3: seen <= x ? 3 : 0;
            endcase
          assign three = seen == 3;
        endmodule
        """;
    Path gates = through(bench.file("ones.v", machine));
    assertThat(Loading.file(gates).flipFlopCount()).isEqualTo(2);
    assertThat(Loading.simulated(Loading.file(gates), "C10", "C01", "C01", "C01", "C00"))
        .isEqualTo("0 0 0 1 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b.v",
        "it's \"so\".v",
        "$(touch hit)`touch hit`.v",
        "a; !touch hit;.v",
        "#.vg",
        "d[1].v",
        "d?.v",
        "tab\t\u001b.v",
        "plain"
      })
  void anyFileNameStaysAName(String name) {
    bench.file("d1.v", "what a wildcard would find");
    computes(through(bench.file(name, AND)), "y = a & b");
    assertThat(folder.resolve("hit")).doesNotExist();
  }

  @Test
  void aFileMayLookLikeAnOption() {
    bench.file("-top.v", NAND);
    bench.file("-q", AND);
    bench.shell("gatelab convert --yosys --lib=-q -o gates.json -- -top.v");
    computes(folder.resolve("gates.json"), "y = ~(a & b)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;b", "ends;", "#1", "-flatten", "$x", "it's", "$(:>hit)"})
  void anyModuleNameStaysAName(String name) {
    Path design = bench.file("d.v", NAND.replace("top", "\\" + name + " ") + AND + OTHER);
    computes(through(design, "--top=" + name), "y = ~(a & b)");
    assertThat(folder.resolve("hit")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", BENCH})
  void standardInputIsRead(String rest) {
    Run.withInput(NAND + AND + rest, "convert", "-", "--yosys", "-o", folder.resolve("gates.json"))
        .ok();
    computes(folder.resolve("gates.json"), "y = ~(a & b)");
  }

  @Test
  void systemVerilogIsToldByItsEndingOrItsWords() {
    computes(
        through(
            bench.file(
                "ports.sv",
                NAND.replace("(a, b, w)", "(.a, .b, .y(w))")
                        .replace("wire w;", "wire w; reg r; always @(*) r = a;")
                    + AND)),
        "y = ~(a & b)");
    computes(
        through(bench.file("late.v", NAND + AND.replace("always @(*)", "always_comb"))),
        "y = ~(a & b)");
    computes(
        through(bench.file("bit.v", AND.replace("y = a & b;", "y = a & b; wire bit;"))),
        "y = a & b");
  }

  @Test
  void whatStandsOutsideAllModulesComesAlong() {
    String function = "function flip(input v); flip = ~v; endfunction\n";
    computes(
        through(bench.file("f.sv", function + NAND.replace("~w", "flip(w)") + AND)),
        "y = ~(a & b)");
  }

  @Test
  void wordLevelJsonKeepsItsTopAndItsFile() {
    String sum = "module sum(input a, b, output [1:0] y); assign y = a + b; endmodule\n";
    bench.file("d.v", sum + AND + NAND);
    bench.shell("yosys -p 'read_verilog d.v; proc; write_json gates.json'");
    follow(folder.resolve("gates.json"), "--top", "sum");
    computes(folder.resolve("gates2.json"), "y[1] = a & b; y[0] = a ^ b");
  }

  @Test
  void wordLevelJsonKeepsItsLibraries() {
    bench.file(
        "d.v",
        "module m(input a, b, output y); wire [1:0] s = a + b; other u(.a(s[1]), .y(y)); endmodule");
    bench.shell("yosys -p 'read_verilog d.v; write_json words.json'");
    Path library = bench.file("other.v", OTHER);
    Path gates = follow(folder.resolve("words.json"), "--lib", library);
    Run.of("verify", gates, "--lib", library, "--expr", "y = ~(a & b)", "--strict").ok();
  }

  @Test
  void whatGatelabRefusesGoesThroughWithItsIncludesNeighboursAndData() {
    bench.file("types.svh", "typedef struct packed { logic high, low; } pair;\n");
    bench.file("both.v", AND);
    bench.file("a b;.txt", "1\n0\n");
    Path top =
        bench.file(
            "top.sv",
            """
   module top(input a, b, output y);
     `include "types.svh"
     pair p; reg flip [0:1]; wire w;
     initial $readmemb("a b;.txt", flip);
     assign p = {a, b};
     both u(p.high, p.low, w);
     assign y = flip[w];
   endmodule : top
   """);
    assertThat(Run.of("info", top).exits(2).err()).contains("add --yosys");
    Run.of("verify", top, "--yosys", "--expr", "y = ~(a & b)", "--strict").ok();
  }

  @Test
  void itsMistakesAreAtTheUsersLine() {
    Path design =
        bench.file("d.v", "// a comment\n\n" + BENCH + NAND + AND.replace("a & b", "a &* b"));
    assertThat(Run.of("info", design, "--yosys").exits(2).err())
        .contains("d.v:15: error: Yosys stops here: syntax error");
  }

  @Test
  void triStateLogicIsNotHandedOver() {
    Path design = bench.file("d.v", AND.replace("a & b", "a ? b : 1'bz"));
    assertThat(Run.of("info", design, "--yosys").exits(2).err()).contains("d.v:2:", "tri-state");
    Path library = bench.circuit("both.json", "a b", "y", "y = TRIBUF a b");
    assertThat(
            Run.of("info", bench.file("own/top.v", NAND), "--lib", library, "--yosys")
                .exits(2)
                .err())
        .contains("tri-state");
  }

  @Test
  void aMissingOrEndlessYosysIsReported() {
    bench.file("d.v", AND);
    assertThat(bench.shell("PATH=/nowhere; gatelab info d.v --yosys || true"))
        .contains("Yosys is not installed", "apt install yosys");
    assertThat(bench.file("bin/yosys", "#!/bin/sh\nexec sleep 600\n").toFile().setExecutable(true))
        .isTrue();
    assertThat(
            bench.shell(
                "PATH=$PWD/bin:$PATH; gatelab verify d.v --yosys --timeout 1 --expr 'y = a & b' || true"))
        .contains("did not finish within 1 second");
  }

  @Test
  void noVerdictRestsOnWhatYosysMadeUp() {
    String register =
        "module m(input clk, rst, output reg q); always @(posedge clk) %s q <= 0; endmodule";
    Path model = bench.file("model.v", register.formatted(""));
    for (String body :
        List.of("assign y = a & b; assign y = a | b;", "wire u; assign y = a | b | u;")) {
      Path badNet = bench.file("net.v", "module m(input a, b, output y); " + body + " endmodule");
      assertThat(Run.of("verify", badNet, "--yosys", "--expr", "y = a | b").exits(2).toString())
          .contains("driver");
    }
    Run.of(
            "verify",
            bench.file("stays.v", register.formatted("if (rst)")),
            "--against",
            model,
            "--yosys")
        .exits(1);
    assertThat(
            Run.of("verify", model, "--against", model, "--yosys", "--max-gates", "9")
                .exits(2)
                .err())
        .contains("the gates of Yosys");
    assertThat(
            Run.of("info", bench.file("x.v", AND.replace("a & b", "a ? b : 1'bx")), "--yosys")
                .ok()
                .err())
        .contains("x.v:2:", "Yosys chooses a value");
  }
}
