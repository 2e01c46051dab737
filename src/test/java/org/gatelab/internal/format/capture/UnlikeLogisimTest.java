package org.gatelab.internal.format.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Circuits whose values differ from Logisim's get a warning, and their near neighbours none. */
class UnlikeLogisimTest {
  private static final String DELAYS = "each pin of a sub-circuit delay a value";

  @TempDir Path folder;

  private String said(CircSketch sketch) {
    return Run.of("info", sketch.save(folder, "c.circ")).ok().err();
  }

  private static CircSketch withParts(CircSketch main) {
    return main.circuit("not")
        .inputs("a")
        .outputs("y")
        .gate("NAND", 200, 200, "y", "a", "a")
        .circuit("wire")
        .inputs("a")
        .put("Wiring:Pin", 900, 20, "output=true", "facing=west")
        .join("a", 900, 20);
  }

  private static CircSketch flipFlop(CircSketch sketch, int y, String q, String d, String clock) {
    return sketch
        .put("Memory:D Flip-Flop", 600, y)
        .join(q, 600, y)
        .join(clock, 560, y)
        .join(d, 560, y + 20);
  }

  /** Two stages, with the second one's clock behind some inverters that are sub-circuits. */
  private static CircSketch skewed(int inverters) {
    CircSketch sketch = new CircSketch().inputs("d", "c0").outputs("q");
    for (int i = 1; i <= inverters; i++) {
      sketch.use("not", 300, 100 * i, "c" + i, "c" + (i - 1));
    }
    flipFlop(sketch, 100, "first", "d", "c0");
    return withParts(flipFlop(sketch, 200, "q", "first", "c" + inverters));
  }

  /** Two multiplexers take 6 steps in Logisim, which is longer than a flip-flop's 5. */
  @Test
  void aClockThatMultiplexersHoldUpPastTheData() {
    for (int count = 1; count <= 2; count++) {
      CircSketch sketch = new CircSketch().inputs("d", "c0").outputs("q");
      for (int i = 1; i <= count; i++) {
        sketch
            .put("Plexers:Multiplexer", 300, 100 * i)
            .join("c" + i, 300, 100 * i)
            .join("c" + (i - 1), 270, 100 * i - 10)
            .put("Wiring:Ground", 270, 100 * i + 10)
            .put("Wiring:Ground", 280, 100 * i + 20);
      }
      flipFlop(sketch, 100, "first", "d", "c0");
      String said = said(flipFlop(sketch, 200, "q", "first", "c" + count));
      assertThat(said.contains(DELAYS)).as(said).isEqualTo(count == 2);
    }
  }

  @Test
  void aVerdictMentionsTheDifferenceAmongAnyNumberOfSlips() {
    CircSketch sketch = new CircSketch().inputs("d", "c0").outputs("q");
    for (int i = 0; i < 150; i++) {
      sketch.join("lone" + i, 2000, 20 * i);
    }
    sketch.use("not", 300, 100, "c1", "c0").use("not", 300, 200, "c2", "c1");
    flipFlop(sketch, 100, "first", "d", "c0");
    Path file = withParts(flipFlop(sketch, 200, "q", "first", "c2")).save(folder, "c.circ");
    assertThat(Run.of("verify", file, "--against", file).out()).contains("may judge otherwise");
  }

  @Test
  void aClockThatSubcircuitsHoldUpPastTheData() {
    // Two such inverters take 6 steps in Logisim, and the first flip-flop takes 5.
    assertThat(said(skewed(2))).contains(DELAYS, "'q' can have another value");
    assertThat(said(skewed(1))).doesNotContain(DELAYS);
  }

  @Test
  void aPulseThatOnlyThePinsOfASubcircuitMake() {
    CircSketch sketch =
        new CircSketch()
            .inputs("d", "clk")
            .outputs("q")
            .use("wire", 300, 100, "late", "clk")
            .gate("XOR", 300, 200, "pulse", "clk", "late");
    Path file = withParts(flipFlop(sketch, 100, "q", "d", "pulse")).save(folder, "c.circ");
    Run run = Run.of("verify", file, "--against", file);
    assertThat(run.err()).contains(DELAYS);
    assertThat(run.out()).contains("may judge otherwise");
  }

  private static CircSketch floating() {
    return new CircSketch().inputs("a", "en").outputs("y").triState(200, 200, "bus", "a", "en");
  }

  @Test
  void aSelectThatCanFloat() {
    CircSketch sketch =
        floating()
            .put("Plexers:Multiplexer", 400, 400)
            .join("y", 400, 400)
            .join("a", 370, 390)
            .join("a", 370, 410)
            .join("bus", 380, 420);
    assertThat(said(sketch)).contains("has its input at (380,420) on a wire that can float");
    assertThat(said(sketch.put("Wiring:Pull Resistor", 200, 200))).isEmpty();
  }

  @Test
  void aClearThatCanFloat() {
    assertThat(said(flipFlop(floating(), 100, "y", "a", "en").join("bus", 590, 130)))
        .contains("has its input at (590,130) on a wire that can float");
  }

  @Test
  void aZThatIsPassedOnToAPull() {
    String warning = "passes on a wire that can float";
    CircSketch chain = floating().triState(300, 300, "y", "bus", "a");
    assertThat(said(chain)).isEmpty();
    assertThat(said(chain.put("Wiring:Pull Resistor", 300, 300))).contains(warning);
    CircSketch through = floating().use("wire", 300, 300, "y", "bus");
    assertThat(said(withParts(through.put("Wiring:Pull Resistor", 300, 300)))).contains(warning);
    assertThat(said(withParts(floating().use("wire", 300, 300, "y", "bus")))).isEmpty();
  }
}
