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
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Starter;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.SymbolShape;
import org.gatelab.internal.testing.DrawnExample;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the schema and the reader to the same opinion. */
class SchemaTest {
  private static final Path FILE = Path.of("schema", "circuit.schema.json");
  private static final JsonMapper WITH_COMMENTS =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(FILE));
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
        assertValid(WITH_COMMENTS.readTree(Files.readString(circuit)).toString());
        assertValid(Loading.written(Loading.file(circuit), CircuitFormat.JSON));
      }
    }
  }

  @Test
  void aKeptDrawingIsValidWithAnyShape() {
    for (SymbolShape shape : SymbolShape.values()) {
      assertValid(DrawnExample.json().replace("\"and\"", '"' + DrawingWriter.word(shape) + '"'));
    }
    String flawed = DrawnExample.json().replace("\"and\"", "\"cloud\"");
    assertThat(schema.validate(flawed, InputFormat.JSON)).isNotEmpty();
  }

  /** If this fails, {@link ComponentSchema#main} prints what the schema should say. */
  @Test
  void eachComponentIsAsTheLibraryDescribesIt() throws IOException {
    JsonNode written = JsonMapper.shared().readTree(Files.readString(FILE)).get("$defs");
    ComponentSchema.definitions()
        .forEachEntry(
            (name, wanted) ->
                assertThat(written.path(name).toString()).as(name).isEqualTo(wanted.toString()));
  }

  @ParameterizedTest
  @EnumSource
  void aNewFileAroundAComponentIsValidAndHasItsPorts(Component component) {
    String word = Starter.example(component);
    String text = Run.of("new", word, "-o", "-").ok().out();
    assertValid(text);
    assertThat(text).contains("\"component\": \"" + component.label() + "\"");
    Netlist started = Loading.text("new.json", text);
    assertThat(Loading.ports(started))
        .isEqualTo(Loading.ports(Circuits.builtIn(word).orElseThrow()));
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
        "'format': 2, 'pulls': {'t': 1}, 'gates': [{'type': 'tribuf', 'in': 'b', 'out': 't'}]",
        "'modules': [{'name': 'm', 'inouts': ['io'], 'pulls': {'io': '0'}, 'tests': ['t.csv'], 'layout': {}}]",
        "'parts': [{'component': 'register', 'bits': 2, 'init': '0b10', 'connect': {'d[1:0]': 'b', 'clk': 'a'}}]",
        "'parts': [{'component': 'rom', 'addressBits': 3, 'data': [-1, '0x1x', '@0x4', '2*0b1z', 'x'], 'connect': {'address': ['a', 'b']}}]",
        "'tests': ['t.csv', {'name': 'n', 'radix': 'hex', 'table': ['a b | a']}]",
        "'layout': {'gates': {'t': [{}, {'x': -1, 'y': 2, 'turn': 90}]}, 'notes': []}",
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
        "'format': 3",
        "'inouts': 'io'",
        "'pulls': {'t': 2}",
        "'gates': [{'type': 'TRIBUF', 'in': ['a', 'a', 'a'], 'out': 'y'}]",
        "'gates': [{'type': 'TRIBUF', 'in': ['a', 'a'], 'out': 'y', 'init': 0}]",
        "'parts': [{'component': 'alu'}]",
        "'parts': [{'component': 't', 'use': 'm', 'connect': {'t': 1, 'clk': 'a'}}]",
        "'parts': [{'component': 't', 'bits': 2, 'connect': {'t': 1, 'clk': 'a'}}]",
        "'parts': [{'component': 't', 'connect': {'t': 1, 'clk': 'a', 'd': 'a'}}]",
        "'parts': [{'component': 'adder', 'bits': 0, 'connect': {'a': 1, 'b': 1}}]",
        "'parts': [{'component': 'adder', 'bits': '1', 'connect': {'a': 1, 'b': 1}}]",
        "'parts': [{'component': 'adder', 'style': 'fast', 'connect': {'a': 1, 'b': 1}}]",
        "'parts': [{'component': 'rom', 'addressBits': 2, 'connect': {'address': 'b'}}]",
        "'parts': [{'component': 'rom', 'addressBits': 2, 'data': ['10'], 'connect': {'address': 'b'}}]",
        "'parts': [{'component': 'rom', 'addressBits': 2, 'data': [1.5], 'connect': {'address': 'b'}}]",
        "'parts': [{'component': 'rom', 'addressBits': 2, 'data': {}, 'connect': {'address': 'b'}}]",
        "'tests': [{'name': 'n'}]",
        "'tests': [{'table': []}]",
        "'tests': [{'table': [1]}]",
        "'tests': [{'table': 't.csv', 'radix': 'octal'}]",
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
