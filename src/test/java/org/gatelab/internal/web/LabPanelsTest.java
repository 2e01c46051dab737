package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The panels beside the schematic. */
class LabPanelsTest extends InBrowser {
  @Test
  void aRowOfTheTableIsAppliedByAClick() {
    lab.click("#tab-table");
    lab.expect("#table-result", "6 0110 0100");
    lab.click("#table tbody tr:nth-child(7)");
    lab.expectPads("0100");
    lab.expect("#table .present", "0110");
    lab.open("shipped/ripple_adder_4", "ripple_adder_4");
    lab.click("#table-later");
    lab.expect("#table tbody tr:last-child", "511 1111 1111 1 1 1111");
    lab.open("shipped/sr_latch", "sr_latch");
    lab.expect("#table-result", "has a loop, so it has no truth table");
  }

  @Test
  void theMapsAreThoseOfThePaper() {
    lab.open("shipped/gray_to_binary_3", "gray_to_binary_3");
    lab.click("#tab-kmap");
    lab.eventually(() -> assertThat(lab.all("#kmap svg")).hasSize(3));
    lab.click("#kmap figure:nth-child(3) summary");
    lab.expect("#kmap figure:nth-child(3)", "Σm(1,2,4,7)");
  }

  @Test
  void aFailureAgainstAPastedTableIsReplayed() {
    lab.click("#tab-verify");
    lab.type("#verify-text", "g b\n0000 0000\n0110 0101\n");
    lab.click("#verify-run");
    lab.expect("#verify-result", "FAIL", "b is 0100, not 0101");
    lab.click("#verify .choice");
    lab.expectPads("0100");
    lab.type("#verify-text", "g b\n0000 2222\n");
    lab.click("#verify-run");
    lab.expect("#verify-result", "pasted:2");
  }

  @Test
  void anEditedDesignIsCheckedAgainstTheBuiltInOne() {
    lab.click("#tab-verify");
    lab.choose("#verify-kind", "design");
    lab.choose("#verify-design", "gray-to-binary-tree");
    lab.click("#verify-run");
    lab.expect("#verify-result", "PASS", "proved");
    lab.click("#tab-source");
    lab.edit("XOR(?=\")", "OR");
    lab.click("#tab-verify");
    lab.expect("#verify-result", "FAIL", "to XOR", "1100");
    lab.click("#verify .choice");
    lab.expectPads("1111");
  }

  @Test
  void aPastedCircuitsTestsAreRunPickedAndReplayed() {
    lab.click("#tab-verify");
    lab.choose("#verify-kind", "circuitTests");
    lab.type(
        "#verify-text",
        """
        {"inputs": ["p[3:0]"], "outputs": ["r[3:0]"], "tests": [
        {"name": "zero", "table": ["p | r", "0000 | 0000"]},
        {"name": "odd one", "table": ["p | r", "0110 | 1111"]}]}""");
    lab.click("#verify-position");
    lab.click("#verify-run");
    lab.expect("#verify-result", "FAIL", "1 of the specification's 2 tests", "is 0100, not 1111");
    lab.click("#verify .choice");
    lab.expectPads("0100");
    lab.type("#verify-tests", "zero");
    lab.click("#verify-run");
    lab.expect("#verify-result", "PASS", "left out as asked: the test 'odd one'");
  }

  @Test
  void aShippedCircuitComesWithItsTable() {
    lab.open("shipped/sequence_detector", "sequence_detector");
    lab.click("#tab-verify");
    lab.click("#verify-run");
    lab.expect("#verify-result", "PASS");
  }

  @Test
  void aHazardIsReplayedWithItsGlitch() {
    lab.drop(
        "mux.v",
        "module mux(input a, b, c, output y); not (n, a); and (p, a, b), (q, n, c); or (y, p, q); endmodule");
    lab.expect("#crumbs", "mux");
    lab.click("#tab-hazards");
    lab.expect("#hazards", "1 hazard", "static-1 on y", "a=1→0 b=1 c=1", "a → n → q → y (3 steps)");
    lab.click("#hazards .choice");
    lab.expect("#position", "1 glitch");
    lab.click("#back");
    lab.expectPads("0");
  }

  @Test
  void theComparisonHasTablesFindingsAndCharts() {
    lab.click("#tab-compare");
    lab.expect("#compare", "gray-to-binary 4 3 3 3", "Only pipeline-ripple showed wrong words");
    assertThat(lab.all("#compare .charts svg")).hasSize(4);
    lab.click("#compare-open");
    lab.expect("#compare", "the open circuit 4 3 3 3");
    assertThat(lab.find("#compare-stale").isDisplayed()).isFalse();
    lab.click("#tab-source");
    lab.edit("XOR(?=\")", "XR");
    lab.click("#tab-compare");
    lab.expect("#compare-stale", "last good text");
    lab.type("#compare-bits", "0\n");
    lab.expect("#compare", "gray-to-binary 1 0 0 0");
  }

  @Test
  void aDroppedTableOutlivesAReload() {
    lab.drop("words.csv", "g,b\n0110,0101\n");
    lab.expect("#verify-result", "FAIL");
    lab.visit(server.address());
    assertThat(lab.find("#verify-text").getDomProperty("value")).contains("0110,0101");
  }

  @Test
  void theLessonOnHazardsIsCheckedWithALibraryAndARule() throws IOException {
    Path lesson = Path.of("examples/3-hazards");
    Files.copy(lesson.resolve("tester.json"), folder.resolve("tester.json"));
    Files.copy(lesson.resolve("starter.json"), folder.resolve("mine.json"));
    lab.visit(server.address());
    lab.choose("#gallery", "file/tester.json");
    lab.expect("#mistakes", "answer", "the Libraries list");
    lab.choose("#add-library", "mine.json");
    lab.expect("#crumbs", "tester");
    lab.visit(server.address());
    lab.expect("#libraries", "mine.json");
    lab.drop("walk.txt", Files.readString(lesson.resolve("walk.txt")));
    lab.expect("#verify-result", "FAIL", "fell is wrong in 29 of 50 rows");
    lab.type("#rule-gates", "6\n");
    lab.expect("#verify-result", "it has 7 gates, and the limit is 6");
    lab.visit(server.address());
    lab.drop("walk.txt", Files.readString(lesson.resolve("walk.txt")));
    lab.expect("#verify-result", "it has 7 gates, and the limit is 6");
    lab.click("#tab-source");
    lab.click("#libraries button");
    lab.expect("#mistakes", "answer");
    lab.click("#tab-verify");
    lab.expect("#verify-result", "there is no verdict while the text has an error");
  }
}
