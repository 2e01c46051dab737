package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gatelab.internal.catalog.Shipped;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Clocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What behavioural Verilog becomes. Values come from arithmetic, or from Icarus. */
class BehaviourReaderTest {
  private static final String HEADER =
      "module m(input [3:0] a, b, input [1:0] s, input e, output logic [7:0] y);\n";

  @TempDir Path folder;

  private static Netlist read(String body) {
    return Texts.read(HEADER + body + "\nendmodule\n");
  }

  private interface Model {
    int y(int a, int b, int s, int e);
  }

  private static Arguments row(String body, Model model) {
    return Arguments.of(body, model);
  }

  private static int signed(int nibble) {
    return nibble << 28 >> 28;
  }

  static Stream<Arguments> combinational() {
    return Stream.of(
        row("assign y = a + b + e;", (a, b, s, e) -> a + b + e),
        row(
            "localparam real H = 7; localparam integer T = H / 2, U = 7 / 2 * 1.0; assign y = 16 * T + U + (15 / 2.0 > 7) + (a == 2.0);",
            (a, b, s, e) -> a == 2 ? 69 : 68),
        row(
            "integer i, n = 4; int none; always @* begin y = none; for (i = 0; i < n; i = i + 1) assign y = y + a[i]; end",
            (a, b, s, e) -> Integer.bitCount(a)),
        row(
            "function automatic int f(input [3:0] v); f = 0; for (int i = 0; i < 4; i++) begin int c; c += v[i]; f += c; end endfunction assign y = f(a);",
            (a, b, s, e) -> Integer.bitCount(a)),
        row("initial k = 7; reg [7:0] k = 5; assign y = k;", (a, b, s, e) -> 7),
        row(
            "assign y = {a ~& b & a, a ~| b};",
            (a, b, s, e) -> (~(a & b) & a) * 16 + (~(a | b) & 15)),
        row(
            "parameter signed R = 0.3; assign y = (R ? a : b) + !R + (R * 10 == 3.0);",
            (a, b, s, e) -> a + 1),
        row("assign y = a - b - e;", (a, b, s, e) -> a - b - e),
        row("assign y = $signed(a) * $signed(b);", (a, b, s, e) -> signed(a) * signed(b)),
        row("assign y = $signed(a) * b;", (a, b, s, e) -> a * b),
        row(
            "assign y = b == 0 ? 0 : $signed(a) / $signed(b);",
            (a, b, s, e) -> b == 0 ? 0 : signed(a) / signed(b)),
        row(
            "assign y = b == 0 ? 0 : $signed(a) % $signed(b);",
            (a, b, s, e) -> b == 0 ? 0 : signed(a) % signed(b)),
        row("assign y = $signed(a) >>> s;", (a, b, s, e) -> signed(a) >> s),
        row("assign y = 2 ** a + a ** 2;", (a, b, s, e) -> (1 << a) + a * a),
        row(
            "assign y = {a < b, $signed(a) < $signed(b), a > -1};",
            (a, b, s, e) -> (a < b ? 4 : 0) + (signed(a) < signed(b) ? 2 : 0)),
        row(
            "assign y = $countones({a, b}) + $clog2(9) + $bits(s);",
            (a, b, s, e) -> Integer.bitCount(a * 16 + b) + 6),
        row("assign y = e ? '1 : 8'(a + b);", (a, b, s, e) -> e == 1 ? 255 : a + b),
        row(
            "assign y = {4'(a + b), a inside {1, [5:7], 4'b11?0}};",
            (a, b, s, e) -> (a + b) % 16 * 2 + (List.of(1, 5, 6, 7, 12, 14).contains(a) ? 1 : 0)),
        row("assign y = s==2'b11?1:e==1'b1?a:b;", (a, b, s, e) -> s == 3 ? 1 : e == 1 ? a : b),
        row(
            "always_comb casez (a) 4'b1???: y = 3; 4'b?1??: y = 2; 4'b??1?: y = 1; default: y = 0; endcase",
            (a, b, s, e) -> 31 - Integer.numberOfLeadingZeros(a | 1)),
        row(
            "always @(a, b) casex ({a[0], b[0]}) 2'b1x: y = 1; 2'bx1: y = 2; 2'b00: y = 3; endcase",
            (a, b, s, e) -> a % 2 == 1 ? 1 : 3 - b % 2),
        row(
            "always_comb begin y = 9; unique case (1'b1) a[0]: y = 1; a[1], a[2]: y = 2; endcase end",
            (a, b, s, e) -> a % 2 == 1 ? 1 : a % 8 > 0 ? 2 : 9),
        row(
            "always_comb case (a) inside [0:3]: y = 1; 4'b1??1: y = 2; default: y = 3; endcase",
            (a, b, s, e) -> a < 4 ? 1 : (a & 9) == 9 ? 2 : 3),
        row(
            "always_comb begin y = 0; for (int i = 0; i < 4; i++) begin if (!a[i]) continue; if (b[i]) break; y += 2 ** i; end end",
            (a, b, s, e) -> a & (Integer.lowestOneBit(a & b) - 1)),
        row("always @* begin y = a; while (y >= 3) y = y - 3; end", (a, b, s, e) -> a % 3),
        row(
            "always @* begin y = 1; repeat (s) y = y * 3; end",
            (a, b, s, e) -> (int) Math.pow(3, s)),
        row("always_comb begin y = 0; do y++; while (y < s); end", (a, b, s, e) -> Math.max(1, s)),
        row(
            "function automatic int first(logic [3:0] v); for (int i = 0; i < 4; i++) if (v[i]) return i; return 32; endfunction assign y = first(a);",
            (a, b, s, e) -> Integer.numberOfTrailingZeros(a)),
        row(
            "function automatic integer f(input integer n); f = n < 2 ? 1 : n * f(n - 1); endfunction localparam F = f(4); assign y = F + f(3) + a;",
            (a, b, s, e) -> 30 + a),
        row(
            "task order(input [3:0] p, q, output [3:0] low, high); if (p < q) {low, high} = {p, q}; else {low, high} = {q, p}; endtask always @* order(a, b, y[3:0], y[7:4]);",
            (a, b, s, e) -> Math.max(a, b) * 16 + Math.min(a, b)),
        row(
            "typedef enum logic [1:0] {A, B = 2, C} t; t k; assign k = t'(s); always_comb case (k) A: y = 1; B: y = 2; C: y = 3; default: y = 0; endcase",
            (a, b, s, e) -> s == 0 ? 1 : s == 1 ? 0 : s),
        row(
            "localparam logic [7:0] T [4] = '{7, 11, 13, 17}; assign y = T[s];",
            (a, b, s, e) -> List.of(7, 11, 13, 17).get(s)),
        row(
            "logic [1:0][3:0] p; assign p = {a, b}; assign y = {p[e], p[!e][s]};",
            (a, b, s, e) -> (e == 1 ? a : b) * 2 + ((e == 1 ? b : a) >> s & 1)),
        row(
            "reg [7:0] t [0:1][2:5]; integer i; initial for (i = 0; i < 8; i = i + 1) t[i / 4][i % 4 + 2] = i * i; assign y = t[e][s + 2];",
            (a, b, s, e) -> (4 * e + s) * (4 * e + s)),
        row(
            "genvar i; for (i = 0; i < 4; i++) begin : g wire c; if (i == 0) assign c = a[0]; else assign c = g[i - 1].c ^ a[i]; end assign y = g[3].c;",
            (a, b, s, e) -> Integer.bitCount(a) % 2),
        row(
            "nand n [3:0] (y[3:0], a, e); assign y[7:4] = 0;",
            (a, b, s, e) -> e == 1 ? 15 - a : 15),
        row(
            "`define MAX(p, q) ((p) > (q) ? (p) : (q))\nassign y = `MAX(a, `MAX(b, {s, e}));",
            (a, b, s, e) -> Math.max(a, Math.max(b, 2 * s + e))),
        row(
            "always @* begin y = 0; y[{e, s}] = 1; $display(\"%d\",, y); end",
            (a, b, s, e) -> 1 << (4 * e + s)));
  }

