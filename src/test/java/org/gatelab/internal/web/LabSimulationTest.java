package org.gatelab.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

/** Watching signals travel. */
class LabSimulationTest extends InBrowser {
  private static String waveTime() {
    return lab.find("#wave-cursor").getDomAttribute("data-time");
  }

  @Test
  void aChangeRipplesDownTheChainForwardsAndBackwards() {
    lab.expectPads("0000");
    lab.click("[data-input='0']");
    lab.expectPads("1111");
    lab.expect("#position", "3 steps, 3 events, 0 glitches");
    // Power-up takes the steps 0 to 3.
    List<String> words = List.of("0000", "1000", "1100", "1110");
    for (int time = 6; time >= 3; time--) {
      lab.click("#back");
      assertThat(lab.pads()).isEqualTo(words.get(time - 3));
      assertThat(waveTime()).isEqualTo("" + time);
    }
    lab.click("#forward");
    assertThat(lab.text("#outputs")).contains("1000");
    lab.choose("#speed", "120");
    lab.click("#play");
    lab.expectPads("1111");
    new Actions(lab.driver).moveToElement(lab.find("#wave-plot .band")).click().perform();
    lab.expect("#position", "Row 1");
    assertThat(lab.pads()).startsWith("00");
  }

  @Test
  void pauseHoldsTheCursor() {
    lab.type("#width", "40" + Keys.ENTER);
    lab.expect("#crumbs", "gray_to_binary_40");
    lab.choose("#speed", "1200");
    lab.type("#ports input", "1" + "0".repeat(39) + Keys.ENTER);
    lab.expect("#play", "Pause");
    lab.click("#play");
    assertThat(lab.text("#play")).isEqualTo("Play");
    assertThat(lab.text("#outputs")).endsWith("0").contains("1");
  }

  @Test
  void everyGeneratorCountsInGrayCode() {
    for (String design :
        List.of("pipeline-ripple", "direct-minterm", "pipeline", "direct-reflected")) {
      lab.open("design/" + design, design.replace('-', '_') + "_4");
      for (String word : List.of("0001", "0011", "0010", "0110")) {
        lab.click("#pulse");
        lab.expectPads(word);
      }
    }
    lab.click("#restart");
    lab.expectPads("0000");
  }

  @Test
  void aPulseTakesWhatIsTypedAboveTheSchematic() {
    lab.drop(
        "d.v", "module d(input clk, d, output reg q); always @(posedge clk) q <= d; endmodule");
    lab.expectPads("x");
    lab.type("#inputs label:nth-child(2) input", "1");
    lab.click("#pulse");
    lab.expectPads("1");
  }

  @Test
  void theKeysWorkAfterACircuitIsPickedWithThePointer() {
    lab.driver.executeScript(
        "arguments[0].focus(); arguments[0].dispatchEvent(new PointerEvent('pointerdown'))",
        lab.find("#gallery"));
    lab.open("design/pipeline", "pipeline_4");
    lab.press("c");
    lab.expectPads("0001");
    assertThat(lab.text("#crumbs")).isEqualTo("pipeline_4");
  }

  @Test
  void theButtonsAndOutputsStayInSightBesideManyInputs() {
    String inputs = IntStream.range(0, 60).mapToObj("INPUT(in%d)\n"::formatted).collect(joining());
    lab.drop("many.bench", inputs + "OUTPUT(q)\nq = DFF(in0)\n");
    lab.expect("#crumbs", "many");
    Rectangle bar = lab.find("#ports").getRect();
    for (String control : List.of("#set", "#pulse", "#outputs .word")) {
      Rectangle box = lab.find(control).getRect();
      assertThat(box.y + box.height).as(control).isLessThanOrEqualTo(bar.y + bar.height);
      assertThat(box.x + box.width).as(control).isLessThanOrEqualTo(1280);
    }
  }

  @Test
  void aClickOnANetShowsItsCause() {
    lab.open("shipped/full_adder", "full_adder");
    lab.click("[data-input='0']");
    lab.expectPads("10");
    lab.click("[data-output='0']");
    lab.expect("#cause", "sum became 1 because p became 1 (XOR gate", "a became 1 as an input");
    assertThat(lab.all("#view .net.traced")).hasSize(3);
    lab.click("#cause li:last-child button");
    assertThat(lab.pads()).isEqualTo("00");
    lab.type("#why-net", "p" + Keys.ENTER);
    lab.expect("#cause", "p is 0");
    lab.click("#cause > button");
    lab.eventually(() -> assertThat(lab.text("#wave-names").lines()).contains("p"));
    lab.click("#tab-table");
    assertThat(lab.find("#cause").isDisplayed()).isFalse();
  }

