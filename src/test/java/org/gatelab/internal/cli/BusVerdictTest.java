package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void aSharedNetIsAsWideAsAGate() {
    String wiredOr =
        """
        {"inputs": ["a", "b", "c"], "outputs": ["y"], "pulls": {"y": 0}, "gates": [
          {"type": "TRIBUF", "in": [1, "a"], "out": "y"}, {"type": "TRIBUF", "in": [1, "b"], "out": "y"},
          {"type": "TRIBUF", "in": [1, "c"], "out": "y"}]}
        """;
    Run.withInput(wiredOr, "verify", "-", "--expr", "y = a + b + c", "--max-fan-in", "3").ok();
    Run run = Run.withInput(wiredOr, "verify", "-", "--expr", "y = a + b + c", "--max-fan-in", "2");
    assertThat(run.exits(1).out()).contains("a net with 3 drivers");
  }

  private Path ram(String parameters) throws IOException {
    return Files.writeString(
        folder.resolve("ram.json"),
        """
        {"inputs": ["a[1:0]"], "outputs": ["q[15:0]"], "parts": [{"component": "ram", "bits": 16, %s,
          "connect": {"address[1:0]": "a", "address[11:2]": [0,0,0,0,0,0,0,0,0,0], "d": "q", "write": 0, "clk": 0, "q": "q"},
          "addressBits": 12}]}
        """
            .formatted(parameters));
  }

  private static List<String> words(Path ram) {
    return Run.of("sim", ram, "--set", "a=00,01,10,11", "--json")
        .ok()
        .json()
        .findValuesAsString("q");
  }

  @Test
  void theInitOfARamFillsTheWordsWithoutDataAndSurvivesConvert() throws IOException {
    Path ram = ram("\"init\": \"x\", \"data\": [0, \"@0x2\", 65535]");
    List<String> expected = List.of("0".repeat(16), "x".repeat(16), "1".repeat(16), "x".repeat(16));
    assertThat(words(ram)).isEqualTo(expected);
    Run.of("convert", ram, "-o", folder.resolve("copy.json")).ok();
    assertThat(words(folder.resolve("copy.json"))).isEqualTo(expected);
  }

  @Test
  void digitsThatMayBeBitsAreNotTakenForAnotherNumber() throws IOException {
    assertThat(Run.of("info", "register:4,init=0010").exits(2).err()).contains("0b1010");
    Run.of("info", ram("\"init\": \"0011\"")).exits(2);
    Files.writeString(folder.resolve("a.mem"), "0b11\n0b10\n");
    assertThat(Run.of("info", ram("\"data\": \"a.mem\"")).exits(2).err())
        .contains("starts with 0b");
  }

  @Test
  void aGateNeverPassesForAZ() {
    Run.withInput("a b | sum\n0 1 | z\n", "verify", "circuits/half_adder.json", "--against", "-")
        .exits(1);
  }
}
