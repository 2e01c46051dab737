package org.gatelab.internal.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.LineChart;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.WaveSvg;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.Stimulus;
import org.gatelab.internal.gray.compare.ComparedCircuit;
import org.gatelab.internal.gray.compare.ComparisonFindings;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.CompareRequest;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.operations.SimulateRequest;
import org.gatelab.internal.operations.StimulusRequest;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.structure.Clocks;

/** A comparison as one HTML page that loads nothing and runs no script. */
public final class ComparisonPage {
  /** Of each design, the width nearest to this is pictured. */
  private static final int PICTURED_BITS = 4;

  /** The last of these pulses carries through all bits of a 4-bit counter. */
  private static final int PULSES = 8;

  private static final int HALF_OF_PAGE = 540;

  private record Pictured(ComparedCircuit entrant, Measurement measurement) {
    String name() {
      return entrant.isBuiltIn() ? entrant.name() + ":" + measurement.bits() : entrant.name();
    }

    int distance() {
      return Math.abs(measurement.bits() - PICTURED_BITS);
    }
  }

  private final DelayModel delayModel;
  private final Budget budget;
  private final List<Measurement> measurements;
  private final List<Pictured> pictured;
  private final Markup html = new Markup();
  private final Markup contents = new Markup();

  private ComparisonPage(CompareRequest.Result result, Budget budget) {
    this.budget = budget;
    delayModel = result.model();
    measurements = result.measurements();
    List<ComparedCircuit> entrants = result.circuits();
    Map<String, Pictured> nearest = new LinkedHashMap<>();
    for (int i = 0; i < entrants.size(); i++) {
      nearest.merge(
          entrants.get(i).name(),
          new Pictured(entrants.get(i), measurements.get(i)),
          (a, b) -> b.distance() < a.distance() ? b : a);
    }
    pictured = List.copyOf(nearest.values());
  }

  /**
   * The page for a comparison.
   *
   * @param charted further measurements, at other widths, which appear only in the charts
   */
  public static String of(
      CompareRequest.Result result, List<Measurement> charted, Controls controls, Budget budget) {
    ComparisonPage page = new ComparisonPage(result, budget);
    page.findings();
    page.tables();
    page.charts(Stream.concat(charted.stream(), result.measurements().stream()).toList());
    page.waveforms();
    page.schematics(controls);
    return page.document();
  }

  private String document() {
    String title = subject() + " compared";
    String model = delayModel.name().toLowerCase(Locale.ROOT);
    Markup page = new Markup().raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.empty("link", "rel", "icon", "href", "data:,").element("title", title);
    page.open("style")
        .raw(Markup.stylesheet(ComparisonPage.class, "comparison.css"))
        .close()
        .close();
    page.open("body").element("h1", title);
    page.element(
        "p", "Measured by gatelab, which simulated each circuit with " + model + " gate delays.");
    return page.open("nav").raw(contents.finish()).close().raw(html.finish()).finish();
  }

  private String subject() {
    long adders = measurements.stream().filter(one -> one.does(BuiltInDesign.Job.ADDER)).count();
    if (adders > 0) {
      return adders == measurements.size() ? "Adders" : "Circuits";
    }
    return measurements.stream().allMatch(one -> one.check().isPresent())
        ? "Gray-code circuits"
        : "Circuits";
  }

  private void heading(String text) {
    String id = text.toLowerCase(Locale.ROOT);
    html.element("h2", text, "id", id);
    contents.element("a", text, "href", "#" + id);
  }

  private void findings() {
    List<String> findings = ComparisonFindings.of(measurements);
    if (!findings.isEmpty()) {
      heading("Findings");
      html.open("ul");
      findings.forEach(finding -> html.element("li", finding));
      html.close();
    }
  }

