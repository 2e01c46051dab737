package org.gatelab.internal.format.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --allow} judges a drawing by what its author drew. */
class DrawnRulesTest {
  @TempDir Path folder;

  private Run allowing(String list, CircSketch sketch) {
    Path file = sketch.save(folder, "c.circ");
    return Run.of("verify", file, "--against", file, "--allow", list);
  }

  @Test
  void anXorThatAsksForExactlyOneIsAnXor() {
    for (String type : new String[] {"XOR", "XNOR"}) {
      CircSketch sketch =
          new CircSketch()
              .inputs("a", "b", "c")
              .outputs("y")
              .gate(type, 200, 200, "y", "a", "b", "c");
      assertThat(allowing("AND,OR,NOR,NOT", sketch).exits(1).out()).contains("it uses " + type);
      allowing(type, sketch).ok();
    }
  }

  @Test
  void aDriverThatOneUseTurnsOffStillCountsInAnother() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "en")
            .outputs("off", "y")
            .put("Wiring:Ground", 100, 100)
            .join("zero", 100, 100)
            .use("driver", 300, 200, "off", "a", "zero")
            .use("driver", 300, 300, "y", "a", "en")
            .circuit("driver")
            .inputs("a", "en")
            .outputs("y")
            .triState(200, 200, "y", "a", "en");
    assertThat(allowing("NAND", sketch).exits(1).out()).contains("it uses TRIBUF");
  }

  /** A flip-flop whose inverted output and clear are used. */
  private static CircSketch flipFlop(String kind, String... attributes) {
    return new CircSketch()
        .inputs("d", "clk", "clear")
        .outputs("qn")
        .put("Memory:" + kind + " Flip-Flop", 200, 200, attributes)
        .join("clk", 160, 200)
        .join("d", 160, 220)
        .join("clear", 190, 230)
        .join("qn", 200, 220);
  }

  @Test
  void aDFlipFlopIsADff() {
    allowing("DFF", flipFlop("D")).ok();
    allowing("DFF", flipFlop("D").join("d", 170, 230)).ok();
    allowing("gates", flipFlop("D")).exits(1);
  }

  @Test
  void otherStorageIsNoDff() {
    allowing("gates,DFF", flipFlop("T")).exits(1);
    allowing("DFF", flipFlop("D", "trigger=high")).exits(1);
    CircSketch register =
        new CircSketch()
            .inputs("clk")
            .put("Memory:Register", 200, 200)
            .join("clk", 180, 220)
            .put("Wiring:Pin", 170, 200, "width=8")
            .put("Wiring:Pin", 200, 200, "width=8", "output=true");
    assertThat(allowing("gates,DFF", register).exits(1).out()).contains("component register");
  }
}
