package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  private static final String WRONG_ENCODER =
      """
      {"inputs": ["b0", "b1", "b2"], "outputs": ["g0", "g1", "g2"], "wires": {"g2": "b2"},
       "gates": [{"type": "XOR", "in": ["b2", "b1"], "out": "g1"}, {"type": "OR", "in": ["b1", "b0"], "out": "g0"}]}
      """;

  private static String column(Run run, String key) {
    return run.json()
        .get("designs")
        .valueStream()
        .filter(row -> row.has(key))
        .map(row -> row.get(key).toString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void theDefaultIsAllSevenDesignsAtFourBits() {
    Run run = Run.of("compare", "--json").ok();
    assertThat(column(run, "gates")).isEqualTo("3 3 4 9 7 24 11");
    assertThat(column(run, "worstSteps")).isEqualTo("1 3 2 2 8 1 1");
    assertThat(column(run, "glitches")).startsWith("0 ").endsWith(" 0 14 0 0");
    assertThat(column(run, "transitions")).isEqualTo("240 240 240 16 16 16 16");
    assertThat(column(run, "correct") + column(run, "exhaustive")).doesNotContain("false");
  }

  @Test
  void xorFromSimplerGatesMakesThePipelineGlitch() {
    Run run =
        Run.of(
                "compare",
                "pipeline",
                "pipeline-ripple",
                "direct-reflected",
                "--basis",
                "and-or-not",
                "--json")
            .ok();
    assertThat(column(run, "worstSteps")).isEqualTo("4 9 1");
    assertThat(column(run, "glitches")).isEqualTo("7 14 0");
    assertThat(column(run, "byType")).doesNotContain("XOR");
  }

  @Test
  void thePeriodIsTheLongestPathAndAStepToSpare() {
    // A flip-flop, two ANDs and an XOR; eight steps to the output; a flip-flop, NOT, AND and OR.
    Run run = Run.of("compare", "pipeline", "pipeline-ripple", "direct-minterm", "--json").ok();
    assertThat(column(run, "shortestPeriod")).isEqualTo("5 9 5");
    assertThat(column(run, "wrongWords")).matches("0 [1-9][0-9]* 0");
  }

  @Test
  void samplesHoldTheWorstTransitionsAndSaySo() {
    Object[] call = {
      "compare",
      "gray-to-binary:200",
      "gray-to-binary-tree:200",
      "pipeline:64",
      "pipeline-ripple:64",
      "direct-reflected:20"
    };
    Run run = Run.of(Stream.concat(Stream.of(call), Stream.of("--json")).toArray()).ok();
    assertThat(column(run, "worstSteps")).isEqualTo("199 8 2 128 1");
    assertThat(column(run, "shortestPeriod")).startsWith("65 129 ");
    assertThat(column(run, "exhaustive")).doesNotContain("true");
    assertThat(Run.of("compare", "binary-to-gray:13").ok().out()).contains("yes*", "no proof");
  }

  @Test
  void samplesReachTheDepthWhenXorIsBuiltFromSimplerGates() {
    Run run =
        Run.of(
            "compare",
            "binary-to-gray:64",
            "gray-to-binary:64",
            "gray-to-binary-tree:64",
            "--basis",
            "and-or-not",
            "--json");
    assertThat(column(run, "worstSteps")).isEqualTo("3 189 18");
  }

  @Test
  void bothEnginesGiveTheSameTables() {
    assertThat(Run.of("compare", "--bits", "1..5").ok().out())
        .isEqualTo(Run.of("compare", "--bits", "1..5", "--engine", "event").out());
  }

  @Test
  void aWrongConverterIsNamedWithItsFirstWrongWord() {
    Run run = Run.withInput(WRONG_ENCODER, "compare", "-", "binary-to-gray:3").exits(1);
    assertThat(run.out()).contains("- is wrong: for 011 it gives 011, not 010.");
    assertThat(
            column(
                Run.withInput(WRONG_ENCODER.replace("\"OR", "\"XOR"), "compare", "-", "--json")
                    .ok(),
                "correct"))
        .isEqualTo("true");
  }

  @Test
  void aWideConverterThatIsWrongOnOneWordIsCaught() {
    String needle =
        IntStream.range(1, 40)
            .mapToObj(i -> (i == 20 ? "\"b[" : "\"g[") + i + "]\"")
            .collect(Collectors.joining(", "));
    String spoiled =
        "\"rare\"], \"out\": \"g[0]\"}, {\"type\": \"AND\", \"in\": ["
            + needle
            + "], \"out\": \"rare\"}";
    String circuit =
        Run.of("generate", "binary-to-gray:40")
            .ok()
            .out()
            .replace("], \"out\": \"g[0]\"}", ", " + spoiled);
    assertThat(Run.withInput(circuit, "compare", "-").exits(1).out()).contains("is wrong");
  }

  @Test
  void otherCircuitsAreMeasuredButNotCalledCorrect() {
    Run run = Run.of("compare", "circuits/half_adder.json", "--json").ok();
    assertThat(column(run, "correct")).isEqualTo("null");
    assertThat(Run.of("compare", "circuits/shift_register_4.json").exits(2).err())
        .contains("'d' is no clock");
  }

  @Test
  void aWordThatIsNoFileIsTakenForASlip() {
    assertThat(Run.of("compare", "pipelin").exits(2).err()).contains("did you mean 'pipeline'");
    assertThat(Run.of("compare", "2..8").exits(2).err()).contains("--bits 2..8");
  }

  @Test
  void tooWideAMintermGeneratorIsRefusedWithItsSize() {
    assertThat(Run.of("compare", "direct-minterm:13").exits(2).err()).contains("8,218 gates");
    assertThat(Run.of("compare", "--bits", "10..2").exits(2).err()).contains("2..10");
  }
}
