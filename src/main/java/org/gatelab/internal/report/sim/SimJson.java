package org.gatelab.internal.report.sim;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Race;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.TimedRow;
import org.gatelab.internal.sim.run.SimulationRun;
import org.gatelab.internal.sim.run.StepLog;
import org.gatelab.internal.sim.run.Summary;
import tools.jackson.core.JsonGenerator;

/** The document of {@code sim --json}, written while the rows run. */
public final class SimJson implements SimulationRun.RowSink {
  private final Netlist netlist;
  private final Optional<StepLog> log;
  private final JsonGenerator json;
  private final boolean withRows;
  private final Iterator<TimedRow> times;

  /**
   * Starts the document.
   *
   * @param timed the rows of a test bench, whose times are given; or none
   * @param withRows whether the rows are listed
   * @param log the listener whose steps each row lists
   */
  public SimJson(
      JsonGenerator json,
      Netlist netlist,
      List<TimedRow> timed,
      boolean withRows,
      Optional<StepLog> log) {
    times = timed.iterator();
    this.netlist = netlist;
    this.log = log;
    this.json = json;
    this.withRows = withRows;
    json.writeStartObject();
    if (withRows) {
      json.writeArrayPropertyStart("rows");
    }
  }

  /** Ends the document, after the last row. */
  public void end(Summary summary) {
    if (withRows) {
      json.writeEndArray();
    }
    totals(summary);
    findings(summary);
    json.writeEndObject();
  }

  @Override
  public void row(byte[] inputs, byte[] outputs, RowFigures figures) {
    json.writeStartObject();
    if (times.hasNext()) {
      json.writeNumberProperty("time", times.next().time());
    }
    JsonOutput.inputs(json, netlist.inputs(), inputs);
    JsonOutput.row(json, "out", netlist.outputs(), outputs);
    json.writeNumberProperty("steps", figures.steps());
    json.writeNumberProperty("events", figures.events());
    json.writeNumberProperty("glitches", figures.glitches());
    log.ifPresent(this::changes);
    json.writeEndObject();
  }

  private void changes(StepLog heard) {
    json.writeArrayPropertyStart("changes");
    for (StepLog.Step step : heard.take()) {
      for (StepLog.Change change : step.changes()) {
        json.writeStartObject();
        json.writeNumberProperty("time", step.time());
        json.writeNumberProperty("step", step.step());
        json.writeStringProperty("net", netlist.netName(change.net()));
        json.writeStringProperty("value", String.valueOf(Logic.symbol(change.value())));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void totals(Summary summary) {
    json.writeObjectPropertyStart("summary");
    json.writeNumberProperty("rows", summary.rows());
    json.writeNumberProperty("events", summary.events());
    json.writeNumberProperty("glitches", summary.glitches());
    json.writeNumberProperty("maxSteps", summary.maxSteps());
    json.writeEndObject();
  }

  private void findings(Summary summary) {
    json.writeArrayPropertyStart("races");
    for (Race race : summary.races()) {
      json.writeStartObject();
      json.writeNumberProperty("row", race.row());
      json.writeStringProperty("flipFlop", netlist.netName(netlist.output(race.cell())));
      json.writeEndObject();
    }
    json.writeEndArray();
    if (netlist.resolvers().length > 0) {
      json.writeArrayPropertyStart("fights");
      for (Fight fight : summary.fights()) {
        json.writeStartObject();
        json.writeNumberProperty("row", fight.row());
        json.writeStringProperty("net", netlist.netName(fight.net()));
        json.writeStringProperty("high", Fight.describe(netlist, fight.high()));
        json.writeStringProperty("low", Fight.describe(netlist, fight.low()));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeArrayPropertyStart("unknowns");
    summary.unknowns().forEach(unknown -> UnknownView.json(json, netlist, unknown));
    json.writeEndArray();
    RuntimeException stop = summary.stop().orElse(null);
    if (stop instanceof OscillationException oscillation) {
      json.writeObjectPropertyStart("oscillation");
      json.writeNumberProperty("row", oscillation.row());
      json.writeNumberProperty("period", oscillation.period());
      JsonOutput.strings(json, "nets", netlist.sortedNetNames(oscillation.nets()));
      log.ifPresent(this::changes);
      json.writeEndObject();
    } else if (stop != null) {
      json.writeStringProperty("undecided", String.valueOf(stop.getMessage()));
    }
  }
}
