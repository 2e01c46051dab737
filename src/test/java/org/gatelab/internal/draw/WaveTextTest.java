package org.gatelab.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;

class WaveTextTest {
  /** y = a AND NOT a, which is 1 for one step after a rises. */
  private static List<String> hazard(boolean unicode, int width, String... rows) {
    Netlist netlist = Sketches.of("a", "y", "n = NOT a", "y = AND a n");
    Simulator simulator = new Simulator(netlist);
    Trace trace = new Trace(1_000);
    simulator.listen(trace);
    for (String row : rows) {
      simulator.run(Logic.parse(row));
    }
    return new WaveText(netlist, trace, simulator.time(), unicode).lines(width);
  }

  @Test
  void drawsUnknownsEdgesAndAGlitchInAscii() {
    assertThat(hazard(false, 80, "0", "1"))
        .startsWith(
            "",
            "row   1   2",
            "a     ____/-------",
            "y     xx____/-\\___",
            "            ^^^",
            "step  0 1 2 3 4");
  }

  @Test
  void zIsAMiddleLineWithALegend() {
    Netlist netlist = Sketches.of("a", "a");
    Simulator simulator = new Simulator(netlist);
    Trace trace = new Trace(100);
    simulator.listen(trace);
    Stream.of("1", "z", "0").map(Logic::parse).forEach(simulator::run);
    assertThat(new WaveText(netlist, trace, simulator.time(), true).lines(80))
        .contains("a     ▔▔──▁▁▁▁", "─ z: nothing drives the net");
    assertThat(new WaveText(netlist, trace, simulator.time(), false).lines(80))
        .contains("a     --zz____", "z: nothing drives the net");
  }

  @Test
  void aLongRunIsCutIntoPanelsThatKeepEveryGlitch() {
    List<String> lines = hazard(true, 40, "01".repeat(20).split("", 40));
    assertThat(lines).allMatch(line -> line.length() <= 40 || line.startsWith("^ glitch"));
    assertThat(String.join("\n", lines).split("╱▔╲", -1)).hasSize(21);
  }
}
