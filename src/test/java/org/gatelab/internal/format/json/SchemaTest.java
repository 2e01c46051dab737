package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the schema and the reader to the same opinion. */
class SchemaTest {
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("schema", "circuit.schema.json")));
  }

  private static void assertValid(String text) {
    assertThat(schema.validate(text, InputFormat.JSON)).as(text).isEmpty();
  }

  @Test
  void everyShippedCircuitIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("circuits"))) {
      List<Path> circuits = files.filter(file -> file.toString().endsWith(".json")).toList();
      assertThat(circuits).hasSizeGreaterThan(10);
      for (Path circuit : circuits) {
        assertValid(Files.readString(circuit));
        assertValid(Loading.written(Loading.file(circuit), CircuitFormat.JSON));
      }
    }
  }

  private static String circuitWith(String members) {
    return ("{'inputs': ['a', 'b[1:0]'], 'outputs': ['a'], " + members + "}").replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'$schema': 'x', 'format': 1, 'name': 'n', 'description': 'd'",
        "'inputOrder': ['b[0:1]', 'a'], 'outputOrder': 'a'",
        "'wires': {'t': ['a', 0, '1'], 'u': 1}",
        "'gates': [{'type': 'xNor', 'in': 'b', 'out': 'y', 'name': 'g', 'delay': 0, 'init': 1}]",
        "'gates': [{'type': 'dff', 'd': 1, 'clk': 'a', 'out': 'q', 'reset': 0, 'set': 'a', 'edge': 'falling', 'init': 'x'}]",
        "'parts': [{'use': 'm', 'name': 'p', 'connect': {'x': 'a'}}], 'modules': [{'name': 'm', 'inputs': ['x']}]"
      })
  void bothAccept(String members) {
    assertValid(circuitWith(members));
    assertThat(Loading.json(circuitWith(members)).inputBits()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'format': 2",
        "'gate': []",
        "'wires': {'t': 2}",
        "'wires': {'t': []}",
        "'gates': [{'type': 'MUX', 'in': ['a'], 'out': 'y'}]",
        "'gates': [{'in': ['a'], 'out': 'y'}]",
        "'gates': [{'type': 'AND', 'in': [], 'out': 'y'}]",
        "'gates': [{'type': 'AND', 'in': ['a']}]",
        "'gates': [{'type': 'NOT', 'in': ['a', 'a'], 'out': 'y'}]",
        "'gates': [{'type': 'OR', 'in': ['a'], 'out': 'y', 'delay': -1}]",
        "'gates': [{'type': 'OR', 'in': ['a'], 'out': 'y', 'init': 'x'}]",
        "'gates': [{'type': 'OR', 'in': ['a'], 'out': 'y', 'clk': 'a'}]",
        "'gates': [{'type': 'DFF', 'd': 'a', 'out': 'y'}]",
        "'gates': [{'type': 'DFF', 'd': 'a', 'clk': 'a', 'out': 'y', 'edge': 'both'}]",
        "'parts': [{'connect': {}}]",
        "'modules': [{'inputs': ['x']}]",
        "'modules': [{'name': 'm', 'modules': []}]"
      })
  void bothRefuse(String members) {
    assertThat(schema.validate(circuitWith(members), InputFormat.JSON)).isNotEmpty();
    assertThat(Loading.errors(() -> Loading.json(circuitWith(members)))).isNotEmpty();
  }
}
