package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class GrayCommandTest {
  @Test
  void theStreamIsTheCode() {
    List<String> expected =
        IntStream.range(0, 1 << 9).mapToObj(i -> Logic.text(Logic.word(i ^ (i >> 1), 9))).toList();
    assertThat(Run.of("gray", 9).ok().out().lines()).isEqualTo(expected);
    assertThat(Run.of("gray", 2, "--minterms", "--json").ok().json())
        .hasToString("{\"codes\":[\"00\",\"01\",\"11\",\"10\"],\"minterms\":[0,1,3,2]}");
  }

  @Test
  void theRoundsAreThoseOfTable4() {
    assertThat(Run.of("gray", 3, "--steps").ok().out())
        .containsSubsequence(
            "[0 1]", "[3 2]", "[0 1 3 2]", "[6 7 5 4]", "[0 1 3 2 6 7 5 4]", "100");
  }

  @Test
  void theMapIsTheSnakeOfFigure6() {
    assertThat(Run.of("gray", 4, "--kmap").ok().out())
        .containsSubsequence(
            "m0 →", "m1 →", "m3 →", "m2 ↓", "m4 ↓", "m5 ←", "m7 ←", "m6 ←", "m12 →", "m14 ↓",
            "m8 .", "m10 ←");
  }

  @Test
  void wordsOfAnyLengthKeepTheirLeadingZeros() {
    String ones = "1".repeat(5000);
    String top = "1" + "0".repeat(4999);
    assertThat(Run.of("gray", "--encode", "00" + ones).ok().out()).isEqualTo("00" + top + "\n");
    assertThat(Run.of("gray", "--decode", "00" + top).ok().out()).isEqualTo("00" + ones + "\n");
  }

  @Test
  void theStudyCountsAtLeastTheOutputsBytes() {
    JsonNode measurements = Run.of("gray", 3, "--study", "--json").ok().json().get("measurements");
    assertThat(measurements).hasSize(2 * 2 * 3);
    for (JsonNode one : measurements) {
      int bits = one.get("bits").asInt();
      long output = (one.get("form").asString().equals("words") ? 4L : bits) << bits;
      assertThat(one.get("bytes").asLong()).isBetween(output, output + 32);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gray",
        "gray 0",
        "gray 63",
        "gray --encode 102",
        "gray 3 --decode 1",
        "gray 7 --kmap"
      })
  void aWrongCallGetsAHint(String call) {
    assertThat(Run.of((Object[]) call.split(" ", -1)).exits(2).err()).contains("hint:");
  }
}
