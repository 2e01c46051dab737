package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.format.Loading.json;
import static org.gatelab.internal.format.Loading.outputs;
import static org.gatelab.internal.format.Loading.ports;

import java.util.StringJoiner;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.junit.jupiter.api.Test;

class JsonCircuitTest {
  private static final String SWAP =
      "{'name': 'swap', 'inputs': ['x[1:0]'], 'outputs': ['y[1:0]'], 'wires': {'y': 'x[0:1]'}}";

  @Test
  void keysComeInAnyOrderAmongCommentsAndTrailingCommas() {
    Netlist netlist =
        json(
            """
            // a comment
            {'gates': [{'out': 'y', 'in': ['t', 'b',], 'type': 'nand', 'delay': 3.0}, /* another */
                       {'init': 1, 'name': 'first', 'type': 'Not', 'out': 't', 'in': 'a'},],
             'outputs': ['y'], 'inputs': ['a', 'b'], 'name': 'late', 'format': 1, '$schema': 's',}
            """);
    assertThat(netlist.name()).isEqualTo("late");
    assertThat(outputs(netlist, "01") + outputs(netlist, "11")).isEqualTo("01");
    assertThat(netlist.delay(0)).isEqualTo(3);
    assertThat(netlist.options(1))
        .isEqualTo(new CellOptions("first", 1, Logic.ONE, new Position("c.json", 3, 12)));
  }

  @Test
  void aDigitInQuotesIsAConstantUnlessANetHasThatName() {
    Netlist netlist =
        json(
            """
            {'inputs': ['a'], 'outputs': ['y[3:0]'], 'wires': {'y': ['1', 1, '0', 0]},
             'gates': [{'type': 'NOT', 'in': ['a'], 'out': '1'}]}
            """);
    assertThat(outputs(netlist, "1")).isEqualTo("0100");
    assertThat(outputs(netlist, "0")).isEqualTo("1100");
  }

  @Test
  void busesAndSlicesStandForTheirBits() {
    Netlist netlist =
        json(
            """
            {'inputs': ['b[1:4]'], 'outputs': ['all', 'odd', 'r[3:0]', 'b'],
             'wires': {'r': 'u', 'u': ['t', 'b[2:1]'], 't': 'b[ 4 : 3 ]'},
             'gates': [{'type': 'AND', 'in': ['b'], 'out': 'all'},
                       {'type': 'XOR', 'in': ['b[1:2]', 't[0]'], 'out': 'odd'}]}
            """);
    assertThat(ports(netlist)).isEqualTo("b[1:4] -> all odd r[3:0] b[1:4]");
    assertThat(outputs(netlist, "1110")).isEqualTo("0" + "1" + "0111" + "1110");
    assertThat(outputs(netlist, "1111")).startsWith("1");
  }

  @Test
  void theBitsThatGatesDriveFormABus() {
    Netlist netlist =
        json(
            """
            {'inputs': ['a[3]'], 'outputs': ['y[1:0]'], 'wires': {'y': 't'},
             'gates': [{'type': 'NOT', 'in': ['a[3]'], 'out': 't[0]'},
                       {'type': 'BUF', 'in': ['a[3]'], 'out': 't[1]'}]}
            """);
    assertThat(ports(netlist)).isEqualTo("a[3] -> y[1:0]");
    assertThat(outputs(netlist, "1")).isEqualTo("10");
  }

  @Test
  void aBusPortTakesABusASliceAListOrItsBitsOneByOne() {
    Netlist netlist =
        json(
            """
            {'inputs': ['a[2:0]'], 'outputs': ['p[1:0]', 'q[1:0]', 'r'],
             'parts': [{'use': 'swap', 'connect': {'x': 'mid', 'y': 'p'}},
                       {'use': 'swap', 'connect': {'x': 'a[2:1]', 'y': 'mid'}},
                       {'use': 'swap', 'name': 'swap_2', 'connect': {'x': ['a[0]', 1], 'y[1:0]': ['q[1]', 'q[0]']}},
                       {'use': 'swap', 'connect': {'x[0]': 'a[2]', 'x[1]': 0, 'y[1]': 'r'}}],
             'modules': [SWAP]}
            """
                .replace("SWAP", SWAP));
    assertThat(outputs(netlist, "100")).isEqualTo("10" + "10" + "1");
    assertThat(netlist.root().children())
        .extracting(Scope::name)
        .containsExactly("swap_1", "swap_3", "swap_2", "swap_4");
  }

  @Test
  void aFileOfModulesAloneMeansTheOneThatNoOtherUses() {
    Netlist netlist =
        json(
            "{'modules': ["
                + SWAP
                + ", {'name': 'outer', 'inputs': ['a[1:0]'], 'outputs': ['b[1:0]'], 'parts': [{'use': 'swap', 'connect': {'x': 'a', 'y': 'b'}}]}]}");
    assertThat(netlist.name()).isEqualTo("outer");
    assertThat(outputs(netlist, "10")).isEqualTo("01");
  }

  @Test
  void aFlipFlopHasAllItsOptions() {
    Netlist netlist =
        json(
            """
            {'inputs': ['d', 'c', 'r', 's'], 'outputs': ['q'], 'gates': [{'type': 'dff', 'd': 'd', 'clk': 'c',
              'reset': 'r', 'set': 's', 'edge': 'falling', 'init': 'x', 'out': 'q'}]}
            """);
    assertThat(Loading.simulated(netlist, "1000", "1100", "1000", "1011", "1001"))
        .isEqualTo("x x 1 0 1");
  }

  @Test
  void aLongChainOfWiresNeedsNoStack() {
    StringJoiner wires = new StringJoiner(",");
    for (int i = 0; i < 20_000; i++) {
      wires.add("'w" + i + "': 'w" + (i + 1) + "'");
    }
    assertThat(
            outputs(
                json("{'inputs': ['w20000'], 'outputs': ['w0'], 'wires': {" + wires + "}}"), "1"))
        .isEqualTo("1");
  }

  @Test
  void aWireMayListAnotherThatALaterOneAlsoNeeds() {
    Netlist netlist =
        json(
            "{'inputs': ['a[1:0]'], 'outputs': ['y[3:0]'], 'wires': {'y': ['t', 'u'], 'u': 't', 't': 'a'}}");
    assertThat(outputs(netlist, "10")).isEqualTo("1010");
  }
}
