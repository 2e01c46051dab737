package org.gatelab.internal.report;

import java.util.List;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Position;
import tools.jackson.core.JsonGenerator;

/** Diagnostics as JSON. */
public final class DiagnosticsJson {
  private DiagnosticsJson() {}

  /** Writes the key {@code diagnostics} with its list. */
  public static void write(JsonGenerator json, List<Diagnostic> diagnostics, Controls controls) {
    json.writeArrayPropertyStart("diagnostics");
    for (Diagnostic diagnostic : diagnostics) {
      json.writeStartObject();
      json.writeStringProperty("severity", diagnostic.severity().label());
      json.writeStringProperty("code", diagnostic.code().label());
      place(json, diagnostic.position());
      json.writeStringProperty("message", diagnostic.message().in(controls));
      json.writeStringProperty("hint", diagnostic.hint().in(controls));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the keys {@code file}, {@code line} and {@code column}. */
  public static void place(JsonGenerator json, Position position) {
    json.writeStringProperty("file", position.file());
    json.writeNumberProperty("line", position.line());
    json.writeNumberProperty("column", position.column());
  }
}
