package org.gatelab.internal.format.json;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.TestTable;
import tools.jackson.core.JsonGenerator;

/** Writes {@code tests}, with the lines of each table in the file. */
final class TestWriter {
  private TestWriter() {}

  static void write(List<TestTable> tests, JsonGenerator json, Diagnostics diagnostics) {
    if (tests.isEmpty()) {
      return;
    }
    json.writeArrayPropertyStart("tests");
    for (TestTable test : tests) {
      json.writeStartObject();
      String name = test.name().isEmpty() ? test.path() : test.name();
      if (!name.isEmpty()) {
        json.writeStringProperty("name", name);
      }
      if (!test.radix().isEmpty()) {
        json.writeStringProperty("radix", test.radix());
      }
      json.writeName("table");
      text(test, diagnostics)
          .ifPresentOrElse(text -> lines(text, json), () -> json.writeString(test.path()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A table that cannot be read keeps its path. Without the test, the rest could pass alone. */
  private static Optional<String> text(TestTable test, Diagnostics diagnostics) {
    try {
      Source table = test.table().get();
      if (!table.isExcerpt()) {
        // This refuses a workbook, and all else that is no text.
        var unused = new TableFile(table, Radix.AUTO);
        table.warnIfGuessed(diagnostics);
      }
      return Optional.of(table.text());
    } catch (InputException e) {
      if (test.path().isEmpty()) {
        return Optional.of(inPlaceOfScript(test, e.diagnostics().get(0), diagnostics));
      }
      diagnostics.warning(
          DiagnosticCode.NOT_KEPT,
          test.position(),
          "the table " + Text.quoted(test.path()) + " cannot be read, so only its path is written",
          e.diagnostics().get(0).message());
      return Optional.empty();
    }
  }

  /** A table with only a comment is an error when it is run, as the script was. */
  private static String inPlaceOfScript(TestTable test, Diagnostic cause, Diagnostics diagnostics) {
    String message = "the test " + Text.quoted(test.name()) + " cannot be written as a table";
    diagnostics.warning(
        DiagnosticCode.NOT_KEPT,
        cause.position(),
        message + ", so it is left empty, and verify will refuse it",
        cause.message());
    return "# " + cause.message();
  }

  private static void lines(String text, JsonGenerator json) {
    json.writeStartArray();
    (text.isEmpty() ? Stream.of("") : text.lines())
        .forEach(
            line -> {
              JsonOutput.newLine(json, 3);
              json.writeString(line);
            });
    JsonOutput.newLine(json, 2);
    json.writeEndArray();
  }
}
