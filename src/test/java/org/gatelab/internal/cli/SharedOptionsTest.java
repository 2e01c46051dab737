package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Options, words and values that mean the same in several commands. */
class SharedOptionsTest {
  /** A change of a makes a pulse of one step, which sets q if it gets through the slow XOR. */
  private static final String PULSE_CATCHER =
      """
      {"inputs": ["a"], "outputs": ["q"], "gates": [
        {"type": "BUF", "in": ["a"], "out": "late"},
        {"type": "XOR", "in": ["a", "late"], "out": "pulse", "delay": 3},
        {"type": "DFF", "d": 1, "clk": "pulse", "out": "q"}]}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void verifyHeedsTheDelayModel() throws IOException {
    Path table = file("zero.csv", "a,q\n0,0\n1,0\n");
    Path zero =
        file("zero.json", "{\"inputs\": [\"a\"], \"outputs\": [\"q\"], \"wires\": {\"q\": 0}}");
    for (Path specification : new Path[] {table, zero}) {
      Run.withInput(PULSE_CATCHER, "verify", "-", "--against", specification).ok();
      Run run =
          Run.withInput(
              PULSE_CATCHER,
              "verify",
              "-",
              "--against",
              specification,
              "--delay-model",
              "transport",
              "--json");
      JsonNode result = run.exits(1).json().at("/results/0");
      assertThat(result.at("/mismatches/0/actual/q").asString()).isEqualTo("1");
      assertThat(result.get("replay").asString()).contains("--delay-model transport");
    }
  }

  @Test
  void drawHeedsTheDelayModel() {
    Run inertial = Run.withInput(PULSE_CATCHER, "draw", "-", "--set", "a=0,1").ok();
    Run transport =
        Run.withInput(PULSE_CATCHER, "draw", "-", "--set", "a=0,1", "--delay-model=transport").ok();
    assertThat(transport.out()).isNotEqualTo(inertial.out());
  }

  @Test
  void aPulsedClockIsZeroInJsonAndIsNamed() {
    String table = "clk rst g\n0 0 00\nC 0 11\n";
    JsonNode rows =
        Run.withInput(table, "sim", "pipeline:2", "-", "--json").ok().json().get("rows");
    JsonNode mismatch =
        Run.withInput(table, "verify", "pipeline:2", "--against", "-", "--json")
            .exits(1)
            .json()
            .at("/results/0/mismatches/0");
    assertThat(rows.get(0).has("pulsed")).isFalse();
    for (JsonNode row : new JsonNode[] {rows.get(1), mismatch}) {
      assertThat(row.get("in").toString()).isEqualTo("{\"clk\":\"0\",\"rst\":\"0\"}");
      assertThat(row.get("pulsed").toString()).isEqualTo("[\"clk\"]");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "draw pipeline:2",
        "convert pipeline:2",
        "generate pipeline:2",
        "verify pipeline:2 --against direct-reflected:2"
      })
  void aDashAfterOutputIsStandardOutput(String call) {
    assertThat(Run.of((Object[]) (call + " -o -").split(" ")))
        .isEqualTo(Run.of((Object[]) call.split(" ")).ok());
  }

  @Test
  void aLibraryOnStandardInputServesEveryCircuit() throws IOException {
    String library = "module inv(input a, output y); not (y, a); endmodule";
    Path user = file("user.v", "module top(input a, output y); inv u(a, y); endmodule");
    assertThat(Run.withInput(library, "table", user, "--lib", "-").ok().out())
        .isEqualTo("a | y\n0 | 1\n1 | 0\n");
    Run.withInput(library, "verify", user, user, "--lib", "-", "--expr", "y = ~a").ok();
    Run.withInput(library, "compare", user, user, "--lib", "-").ok();
  }

  @Test
  void aProofSaysThatItLeftOutAnOscillation() {
    String latch = "circuits/sr_latch.json";
    assertThat(Run.of("verify", latch, "--against", latch).ok().out())
        .contains("in which the specification does not oscillate");
    assertThat(Run.of("verify", "pipeline-ripple:2", "--against", "pipeline:2").ok().out())
        .doesNotContain("oscillate");
  }
}
