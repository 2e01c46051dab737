package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gatelab.internal.format.reading.Libraries;
import org.gatelab.internal.operations.SimulationSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Causes and replays, against what can be worked out on paper. */
class ExplanationsTest {
  @TempDir static Path folder;
  private static Client client;

  @BeforeAll
  static void start() {
    client = new Client(LabServer.start(folder, Libraries.NONE, 0));
  }

  @AfterAll
  static void stop() {
    client.server().close();
  }

  private static List<String> story(String id, String net, int time, String... rows) {
    return client
        .call("cause", Map.of("id", id, "name", net, "time", time, "rows", rows))
        .get("links")
        .valueStream()
        .map(
            link ->
                link.get("time")
                    + ": "
                    + link.get("change").asString()
                    + " "
                    + link.get("reason").asString())
        .toList();
  }

  @Test
  void aCauseIsTheInputThatDecided() {
    String id =
        client.load(
            "a.v",
            "module m(input a, b, output y); buf #2 (w, a); buf #2 (v, b); and #3 (y, w, v); endmodule");
    // Power-up rests at step 5, so the rows start at steps 6 and 12.
    assertThat(story(id, "y", 99, "00", "11", "01"))
        .containsExactly(
            "17: y became 0 because w became 0 (AND gate, delay 3)",
            "14: w became 0 because a became 0 (BUF gate, delay 2)",
            "12: a became 0 as an input");
    assertThat(story(id, "y", 16, "00", "11", "01").get(0))
        .startsWith("11: y became 1")
        .contains("w became 1", "v became 1");
    assertThat(story(id, "y", 4, "00")).isEmpty();
  }

  @Test
  void aSharedNetIsExplainedByItsDriversAndItsPull() {
    String id =
        client.load(
            "a.json",
            """
            {"inputs": ["a", "b", "ea", "eb"], "outputs": ["y"], "pulls": {"y": 1},
             "gates": [{"type": "TRIBUF", "in": ["a", "ea"], "out": "y"},
                       {"type": "TRIBUF", "in": ["b", "eb"], "out": "y"}]}
            """);
    // Power-up rests at step 1, and each later row takes two steps.
    String[] rows = {"0100", "0110", "0111"};
    assertThat(story(id, "y", 3, rows))
        .containsExactly(
            "3: y became 0 because the TRIBUF of a drove y to 0 (shared net)",
            "3: the TRIBUF of a drove y to 0 because ea became 1 (enable ea, delay 1)",
            "2: ea became 1 as an input");
    IntFunction<String> drivers =
        time ->
            client
                .call("cause", Map.of("id", id, "name", "y", "time", time, "rows", rows))
                .get("drivers")
                .asString();
    assertThat(drivers.apply(2))
        .isEqualTo(
            "Nothing drives it, so it is pulled to 1. Its drivers are enabled by ea and eb.");
    assertThat(drivers.apply(4)).isEqualTo("It is driven to 0 by the TRIBUF of a (enable ea).");
    assertThat(drivers.apply(5))
        .isEqualTo(
            "It is driven to 0 by the TRIBUF of a (enable ea) and to 1 by the TRIBUF of b (enable eb).");
  }

  @Test
  void aMemoryIsExplainedByItsAddressOrAWrite() {
    String id = client.open("design", "ram:1,addressBits=1");
    assertThat(story(id, "q[0]", 99, "0100", "011C"))
        .satisfiesExactly(
            link ->
                assertThat(link)
                    .contains(
                        "q[0] became 1 because the RAM ram took in",
                        "(read from the RAM ram, delay 1)"),
            link -> assertThat(link).contains("because clk became 1 (clock of a RAM)"),
            link -> assertThat(link).endsWith("clk became 1 as an input"));
    assertThat(story(id, "q[0]", 99, "0100", "011C", "1100").get(0))
        .contains("q[0] became 0 because address[0] became 1 (read from");
  }

  @Test
  void aFlipFlopIsExplainedByItsClockOrItsReset() {
    String id = client.open("design", "pipeline-ripple:2");
    assertThat(story(id, "b[0]", 99, "00", "C0").get(0))
        .contains("became 1 because clk became 1 (clock of");
    assertThat(story(id, "b[0]", 99, "00", "C0", "01").get(0))
        .contains("became 0 because rst became 1 (reset");
  }

  @Test
  void aFlipFlopIsExplainedByThePinThatRulesIt() {
    String id =
        client.load(
            "a.json",
            """
            {"inputs": ["r", "c", "s"], "outputs": ["p", "q"], "gates": [
              {"type": "DFF", "d": 1, "clk": "c", "reset": "r", "set": "s", "out": "q"},
              {"type": "DFF", "d": 1, "clk": "r", "reset": "c", "out": "p"}]}""");
    // A reset that ends with the edge is no cause, whichever of the two is listed first.
    assertThat(story(id, "q", 99, "100", "010").get(0)).contains("because c became 1 (clock");
    assertThat(story(id, "p", 99, "010", "100").get(0)).contains("because r became 1 (clock");
    assertThat(story(id, "q", 99, "001", "100").get(0))
        .contains("q became 0 because r became 1 (reset");
    assertThat(story(id, "q", 99, "101", "011").get(0))
        .contains("q became 1 because r became 0 (reset");
  }

