package org.gatelab.internal.format.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  private static Netlist bench(String text) {
    return Loading.text("c.bench", text);
  }

  @Test
  void readsAnyCaseOddNamesAndUseBeforeDefinition() {
    Netlist netlist =
        bench(
            "input(1)\rINPUT ( a' ) # note\r\nOUTPUT(0)\n0=buff(t)\n\tt = Nand( 1,u )\nu = BUF(a')\n");
    assertThat(Loading.ports(netlist)).isEqualTo("1 a' -> 0");
    assertThat(Loading.outputs(netlist, "01") + Loading.outputs(netlist, "11")).isEqualTo("10");
  }

  @Test
  void aFlipFlopStartsAtZeroOnAnAddedClock() {
    Netlist netlist = bench("INPUT(d)\nOUTPUT(q)\nq = DFF(d)\n");
    assertThat(Loading.ports(netlist)).isEqualTo("d clk -> q");
    assertThat(Loading.simulated(netlist, "10", "1C", "0C")).isEqualTo("0 1 0");
  }

  @Test
  void anInputNamedClkIsTheClockOnlyIfNothingReadsIt() {
    assertThat(Loading.ports(bench("INPUT(clk)\nINPUT(d)\nOUTPUT(q)\nq = DFF(d)")))
        .isEqualTo("clk d -> q");
    assertThat(Loading.ports(bench("INPUT(clk)\nOUTPUT(q)\nq = DFF(clk)")))
        .isEqualTo("clk clk_1 -> q");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y = NAD(a, a)        | unknown-type 3:5
          y = AND(a, a         | syntax 3:13
          y = AND(a a)         | syntax 3:11
          y = NOT(a) extra     | syntax 3:12
          y = NOT(a, a)        | input-count 3:1
          y = DFF(a, a)        | input-count 3:1
          y = OR(a, missing)   | undriven 3:11
          y = LUT 0x1 (a)      | unsupported 3:5
          y AND(a)             | syntax 3:3
          """)
  void aMistakeIsReportedOnceAtItsPlace(String line, String expected) {
    assertThat(Loading.brief(Loading.error(() -> bench("INPUT(a)\nOUTPUT(y)\n" + line))))
        .isEqualTo(expected);
  }
}
