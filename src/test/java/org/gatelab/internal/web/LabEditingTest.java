package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Editing, and never losing an edit or a file. */
class LabEditingTest extends InBrowser {
  private static final String GATE =
      """
      {"name": "gate", "inputs": ["a", "b"], "outputs": ["y"],
       "gates": [{"type": "AND", "in": ["a", "b"], "out": "y"}]}
      """;

  private Path openFile() throws IOException {
    Path file = Files.writeString(folder.resolve("gate.json"), GATE);
    lab.visit(server.address());
    lab.open("file/gate.json", "gate");
    return file;
  }

  @Test
  void thePictureFollowsTheTextAndOutlivesAMistake() {
    lab.click("[data-input='3']");
    lab.expectPads("0001");
    lab.edit("XOR(?=\")", "XNR");
    lab.expect("#mistakes", "line 9", "XNR");
    lab.find("#editor .marked.error");
    assertThat(lab.find("#stale").isDisplayed()).isTrue();
    assertThat(lab.pads()).isEqualTo("0001");
    lab.edit("XNR", "XNOR");
    lab.expectPads("0110");
    lab.eventually(() -> assertThat(lab.all("#editor .marked, #mistakes p")).isEmpty());
  }

  @Test
  void anEditOutlivesAReloadAndAVisitToAnotherCircuit() {
    lab.edit("gray_to_binary_4", "mine");
    lab.visit(server.address());
    lab.expect("#crumbs", "mine");
    lab.open("shipped/half_adder", "half_adder");
    lab.open("design/gray-to-binary", "mine");
    lab.click("#revert");
    lab.click("#question-yes");
    lab.expect("#crumbs", "gray_to_binary_4");
  }

  @Test
  void savingAsksBeforeItOverwritesAChangeOnDisk() throws IOException {
    Path file = openFile();
    lab.edit("AND", "NAND");
    lab.chord(Keys.CONTROL, "s");
    lab.eventually(() -> assertThat(file).hasContent(GATE.replace("AND", "NAND")));
    lab.expect("#saved", "Saved");

    lab.edit("NAND", "NOR");
    Files.writeString(file, GATE.replace("AND", "XOR"));
    lab.visit(server.address());
    lab.click("#save");
    lab.expect("#question", "has changed on disk");
    lab.press(Keys.ENTER);
    assertThat(file).content().contains("XOR");
    lab.click("#save");
    lab.expect("#question", "has changed on disk");
    lab.click("#question-yes");
    lab.eventually(() -> assertThat(file).hasContent(GATE.replace("AND", "NOR")));
  }

  @Test
  void aFileThatIsEditedElsewhereIsFollowed() throws IOException {
    Path file = openFile();
    Files.writeString(file, GATE.replace("AND", "NAND"));
    Files.writeString(folder.resolve("new.json"), GATE);
    lab.driver.executeScript("dispatchEvent(new Event('focus'))");
    lab.expectPads("1");
    lab.expect("#gallery", "new.json");
  }