  @ParameterizedTest
  @MethodSource("combinational")
  void computesWhatArithmeticSays(String body, Model model) {
    Simulator simulator = new Simulator(read(body));
    for (int word = 0; word < 1 << 11; word++) {
      simulator.run(Logic.word(word, 11));
      int wanted = model.y(word >> 7, word >> 3 & 15, word >> 1 & 3, word & 1);
      assertThat(simulator.outputs()).as("input %d", word).isEqualTo(Logic.word(wanted & 255, 8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always @(posedge clk or posedge r) q <= r ? 4'd5 : q + d;",
        "always @(posedge clk or posedge r) begin q <= q + d; if (r) q <= 0; end",
        "wire [3:0] seed = 9; always @(posedge clk or posedge r) if (r) q <= seed; else q <= q + d;",
        "always @(posedge clk) if (r) q = 0; else begin q <= q + d; q = 7; end",
        "integer n = 0; always @(posedge clk) begin n = r ? 0 : n + d; if (n > 20) n = n - 20; q <= n; end",
        "reg [3:0] w [0:3]; always @(posedge clk) if (r) w[d[1:0]] <= d; else q <= w[d[1:0]];",
        "reg [3:0] w [3:0]; always @(posedge clk) begin if (r) w[d[1:0]][2:1] = d[3:2]; q <= w[d[1:0]]; end",
        "reg [3:0] w [0:3]; always @(posedge clk) begin if (r) w[d[1:0]] <= d; q <= w[d[3:2]]; end",
        "always @(posedge clk) if (r) q <= d; else if (d[0]) q <= 4'bz;",
        "always @* if (r) q = d; else q = 4'bz;",
        "always @(r or d) if (r) q = d;",
        "always @* case (d[1:0]) 0: q = d; 1: q[1:0] = {r, r}; default: q = q; endcase"
      })
  void storesAsIcarusDoes(String body) {
    String verilog =
        "module m(input clk, r, input [3:0] d, output reg [3:0] q);\n" + body + "\nendmodule\n";
    for (int delay = 0; delay < 2; delay++) {
      Netlist netlist = Texts.read(verilog, delay);
      List<byte[]> rows = new ArrayList<>(Texts.rows("010000 110000 010000"));
      Random random = new Random(1);
      for (int i = 0; i < 400; i++) {
        byte[] row = rows.get(rows.size() - 1).clone();
        row[random.nextBoolean() ? 0 : 1 + random.nextInt(5)] ^= 1;
        rows.add(row);
      }
      Icarus.assertSameOutputs(folder, verilog, netlist, rows);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          assign y = a + b + e;                                    => adder_4
          assign y = a - b;                                        => subtractor_4
          assign y = a * b;                                        => multiplier_4
          assign y = {a / b, a % b};                               => divider_4
          assign y = {a < b, a > b};                               => comparator_4
          assign y = 1 << s;                                       => decoder_2
          assign y = a[s];                                         => mux_4_to_1
          assign y = a * 4 + 0;                                    =>
          always @* case (s) 0: y = a; 1: y = b; 2: y = a & b; 3: y = {a, b}; endcase => mux_4_to_1_x8
          always_latch if (e) y = {a, b};                          => latch_8
          reg [7:0] w [0:3]; initial w[1] = 5; assign y = w[s];    => rom_4x8
          reg [7:0] w [0:15]; always @(posedge e) w[a] <= b; assign y = w[a]; => ram_16x8
          """)
  void usesTheSharedComponents(String body, String part) {
    assertThat(read(body).design().top().parts())
        .map(one -> one.module().name())
        .isEqualTo(Stream.ofNullable(part).toList());
  }

  @Test
  void keepsTheAuthorsNamesAndLines() {
    Netlist netlist =
        read(
            """
            typedef enum logic [2:0] {IDLE = 1, RUN = 2, DONE = 4} state_t;
            state_t state = IDLE;
            always_ff @(posedge e) state <= state == IDLE ? RUN : DONE;
            always_comb begin
              y = state;
              y[7] = a[0] & b[0];
            end""");
    assertThat(netlist.netNames(Arrays.stream(netlist.flipFlops()).map(netlist::output).toArray()))
        .hasSize(3);
    assertThat(netlist.findNet("state[2]")).isPresent();
    assertThat(netlist.options(netlist.driver(netlist.outputNet(0))).position().line())
        .isEqualTo(7);
  }

  @Test
  void instancesComeInArraysAndMayRecurse() {
    String text =
        """
        module top(input [3:0] a, input e, output [3:0] y, output p, output [3:0] wide);
          both each [1:0] (.v(a), .e, .y);
          parity #(4) tree (.*);
          negative sign (e, wide);
        endmodule
        module both(input [1:0] v, input e, output [1:0] y); assign y = e ? v : {v[0], v[1]}; endmodule
        module negative(input e, output signed [1:0] y); assign y = {e, 1'b0}; endmodule
        module parity #(parameter N = 1) (input [N-1:0] a, output p);
          if (N == 1) assign p = a; else begin wire q; parity #(N - 1) rest (a[N-1:1], q); assign p = q ^ a[0]; end
        endmodule
        """;
    assertThat(Loading.simulated(Texts.read(text), "10001", "10010"))
        .isEqualTo("100011110 011000000");
  }

  @Test
  void aWrittenMemoryIsReadBack() {
    Netlist processor = Shipped.load("processor");
    Netlist again = Texts.read(Icarus.export(processor));
    assertThat(again.memories()).hasSameSizeAs(processor.memories());
    Simulator original = new Simulator(processor);
    Simulator copy = new Simulator(again);
    for (int cycle = 0; cycle < 200; cycle++) {
      byte[] row = new byte[processor.inputBits()];
      row[Clocks.single(processor).orElseThrow()] = Logic.PULSE;
      original.run(row);
      copy.run(row);
      assertThat(copy.outputs()).isEqualTo(original.outputs());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          always @* while (1) y = 0;                                          => passes of one Verilog loop
          always @* begin y = a; while (y != b) y = y + 2; end                => whose end depends on a net
          initial forever y = 0;                                              => bits that the loops
          integer i, j; always @* for (i = 0; i < 9999; i++) for (j = 0; j < 9999; j++) y = 0; => bits that the loops
          function automatic f(input [3:0] n); f = n ? f(n - 1) : 0; endfunction assign y = f(a); => calls inside each other
          for (genvar i = 0; i >= 0; i++) begin end                           => passes of one Verilog loop
          reg [63:0] w [0:65535]; always @(posedge e) w[a] <= w[b];           => bits in a Verilog array
          wire [99999:0] w;                                                   => bits in a bus
          wire [299:0] w = {75{a}} * {75{b}}; assign y = w[299:292];          => 256
          """)
  void whatHasNoEndIsRefusedAtItsLine(String body, String limit) {
    assertThatThrownBy(() -> read(body)).hasMessageContaining("t.v:2:").hasMessageContaining(limit);
  }

  @Test
  void anOverrideIsWorkedOutInTheWidthOfItsParameter() {
    String text =
        """
   module top(input e, output [7:0] p, q, r, s);
     give #('1) all (p); give #(1'b1) one (q); give #(4'hf + 4'h1) carried (r); give #(-4'd1) negative (s);
   endmodule
   module give #(parameter [7:0] P = 0) (y); output [7:0] y; wire y; assign y = P; endmodule
   """;
    assertThat(Loading.simulated(Texts.read(text), "0"))
        .isEqualTo("11111111" + "00000001" + "00010000" + "11111111");
    String wide =
        """
  module top(input e, output p, q); give #(128, 1 << 100) high (p); give #(128, 1 << 101) low (q); endmodule
  module give #(parameter W = 1, parameter [W-1:0] P = 0) (output y); assign y = P[100]; endmodule
  """;
    assertThat(Loading.simulated(Texts.read(wide), "0")).isEqualTo("10");
  }

  @Test
  void anAsynchronousLoadFollowsItsNet() {
    Netlist netlist =
        Texts.read(
            "module m(input clk, load, d, output reg q); always @(posedge clk, posedge load) if (load) q <= d; else q <= ~q; endmodule");
    assertThat(Loading.simulated(netlist, "011", "010", "000", "001", "C00", "C00"))
        .isEqualTo("1 0 0 0 1 0");
  }
}
