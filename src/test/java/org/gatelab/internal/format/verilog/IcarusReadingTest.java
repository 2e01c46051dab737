package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Icarus, running a file as its author wrote it, agrees with the circuit that we read from it. */
class IcarusReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "iscas85/c17.v",
        "iscas85/c432.v",
        "iscas85/c880.v",
        "iscas85/c6288.v",
        "iscas89/s27.v",
        "iscas89/s382.v",
        "iscas89/s5378.v",
        "epfl/ctrl.v"
      })
  void onPublicNetlists(String name) {
    Path file = Needs.netlist(name);
    // Their flip-flops start at X, and most would stay there. One run starts them at 0.
    String text = Icarus.read(file);
    for (String variant : new TreeSet<>(List.of(text, text.replace("reg Q;", "reg Q = 0;")))) {
      Netlist netlist = Texts.read(variant);
      Icarus.assertSameOutputs(folder, variant, netlist, Icarus.stimulus(netlist, 1, 30, 0));
    }
  }

  @ParameterizedTest
  @CsvSource({"adder.v, 0.1", "gates.v, 0.1", "alu.v, 0.03", "registers.v, 0", "latch.v, 0"})
  void onStudentsFiles(String name, double unknown) {
    Path file = Path.of("src", "test", "resources", "verilog", name);
    for (int defaultDelay = 0; defaultDelay <= 1; defaultDelay++) {
      Netlist netlist = Texts.read(file, defaultDelay);
      List<byte[]> rows = Icarus.stimulus(netlist, defaultDelay, 200, unknown);
      Icarus.assertSameOutputs(folder, Icarus.read(file), netlist, rows);
    }
  }

  @Test
  void onRandomExpressions() {
    for (int seed = 0; seed < 6; seed++) {
      String text = RandomExpressions.module(seed, 100);
      Netlist netlist = Texts.read(text);
      Icarus.assertSameOutputs(
          folder, text, netlist, Icarus.stimulus(netlist, seed, 40, seed % 2 * 0.1));
    }
  }

  @Test
  void onTheTimingOfDelayedAssignments() {
    String text =
        """
        module m(input a, b, c, s, output sum, mux, pulse, slow, copy);
          wire #1 na = ~a;
          assign #2 sum = a ^ b ^ c, mux = s ? a : b;
          assign #1 pulse = a & na | b & c;
          assign #3 slow = ~(sum & pulse);
          assign #2 copy = pulse;
        endmodule
        """;
    Netlist netlist = Texts.read(text);
    assertThat(
            Icarus.assertSameChanges(folder, text, netlist, Icarus.stimulus(netlist, 1, 300, 0.05)))
        .isGreaterThan(1000);
  }
}
