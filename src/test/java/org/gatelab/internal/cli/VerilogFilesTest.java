package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.format.Loading;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verilog that spreads over files, and the verdicts on Verilog with don't-cares. */
class VerilogFilesTest {
  private static final String TOP = "module top(input a, output y); part u(a, y); endmodule\n";
  private static final String NOT = "module part(input a, output y); assign y = ~a; endmodule\n";

  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void open() {
    bench = new Workbench(folder);
  }

  @Test
  void aMissingModuleComesFromTheFileBeside() {
    Path top = bench.file("top.v", TOP);
    bench.file("any name.sv", NOT);
    bench.file("broken.v", "// module part(\n/* part");
    assertThat(Run.of("info", top).ok().err())
        .contains("note: the module 'part' is taken from", "any name.sv");
    Run.of("verify", top, "--expr", "y = ~a", "--self-contained").ok();
  }

  @Test
  void ofTwoDefinitionsNoneIsGuessed() {
    Path top = bench.file("top.v", TOP);
    Path one = bench.file("one.v", NOT);
    bench.file("two.v", NOT.replace("~", ""));
    assertThat(Run.of("info", top).exits(2).err()).contains("top.v:1:", "one.v", "two.v", "--lib");
    Run.of("verify", top, "--lib", one, "--expr", "y = ~a").ok();
  }

  @Test
  void neitherTheAnswerNorAClassmateLendsAModule() {
    Path top = bench.file("top.v", TOP);
    Path other = bench.file("other.v", TOP + NOT);
    assertThat(Run.of("verify", top, "--against", other).exits(2).toString())
        .contains("'part' is not defined");
    assertThat(Run.of("verify", top, other, "--expr", "y = ~a").exits(2).toString())
        .contains("'part' is not defined");
    assertThat(Run.of("verify", other, "--against", top).exits(2).toString())
        .contains("'part' is not defined");
  }

  @Test
  void selfContainedKeepsEverythingInsideTheFolder() throws IOException {
    Path outside = bench.file("part.v", NOT);
    bench.file("words.hex", "1 0");
    Path linked = bench.file("work/linked.v", TOP);
    Files.createSymbolicLink(folder.resolve("work/link.v"), outside);
    Path including = bench.file("more/including.v", "`include \"../part.v\"\n" + TOP);
    Path loading =
        bench.file(
            "more/loading.v",
            "module m(input a, output y); reg w [0:1]; initial $readmemh(\"../words.hex\", w); assign y = w[a]; endmodule");
    for (Path file : List.of(linked, including, loading)) {
      Run.of("verify", file, "--expr", "y = ~a").ok();
      Run.of("verify", file, "--expr", "y = ~a", "--self-contained").exits(2);
    }
  }

  @Test
  void anIncludedFileBringsMacrosAndModulesOnce() {
    bench.file("lib/defs.vh", "`ifndef FLIP\n`define FLIP(v) (~(v))\n`endif\n");
    bench.file(
        "lib/part.v",
        "`include \"defs.vh\"\n"
            + NOT.replace("~a", "`FLIP(a)")
            + "module spare(input a); endmodule");
    Path top = bench.file("top.v", "`include \"lib/part.v\"\n`include \"lib/part.v\"\n" + TOP);
    Run.of("verify", top, "--expr", "y = ~a").ok();
    assertThat(Run.of("info", bench.file("self.v", "`include \"self.v\"\n")).exits(2).err())
        .contains("self.v:1:1", "includes itself");
  }

  @Test
  void readmemFillsJustTheAddressesOfTheArray() {
    bench.file("data.txt", "// two words\n1_0 01\n@5 11\n");
    String rom =
        "module m(input [2:0] a, output [1:0] y); reg [1:0] w [2:5]; initial $readmemb(\"data.txt\", w); assign y = w[a]; endmodule";
    assertThat(
            Loading.simulated(Loading.file(bench.file("rom.v", rom)), "010", "011", "100", "101"))
        .isEqualTo("10 01 xx 11");
    assertThat(Run.of("info", bench.file("small.v", rom.replace("2:5", "2:4"))).exits(2).err())
        .contains("data.txt:3:", "past the end");
    bench.file("data.txt", "// nothing yet\n");
    assertThat(Run.of("info", folder.resolve("rom.v")).ok().err()).contains("holds no words");
  }

  @Test
  void aDontCareFreesTheSpecificationAndExcusesNoCircuit() {
    String shape =
        "module m(input [1:0] s, output reg y); always @* case (s) 0: y = 1; 1, 2: y = 0; default: y = %s; endcase endmodule";
    Path open = bench.file("open.v", shape.formatted("1'bx"));
    Path zero = bench.file("zero.v", shape.formatted("0"));
    Run.of("verify", zero, bench.file("one.v", shape.formatted("1")), "--against", open).ok();
    Run.of("verify", open, "--against", bench.file("copy.v", shape.formatted("'x"))).ok();
    Run.of("verify", open, "--against", bench.file("free.csv", "s,y\n00,1\n01,0\n10,0\n11,x\n"))
        .ok();
    assertThat(Run.of("verify", open, "--against", zero).exits(1).toString())
        .contains("s=11", "takes each don't-care as x");
    Run.of(
            "verify",
            bench.file("wrong.v", shape.formatted("0").replace("y = 1", "y = 0")),
            "--against",
            open)
        .exits(1);
  }

  @Test
  void aFailurePointsAtTheStatementAndNotIntoItsAdder() {
    Path two =
        bench.file(
            "two.v",
            "module m(input [1:0] a, b, c, output [1:0] s, t);\nassign t = b + c;\nassign s = a + c;\nendmodule\n");
    assertThat(Run.of("verify", two, "--expr", "s[0] = a[0] | c[0]").exits(1).err())
        .contains("two.v:3:8: note: the wrong value of 's[0]'");
  }
}
