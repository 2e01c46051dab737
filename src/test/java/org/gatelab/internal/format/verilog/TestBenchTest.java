package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.vcd.Dump;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A bench must give the values that Icarus gives, at the same times. */
class TestBenchTest {
  private static final String DESIGN =
      """
      module acc #(parameter STEP = 1) (input clk, rst, input [7:0] d, output reg [7:0] q, output [7:0] late, output reg held);
        always @(posedge clk) if (rst) q <= 0; else q <= q + d * STEP;
        assign #3 late = ~d;
        always @* if (d[0]) held = d[1];
      endmodule
      """;
  private static final List<String> PORTS = List.of("clk", "rst", "d", "q", "late", "held");

  @TempDir Path folder;

  private static String bench(String body) {
    return "module tb; reg clk, rst; reg [7:0] d; wire [7:0] q, late; wire held; integer i, seed = 7;\n"
        + body
        + "\nacc #(3) dut(clk, rst, d, q, late, held);\nendmodule\n";
  }

  private Path file(String name, String text) {
    return Icarus.write(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "initial clk = 0; always #5 clk = ~clk; initial begin rst = 1; d = 1; #12 rst = 0; #20 d = 6; #31 $finish; end",
        "initial begin clk = 1; forever #5 clk = !clk; end initial begin rst = 1; d = 0; #7 rst = 0; repeat (60) #10 d = $random; $stop; end",
        "initial begin clk = 0; rst = 1; d = 3; for (i = 0; i < 20; i = i + 1) begin #5 clk = 1; #5 clk = 0; rst = i == 9; d = {$random} % 10 + $random(seed) % 3; end end",
        "initial begin clk = 0; rst = 1; d = 0; repeat (2) @(posedge clk); rst <= 0; #200 $finish; end always #4 clk <= ~clk; always @(posedge clk) d <= d + 1;",
        "always begin clk = 0; #5 clk = 1; #5; end task put(input [7:0] v); begin @(negedge clk) d = v; rst = v == 0; end endtask initial begin put(0); put(5); put($urandom); put($urandom_range(9, 3)); #9 $finish; end",
        "initial begin clk = 0; rst = 1; d = 1; d <= #17 9; rst = #6 0; wait (d == 9) #1 d = $time; #30 $finish; end always #5 clk = ~clk; always @(q) $display(\"%d\", q);",
        "initial begin clk = 0; rst = 1; d = 3; #7 rst = 0; #50 $finish; end always @(clk) clk <= #5 ~clk;",
        "parameter real DUTY = 0.3; always begin clk = 0; #(10 - 10 * DUTY) clk = 1; #(1e1 * DUTY); end initial begin rst = 1; d = 3; #12.4 rst = 0; #50 $finish; end",
        "initial {clk, rst} = 1; always #5 clk = ~clk; task stop; $finish; endtask initial forever begin : pass #10 d = $urandom(seed); if (d[0]) disable pass; rst = 0; if ($time > 1100) stop; end",
        "task next; integer n; begin n = n === 'bx ? 1 : n + 2; #10 d = n; end endtask initial begin {clk, rst} = 1; repeat (6) next; #1 $finish; end always #4 clk = ~clk;",
        "task pause; repeat (3) #10; endtask initial begin {clk, rst} = 1; pause; d = 3; #30 $finish; end initial begin #7 pause; rst = 0; end always #4 clk = ~clk;",
        "initial begin clk = 0; rst = 1; d = 2; #15 rst = 0; #10 d = 4; #10 d = 5; #12 $finish; end always #5 clk = ~clk;"
      })
  void agreesWithIcarus(String body) {
    Path design = file("acc.v", DESIGN);
    Path bench = file("tb.v", bench(body));
    Run.of("sim", design, bench, "--vcd", folder.resolve("ours.vcd")).ok();
    file(
        "dump.v",
        "module dump; initial begin $dumpfile(\"theirs.vcd\"); $dumpvars(1, tb.dut); end endmodule");
    Programs.run(folder, Needs.program("iverilog"), "-o", "all.vvp", "acc.v", "tb.v", "dump.v");
    Programs.run(folder, Needs.program("vvp"), "-n", "all.vvp");
    JsonNode rows = Run.of("sim", design, bench, "--json").ok().json().get("rows");
    long last = rows.get(rows.size() - 1).get("time").asLong();
    assertThat(last).isGreaterThan(40);
    for (String port : PORTS) {
      List<String> theirs = changes("theirs.vcd", port, last);
      assertThat(changes("ours.vcd", port, last)).as(port).isNotEmpty().isEqualTo(theirs);
    }
  }