  @Test
  void savingUnderANameAsksBeforeItReplacesAFile() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken.json"), GATE);
    lab.click("#save");
    lab.type("#question-input", "taken.json" + Keys.ENTER);
    lab.expect("#question", "exists already");
    lab.click("#question-no");
    lab.click("#save");
    lab.type("#question-input", "../out.json" + Keys.ENTER);
    lab.expect("#alert", "inside the served folder");
    lab.click("#save");
    lab.type("#question-input", "mine.json" + Keys.ENTER);
    lab.expect("#saved", "Saved");
    assertThat(taken).hasContent(GATE);
    Run.of("verify", folder.resolve("mine.json"), "--against", "gray-to-binary:4").ok();
  }

  @Test
  void theTextAndThePictureCanBeDownloaded(@TempDir Path downloads) {
    lab.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    lab.click("#download");
    lab.eventually(
        () ->
            assertThat(downloads.resolve("gray_to_binary_4.json"))
                .exists()
                .hasContent(lab.source()));
    lab.click("#export");
    lab.eventually(
        () ->
            assertThat(downloads.resolve("gray_to_binary_4.svg"))
                .exists()
                .content()
                .contains("net v0"));
  }

  @Test
  void aFileInAnyFormatOrEncodingCanBeDropped() throws IOException {
    lab.drop(
        "v.v",
        "module from_v(input a, output y); not (y, a); endmodule"
            .getBytes(StandardCharsets.UTF_16));
    lab.expect("#crumbs", "from_v");
    lab.expectPads("1");
    lab.drop("from_bench.bench", "INPUT(a)\r\nOUTPUT(y)\r\nOUTPUT(a)\r\ny = NOT(a)\r\n");
    lab.expectPads("10");
    lab.visit(server.address());
    lab.expect("#crumbs", "from_bench");
    Path blif =
        Files.writeString(
            folder.resolve("b"), ".model from_blif\n.inputs a\n.outputs y\n.names a y\n1 1\n");
    lab.find("#picker").sendKeys(blif.toString());
    lab.expect("#crumbs", "from_blif");
    lab.drop("marks.csv", "a;y\n0;0\n1;0\n");
    lab.expect("#verify-result", "FAIL", "y is 1, not 0");
    lab.drop("broken.v", "module m(input a, output y);\nassign y = a +* 1;\nendmodule");
    lab.click("#tab-source");
    lab.expect("#mistakes", "line 2");
    lab.expect("#view", "there is no circuit yet");
    lab.drop("marks.csv", "a;y\n0;0\n");
    lab.expect("#verify-result", "there is no circuit yet");
    lab.drop("slides.pdf", "%PDF-1.4\n1 0 obj\n");
    lab.expect("#alert", "'slides.pdf' is neither a circuit nor a table");
    assertThat(lab.source()).contains("a +* 1");
  }

  @Test
  void theLabGoesOnAfterItsServerIsRestarted() {
    server.close();
    server = LabServer.start(folder, Libraries.NONE, URI.create(server.address()).getPort());
    lab.click("[data-input='0']");
    lab.expectPads("1111");
  }

  @Test
  void markupInANameIsShownAsText() {
    String net = "<script>";
    String image = "<img src=x onerror=alert(1)>";
    lab.drop(
        image + ".json",
        """
        {"name": "%2$s", "description": "%2$s", "inputs": ["%1$s", "b"], "outputs": ["%2$s"], "gates": [
          {"type": "NOT", "in": ["%1$s"], "out": "n"}, {"type": "OR", "in": ["%1$s", "n"], "out": "%2$s"}]}
        """
            .formatted(net, image));
    lab.expect("#crumbs", image);
    Stream.of("#about", "#file-name", "#gallery", "#outputs")
        .forEach(place -> lab.expect(place, image));
    Stream.of("#ports", "#view", "#waves").forEach(place -> lab.expect(place, net));
    lab.click("[data-output='0']");
    lab.expect("#cause", net, image);
    lab.click("#cause header button");
    for (String panel : List.of("table", "kmap", "hazards")) {
      lab.click("#tab-" + panel);
      lab.expect("#" + panel, net, image);
    }
    lab.click("#tab-verify");
    lab.type("#verify-text", "\"%s\",b,\"%s\"\n0,0,0".formatted(net, image));
    lab.click("#verify-run");
    lab.expect("#verify-result", net, image + " is 1, not 0");
    lab.click("#tab-source");
    lab.edit("NOT", "<img src=x>");
    lab.expect("#mistakes", "<img src=x>");
    new Actions(lab.driver).moveToElement(lab.find(".ace_gutter .ace_error")).perform();
    lab.expect(".ace_tooltip", "<img src=x>");
    assertThat(lab.all("body script, body img")).isEmpty();
  }
}
