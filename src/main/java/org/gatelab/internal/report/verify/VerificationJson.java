package org.gatelab.internal.report.verify;

import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.report.DiagnosticsJson;
import org.gatelab.internal.verify.Rules;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Coverage;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;
import tools.jackson.core.JsonGenerator;

/** The results of checks as one JSON document, which docs/verifying.md describes. */
public final class VerificationJson {
  private VerificationJson() {}

  /** Writes the document. */
  public static void write(JsonGenerator json, List<Verification> results, Audience audience) {
    json.writeStartObject();
    json.writeArrayPropertyStart("results");
    results.forEach(result -> result(json, result, audience));
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void result(JsonGenerator json, Verification result, Audience audience) {
    json.writeStartObject();
    json.writeStringProperty("circuit", result.circuit());
    members(json, result, audience);
    if (!result.tests().isEmpty()) {
      json.writeArrayPropertyStart("tests");
      for (Verification.TestResult test : result.tests()) {
        json.writeStartObject();
        json.writeStringProperty("name", test.name());
        json.writeStringProperty("file", test.file());
        members(json, test.result(), audience);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void members(JsonGenerator json, Verification result, Audience audience) {
    json.writeStringProperty("verdict", result.verdict().label());
    json.writeStringProperty("method", result.finding().method().label());
    json.writeStringProperty("reason", VerdictWords.reason(result, audience.controls()));
    if (result.shape().isPresent()) {
      json.writeNumberProperty("gates", result.shape().get().gates());
      json.writeNumberProperty("depth", result.shape().get().depth());
    }
    mismatches(json, result);
    details(json, result.finding());
    if (!result.finding().stimulus().isEmpty()) {
      stimulus(json, result);
    }
    audience
        .replay()
        .apply(result)
        .ifPresent(command -> json.writeStringProperty("replay", command));
    json.writeArrayPropertyStart("repairs");
    result.repairs().forEach(repair -> repair(json, repair));
    json.writeEndArray();
    json.writeArrayPropertyStart("brokenRules");
    result.breaches().forEach(breach -> breach(json, breach));
    json.writeEndArray();
    json.writeArrayPropertyStart("caveats");
    for (Caveat caveat : result.caveats()) {
      json.writeStartObject();
      json.writeStringProperty("kind", caveat.kind().label());
      json.writeStringProperty("message", caveat.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    DiagnosticsJson.write(json, result.diagnostics(), audience.controls());
  }

  private static void mismatches(JsonGenerator json, Verification result) {
    json.writeArrayPropertyStart("mismatches");
    for (Mismatch mismatch : result.finding().mismatches()) {
      json.writeStartObject();
      JsonOutput.inputs(json, result.inputs(), mismatch.in());
      JsonOutput.row(json, "expected", result.outputs(), mismatch.expected());
      JsonOutput.row(json, "actual", result.outputs(), mismatch.actual());
      json.writeNumberProperty("row", mismatch.row());
      if (mismatch.line() > 0) {
        json.writeNumberProperty("line", mismatch.line());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void stimulus(JsonGenerator json, Verification result) {
    json.writeArrayPropertyStart("stimulus");
    for (byte[] row : result.finding().stimulus()) {
      json.writeStartObject();
      result.inputs().forEach(port -> json.writeStringProperty(port.name(), port.text(row)));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void details(JsonGenerator json, Finding finding) {
    if (finding instanceof Finding.Refuted refuted) {
      json.writeBooleanProperty("minimal", refuted.minimal());
      refuted.wrongInputs().ifPresent(count -> json.writeNumberProperty("wrongInputs", count));
    } else if (finding instanceof Finding.Tabulated table) {
      json.writeNumberProperty("rows", table.rows());
      json.writeNumberProperty("wrongRows", table.wrongRows());
      table.coverage().ifPresent(coverage -> coverage(json, coverage));
    } else if (finding instanceof Finding.Contention fight) {
      json.writeObjectPropertyStart("contention");
      JsonOutput.strings(json, "nets", fight.nets());
      json.writeBooleanProperty("certain", fight.certain());
      json.writeEndObject();
    } else if (finding instanceof Finding.Undecided open) {
      json.writeNumberProperty("bound", open.bound());
    } else if (finding instanceof Finding.Oscillating loop) {
      json.writeObjectPropertyStart("oscillation");
      JsonOutput.strings(json, "nets", loop.nets());
      json.writeNumberProperty("period", loop.period());
      json.writeNumberProperty("row", loop.row());
      json.writeEndObject();
    }
  }

  /** The counts are strings, since many readers hold a JSON number in a double. */
  private static void coverage(JsonGenerator json, Coverage coverage) {
    json.writeObjectPropertyStart("coverage");
    json.writeStringProperty("covered", coverage.words().toString());
    json.writeStringProperty("possible", coverage.possible().toString());
    json.writeBooleanProperty("exact", coverage.exact());
    json.writeBooleanProperty("complete", coverage.complete());
    json.writeEndObject();
  }

  private static void repair(JsonGenerator json, Repair repair) {
    json.writeStartObject();
    if (repair instanceof Repair.GateType gate) {
      json.writeStringProperty("kind", "gate-type");
      json.writeStringProperty("gate", gate.name());
      json.writeStringProperty("net", gate.net());
      json.writeStringProperty("from", gate.from().name());
      json.writeStringProperty("to", gate.to().name());
      place(json, gate.position());
      gate.drawn().ifPresent(drawn -> symbol(json, drawn));
    } else if (repair instanceof Repair.ReversedBuses buses) {
      json.writeStringProperty("kind", "reversed-bus");
      JsonOutput.strings(json, "inputs", buses.inputs());
      JsonOutput.strings(json, "outputs", buses.outputs());
    }
    json.writeStringProperty("message", VerdictWords.repair(repair));
    json.writeEndObject();
  }

  private static void breach(JsonGenerator json, Rules.Breach breach) {
    json.writeStartObject();
    json.writeStringProperty("rule", breach.rule().label());
    json.writeStringProperty("message", breach.message());
    place(json, breach.position());
    breach.drawn().ifPresent(drawn -> symbol(json, drawn));
    json.writeEndObject();
  }

  private static void symbol(JsonGenerator json, DrawnPlace place) {
    json.writeObjectPropertyStart("symbol");
    json.writeStringProperty("circuit", place.circuit());
    json.writeStringProperty("component", place.symbol().kind());
    json.writeStringProperty("label", place.symbol().appearance().label());
    json.writeNumberProperty("x", place.symbol().anchor().x());
    json.writeNumberProperty("y", place.symbol().anchor().y());
    json.writeEndObject();
  }

  private static void place(JsonGenerator json, Position position) {
    if (position.hasLine()) {
      json.writeStringProperty("file", position.file());
      json.writeNumberProperty("line", position.line());
    }
  }
}
