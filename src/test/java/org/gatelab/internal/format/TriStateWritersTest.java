package org.gatelab.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.format.vcd.Dump;
import org.gatelab.internal.format.vcd.VcdWriter;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.gatelab.internal.testing.RandomBuses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tri-state nets and memories in the formats other than JSON and Verilog. */
class TriStateWritersTest {
  private static final Netlist PAD =
      Loading.text(
          "pad.v",
          "module pad(input e, d, inout [1:0] io); bufif1 (io[0], d, e); pullup (io[1]); endmodule");

  @ParameterizedTest
  @EnumSource(names = {"BENCH", "BLIF"})
  void bitLevelFormatsRefuse(CircuitFormat format) {
    Diagnostic error = Loading.error(() -> Loading.written(PAD, format));
    assertThat(error.message().toString()).contains("tri-state net 'io[1]'");
    assertThat(error.hint().toString()).contains("JSON or Verilog");
    assertThat(
            Loading.error(() -> Loading.written(RandomBuses.of(1, true, -1), format))
                .message()
                .toString())
        .contains("memory 'm'");
  }

  @Test
  void dotDrawsDriversAndOneBoxForAMemory(@TempDir Path folder) throws IOException {
    assertThat(Loading.written(PAD, CircuitFormat.DOT))
        .contains("TRIBUF", "\"enable\"", "pulled to 1");
    String dot = Loading.written(RandomBuses.of(1, true, -1), CircuitFormat.DOT);
    assertThat(dot).containsOnlyOnce("RAM 2 x 1").containsOnlyOnce("DFF").doesNotContain("MEMORY");
    Files.writeString(folder.resolve("c.dot"), dot);
    // A node that only an edge mentions would have its number for a label.
    assertThat(Programs.run(folder, Needs.program("dot"), "-Tsvg", "c.dot"))
        .doesNotContainPattern(">n[0-9]+</text>");
  }

  private static Map<String, List<Dump.Change>> dump(Netlist netlist, String... rows) {
    StringWriter text = new StringWriter();
    VcdWriter writer = new VcdWriter(netlist, text);
    Simulator simulator = new Simulator(netlist);
    simulator.listen(writer);
    Arrays.stream(rows).map(Logic::parse).forEach(simulator::run);
    writer.finish(simulator.time());
    return Dump.read(text.toString());
  }

  @Test
  void aDumpShowsABidirectionalPortOnceAsItsNet() {
    Map<String, List<Dump.Change>> dump = dump(PAD, "00zz", "10zz", "0001");
    assertThat(dump).containsOnlyKeys("pad.e", "pad.d", "pad.io[1:0]");
    assertThat(dump.get("pad.io[1:0]"))
        .extracting(Dump.Change::value)
        .containsSubsequence("1z", "10", "01");
  }

  @Test
  void aDumpShowsOnlyThePortsOfAMemory() {
    assertThat(dump(RandomBuses.of(1, true, -1), "00z0").keySet())
        .filteredOn(name -> name.startsWith("random.m."))
        .hasSize(5);
  }
}
