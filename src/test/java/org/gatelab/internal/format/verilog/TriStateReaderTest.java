package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cells that tri-state Verilog becomes, and what of it is refused. */
class TriStateReaderTest {
  private static List<String> cells(String body) {
    return Texts.cells(Texts.read(Texts.module(body)));
  }

  @Test
  void anAddedInverterTakesNoTime() {
    assertThat(cells("assign y = a ? b : 1'bz;"))
        .containsExactly("y$driver1 = TRIBUF #1 b a", "y = RESOLVER #0 y$driver1");
    assertThat(cells("assign y = a ? 1'bz : b;"))
        .startsWith("y$1 = NOT #0 a", "y$driver1 = TRIBUF #1 b y$1");
    assertThat(cells("assign y = ~a ? b : 1'bz;"))
        .startsWith("y$1 = NOT #1 a", "y$driver1 = TRIBUF #1 b y$1");
    assertThat(cells("notif0 #3 (y, a, b);"))
        .startsWith("y$1 = NOT #0 a", "y$2 = NOT #0 b", "y$driver1 = TRIBUF #3 y$1 y$2");
  }

  @Test
  void aFoldedOperatorStaysAWireWhereNoZReachesIt() {
    assertThat(cells("assign y = a & 1'b1; wire t = a ? b : 1'bz;")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          wand w;                                               => wired logic
          trireg w;                                             => transistors
          tran (y, w);                                          => transistors
          nmos (y, a, b);                                       => transistors
          bufif1 (weak0, weak1) (y, a, b);                      => strengths
          assign (pull1, pull0) y = a;                          => strengths
          wire (pull1, pull0) w = a;                            => strengths
          pullup (strong1) (y);                                 => strengths
          bufif1 #(1, 1, 3) (y, a, b);                          => unequal
          bufif1 (y, a);                                        => 3 pins
          assign y = a & 1'bz;                                  => z in this place
          bufif1 (t, a, b); assign y = clk ? t : a;             => passed on
          bufif1 (t, a, b); assign y = clk ? t : 1'bz;          => passed on
          bufif1 (t, a, b); assign #1 y = t;                    => passed on
          bufif1 (t, a, b); wire u = clk ? t : a; assign y = b ? u : a;       => passed on
          bufif1 (t, a, b); assign y = clk ? {t, a} >> 1 : 2'b0;              => passed on
          bufif1 (t, a, b), (y, b, a); assign y = t;            => two drivers
          bufif1 (y, a, b); and (y, a, b);                      => two drivers
          pullup (a);                                           => drives the input
          pullup (y); pulldown (y);                             => both up and down
          """)
  void refusesAtItsLine(String body, String message) {
    Diagnostic error = Texts.errors(Texts.module(body)).get(0);
    assertThat(error.message().toString()).contains(message);
    assertThat(error.position().line()).isEqualTo(2);
  }

  @Test
  void followsAZIntoAnotherModule() {
    String text =
        """
        module choose(input s, p, q, output r);
          assign r = s ? p : q;
        endmodule
        module m(input a, b, inout io, output y);
          choose u (a, b, io, %s);
        endmodule
        """;
    assertThat(Loading.brief(Texts.errors(text.replace("%s", "y")).get(0)))
        .startsWith("unsupported 2:");
    assertThat(Loading.simulated(Texts.read(text.replace("%s", "t); not (y, t")), "00z", "001"))
        .isEqualTo("zx 10");
  }

  @Test
  void refusesAnInoutOfAnotherWidth() {
    String text = "module p(inout [1:0] b); endmodule module m(inout [2:0] w); p u (w); endmodule";
    assertThat(Texts.errors(text).get(0).code()).isEqualTo(DiagnosticCode.WIDTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "synth -flatten -top m;"})
  void readsTheTriStateCellsOfYosys(String synthesis, @TempDir Path folder) {
    String text =
        """
        module pad(input e, d, inout p); assign p = e ? d : 1'bz; endmodule
        module m(input e, f, input [1:0] a, output [1:0] y, inout io, output seen, open);
          assign y = e ? a : 2'bz, y = f ? ~a : 2'bz, open = 1'bz, seen = io;
          pad u (e, a[0], io);
        endmodule
        """;
    Icarus.write(folder.resolve("m.v"), text);
    String script =
        "read_verilog m.v; hierarchy -top m; proc; tribuf; " + synthesis + " write_json m.json";
    Programs.run(folder, Needs.program("yosys"), "-q", "-p", script);
    Netlist netlist = Loading.file(folder.resolve("m.json"));
    assertThat(Loading.ports(netlist)).isEqualTo("e f a[1:0] io -> y[1:0] io seen open");
    TriStateBench.assertSameAtRest(folder, text, netlist, TriStateBench.rows(netlist, 1, 100, 0));
  }

  @Test
  void aMultiplexerAfterYosyssDriverIsPointedOut() {
    String cells =
        """
        {"creator": "Yosys", "modules": {"m": {"ports": {"a": {"direction": "input", "bits": [2]},
          "s": {"direction": "input", "bits": [3]}, "y": {"direction": "output", "bits": [5]}}, "cells": {
          "t": {"type": "$tribuf", "connections": {"A": [2], "EN": [3], "Y": [4]}},
          "c": {"type": "$mux", "connections": {"A": [4], "B": [3], "S": [2], "Y": [5]}}}}}}
        """;
    Diagnostics diagnostics = new Diagnostics();
    CircuitReader.read(Source.of("chain.json", cells), LoadOptions.DEFAULT, diagnostics);
    assertThat(diagnostics.all()).extracting(Loading::brief).containsExactly("high-impedance 4:3");
  }
}
