package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clocked blocks that write one array may share arrays, and nothing else. */
class WritePortsTest {
  @TempDir Path folder;

  /** The blocks are parted by |, and start on line 3. Each runs at its own value of {@code w}. */
  private static String module(String blocks) {
    String[] bodies = blocks.split("\\|", -1);
    StringBuilder text =
        new StringBuilder(
            """
            module r(input clk, input [1:0] w, input a, b, d, output [5:0] q);
            reg m [0:1], k [0:1]; reg [1:0] s = 0; localparam P = 0; assign q = {m[a], m[b], k[0], k[1], s}; initial begin m[0] = 0; m[1] = 0; k[0] = 0; k[1] = 0; end
            """);
    for (int i = 0; i < bodies.length; i++) {
      text.append("always @(posedge clk) if (w == %d) begin %s end\n".formatted(i, bodies[i]));
    }
    return text + "endmodule\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          m[a] <= d; s <= 1; | m[b] <= d; s <= 0;                       => 4 => 3
          m[a] <= d; s[0] <= 1; | m[b] <= d; s[a] <= 0;                 => 4 => 3
          {m[a], s} <= d; | {s[1], m[b]} <= d;                          => 4 => 3
          m[a] <= d; s <= 1; | m[b] <= d; | m[0] <= d; s <= 0;          => 5 => 3
          m[a] <= d; | m[b] <= d; s <= 1; | m[a] <= 0; s <= 0;          => 5 => 4
          m[a] <= d; s <= 1; | k[a] <= d; s <= 0; | m[b] <= 0; k[b] <= 0; => 4 => 3
          m[a] <= d; s <= 1; | m[b] <= d; | s <= 0;                     => 5 => 3
          """)
  void aSharedRegisterIsRefused(String blocks, int line, int other) {
    assertThat(Texts.errors(module(blocks)))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.position().line()).isEqualTo(line);
              assertThat(error.message().toString())
                  .startsWith("'s' has two drivers")
                  .endsWith(" " + other);
            });
  }

  /** A warning is given as its line, its array and the line of the other block. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          m[a] <= d; | m[b] <= ~d;                                      => 4m3
          m[a] <= d; k[a] <= b; | m[b] <= d; k[b] <= a;                 => 4m3 4k3
          m[a] <= d; k[0] <= b; | k[0] <= a; m[b] <= d;                 => 4m3 4k3
          k[a] <= b; m[a] <= d; | m[b] <= ~d;                           => 4m3
          m[a] <= d; | m[b] <= ~d; | m[~a] <= b;                        => 4m3 5m4
          m[a] <= d; | k[a] <= d; | m[b] <= a; k[b] <= ~a;              => 5m3 5k4
          {m[a], s[0]} <= {d, b}; | {s[1], m[b]} <= {d, a};             => 4m3
          m[a] <= d; | m[0] <= b;                                       => 4m3
          m[0] <= d; | m[1] <= d; | m[a] <= b;                          => 5m3 5m4
          m[P] <= d; | m[P + 1] <= b;                                   =>
          m[a] <= d; if (P) s <= 1; | m[b] <= a; s <= {a, d};           => 4m3
          m[a] <= d; s <= b; | begin : own reg s; s <= d; m[b] <= a; end => 4m3
          """)
  void eachSharedArrayIsNamedAndWorksAsInIcarus(String blocks, String warnings) {
    String text = module(blocks);
    Diagnostics diagnostics = new Diagnostics();
    Netlist netlist = Texts.read(text, diagnostics);
    List<String> found =
        diagnostics.all().stream()
            .filter(one -> one.code() == DiagnosticCode.RACE)
            .map(
                one ->
                    one.position().line()
                        + one.message().toString().replaceFirst(".*'(.)'.* line (\\d+);.*", "$1$2"))
            .toList();
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            Stream.ofNullable(warnings).flatMap(all -> Stream.of(all.split(" ", -1))).toList());
    Icarus.assertSameOutputs(folder, text, netlist, Icarus.stimulus(netlist, 1, 60, 0));
  }
}