  @Test
  void aStoryThatStopsShortSaysSo() {
    String ring =
        client.load(
            "a.v", "module m(input e, output a); nand (a, e, c); not (b, a), (c, b); endmodule");
    JsonNode cause =
        client.call(
            "cause", Map.of("id", ring, "name", "a", "time", 50, "rows", List.of("0", "1")));
    assertThat(cause.get("links")).hasSize(6);
    assertThat(cause.get("rest").asString()).contains("round a loop");
    String chain = client.open("design", "gray-to-binary:300");
    List<String> rows = List.of("0".repeat(300), "1" + "0".repeat(299));
    cause = client.call("cause", Map.of("id", chain, "name", "b[0]", "time", 999, "rows", rows));
    // The second row starts at step 300, and b[n] changes 299 - n steps later.
    assertThat(cause.get("rest").asString()).contains("step 399", "b[200]");
  }

  @Test
  void anUnknownIsTracedToItsLoop() {
    String id = client.open("shipped", "sr_latch");
    JsonNode cause =
        client.call("cause", Map.of("id", id, "name", "q", "time", 9, "rows", List.of("11")));
    assertThat(cause.get("value").asString()).isEqualTo("x");
    assertThat(cause.get("unknown").asString()).contains("loop", "q_n");
    assertThat(cause.get("wayOut").asString()).contains("\"init\": 0 on the gate for 'q'", "reset");
  }

  @Test
  void everyFailureOfAClockedTableHasItsOwnRows() {
    String id = client.open("design", "pipeline:2");
    String table = "clk rst g\nC 0 01\nC 0 10\nC 0 10\nC 0 11\n";
    JsonNode failures =
        client.call("verify", Map.of("id", id, "kind", "table", "text", table)).get("failures");
    assertThat(failures.valueStream().map(failure -> failure.get("rows").size()))
        .containsExactly(2, 4);
    assertThat(failures.valueStream().map(failure -> failure.get("actual").asString()))
        .containsExactly("11", "00");
  }

  @Test
  void aHazardOfACounterIsReplayedFromTheStateThatItNeeds() {
    String id = client.open("design", "pipeline-ripple:3");
    JsonNode hazards = client.call("hazards", Map.of("id", id)).get("hazards");
    assertThat(hazards).isNotEmpty();
    JsonNode figures =
        client.call("run", Map.of("id", id, "rows", hazards.get(0).get("rows"))).get("figures");
    assertThat(figures.get(figures.size() - 1).get("glitches").asInt()).isPositive();
  }

  @Test
  void aLongRunShowsItsLatestRows() {
    String id = client.open("design", "pipeline:3");
    JsonNode timeline =
        client.call("run", Map.of("id", id, "rows", Collections.nCopies(100, "C0")));
    assertThat(timeline.at("/instants/0/row").asInt())
        .isEqualTo(101 - SimulationSession.MAX_RECENT_ROWS);
    assertThat(timeline.get("restingRows").asInt()).isEqualTo(100);
  }

  @Test
  void aWideCircuitHasMapsOverTheInputsThatMatter() {
    JsonNode answer = client.call("kmap", Map.of("id", client.open("design", "gray-to-binary:8")));
    assertThat(answer.get("maps")).hasSize(5);
    assertThat(answer.at("/maps/0/text").asString()).contains("b[6](g[7], g[6])", "Σm(1,2)");
    assertThat(answer.get("note").asString()).contains("b[7], b[1] and b[0]");
  }

  @Test
  void twoTabsWithOneTextDoNotDisturbEachOther() {
    String one = client.open("shipped", "sr_latch");
    String other = client.open("shipped", "sr_latch");
    Map<String, List<String>> tabs =
        Map.of(one, List.of("01", "00", "10", "00"), other, List.of("10", "00", "00", "01"));
    for (int clicks = 1; clicks <= 4; clicks++) {
      for (Map.Entry<String, List<String>> tab : tabs.entrySet()) {
        List<String> rows = tab.getValue().subList(0, clicks);
        String fresh = client.open("shipped", "sr_latch");
        JsonNode answer = client.call("run", Map.of("id", tab.getKey(), "rows", rows));
        assertThat(answer.get("restingRows").asInt()).isEqualTo(clicks);
        assertThat(answer).isEqualTo(client.call("run", Map.of("id", fresh, "rows", rows)));
      }
    }
  }
}
