package org.gatelab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.json.JsonOutput;
import tools.jackson.core.JsonGenerator;

/**
 * A circuit that is being put together in code. It becomes a circuit file and is read as one, so
 * that names and mistakes mean exactly what they mean there.
 */
final class Draft {
  final List<String> inputs = new ArrayList<>();
  final List<String> outputs = new ArrayList<>();
  final List<Map.Entry<String, String>> wires = new ArrayList<>();

  private final String name;
  private final List<Consumer<JsonGenerator>> cells = new ArrayList<>();

  Draft(String name) {
    this.name = name;
  }

  void gate(String type, String out, List<String> in) {
    cells.add(json -> JsonOutput.strings(cell(json, type, out), "in", in));
  }

  void flipFlop(String out, String d, String clock) {
    cells.add(
        json ->
            cell(json, "DFF", out).writeStringProperty("d", d).writeStringProperty("clk", clock));
  }

  private static JsonGenerator cell(JsonGenerator json, String type, String out) {
    return json.writeStringProperty("type", type).writeStringProperty("out", out);
  }

  Source source() {
    return Source.of(name + ".json", JsonOutput.text(this::write));
  }

  private void write(JsonGenerator json) {
    json.writeStartObject().writeStringProperty("name", name);
    JsonOutput.strings(json, "inputs", inputs);
    JsonOutput.strings(json, "outputs", outputs);
    json.writeObjectPropertyStart("wires");
    wires.forEach(wire -> json.writeStringProperty(wire.getKey(), wire.getValue()));
    json.writeEndObject().writeArrayPropertyStart("gates");
    for (Consumer<JsonGenerator> cell : cells) {
      cell.accept(json.writeStartObject());
      json.writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  /** The diagnostics without their positions, which lie in a text that the user never sees. */
  static List<Diagnostic> unplaced(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(d -> new Diagnostic(d.severity(), d.code(), Position.NONE, d.message(), d.hint()))
        .toList();
  }
}
