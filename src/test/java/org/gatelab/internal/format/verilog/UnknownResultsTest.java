package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.netlist.ExactTwin;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an operator gives x for operands of 0 and 1, the gates' value must not earn a pass. */
class UnknownResultsTest {
  @TempDir Path folder;

  private static String module(String body) {
    String kind = body.contains("always") ? "reg" : "";
    return "module m(input [2:0] a, b, output %s [3:0] y);\n%s\nendmodule\n".formatted(kind, body);
  }

  private Path file(String name, String text) {
    return Icarus.write(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assign y = a / b;",
        "assign y = a % b;",
        "assign y = 0 / b;",
        "assign y = a / b[0];",
        "assign y = $signed(a) / $signed(b);",
        "assign y = $signed(a) % $signed(b);",
        "assign y = a / (b - 1);",
        "assign y = a / (a / b);",
        "assign y = (a / b) & a;",
        "assign y = a / b > 2;",
        "assign y = b == 0 ? 0 : a / b;",
        "always @* if (b) y = a % b; else y = 9;",
        "always @* case (b) 0: y = 1; default: y = a / b; endcase",
        "function [3:0] f(input [2:0] p, q); f = p / q; endfunction assign y = f(a, b) | f(b, 3);",
        "integer i; always @* begin y = 0; if (b) for (i = 0; i < a / b; i = i + 1) y = y + 1; end",
        "assign y = a[b];",
        "assign y = a[$signed(b)];",
        "assign y = a[b[1:0] +: 2];",
        "assign y = a[b -: 2];",
        "reg [3:0] w [1:2]; initial begin w[1] = 5; w[2] = 6; end assign y = w[b];",
        "wire [2:0] w [0:2]; assign w[0] = a, w[1] = ~a, w[2] = b; assign y = w[b][a];",
        "assign y = a << 1'bx;",
        "assign y = a == 3'b1x0;",
        "assign y = a != 3'b1z0;",
        "assign y = a[0] == 1'bx;",
        "assign y = a == 3'b1x0 ? b : 0;",
        "assign y = a === 3'b1x0;",
        "always @* if (a == 3'b1x0) y = 1; else y = b;",
        "always @* if (a != 3'b1x0) y = 1; else y = b;",
        "always @* if (b[0] && (b[1] || a == 3'b1x0)) y = 1; else y = 2;"
      })
  void verifySeesXJustWhereIcarusHasIt(String body) {
    String text = module(body);
    Netlist built = Texts.read(text);
    List<byte[]> rows =
        IntStream.range(64, 128)
            .mapToObj(row -> Logic.parse(Integer.toBinaryString(row).substring(1)))
            .toList();
    Icarus.assertSameOutputs(
        folder, text, built.exactTwin().map(ExactTwin::get).orElse(built), rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "{b, 1'b1}", "(b | 4)", "(b + 1)", "(b == 0 ? 1 : b)", "(1 << b)"})
  void aDivisorThatCannotBeZeroDrawsNoNote(String divisor) {
    Diagnostics diagnostics = new Diagnostics();
    Netlist built = Texts.read(module("assign y = a % " + divisor + ";"), diagnostics);
    assertThat(diagnostics.all()).isEmpty();
    assertThat(built.exactTwin()).isEmpty();
  }

  @Test
  void aDivisionByZeroGivesNoValueThatATableAsks() {
    String shape = "module m(input [1:0] a, b, output [1:0] y); assign y = %s; endmodule";
    Path plain = file("plain.v", shape.formatted("a / b"));
    Path guarded = file("guarded.v", shape.formatted("b == 0 ? 3 : a / b"));
    Path asks = file("asks.csv", "a,b,y\n10,01,10\n10,00,11\n");
    assertThat(Run.of("verify", plain, "--against", asks).exits(1).toString())
        .contains("plain.v:1:58: note: if this divides by 0", "takes each don't-care as x");
    Run.of("verify", plain, "--against", file("free.csv", "a,b,y\n10,01,10\n10,00,xx\n")).ok();
    Run.of("verify", guarded, "--against", asks).ok();
  }

  @ParameterizedTest
  @CsvSource({"b, true", "-b, true", "(N + b), true", "3, false", "(N - 1) + b, false"})
  void throughYosysADivisionByANetIsWarnedOf(String divisor, boolean warned) {
    Needs.program("yosys");
    Path file = file("m.v", module("localparam N = 4; assign y = a / " + divisor + ";"));
    assertThat(Run.of("info", file, "--yosys").ok().err().contains("the x of a division by 0"))
        .isEqualTo(warned);
  }

  @Test
  void theDividerMeetsADivisionAndHasItsGates() {
    Path division =
        file(
            "div.v",
            "module m(input [3:0] a, b, output [3:0] quotient, remainder);"
                + " assign {quotient, remainder} = {a / b, a % b}; endmodule");
    Run.of("verify", division, "--against", division).ok();
    Run.of("verify", "divider:4", "--against", division).ok();
    assertThat(Run.of("verify", division, "--against", "divider:4").exits(1).toString())
        .contains("b=0000", "takes each don't-care as x");
    assertThat(Run.of("info", division, "--json").ok().json().findValue("gates"))
        .isNotNull()
        .isEqualTo(Run.of("info", "divider:4", "--json").ok().json().findValue("gates"));
  }
}
