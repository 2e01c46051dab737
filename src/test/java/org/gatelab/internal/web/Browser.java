package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gatelab.internal.testing.Needs;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium with a projector's 1280×720, and the things that a user does in the lab. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings, which are not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(Needs.program("chromium", "chromium-browser", "google-chrome").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--window-size=1400,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .build(),
            options);
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1280, "height", 720, "deviceScaleFactor", 1, "mobile", false));
  }

  void visit(String address) {
    driver.get(address);
    find("#view svg");
  }

  private WebDriverWait patience() {
    WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(30));
    wait.ignoring(StaleElementReferenceException.class);
    return wait;
  }

  /** Waits until assertions hold. If they never do, the last failure is the test's. */
  void eventually(Runnable assertions) {
    try {
      patience()
          .until(
              page -> {
                try {
                  assertions.run();
                  return true;
                } catch (AssertionError notYet) {
                  return false;
                }
              });
    } catch (org.openqa.selenium.TimeoutException e) {
      assertions.run();
    }
  }

  WebElement find(String css) {
    return patience().until(page -> page.findElement(By.cssSelector(css)));
  }

  List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  /** The visible text of an element. */
  String text(String css) {
    return patience().until(page -> page.findElement(By.cssSelector(css)).getText());
  }

  void expect(String css, String... parts) {
    eventually(() -> assertThat(text(css)).contains(parts));
  }

  /** Waits until the page has its pictures and panels. */
  void settle() {
    eventually(() -> assertThat(all("[aria-busy=true]")).isEmpty());
  }

  void click(String css) {
    settle();
    find(css).click();
  }

  void choose(String css, String value) {
    new Select(find(css)).selectByValue(value);
  }

  /** Picks an entry of the gallery, and waits for the circuit with this name. */
  void open(String entry, String name) {
    choose("#gallery", entry);
    expect("#crumbs", name);
    settle();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void chord(CharSequence modifier, CharSequence key) {
    new Actions(driver).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
  }

  /** Replaces the content of a field by typing. */
  void type(String css, String text) {
    eventually(() -> assertThat(find(css).isDisplayed()).as(css).isTrue());
    find(css).sendKeys(org.openqa.selenium.Keys.chord(org.openqa.selenium.Keys.CONTROL, "a"), text);
  }

  String source() {
    return (String) driver.executeScript("return ace.edit('editor').getValue()");
  }

  /** Selects the first match of a pattern in the editor, and types over it. */
  void edit(String old, String typed) {
    driver.executeScript(
        "const e = ace.edit('editor'); e.gotoLine(1); e.find(new RegExp(arguments[0])); e.focus()",
        old);
    press(typed);
  }

  /** Drops a file on the page, as a file manager would. */
  void drop(String name, byte[] content) {
    driver.executeScript(
        """
        const files = new DataTransfer();
        files.items.add(new File([Uint8Array.from(atob(arguments[1]), c => c.charCodeAt(0))], arguments[0]));
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true, cancelable: true}));
        """,
        name,
        java.util.Base64.getEncoder().encodeToString(content));
  }

  void drop(String name, String text) {
    drop(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The values on the schematic's output pads, in the order of a row. */
  String pads() {
    return (String)
        driver.executeScript(
            """
            return [...document.querySelectorAll('#view [data-output]')]
              .sort((a, b) => a.dataset.output - b.dataset.output)
              .map(pad => pad.querySelector('.value').textContent).join('');
            """);
  }

  void expectPads(String values) {
    eventually(() -> assertThat(pads()).isEqualTo(values));
  }

  /** The warnings and errors on the console since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
