package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Buses, components, memories and the value z in the page. */
class LabBusesTest extends InBrowser {
  private static final String PAD =
      """
      {"name": "pin", "inputs": ["d", "oe"], "inouts": ["pad"], "outputs": [],
       "gates": [{"type": "TRIBUF", "in": ["d", "oe"], "out": "pad"}]}
      """;

  private void expectWire(String title, String value) {
    String script =
        "return [...document.querySelectorAll('#view .net')]"
            + ".find(net => net.querySelector('title').textContent === arguments[0])"
            + "?.querySelector('.value').textContent";
    lab.eventually(() -> assertThat(lab.driver.executeScript(script, title)).isEqualTo(value));
  }

  @Test
  void aComponentFromTheGalleryTakesClicksAndNumbersAndOpens() {
    lab.open("design/adder", "adder_4");
    lab.click("[data-input='1']");
    expectWire("sum[3:0]", "0100");
    lab.type("#inputs label:nth-child(2) input", "9\n");
    expectWire("sum[3:0]", "1101");
    lab.click(".net.bus .value");
    lab.expect("#cause", "sum[0] is 1", "b[0] became 1");
    lab.click("#cause .bits button");
    lab.expect("#cause h2", "sum[3] is 1");
    lab.click("#cause header button");
    lab.click("#view .part");
    lab.expect("#view", "Full adder");
    lab.click("#tab-verify");
    lab.choose("#verify-kind", "design");
    lab.click("#verify-run");
    lab.expect("#verify-result", "PASS", "proved");
  }

  @Test
  void aWideBusIsTypedAndShownInHexadecimal() {
    lab.open("design/adder", "adder_4");
    lab.type("#width", "12\n");
    lab.expect("#crumbs", "adder_12");
    lab.click("[data-input-bus='12']");
    lab.press("0xabc\n");
    expectWire("sum[11:0]", "0xabc");
    lab.click("[data-input-bus='0']");
    lab.press("z\n");
    lab.expect("[data-input-bus='0']", "0xZZZ");
    expectWire("sum[11:0]", "0xXXX");
  }

  @Test
  void aBidirectionalPortStartsAtZAndCanFight() {
    lab.drop("pin.json", PAD);
    lab.expect("#crumbs", "pin");
    expectWire("pad", "z");
    lab.expect("#waves", "z: not driven");
    for (String value : new String[] {"0", "1", "z", "0", "1"}) {
      lab.click("[data-input='2']");
      expectWire("pad", value);
    }
    lab.click("[data-input='1']");
    expectWire("pad", "x");
    lab.expect("#run-notices", "driven to 1 by the input 'pad' and to 0 by the TRIBUF of 'd'");
    lab.click("#tab-table");
    lab.expect("#table-result", "2 0 0 z z", "11 1 1 z 1");
    lab.click("#tab-kmap");
    lab.expect("#kmap-result", "tri-state drivers, and the lab draws K-maps only");
  }

  @Test
  void aMemoryIsCountedAndDoesNotOpen() {
    lab.open("design/ram", "ram_16x4");
    lab.expect("#about", "64 bits of memory");
    lab.expect("#view .memory", "RAM 16 × 4");
    assertThat(lab.all("#view .part")).isEmpty();
    lab.click("#tab-table");
    lab.expect("#table-result", "has a RAM");
  }

  @Test
  void aCircuitsOwnTestsAreRunAndAFailureIsReplayed() {
    lab.drop(
        "toggle.json",
        """
        {"name": "toggle", "inputs": ["clk"], "outputs": ["q"],
         "parts": [{"component": "t", "name": "f", "connect": {"t": "1", "clk": "clk", "q": "q"}}],
         "tests": [{"name": "right", "table": ["clk q", "C 1", "C 0"]},
                   {"name": "wrong", "table": ["clk q", "C 1", "C 0", "C 0"]}]}
        """);
    lab.expect("#crumbs", "toggle");
    lab.click("#tab-verify");
    lab.click("#verify-run");
    lab.expect("#verify-result", "FAIL", "right pass", "wrong fail", "q is 1, not 0");
    lab.click("#verify .choice");
    lab.expect("#position", "Row 3");
    lab.expectPads("1");
  }
}
