package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.junit.jupiter.api.Test;

class TableCommandTest {
  @Test
  void printsEachFormat() {
    assertThat(Run.of("table", "binary-to-gray:2").ok().out())
        .isEqualTo("b  | g\n00 | 00\n01 | 01\n10 | 11\n11 | 10\n");
    assertThat(Run.of("table", "binary-to-gray:2", "--format", "csv").ok().out())
        .isEqualTo("b,g\n00,00\n01,01\n10,11\n11,10\n");
    assertThat(Run.of("table", "binary-to-gray:2", "--format", "markdown").ok().out())
        .startsWith("| b  | g  |\n|----|----|\n| 00 | 00 |\n");
    assertThat(Run.of("table", "binary-to-gray:3", "--json").ok().json().at("/rows/4").toString())
        .isEqualTo("{\"in\":{\"b\":\"100\"},\"out\":{\"g\":\"110\"}}");
  }

  @Test
  void manyBlocksComeInOrder() {
    List<String> lines =
        Run.of("table", "binary-to-gray:15", "--format", "csv").ok().out().lines().skip(1).toList();
    assertThat(lines)
        .isEqualTo(
            IntStream.range(0, 1 << 15)
                .mapToObj(
                    n ->
                        Logic.text(Logic.word(n, 15))
                            + ","
                            + Logic.text(Logic.word(n ^ n >> 1, 15)))
                .toList());
  }

  @Test
  void aCircuitWithoutInputsHasOneRow() {
    String circuit = "{\"inputs\": [], \"outputs\": [\"y\"], \"wires\": {\"y\": 1}, \"gates\": []}";
    assertThat(Run.withInput(circuit, "table", "-").ok().out()).isEqualTo("y\n1\n");
  }

  @Test
  void saysWhatToRunWhereThereIsNoTable() {
    assertThat(Run.of("table", "pipeline:3").exits(2).err())
        .contains("3 flip-flops", "gatelab sim pipeline:3 --cycles");
    assertThat(Run.of("table", "binary-to-gray:64").exits(2).err()).contains("2^64", "--random");
    String loop =
        "{\"inputs\": [\"a\"], \"outputs\": [\"y\"], \"gates\": [{\"type\": \"OR\", \"in\": [\"a\", \"y\"], \"out\": \"y\"}]}";
    assertThat(Run.withInput(loop, "table", "-").exits(2).err())
        .contains("a loop through y", "gatelab sim");
  }
}
