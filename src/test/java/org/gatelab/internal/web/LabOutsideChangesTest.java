package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** What goes on behind the page's back: on disk, in another tab, and in a slow or lost server. */
class LabOutsideChangesTest extends InBrowser {
  private static final String GATE =
      """
      {"name": "gate", "inputs": ["a", "b"], "outputs": ["y"],
       "gates": [{"type": "AND", "in": ["a", "b"], "out": "y"}]}
      """;

  private Path open(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".json"), text);
    lab.visit(server.address());
    lab.choose("#speed", "0");
    lab.open("file/" + name + ".json", name);
    return file;
  }

  private static void comeBack() {
    lab.driver.executeScript("dispatchEvent(new Event('focus'))");
  }

  private void restartServer() {
    server.close();
    server = LabServer.start(folder, Libraries.NONE, URI.create(server.address()).getPort());
  }

  /** Counts the page's calls of one name in {@code held}, and holds their answers back. */
  private static void hold(String call) {
    lab.driver.executeScript(
        """
        const plain = fetch, gate = new Promise(open => window.release = open);
        window.held = 0;
        window.fetch = async (address, options) => {
          const answer = await plain(address, options);
          if (address.endsWith(arguments[0])) { held++; await gate; }
          return answer;
        };
        """,
        "/" + call);
  }

  private static void expectHeld(long calls) {
    lab.eventually(() -> assertThat(lab.driver.executeScript("return held")).isEqualTo(calls));
  }

  @Test
  void theTextOfADeletedFileIsKept() throws IOException {
    Path file = open("gate", GATE);
    Files.delete(file);
    comeBack();
    lab.expect("#saved", "Not saved");
    lab.visit(server.address());
    lab.expect("#file-name", "gate.json");
    lab.click("#revert");
    lab.expect("#question", "saved nowhere else");
    lab.click("#question-no");
    lab.click("#save");
    lab.expect("#question", "was deleted");
    lab.click("#question-yes");
    lab.expect("#saved", "Saved");
    assertThat(file).hasContent(GATE);
  }

  @Test
  void aChangeToAUsedFileIsFollowed() throws IOException {
    Path part = Files.writeString(folder.resolve("gate.json"), GATE);
    open(
        "user",
        """
        {"name": "user", "inputs": ["a", "b"], "outputs": ["y"],
         "parts": [{"use": "gate.json", "name": "p", "connect": {"a": "a", "b": "b", "y": "y"}}]}""");
    lab.expectPads("0");
    Files.writeString(part, GATE.replace("AND", "NAND"));
    comeBack();
    lab.expectPads("1");
    // A new server reads the part anew, and its nets need not be those of the picture.
    Files.writeString(part, GATE.replace("AND", "OR"));
    restartServer();
    lab.click("#restart");
    lab.expect("#alert", "has changed on disk");
    lab.expectPads("0");
  }

  @Test
  void twoTabsKeepBothTheirEdits() {
    String first = lab.driver.getWindowHandle();
    lab.driver.switchTo().newWindow(WindowType.TAB);
    try {
      lab.visit(server.address());
      lab.edit("gray_to_binary_4", "theirs");
      lab.expect("#crumbs", "theirs");
    } finally {
      lab.driver.close();
      lab.driver.switchTo().window(first);
    }
    lab.eventually(
        () ->
            assertThat((String) lab.driver.executeScript("return JSON.stringify(localStorage)"))
                .contains("\\\"theirs"));
    lab.edit("gray_to_binary_4", "mine");
    lab.expect("#crumbs", "mine");
    assertThat(lab.all("#gallery [value^=dropped]")).hasSize(1);
    lab.open("dropped/gray-to-binary:4 from another tab", "theirs");
    lab.expect("#gallery", "gray-to-binary (edited at 4 bits)");
    lab.open("design/gray-to-binary", "mine");
  }

  @Test
  void aSecondSaveDoesNotTakeTheFirstForAnOutsideChange() throws IOException {
    Path file = open("gate", GATE);
    hold("save");
    lab.edit("AND", "OR");
    lab.chord(Keys.CONTROL, "s");
    expectHeld(1);
    lab.edit("OR", "NOR");
    lab.chord(Keys.CONTROL, "s");
    lab.driver.executeScript("release()");
    lab.eventually(() -> assertThat(file).hasContent(GATE.replace("AND", "NOR")));
    lab.expect("#saved", "Saved");
  }

  @Test
  void aClickIsNotAppliedToTheCircuitThatLoadsMeanwhile() {
    lab.click("#tab-table");
    lab.find("#table .choice");
    lab.settle();
    hold("load");
    lab.choose("#gallery", "design/binary-to-gray");
    expectHeld(1);
    assertThat(lab.find("#stage").getDomAttribute("aria-busy")).isEqualTo("true");
    lab.find("#table tbody tr:nth-child(7)").click();
    lab.driver.executeScript("release()");
    lab.expect("#crumbs", "binary_to_gray_4");
    lab.click("[data-input='0']");
    lab.expectPads("1100");
    lab.expect("#position", "Row 2");
  }

  @Test
  void onlyTheLatestOfTheWaitingTextsIsLoaded() {
    lab.settle();
    hold("load");
    for (String name : new String[] {"half_adder", "full_adder", "d_latch", "sr_latch"}) {
      lab.choose("#gallery", "shipped/" + name);
      lab.expect("#file-name", name);
    }
    lab.driver.executeScript("release()");
    lab.expect("#crumbs", "sr_latch");
    expectHeld(2);
  }

  @Test
  void anEditMadeWhileTheServerIsStoppedIsRunWhenItIsBack() {
    lab.settle();
    server.close();
    lab.edit("gray_to_binary_4", "mine");
    lab.expect("#mistakes", "does not answer");
    lab.click("#revert");
    lab.click("#question-yes");
    lab.expect("#alert", "does not answer");
    restartServer();
    comeBack();
    lab.expect("#crumbs", "mine");
    lab.eventually(() -> assertThat(lab.text("#alert") + lab.text("#mistakes")).isEmpty());
    lab.visit(server.address());
    lab.expect("#crumbs", "mine");
    assertThat(lab.console()).allMatch(line -> line.contains("net::ERR_"));
  }
}