  /** The values of one port up to a time, without the leading digits that a dump may leave out. */
  private List<String> changes(String dump, String port, long last) {
    NavigableMap<Long, String> values = new TreeMap<>();
    Dump.read(Icarus.read(folder.resolve(dump)))
        .forEach(
            (name, changes) -> {
              if (name.matches("(acc|tb\\.dut)\\." + port + "( ?\\[7:0])?")) {
                changes.forEach(
                    one ->
                        values.put(
                            one.time(), one.value().replaceFirst("^0+(?=[01])|^x+(?=x)", "")));
              }
            });
    return Icarus.withoutRepeats(values.headMap(last, true));
  }

  @Test
  void oneFileMayHoldBothAndItsTableReadsBack() {
    Path both =
        file(
            "both.v",
            """
            module tb; reg [1:0] n; wire a, b, y; assign {a, b} = n; gate u(.a(a), .b(b), .y(y));
              initial begin n = 0; #10ns n = 1; #5 n = 3; end
            endmodule
            module gate(input a, b, output y); assign y = a & b; endmodule
            """);
    String table = Run.of("sim", both, "--format", "csv").ok().out();
    assertThat(table.lines().map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 4))))
        .containsExactly("time,a,b,y", "0,0,0,0", "10,0,1,0", "15,1,1,1");
    Run.of("verify", both, "--against", file("rows.csv", table)).ok();
    assertThat(Run.of("sim", both, "--set", "a=1", "--set", "b=0").ok().out())
        .doesNotContain("time");
  }

  @Test
  void aBenchWithoutAnEndIsStoppedWithANote() {
    Run run =
        Run.of(
                "sim",
                file("acc.v", DESIGN),
                file("tb.v", bench("initial {clk, rst, d} = 256; always #5 clk = ~clk;")))
            .ok();
    assertThat(run.err()).contains("stopped at time 1000");
    assertThat(run.out()).contains("201 rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "initial begin #5 if (q == 1) d = 2; end",
        "initial begin @(posedge held) d = 2; end",
        "wire w = q[0]; always #5 d = w;",
        "initial fork #1 d = 1; join",
        "initial force q = 0;",
        "initial dut.q = 0;",
        "not (clk2, clk);",
        "real t;",
        "task t(input k); begin if (k) disable t; #9 d = 5; end endtask initial t(0); initial #3 t(1);",
        "initial i = $fgetc($fopen(\"log\"));",
        "wire w = d[0]; assign w = d[1];"
      })
  void whatNeedsMoreIsPointedToIcarus(String body) {
    assertThat(Run.of("sim", file("acc.v", DESIGN), file("tb.v", bench(body))).exits(2).err())
        .contains("tb.v:2:", "Icarus");
  }

  @Test
  void theNamedDesignIsTheOneThatRuns() {
    Path bench = file("tb.v", bench("initial d = 0;") + DESIGN.replace("~d", "d"));
    assertThat(Run.of("sim", file("acc.v", DESIGN), bench).ok().out()).contains("11111111");
    assertThat(Run.of("sim", file("other.v", DESIGN.replace("acc", "other")), bench).exits(2).err())
        .contains("tests 'acc'", "does not define");
  }

  @Test
  void aFractionOfTheUnitMakesTheStepShorter() {
    Path design = file("acc.v", "`timescale 1ns / 1ps\n`define HALF 2.5\n" + DESIGN);
    Path bench =
        file(
            "tb.v",
            bench("initial begin {clk, rst, d} = 0; #9 $finish; end always #(`HALF) clk = ~clk;"));
    Run run = Run.of("sim", design, bench, "--format", "csv").ok();
    assertThat(run.err()).contains("a step is 100ps");
    Path units = file("units.sv", bench("timeprecision 1ps; timeunit 1ns; initial #0.25 d = 1;"));
    assertThat(Run.of("sim", file("plain.v", DESIGN), units).ok().err()).contains("a step is 10ps");
    assertThat(
            run.out()
                .lines()
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + " " + cells[5]))
        .containsExactly("time late", "0 xxxxxxxx", "25 11111111", "50 11111111", "75 11111111");
  }

  @Test
  void aGatedClockHasItsFirstEdgeTooAndALostPulseIsPointedOut() {
    String both =
        """
   module count(input clk, en, output reg [1:0] q = 0); wire n = clk & en; always @(posedge n) q <= q + 1; endmodule
   module tb; reg clk = 1; wire [1:0] q; count u(clk, 1'b1, q); initial begin #5 clk = 0; clk = 1; end endmodule
   """;
    Run run = Run.of("sim", file("both.v", both), "--json").ok();
    assertThat(run.json().at("/rows/0/out/q").asString()).isEqualTo("01");
    assertThat(run.err()).contains("both.v:2:", "changes twice");
  }

  @Test
  void aMistakeBesideTheBenchIsNotPassedOver() {
    Path twice = file("twice.v", DESIGN + DESIGN + bench("initial d = 0;"));
    assertThat(Run.of("sim", twice).exits(2).err()).contains("is defined on line 1 too");
  }
}
