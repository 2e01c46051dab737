package org.gatelab.internal.web;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.SpecificationFile;
import org.gatelab.internal.operations.VerifyRequest;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.report.DiagnosticsJson;
import org.gatelab.internal.report.verify.VerdictWords;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.verify.Reference;
import org.gatelab.internal.verify.Rules;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.VerifyOptions;
import org.gatelab.internal.verify.equivalence.Strategy;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;
import tools.jackson.core.JsonGenerator;

/** Verifies the circuit, and gives each failure with the rows that replay it. */
final class VerifyHandler {
  private static final int MAX_FAILURES = 50;
  private static final String PASTED = "pasted";

  private VerifyHandler() {}

  static void write(LoadedCircuits.Loaded loaded, Request request, JsonGenerator json) {
    Netlist netlist = loaded.session().netlist();
    Diagnostics diagnostics = new Diagnostics();
    Reference specification =
        specification(loaded.origin().options(), request, diagnostics)
            .of(netlist, loaded.origin(), diagnostics);
    VerifyOptions options =
        new VerifyOptions(
            new Matching(request.flag("byPosition"), Map.of(), Set.of()),
            Strategy.AUTO,
            rules(request),
            DelayModel.INERTIAL);
    VerifyRequest check = new VerifyRequest(netlist.name(), netlist, specification, options);
    Verification result = check.run(request.budget(), diagnostics);
    json.writeStringProperty("verdict", result.verdict().label());
    json.writeStringProperty("reason", VerdictWords.reason(result, LabControls.PAGE));
    json.writeBooleanProperty(
        "leavesOut", result.caveats().stream().anyMatch(c -> c.kind() == Caveat.Kind.UNCHECKED));
    JsonOutput.strings(
        json, "repairs", result.repairs().stream().map(VerdictWords::repair).toList());
    repairPlaces(result, json);
    tests(result, json);
    failures(check.replaying(result), result.finding(), json);
    DiagnosticsJson.write(json, result.diagnostics(), LabControls.PAGE);
  }

  private static SpecificationFile specification(
      LoadOptions options, Request request, Diagnostics diagnostics) {
    String text = request.text("text");
    Source source = Source.of(PASTED, text);
    return switch (request.text("kind")) {
      case "design" ->
          SpecificationFile.fixed(
              new Reference.OfCircuit(text, DocumentHandler.builtIn(text)), null);
      case "tests" ->
          SpecificationFile.fixed(new Reference.OwnTests(Radix.AUTO, request.list("tests")), null);
      case "circuitTests" ->
          SpecificationFile.readTests(
              LoadedCircuits.limited(source, options),
              Radix.AUTO,
              null,
              request.list("tests"),
              Set.of());
      case "table" ->
          SpecificationFile.fixed(
              new Reference.OfTable(source, radix(request.text("radix"))), null);
      case "equations" -> SpecificationFile.fixed(new Reference.OfExpressions(source), null);
      case "circuit" ->
          SpecificationFile.read(
              LoadedCircuits.limited(source, options),
              radix(request.text("radix")),
              null,
              diagnostics);
      default -> throw Request.malformed("the kind of specification");
    };
  }

  private static Rules rules(Request request) {
    return VerifyRequest.rules(
        request.list("allowed"),
        limit(request, "maxGates", Setting.MAX_GATES),
        limit(request, "maxDepth", Setting.MAX_DEPTH),
        limit(request, "maxFanIn", Setting.MAX_FAN_IN),
        request.flag("strict"));
  }

  /** The number that the user typed, or no limit if the field is empty. */
  private static int limit(Request request, String key, Setting setting) {
    String typed = request.text(key).strip();
    try {
      return typed.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(typed);
    } catch (NumberFormatException e) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Position.NONE,
          setting.named().then(" cannot be " + Text.quoted(typed)),
          Phrase.of("give a whole number, or leave it empty for no limit"));
    }
  }

  private static Radix radix(String name) {
    return Arrays.stream(Radix.values())
        .filter(radix -> radix.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(Radix.AUTO);
  }

  private static void tests(Verification result, JsonGenerator json) {
    json.writeArrayPropertyStart("tests");
    for (Verification.TestResult test : result.tests()) {
      json.writeStartObject();
      json.writeStringProperty("name", test.name());
      json.writeStringProperty("verdict", test.result().verdict().label());
      json.writeStringProperty("reason", VerdictWords.reason(test.result(), LabControls.PAGE));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void repairPlaces(Verification result, JsonGenerator json) {
    json.writeArrayPropertyStart("repairPlaces");
    for (Repair repair : result.repairs()) {
      if (repair instanceof Repair.GateType gate && gate.position().hasLine()) {
        json.writeStartObject();
        DiagnosticsJson.place(json, gate.position());
        json.writeEndObject();
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  private static void failures(VerifyRequest check, Finding finding, JsonGenerator json) {
    json.writeArrayPropertyStart("failures");
    for (Mismatch mismatch : finding.mismatches().stream().limit(MAX_FAILURES).toList()) {
      json.writeStartObject();
      json.writeNumberProperty("line", mismatch.line());
      json.writeStringProperty("in", Logic.text(mismatch.in()));
      json.writeStringProperty("expected", Logic.text(mismatch.expected()));
      json.writeStringProperty("actual", Logic.text(mismatch.actual()));
      History.write(json, "rows", check.replay(finding, mismatch));
      json.writeEndObject();
    }
    json.writeEndArray();
    History.write(
        json,
        "oscillatingRows",
        finding instanceof Finding.Oscillating loop ? check.replay(loop) : List.of());
  }
}
