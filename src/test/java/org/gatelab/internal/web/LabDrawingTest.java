package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.testing.DrawnExample;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** An author's own drawing in the lab. */
class LabDrawingTest extends InBrowser {
  private Path open(String file, String text, String circuit) throws IOException {
    Path path = Files.writeString(folder.resolve(file), text);
    lab.visit(server.address());
    lab.choose("#speed", "0");
    lab.open("file/" + file, circuit);
    lab.find("#view .gatelab-authored");
    return path;
  }

  @Test
  void itShowsLiveValues() throws IOException {
    open("kept.json", DrawnExample.json(), "main");
    lab.find("#view .led.v0 .lamp");
    lab.click("[data-input='0']");
    lab.click("[data-input='1']");
    lab.find("#view .led.v1 .lamp");

    lab.eventually(() -> assertThat(lab.all("#view .lit")).as("the digit 0").hasSize(6));
    lab.click("[data-input='5']");
    lab.click("[data-input='6']");
    lab.expect("#view .stored", "0001");
    lab.eventually(() -> assertThat(lab.all("#view .lit")).as("the digit 1").hasSize(2));

    lab.click("#view .tunnel");
    lab.expect("#cause", "n is 0");
    lab.find("#view .net.traced");
  }

  @Test
  void itsPartsOpenAndItCanBeLaidOut() throws IOException {
    open("kept.json", DrawnExample.json(), "main");
    lab.click("#critical");
    lab.find("#view .route.critical");
    lab.click("#view .part.critical");
    lab.expect("#crumbs", "flip");
    lab.find("#view .gatelab-authored .cell.critical");
    lab.click("#auto-layout");
    lab.find("#view .gatelab-schematic");
    lab.click("#auto-layout");
    lab.find("#view .gatelab-authored");
    lab.open("shipped/half_adder", "half_adder");
    assertThat(lab.find("#auto-layout").isDisplayed()).isFalse();
  }

  @Test
  void aWarningMarksItsSymbolInsideASubcircuit() throws IOException {
    open("slip.circ", DrawnExample.WITH_SLIP, "main");
    lab.expect("#mistakes", "line 17", "lost");
    lab.click("#mistakes .warning button");
    lab.expect("#crumbs", "inner");
    Rectangle frame = lab.find("#view .marked").getRect();
    Rectangle tunnel = lab.find("#view .tunnel").getRect();
    assertThat(tunnel.x + tunnel.width / 2).isBetween(frame.x, frame.x + frame.width);
  }

  @Test
  void aLogisimFileTakesOnlyLogisimsXml() throws IOException {
    Path file = open("slip.circ", DrawnExample.WITH_SLIP, "main");
    for (String other : List.of("{\"inputs\": [\"a\"]}", "<circuit></circuit>", "<project >", "")) {
      lab.driver.executeScript("ace.edit('editor').setValue(arguments[0])", other);
      lab.click("#save");
      lab.expect("#alert", "Logisim could not open this text");
      lab.click("#dismiss");
      assertThat(file).hasContent(DrawnExample.WITH_SLIP);
    }
    String edited = DrawnExample.WITH_SLIP.replace("lost", "found");
    lab.driver.executeScript("ace.edit('editor').setValue(arguments[0])", edited);
    lab.click("#save");
    lab.eventually(() -> assertThat(file).hasContent(edited));
  }

  @Test
  void aRepairMarksItsGateInsideAPart() throws IOException {
    open("kept.json", DrawnExample.json(), "main");
    lab.drop("wanted.csv", "a,b,y\n0,0,1\n0,1,1\n1,0,1\n1,1,0\n");
    lab.expect("#verify-result", "NOT Gate", "in 'inverter'");
    lab.all("#verify-result .pointing").stream()
        .filter(repair -> repair.getText().contains("in 'inverter'"))
        .findFirst()
        .orElseThrow()
        .click();
    lab.expect("#crumbs", "flip");
    lab.find("#view .marked");
    lab.press(Keys.ESCAPE);
    lab.eventually(() -> assertThat(lab.all("#view .marked")).isEmpty());
  }
}
