package org.gatelab.internal.components;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatelab.internal.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AtomicComponentTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mux:2,selectBits=2",
        "demux:2,selectBits=2",
        "decoder:3",
        "priority-encoder:5",
        "full-adder:1",
        "adder:4",
        "subtractor:4",
        "comparator:4,signed",
        "multiplier:3",
        "divider:3",
        "shifter:4"
      })
  void logicGivesTheSameValuesAfterOneStepWithoutAGlitch(String component) {
    Run.of("verify", component + ",atomic", "--against", component).ok();
    JsonNode rows =
        Run.of("sim", component + ",atomic,delay=3", "--random", 200, "--json")
            .ok()
            .json()
            .get("rows");
    assertThat(rows.valueStream().map(row -> row.get("steps").asInt()))
        .contains(3)
        .isSubsetOf(0, 3);
    assertThat(rows.valueStream().map(row -> row.get("glitches").asInt())).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jk:1", "t:1", "sr:1", "register:2", "counter:3", "shift-register:3"})
  void storageDoesTheSameAtEveryEdge(String component) {
    Run.of("verify", component + ",atomic", "--against", component).ok();
  }
}
