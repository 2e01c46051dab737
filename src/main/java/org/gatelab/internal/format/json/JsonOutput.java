package org.gatelab.internal.format.json;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Port;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes JSON in gatelab's one layout: a line for each key of the document, and a line for each
 * object in a list under it, such as a gate or a row. All else stays on its line.
 */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private JsonOutput() {}

  /** Writes one document and a line end, as {@code body} produces it. {@code out} stays open. */
  public static void write(Writer out, Consumer<JsonGenerator> body) {
    write(out, 0, body.andThen(json -> json.writeRaw('\n')));
  }

  /** Writes an object that is laid out like a document, but stands indented inside another. */
  static void write(Writer out, int indent, Consumer<JsonGenerator> body) {
    PrettyPrinter layout = new Layout("\n" + " ".repeat(indent));
    ObjectWriteContext context =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return layout;
          }
        };
    try (JsonGenerator json = FACTORY.createGenerator(context, out)) {
      body.accept(json);
    }
  }

  /** Puts the next item or key, or else the closing bracket, on a line at this level of nesting. */
  static void newLine(JsonGenerator json, int level) {
    ((Layout) json.getPrettyPrinter()).pendingLevel = level;
  }

  /** One document as a string. */
  public static String text(Consumer<JsonGenerator> body) {
    StringWriter out = new StringWriter();
    write(out, body);
    return out.toString();
  }

  /** Writes {@code "key": ["a", "b"]}. */
  public static void strings(JsonGenerator json, String key, Iterable<String> items) {
    json.writeArrayPropertyStart(key);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }

  /** Writes {@code "key": {"b": "100"}}: a row, port by port. */
  public static void row(JsonGenerator json, String key, List<Port> ports, byte[] row) {
    json.writeObjectPropertyStart(key);
    for (Port port : ports) {
      json.writeStringProperty(port.name(), port.text(row));
    }
    json.writeEndObject();
  }

  /**
   * Writes a row of inputs as {@code "in"}. A pulsed clock has the value at which the outputs are
   * read, which is 0, and is named in {@code "pulsed"}.
   */
  public static void inputs(JsonGenerator json, List<Port> ports, byte[] row) {
    byte[] values = row;
    List<String> pulsed = new ArrayList<>(0);
    for (Port port : ports) {
      for (int bit = 0; bit < port.width(); bit++) {
        if (row[port.offset() + bit] == Logic.PULSE) {
          values = pulsed.isEmpty() ? row.clone() : values;
          values[port.offset() + bit] = Logic.ZERO;
          pulsed.add(port.bitName(bit));
        }
      }
    }
    row(json, "in", ports, values);
    if (!pulsed.isEmpty()) {
      strings(json, "pulsed", pulsed);
    }
  }

  private static final class Layout implements PrettyPrinter {
    private final String lineEnd;
    private int pendingLevel;
    private int depth;
    private boolean inList;
    private boolean listHasLines;

    Layout(String lineEnd) {
      this.lineEnd = lineEnd;
    }

    /** The line end that was asked for, or else the usual space. */
    private String gap(String usual) {
      String gap = pendingLevel == 0 ? usual : lineEnd + "  ".repeat(pendingLevel);
      pendingLevel = 0;
      return gap;
    }

    @Override
    public void writeStartObject(JsonGenerator json) {
      if (depth == 2 && inList) {
        json.writeRaw(lineEnd + "    ");
        listHasLines = true;
      }
      json.writeRaw('{');
      depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) {
      json.writeRaw(depth == 1 ? lineEnd + "  " : gap(""));
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator json) {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) {
      json.writeRaw(',').writeRaw(depth == 1 ? lineEnd + "  " : gap(" "));
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) {
      json.writeRaw(--depth == 0 && entries > 0 ? lineEnd : gap("")).writeRaw('}');
    }

    @Override
    public void writeStartArray(JsonGenerator json) {
      json.writeRaw('[');
      inList |= ++depth == 2;
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) {
      json.writeRaw(gap(""));
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) {
      json.writeRaw(',').writeRaw(depth == 2 && listHasLines ? "" : gap(" "));
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) {
      json.writeRaw(depth == 2 && listHasLines ? lineEnd + "  " : gap("")).writeRaw(']');
      if (--depth == 1) {
        inList = false;
        listHasLines = false;
      }
    }

    @Override
    public void writeRootValueSeparator(JsonGenerator json) {}
  }
}