  @Test
  void aPartOpensWithItsValues() {
    lab.open("shipped/ripple_adder_4", "ripple_adder_4");
    lab.type("#inputs label:nth-child(1) input", "0001");
    lab.type("#inputs label:nth-child(2) input", "0001" + Keys.ENTER);
    lab.expect("#outputs", "0010");
    lab.click("[data-part='0']");
    lab.expect("#crumbs", "bit0");
    lab.expectPads("10");
    lab.click("#crumbs button");
    lab.choose("#show", "flat");
    lab.eventually(() -> assertThat(lab.all("#view .cell")).hasSize(20));
    lab.click("#critical");
    lab.eventually(() -> assertThat(lab.all("#view .cell.critical")).hasSize(9));
  }

  @Test
  void thePicturePansAndZooms() {
    Rectangle fitted = lab.find("[data-input='0']").getRect();
    new Actions(lab.driver).dragAndDropBy(lab.find("[data-input='0']"), 80, 30).perform();
    Rectangle moved = lab.find("[data-input='0']").getRect();
    assertThat(moved.x - fitted.x).isBetween(79, 81);
    assertThat(lab.text("#position")).as("a drag is no click").contains("Row 1");
    new Actions(lab.driver)
        .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(lab.find("#view")), 0, -200)
        .perform();
    lab.eventually(
        () -> assertThat(lab.find("[data-input='0']").getRect().width).isGreaterThan(fitted.width));
    lab.click("#fit");
    assertThat(lab.find("[data-input='0']").getRect()).isEqualTo(fitted);
  }

  @Test
  void theSchematicCanHaveTheWholeScreen() {
    lab.open("design/direct-reflected", "direct_reflected_4");
    int before = lab.find("#view svg .paper").getRect().height;
    lab.click("#toggle-side");
    lab.click("#toggle-waves");
    lab.eventually(
        () ->
            assertThat(lab.find("#view svg .paper").getRect().height)
                .isGreaterThan(before * 3 / 2));
  }

  @Test
  void anOscillationIsNamedAndTheLabGoesOn() {
    lab.open("shipped/sr_latch", "sr_latch");
    lab.type("#inputs label:nth-child(1) input", "1");
    lab.type("#inputs label:nth-child(2) input", "1" + Keys.ENTER);
    lab.expect("#run-notices", "oscillates in row 2", "q and q_n", "period of 2 steps");
    Rectangle view = lab.find("#view").getRect();
    assertThat(lab.find("#run-notices").getRect().y)
        .as("the message covers nothing")
        .isGreaterThanOrEqualTo(view.y + view.height - 1);
    lab.click("[data-input='0']");
    lab.expectPads("10");
    lab.eventually(() -> assertThat(lab.text("#run-notices")).isEmpty());
  }

  @Test
  void aCircuitTooLargeToDrawStillRunsAndShowsACone() {
    lab.type("#width", "2000" + Keys.ENTER);
    lab.expect("#view", "past the limit of 1,000 gates", "pick an output");
    assertThat(lab.text("#position")).contains("1,999 steps");
    lab.choose("#show", "cone:b[1996]");
    lab.eventually(() -> assertThat(lab.all("#view .cell")).hasSize(3));
  }

  @Test
  void theKeyboardAloneIsEnough() {
    lab.find("#gallery").sendKeys(Keys.TAB);
    for (int tabs = 0; tabs < 40 && lab.all("[data-input='0']:focus").isEmpty(); tabs++) {
      lab.press(Keys.TAB);
    }
    lab.press(Keys.ENTER);
    lab.expectPads("1111");
    lab.press(Keys.HOME, Keys.ARROW_RIGHT);
    lab.expectPads("1100");
    lab.press(Keys.SPACE);
    lab.expectPads("1111");
    lab.chord(Keys.SHIFT, Keys.ENTER);
    lab.expectPads("xxxx");
    lab.press("w", "b[0]", Keys.ENTER);
    lab.expect("#cause", "It is X because", "g[3]");
    lab.press(Keys.ESCAPE);
    assertThat(lab.find("#cause").isDisplayed()).isFalse();
    lab.find("#tab-source").sendKeys(Keys.ARROW_RIGHT);
    lab.find("#table .choice");
    lab.settle();
    lab.press(Keys.TAB, Keys.ARROW_DOWN, Keys.ENTER);
    lab.expectPads("0001");
  }

  @Test
  void valuesDifferByMoreThanColourInBothThemesOnAProjector() {
    lab.type("#ports input", "01x0" + Keys.ENTER);
    lab.expectPads("01xx");
    Set<String> papers = new HashSet<>();
    for (int theme = 0; theme < 2; theme++) {
      lab.click("#theme");
      papers.add(lab.find("#view .paper").getCssValue("fill"));
      assertThat(
              Stream.of("v0", "v1", "vx")
                  .map(value -> lab.find("#view ." + value + " .wire"))
                  .map(
                      wire ->
                          wire.getCssValue("stroke-width") + wire.getCssValue("stroke-dasharray")))
          .doesNotHaveDuplicates();
    }
    assertThat(papers).hasSize(2);
    assertThat(
            lab.driver.executeScript(
                "return [document.body.scrollWidth, document.body.scrollHeight]"))
        .isEqualTo(List.of(1280L, 720L));
  }
}
