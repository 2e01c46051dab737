package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.cli.Workbench.text;
import static org.gatelab.internal.cli.Workbench.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code verify} on circuits far too wide to try, and on public benchmarks. */
class VerifyAtScaleTest {
  @TempDir Path folder;

  @Test
  void theTwoDecodersAreEqualAt1024Bits() {
    assertThat(
            text(
                verify(0, "gray-to-binary:1024", "--against", "gray-to-binary-tree:1024"),
                "/method"))
        .isEqualTo("sat");
  }

  @Test
  void oneWrongInputAmong2To64IsFound() {
    long needle = 0xC0FF_EE15_600D_F00DL;
    List<String> gates = new ArrayList<>(List.of("g[63] = BUF b[63]", "g[0] = XOR b[1] b[0] hit"));
    StringBuilder hit = new StringBuilder("hit = AND");
    for (int i = 0; i < 64; i++) {
      gates.add("m" + i + ((needle >>> i & 1) == 1 ? " = BUF b[" : " = NOT b[") + i + "]");
      hit.append(" m").append(i);
      if (i > 0 && i < 63) {
        gates.add("g[" + i + "] = XOR b[" + (i + 1) + "] b[" + i + "]");
      }
    }
    gates.add(hit.toString());
    Path wrong =
        new Workbench(folder)
            .circuit("needle.json", "b[63:0]", "g[63:0]", gates.toArray(String[]::new));
    JsonNode result = verify(1, wrong, "--against", "binary-to-gray:64");
    assertThat(text(result, "/mismatches/0/in/b")).isEqualTo(Long.toBinaryString(needle));
    assertThat(text(result, "/mismatches/0/expected/g"))
        .isEqualTo(Long.toBinaryString(needle ^ needle >>> 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 10})
  void theGeneratorsAreEqual(int bits) {
    for (String direct : List.of("direct-reflected:", "direct-minterm:")) {
      assertThat(text(verify(0, "pipeline:" + bits, "--against", direct + bits), "/reason"))
          .contains("proved");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "iscas85/c499.bench, iscas85/c1355.bench",
    "iscas85/c432.bench, iscas85/c432.v",
    "iscas89/s27.bench, iscas89/s27.v",
    "epfl/adder.blif, epfl/adder_size_2022.blif",
    "epfl/ctrl.blif, epfl/ctrl_size_2023.blif",
    "epfl/i2c.blif, epfl/i2c_size_2024.blif"
  })
  void publicPairsAreProvedEqual(String one, String other) {
    JsonNode result =
        verify(0, Needs.netlist(one), "--against", Needs.netlist(other), "--match", "position");
    assertThat(text(result, "/reason")).contains("proved");
  }

  @Test
  void aProofThatIsCutShortIsUndecided() {
    JsonNode result =
        verify(
            3,
            Needs.netlist("epfl/sin_size_2024.blif"),
            "--against",
            Needs.netlist("epfl/sin.blif"),
            "--match",
            "position",
            "--method",
            "sat",
            "--timeout",
            0.01);
    assertThat(text(result, "/reason")).contains("the time ran out");
  }

  @Test
  void theSineIsProvedByTryingEveryInput() {
    Path optimised = Needs.netlist("epfl/sin_size_2024.blif");
    Path original = Needs.netlist("epfl/sin.blif");
    JsonNode result =
        verify(0, optimised, "--against", original, "--match", "position", "--timeout", 600);
    assertThat(text(result, "/reason")).contains("all 16,777,216 inputs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c432", "c499", "c880"})
  void onMutationsTheVerdictIsAbcsAndTheRepairHolds(String name) throws IOException {
    Path abc = Needs.program("berkeley-abc", "abc");
    Path original = Needs.netlist("iscas85/" + name + ".bench");
    List<String> lines = Files.readAllLines(original);
    Pattern twoInputs = Pattern.compile("(?i)= *(\\w+)\\([^,]+,[^,]+\\)");
    int[] gates =
        IntStream.range(0, lines.size())
            .filter(i -> twoInputs.matcher(lines.get(i)).find())
            .toArray();
    List<String> types = List.of("AND", "OR", "XOR", "NAND", "NOR");
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 5; round++) {
      List<String> mutant =
          retype(
              lines, gates[random.nextInt(gates.length)], types.get(random.nextInt(types.size())));
      Path file = Files.write(folder.resolve("mutant.bench"), mutant);
      boolean equal = abcFindsEqual(abc, file, original);
      JsonNode result = verify(equal ? 0 : 1, file, "--against", original);
      if (!equal) {
        Files.write(
            file,
            retype(
                mutant, result.at("/repairs/0/line").asInt() - 1, text(result, "/repairs/0/to")));
        assertThat(abcFindsEqual(abc, file, original)).isTrue();
      }
    }
  }

  @Test
  void theWrongGateOfAStateMachineIsNamed() throws IOException {
    Path original = Needs.netlist("iscas89/s27.bench");
    List<String> lines = Files.readAllLines(original);
    int[] gates =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains("NOR(")).toArray();
    assertThat(gates).hasSize(4);
    for (int line : gates) {
      Path file = Files.write(folder.resolve("mutant.bench"), retype(lines, line, "NAND"));
      assertThat(verify(1, file, "--against", original).get("repairs").findValuesAsString("line"))
          .contains(Integer.toString(line + 1));
    }
  }

  private static List<String> retype(List<String> lines, int line, String type) {
    List<String> changed = new ArrayList<>(lines);
    changed.set(line, lines.get(line).replaceFirst("\\w+\\(", type + "("));
    return changed;
  }

  private boolean abcFindsEqual(Path abc, Path one, Path other) {
    String said = Programs.run(folder, abc, "-c", "cec " + one + " " + other);
    assertThat(said).containsIgnoringCase("equivalent");
    return !said.contains("NOT EQUIVALENT");
  }
}