  private void tables() {
    heading("Measurements");
    for (ComparisonView.Section section : ComparisonView.sections(measurements)) {
      html.open("div", "class", "scroll").open("table").element("caption", section.title());
      html.open("thead").open("tr");
      section.headings().forEach(heading -> html.element("th", heading, "scope", "col"));
      html.close().close().open("tbody");
      for (List<String> row : section.rows()) {
        html.open("tr").element("th", row.get(0), "scope", "row");
        row.stream().skip(1).forEach(cell -> html.element("td", cell));
        html.close();
      }
      html.close().close().close();
    }
    ComparisonView.notes(measurements).forEach(note -> html.element("p", note, "class", "aside"));
  }

  private void charts(List<Measurement> all) {
    List<LineChart> charts = ComparisonCharts.of(all);
    if (!charts.isEmpty()) {
      heading("Growth");
      html.open("div", "class", "figures");
      charts.forEach(chart -> html.open("figure", "class", "half").raw(chart.svg()).close());
      html.close();
    }
  }

  private void waveforms() {
    List<Pictured> generators =
        pictured.stream()
            .filter(
                one ->
                    one.entrant
                        .design()
                        .map(BuiltInDesign::job)
                        .equals(Optional.of(BuiltInDesign.Job.GENERATOR)))
            .toList();
    if (generators.isEmpty()) {
      return;
    }
    // Two spare steps leave the slowest generator's word at rest for long enough to be read.
    int period =
        2
            + generators.stream()
                .flatMap(one -> one.measurement.clocking().stream())
                .flatMapToInt(clocking -> clocking.shortestPeriod().stream())
                .reduce(Simulator.SHORTEST_PERIOD, Math::max);
    heading("Waveforms");
    html.element(
        "p",
        "Each generator powers up and gets "
            + PULSES
            + " clock pulses, "
            + period
            + " steps apart. A wrong word is neither the code word before a pulse nor the one after.");
    html.open("div", "class", "figures");
    generators.forEach(one -> waveform(one, period));
    html.close();
  }

  private void waveform(Pictured one, int period) {
    Netlist netlist = one.entrant.netlist();
    int clock = Clocks.single(netlist).orElseThrow();
    Trace trace = new Trace(Integer.MAX_VALUE);
    Stimulus pulses =
        new StimulusRequest(List.of(), Radix.AUTO, Optional.empty(), (long) PULSES, null, 0)
            .open(netlist, new Diagnostics());
    long end =
        new SimulateRequest(
                netlist,
                pulses,
                delayModel,
                EngineChoice.AUTO,
                OptionalInt.of(period),
                List.of(trace),
                Optional.empty())
            .run(null, Budget.UNLIMITED)
            .time();
    List<Port> ports = new ArrayList<>(netlist.outputs());
    netlist.inputs().stream()
        .filter(port -> port.offset() == clock)
        .forEach(port -> ports.add(0, port));
    WaveSvg waves = new WaveSvg(netlist, trace, end).showing(ports).withWrongWords();
    long wrong = waves.wrongWordCount();
    String verdict = wrong == 0 ? "no wrong word" : Text.count(wrong, "wrong word");
    figure("wide", one.name(), "Shows " + verdict + " in these pulses.")
        .raw(waves.render())
        .close();
  }

  private void schematics(Controls controls) {
    heading("Schematics");
    html.open("div", "class", "figures");
    for (Pictured one : pictured) {
      Netlist netlist = one.entrant.netlist();
      try {
        DrawRequest.Drawing drawing = new DrawRequest(netlist).run(budget);
        String size = drawing.width() > HALF_OF_PAGE ? "wide" : "narrow";
        figure(size, one.name(), netlist.description());
        html.raw(drawing.svg()).close();
      } catch (InputException tooLarge) {
        figure(
                "wide",
                one.name(),
                "Too large to draw; 'gatelab draw "
                    + Setting.CONE.named().in(controls)
                    + "' shows a piece of it.")
            .close();
      }
    }
    html.close();
  }

  private Markup figure(String size, String name, String caption) {
    html.open("figure", "class", size).open("figcaption").element("strong", name);
    return html.element("p", caption, "class", "aside").close();
  }
}
