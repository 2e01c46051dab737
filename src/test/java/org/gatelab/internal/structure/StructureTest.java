package org.gatelab.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static List<String> names(Netlist netlist, int[] nets) {
    return Arrays.stream(nets).mapToObj(netlist::netName).toList();
  }

  @Test
  void depthRunsBetweenPortsAndFlipFlopsOnly() {
    Netlist netlist =
        Sketches.of(
            "a clk",
            "y",
            "y = AND q a k3",
            "q = DFF d clk",
            "d = XOR n a",
            "n = NOT q",
            "k1 = NOT 0",
            "k2 = NOT k1",
            "k3 = NOT k2",
            "u = NOT d",
            "v = NOT u");
    Structure structure = Structure.of(netlist);
    assertThat(names(netlist, structure.criticalPath())).containsExactly("q", "n", "d");
    assertThat(structure.loops()).isEmpty();
    assertThat(structure.cost())
        .isEqualTo(
            new Cost(8, Map.of(CellType.AND, 1, CellType.XOR, 1, CellType.NOT, 6), 11, 1, 0));
  }

  @Test
  void aPathThroughLoopsPassesEachGateOnce() {
    Netlist netlist =
        Sketches.of(
            "a b",
            "y",
            "y = NAND p z",
            "z = NAND q y",
            "p = NAND a q",
            "q = NAND b p",
            "h = OR h a");
    Structure structure = Structure.of(netlist);
    assertThat(names(netlist, structure.criticalPath())).containsExactly("a", "p", "q", "z", "y");
    assertThat(structure.loops().stream().map(loop -> names(netlist, loop)))
        .containsExactlyInAnyOrder(List.of("p", "q"), List.of("y", "z"), List.of("h"));
  }

  @Test
  void depthEqualsTheLongestOfAllPaths() {
    for (int seed = 0; seed < 50; seed++) {
      Netlist netlist = RandomCircuits.combinational(seed, 3, 25, 1, 3);
      int expected =
          Arrays.stream(netlist.outputNets()).map(net -> depthOf(netlist, net)).max().orElseThrow();
      assertThat(Structure.of(netlist).depth()).isEqualTo(expected);
    }
  }

  private static int depthOf(Netlist netlist, int net) {
    int cell = netlist.driver(net);
    return cell < 0
        ? 0
        : 1
            + Arrays.stream(netlist.inputsOf(cell))
                .map(in -> depthOf(netlist, in))
                .max()
                .orElseThrow();
  }

  @Test
  void theNameSettlesWhichInputOfAGatedClockIsTheClock() {
    assertThat(Clocks.single(Sketches.of("d tick", "q", "q = DFF d tick"))).hasValue(1);
    assertThat(Clocks.single(Sketches.of("on CLK", "q", "q = DFF 1 g", "g = AND on CLK")))
        .hasValue(1);
    assertThat(Clocks.single(Sketches.of("a b", "q", "q = DFF 1 g", "g = AND a b"))).isEmpty();
    assertThat(Clocks.single(Sketches.of("clk", "y", "y = NOT clk"))).isEmpty();
  }
}
