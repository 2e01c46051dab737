package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The places where a simulator and real gates part ways, and their harmless look-alikes. */
class VerilogWarningsTest {
  private static List<String> remarks(String text) {
    Diagnostics diagnostics = new Diagnostics();
    Texts.read(text, diagnostics);
    return diagnostics.all().stream()
        .map(found -> found.code().label() + " " + found.position().line())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          always @* if (a) y = b;                                              => latch
          always @* case (v[1:0]) 0: y = a; 1: y = b; 2: y = 0; endcase        => latch
          always_comb if (a) y = b; else y = y;                                => latch
          always_latch if (a) y = b;                                           =>
          always @* case (v[1:0]) 0: y = a; 1: y = b; 2, 3: y = 0; endcase     =>
          always @* if (v < 5) y = a; else if (v == 5) y = b; else if (v > 5) y = 0; =>
          reg t; always @* if (a) begin t = b; y = ~t; end else y = 0;         =>
          always @(a) y = a & b;                                               => sensitivity
          always @(a or v[0]) y = a & v[1];                                    => sensitivity
          always @(a | b) y = a & b;                                           => sensitivity
          function f(input p); f = p & b; endfunction always @* y = f(a);      => sensitivity
          function f(input p); f = p & b; endfunction assign y = f(a);         => sensitivity
          function f(input p); f = p & b; endfunction always_comb y = f(a);    =>
          reg t; always @(a, b) begin t = a; y = t & b; end                    =>
          reg t; always @(a, b) begin t <= a & b; y <= t; end                  => sensitivity
          reg t; always @* begin t <= a & b; y <= t; end                       =>
          task t; int c; begin c++; y <= c[0]; end endtask always @(posedge clk) t; => read-before-set
          always @(posedge clk, posedge a) if (a) y <= b; else y <= 0;         => bad-reset
          wire [15:0] w = {4{v}}; assign y = w[v[1:0] * 4 + 3];                =>
          reg t; always @* begin y = t; t = a; end                             => read-before-set
          function f(input p); if (p) f = 1; endfunction assign y = f(a);      => read-before-set
          always @* y = a ? ~y : b;                                            => gate-loop
          reg t; always @(posedge clk) t = a; always @(posedge clk) y = t;     => blocking-race
          reg t; always @(posedge clk) t = a; always @(negedge clk) y = t;     =>
          reg t; always @(posedge clk) begin t = a; y <= t; end                =>
          always @(posedge clk) if (a) y = 0; else y <= b;                     => mixed-assignments
          always @(posedge clk) y <= ~y;                                       => no-reset
          always @(posedge clk) if (a) y <= 0; else y <= ~y;                   =>
          always @(posedge clk) y <= a;                                        =>
          initial y = 0; always @(posedge clk) y <= ~y;                        =>
          reg t; always @(posedge clk, posedge a) if (a) t <= 0; else begin t <= b; y <= t; end => no-reset
          reg t; always @(negedge clk) t <= !a & !t; always @(negedge t) y <= !a & !y; => no-reset
          assign y = v + 1;                                                    => width
          assign y = a & b + v[0];                                             => width
          wire [3:0] mean = (v + {4{a}}) >> 1; assign y = mean[3];             => width
          reg [3:0] n = 0; always @(posedge clk) n <= n + 1; assign y = n[3];  =>
          always @* case (v[1:0]) 10: y = a; default: y = b; endcase           => never-matches
          always @* case (v[1:0]) 2'b1x: y = a; default: y = b; endcase        => never-matches
          assign y = v == 4'b1xxx;                                             => never-matches
          integer i; always @* for (i = 0; i < 5; i = i + 1) if (v[i]) y = a; else y = b; => bad-select dont-care
          assign y = a ? b : 1'bx;                                             => dont-care
          always @* begin y = a; $display("%b", y); end                        => ignored
          """)
  void atTheLine(String body, String codes) {
    List<String> wanted =
        Stream.ofNullable(codes)
            .flatMap(all -> Stream.of(all.split(" ", -1)))
            .map(code -> code + " 2")
            .toList();
    assertThat(remarks(Texts.module(body).replace("output y", "output reg y")))
        .hasSameElementsAs(wanted);
  }

  @Test
  void aRaceIsFoundThroughPorts() {
    String text =
        """
        module shift(input clk, d, output q); wire m; dff one(clk, d, m), two(clk, m, q); endmodule
        module dff(input clk, d, output reg q); always @(posedge clk) q = d; endmodule
        """;
    assertThat(remarks(text)).containsExactly("blocking-race 2");
    assertThat(remarks(text.replace("q = d", "q <= d"))).isEmpty();
  }
}
