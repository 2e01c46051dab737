package org.gatelab.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.WaveSvg;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.SimulationSession;
import org.gatelab.internal.report.DiagnosticsJson;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Trace;
import tools.jackson.core.JsonGenerator;

/**
 * The latest rows of a history, change by change and as waveforms, for the page to step through.
 */
final class TimelineHandler {
  private static final int MAX_LANES = 48;
  private static final int WAVES_WIDTH = 900;

  private TimelineHandler() {}

  static void write(SimulationSession session, Request request, JsonGenerator json) {
    Netlist netlist = session.netlist();
    SimulationSession.Timeline timeline =
        session.timeline(History.read(netlist, request), request.budget());
    Trace trace = timeline.trace();
    json.writeStringProperty("initial", Logic.text(timeline.initial()));
    instants(trace, json);
    figures(timeline.figures(), trace.phases().get(0).row(), json);
    WaveSvg waves = new WaveSvg(netlist, trace, timeline.end());
    waves.showing(lanes(netlist, request)).forPane(WAVES_WIDTH);
    if (netlist.flipFlopCount() > 0) {
      waves.withWrongWords();
    }
    json.writeStringProperty("waves", waves.render());
    Diagnostics diagnostics = new Diagnostics();
    timeline.warnings().forEach(diagnostics::add);
    timeline
        .oscillation()
        .ifPresent(
            loop ->
                diagnostics.error(
                    DiagnosticCode.OSCILLATION,
                    Position.NONE,
                    String.valueOf(loop.getMessage()),
                    "step through it to see why; the next change of an input replaces this row"));
    json.writeNumberProperty("restingRows", timeline.figures().size());
    DiagnosticsJson.write(json, diagnostics.all(), LabControls.PAGE);
  }

  /**
   * Writes each step at which inputs are set or a net changes. A change is written as one number,
   * with the net in its high bits and the new value in the low two.
   */
  private static void instants(Trace trace, JsonGenerator json) {
    json.writeArrayPropertyStart("instants");
    List<Trace.Phase> phases = trace.phases();
    for (int p = 0; p < phases.size(); p++) {
      Trace.Phase phase = phases.get(p);
      int end = p + 1 < phases.size() ? phases.get(p + 1).firstChange() : trace.size();
      int change = phase.firstChange();
      long time = phase.time();
      while (true) {
        json.writeStartObject();
        json.writeNumberProperty("time", time);
        json.writeNumberProperty("row", phase.row());
        json.writeNumberProperty("step", time - phase.time());
        json.writeArrayPropertyStart("changes");
        for (; change < end && trace.time(change) == time; change++) {
          json.writeNumber(4 * trace.net(change) + trace.value(change));
        }
        json.writeEndArray().writeEndObject();
        if (change == end) {
          break;
        }
        time = trace.time(change);
      }
    }
    json.writeEndArray();
  }

  private static void figures(List<RowFigures> figures, long firstRow, JsonGenerator json) {
    json.writeArrayPropertyStart("figures");
    for (RowFigures row : figures.subList((int) firstRow - 1, figures.size())) {
      json.writeStartObject();
      json.writeNumberProperty("steps", row.steps());
      json.writeNumberProperty("events", row.events());
      json.writeNumberProperty("glitches", row.glitches());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The first inputs, the nets that the user watches, and the first outputs. */
  private static List<Port> lanes(Netlist netlist, Request request) {
    List<Port> watched = new ArrayList<>();
    for (String name : request.list("watched")) {
      netlist.findNet(name).ifPresent(net -> watched.add(Port.bit(name, 0, net, Position.NONE)));
    }
    return Stream.of(netlist.inputs(), watched, netlist.outputs())
        .flatMap(ports -> ports.stream().limit(MAX_LANES))
        .toList();
  }
}
