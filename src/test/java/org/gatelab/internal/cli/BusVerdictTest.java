package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners of tri-state and memories in which a verdict or a value is easily wrong. */
class BusVerdictTest {
  @TempDir Path folder;

  private static Run contention(String gates) {
    String circuit = "{'inputs': ['clk'], 'outputs': ['y'], 'gates': [" + gates + "]}";
    return Run.withInput(circuit.replace('\'', '"'), "verify", "-", "--contention");
  }

  @Test
  void anEnableThatPowersUpAsXMayStartAFight() {
    Run run =
        contention(
            """
            {'type': 'DFF', 'd': 0, 'clk': 'clk', 'init': 'x', 'out': 'q'},
            {'type': 'TRIBUF', 'in': [1, 'q'], 'out': 'y'}, {'type': 'TRIBUF', 'in': [0, 1], 'out': 'y'}
            """);
    assertThat(run.exits(1).out()).contains("y may be driven both ways");
  }

  @Test
  void anEnableThatFloatsMayStartAFight() {
    Run run =
        contention(
            """
            {'type': 'DFF', 'd': 1, 'clk': 'clk', 'out': 'q'}, {'type': 'TRIBUF', 'in': [0, 'q'], 'out': 'e'},
            {'type': 'TRIBUF', 'in': [1, 'e'], 'out': 'y'}, {'type': 'TRIBUF', 'in': [0, 1], 'out': 'y'}
            """);
    assertThat(run.exits(1).out()).contains("y may be driven both ways");
  }

  @ParameterizedTest
  @CsvSource({"0, 0110", "1, x11x"})
  void anUnknownClockSpoilsOnlyWhatItCouldWrite(int write, String word) {
    String rows = "address d write clk\n01 0110 1 C\n01 1111 %d 0\n01 1111 %<d x\n01 1111 0 0\n";
    Run run = Run.withInput(rows.formatted(write), "sim", "ram:4,addressBits=2", "-", "--json");
    assertThat(run.json().get("rows").get(3).get("out").get("q").asString()).isEqualTo(word);
  }

  @Test
  void aGateThatKeepsItsInitBehindAFloatingNetIsState() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("c.json"),
            """
            {"inputs": ["a", "e"], "outputs": ["y"], "gates": [
              {"type": "TRIBUF", "in": ["a", "e"], "out": "n"},
              {"type": "BUF", "in": ["n"], "out": "y", "init": 1}]}
            """);
    assertThat(
            Run.withInput(
                    "a e | y\n- 0 | 1\n0 1 | 0\n1 1 | 1\n", "verify", circuit, "--against", "-")
                .out())
        .contains("run in order")
        .doesNotContain("covering");
    assertThat(Run.of("table", circuit).exits(2).err()).contains("a gate with a value at power-up");
    Run.of("verify", circuit, "--expr", "y = e ? a : 1").exits(1);
  }

  @Test
  void aLargeMemoryIsUndecidedAndSaysWhy() {
    String ram = "ram:8,addressBits=16";
    assertThat(Run.of("verify", ram, "--against", ram).exits(3).out())
        .contains("4,096 bits of RAM", "524,288");
    Run.of("verify", "ram:4,addressBits=3", "--against", "ram:4,addressBits=3").ok();
    Run.of("verify", "ram:4,addressBits=3,edge=falling", "--against", "ram:4,addressBits=3")
        .exits(1);
  }

  @Test
  void aGateNeverPassesForAZ() {
    Run.withInput("a b | sum\n0 1 | z\n", "verify", "circuits/half_adder.json", "--against", "-")
        .exits(1);
  }
}
