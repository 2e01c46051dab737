package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.cli.Workbench.text;
import static org.gatelab.internal.cli.Workbench.verify;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code verify} against tables. */
class VerifyTableTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private static String bits(String bus, int width) {
    return IntStream.range(0, width)
        .mapToObj(i -> bus + "[" + i + "]")
        .collect(Collectors.joining(" "));
  }

  @Test
  void everyWrongColumnOfEachFailingRowIsListed() {
    Path swapped =
        bench.circuit("swapped.json", "a b", "sum carry", "sum = AND a b", "carry = XOR a b");
    Path table = bench.table("a b sum carry / 0 0 0 0 / # a remark / 0 1 1 0 / 1 1 0 x");
    assertThat(Run.of("verify", swapped, "--against", table).exits(1).out())
        .contains(
            "sum and carry are wrong in 2 of 3 rows",
            "The table covers 3 of 4 inputs.",
            """
              line  inputs   output  expected  actual
                 4  a=0 b=1  sum            1       0
                             carry          0       1
                 5  a=1 b=1  sum            0       1
            """);
  }

  @Test
  void passingAPartOfTheInputsIsNotCalledProof() {
    JsonNode result =
        verify(
            0, "binary-to-gray:3", "--against", bench.table("b g / 100 110 / 100 110 / x00 xx0"));
    assertThat(text(result, "/reason"))
        .contains("2 of 8 inputs", "unchecked")
        .doesNotContain("prove");
    assertThat(result.at("/coverage/complete").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 40})
  void aDontCareInputTakesBothValues(int width) {
    String bus = "a[" + (width - 1) + ":0]";
    Path table = bench.table("a en y / 0b" + "x".repeat(width) + " 0 0");
    Path leaky =
        bench.circuit(
            "leaky.json", bus + " en", "y", "all = AND " + bits("a", width), "y = OR all en");
    JsonNode result = verify(1, leaky, "--against", table);
    assertThat(text(result, "/mismatches/0/in/a")).isEqualTo("1".repeat(width));
    assertThat(text(bench.replay(result), "/out/y")).isEqualTo("1");

    // Driving X would fail this one, whose output is 0 for both values but X for X.
    Path tight = bench.circuit("tight.json", bus + " en", "y", "y = XOR a[0] a[0] en");
    assertThat(text(verify(0, tight, "--against", table), "/coverage/covered"))
        .isEqualTo(Long.toString(1L << width));
  }

  @Test
  void aLongTableIsCountedToItsEnd() {
    StringBuilder rows = new StringBuilder("b g\n");
    for (int b = 0; b < 5000; b++) {
      rows.append(b).append(' ').append((b ^ b >> 1) ^ (b % 3 == 0 ? 4 : 0)).append('\n');
    }
    JsonNode result =
        verify(1, "binary-to-gray:40", "--against", bench.file("long.txt", rows.toString()));
    assertThat(result.get("wrongRows").asInt()).isEqualTo(1667);
    assertThat(result.get("mismatches")).hasSize(1000);
    assertThat(result.at("/mismatches/999/line").asInt()).isEqualTo(3 * 999 + 2);
    assertThat(text(result, "/coverage/covered")).isEqualTo("5000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b y / 1 0 1 / 0 0 0 / 1 0 0", "a b y / 1 x 1 / 0 0 0 / x 0 0"})
  void rowsThatContradictEachOtherAreTheTablesFault(String rows) {
    Path or = bench.circuit("or.json", "a b", "y", "y = OR a b");
    assertThat(Run.of("verify", or, "--against", bench.table(rows)).exits(2).err())
        .contains("table.txt:4: error: this row contradicts line 2", "a=1 and b=0");
  }

  @Test
  void aTableThatChecksNothingIsAnError() {
    assertThat(
            text(verify(2, "binary-to-gray:2", "--against", bench.table("b g / 01 x")), "/reason"))
        .contains("checks nothing");
  }

  @Test
  void columnsPairByMapOrByPosition() {
    Path table = bench.table("in out / 011 010 / 100 110");
    verify(2, "binary-to-gray:3", "--against", table);
    verify(0, "binary-to-gray:3", "--against", table, "--map", "b=in,g=out");
    verify(0, "binary-to-gray:3", "--against", table, "--match", "position");
    verify(2, "binary-to-gray:4", "--against", table, "--match", "position");
    Path loose = bench.table("p q r s / 0 1 0 1 / 1 0 1 1");
    verify(0, "binary-to-gray:2", "--against", loose, "--match", "position");
    verify(1, "binary-to-gray:2", "--against", loose, "--map", "b[0]=p,b[1]=q,g[1]=r,g[0]=s");
    verify(
        0, "pipeline:2", "--against", bench.table("r word / 0 01 / 0 11"), "--match", "position");
  }

  @Test
  void aCircuitWithStateRunsInOrder() {
    verify(0, "circuits/sr_latch.json", "--against", "circuits/sr_latch.csv");
    Path table = bench.table("rst g / 0 01 / 0 11 / 1 00 / 0 11");
    JsonNode result = verify(1, "pipeline:2", "--against", table);
    assertThat(result.at("/mismatches/0/line").asInt()).isEqualTo(5);
    assertThat(text(bench.replay(result), "/out/g")).isEqualTo("01");
  }

  @Test
  void aLateFailureIsReplayedFromTheTable() {
    JsonNode result =
        verify(
            1, "pipeline:2", "--against", bench.table("rst g" + " / 1 00".repeat(30) + " / 0 10"));
    assertThat(text(result, "/replay")).endsWith("table.txt");
    assertThat(text(bench.replay(result), "/out/g")).isEqualTo("01");
  }

  @Test
  void aDontCareThatEntersTheStateTakesBothValues() {
    Path shift =
        bench.circuit(
            "shift.json", "clk d", "q same", "m = DFF d clk", "q = DFF m clk", "same = XNOR q q");
    verify(0, shift, "--against", bench.table("d q same / x 0 1 / 1 x 1 / x 1 1"));
    JsonNode result = verify(1, shift, "--against", bench.table("d q same / x 0 1 / 0 0 1"));
    assertThat(text(result, "/stimulus/0/d")).isEqualTo("1");
    assertThat(text(bench.replay(result), "/out/q")).isEqualTo("1");
  }

  @Test
  void aPowerUpValueDoesNotHideADontCare() {
    Path held =
        bench.file(
            "held.json",
            """
            {"inputs": ["a", "clk"], "outputs": ["y", "q"], "gates": [
              {"type": "BUF", "in": ["a"], "out": "y", "init": 0},
              {"type": "DFF", "d": 1, "clk": "clk", "out": "q"}]}
            """);
    JsonNode result = verify(1, held, "--against", bench.table("a clk y q / x 0 0 0"));
    assertThat(text(result, "/mismatches/0/in/a")).isEqualTo("1");
  }

  @Test
  void aDontCareOnAClockCanMakeAnEdge() {
    Path flipFlop = bench.circuit("dff.json", "clk d", "q", "q = DFF d clk");
    verify(1, flipFlop, "--against", bench.table("clk d q / 0 0 0 / x 0 0 / x 1 0 / x 1 0"));
  }

  @Test
  void manyDontCaresInAClockedTableAreNeverPassedOnSamples() {
    Path wide =
        bench.circuit(
            "wide.json", "clk a[39:0] en", "q", "d = AND en " + bits("a", 40), "q = DFF d clk");
    verify(0, wide, "--against", bench.table("a en q / x 0 0"));
    verify(1, wide, "--against", bench.table("a en q / x 1 0"));
    Path rare =
        bench.circuit(
            "rare.json",
            "clk a[39:0] en",
            "q",
            "n = NOT en",
            "d = AND n " + bits("a", 40),
            "q = DFF d clk");
    verify(3, rare, "--against", bench.table("a en q / x x 0"));
  }

  @Test
  void anOscillationNamesItsLine() {
    Path table = bench.table("s_n r_n q / 0 0 1 / 1 1 x");
    assertThat(text(verify(1, "circuits/sr_latch.json", "--against", table), "/reason"))
        .contains("oscillates in row 2 (line 3)", "q and q_n", "every 2 steps");
  }
}
