package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;

/**
 * Times a click on an input, until the frame that shows the result has been painted. Its name keeps
 * it out of the test suite: {@code mvn test -Dtest=LabBenchmark} runs it.
 */
class LabBenchmark extends InBrowser {
  private static final int CLICKS = 100;

  private static final String CLICK =
      """
      const [number, done] = arguments;
      const inputs = document.querySelectorAll('#view [data-input]');
      const start = performance.now();
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(Math.round(performance.now() - start))));
      });
      watcher.observe(document.getElementById('position'), {childList: true});
      inputs[number * 37 % inputs.length].dispatchEvent(new MouseEvent('click', {bubbles: true}));
      """;

  @Test
  void clicks() throws IOException {
    lab.choose("#gallery", "design/gray-to-binary-tree");
    lab.expect("#crumbs", "tree");
    lab.type("#width", "150\n");
    measure("gray_to_binary_tree_150");
    lab.drop("c1355.bench", Files.readAllBytes(Needs.netlist("iscas85/c1355.bench")));
    measure("c1355");
  }

  private static void measure(String name) {
    lab.expect("#crumbs", name);
    lab.settle();
    long[] times =
        IntStream.range(0, CLICKS)
            .mapToLong(click -> (Long) lab.driver.executeAsyncScript(CLICK, click))
            .sorted()
            .toArray();
    assertThat(lab.text("#position")).contains("Row " + (CLICKS + 1));
    System.out.printf(
        "%s, %d gates drawn: median %d ms, 95th percentile %d ms, slowest %d ms%n",
        name,
        lab.all("#view .cell").size(),
        times[CLICKS / 2],
        times[CLICKS * 95 / 100],
        times[CLICKS - 1]);
  }
}
