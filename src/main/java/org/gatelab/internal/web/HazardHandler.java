package org.gatelab.internal.web;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.logic.rewrite.GateSet;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.TimingRequest;
import org.gatelab.internal.report.timing.HazardSummary;
import org.gatelab.internal.report.timing.TimingText;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.timing.Hazard;
import org.gatelab.internal.timing.Hazards;
import org.gatelab.internal.timing.PotentialHazard;
import org.gatelab.internal.timing.Route;
import org.gatelab.internal.timing.Timing;
import org.gatelab.internal.timing.TimingAnalysis;
import tools.jackson.core.JsonGenerator;

/** The circuit's slowest transition and its hazards, each with the rows that show it. */
final class HazardHandler {
  private static final Duration TIME = Duration.ofSeconds(3);
  private static final int MAX_LISTED = 100;

  private HazardHandler() {}

  static void write(Netlist netlist, Request request, JsonGenerator json) {
    TimingAnalysis.Settings settings =
        new TimingAnalysis.Settings(DelayModel.INERTIAL, EngineChoice.AUTO, 1, TIME);
    Timing timing = new TimingRequest(netlist, GateSet.ANY, settings).run(request.budget());
    Hazards<Hazard> hazards = timing.hazards();
    json.writeStringProperty("report", TimingText.of(timing, LabControls.PAGE));
    json.writeNumberProperty("total", hazards.total());
    json.writeNumberProperty("potentialTotal", timing.potentialHazards().total());
    HazardSummary summary = new HazardSummary(timing);
    json.writeStringProperty("summary", summary.observed());
    json.writeStringProperty("potentialSummary", summary.potential());
    json.writeStringProperty("unknown", String.join("; ", summary.unknown()));
    json.writeBooleanProperty("oscillates", timing.oscillates());
    json.writeNumberProperty("worstSteps", timing.worstSteps());
    json.writeBooleanProperty("worstIsExact", timing.isExact());
    History.write(
        json,
        "worstRows",
        timing
            .witness()
            .filter(any -> timing.memory().isEmpty())
            .map(witness -> List.of(witness.from(), witness.to()))
            .orElse(List.of()));
    List<String> outputs = Port.bitNames(netlist.outputs());
    json.writeArrayPropertyStart("hazards");
    for (Hazard hazard : hazards.listed().stream().limit(MAX_LISTED).toList()) {
      startHazard(json, outputs.get(hazard.output()), hazard.kind(), hazard.from(), hazard.to());
      JsonOutput.strings(
          json, "paths", List.of(path(netlist, hazard.first()), path(netlist, hazard.second())));
      History.write(json, "rows", TimingRequest.replay(netlist, hazard, request.budget()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("potentialHazards");
    for (PotentialHazard hazard :
        timing.potentialHazards().listed().stream().limit(MAX_LISTED).toList()) {
      startHazard(json, outputs.get(hazard.output()), hazard.kind(), hazard.from(), hazard.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void startHazard(
      JsonGenerator json, String output, Hazard.Kind kind, byte[] from, byte[] to) {
    json.writeStartObject();
    json.writeStringProperty("output", output);
    json.writeStringProperty("kind", kind.label());
    json.writeStringProperty("from", Logic.text(from));
    json.writeStringProperty("to", Logic.text(to));
  }

  private static String path(Netlist netlist, Route route) {
    int[] shown = Arrays.stream(route.nets()).map(new CauseWords(netlist)::shownNet).toArray();
    int[] once =
        IntStream.range(0, shown.length)
            .filter(i -> i == 0 || shown[i] != shown[i - 1])
            .map(i -> shown[i])
            .toArray();
    return String.join(" → ", netlist.netNames(once))
        + " ("
        + Text.count(route.steps(), "step")
        + ")";
  }
}
