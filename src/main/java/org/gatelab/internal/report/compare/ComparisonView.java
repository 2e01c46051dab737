package org.gatelab.internal.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.gray.compare.ComparisonFindings;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.compare.Measurement.Clocking;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.report.CostJson;
import org.gatelab.internal.report.TextTable;
import tools.jackson.core.JsonGenerator;

/** A comparison as tables, as text and as JSON. */
public final class ComparisonView {
  private static final String SAMPLED =
      "* Sampled: only some of the transitions were run. That is no proof, and the true worst case may be slower.";

  /** One table of the comparison, with its cells as text. */
  public record Section(String title, List<String> headings, List<List<String>> rows) {}

  private ComparisonView() {}

  /** The tables that have rows: converters, generators, adders, and other circuits. */
  public static List<Section> sections(List<Measurement> all) {
    Map<String, List<Measurement>> groups = new LinkedHashMap<>();
    List.of("Converters", "Generators", "Adders", "Other circuits", "Other clocked circuits")
        .forEach(title -> groups.put(title, new ArrayList<>()));
    all.forEach(one -> groups.computeIfAbsent(title(one), title -> new ArrayList<>()).add(one));
    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (title, group) -> {
          if (!group.isEmpty()) {
            List<List<String>> rows =
                group.stream().map(one -> List.copyOf(cells(one).values())).toList();
            sections.add(new Section(title, List.copyOf(cells(group.get(0)).keySet()), rows));
          }
        });
    return sections;
  }

  private static String title(Measurement one) {
    if (one.clocking().isPresent()) {
      return one.check().isPresent() ? "Generators" : "Other clocked circuits";
    }
    if (one.does(BuiltInDesign.Job.ADDER)) {
      return "Adders";
    }
    return one.check().isPresent() ? "Converters" : "Other circuits";
  }

  private static Map<String, String> cells(Measurement one) {
    Map<String, String> cells = new LinkedHashMap<>();
    String mark = one.steps().exhaustive() ? "" : "*";
    cells.put("design", one.design());
    cells.put("bits", Integer.toString(one.bits()));
    cells.put("gates", Text.grouped(one.cost().gates()));
    one.clocking()
        .ifPresent(clocking -> cells.put("flip-flops", Text.grouped(one.cost().flipFlops())));
    cells.put("depth", Text.grouped(one.depth()));
    cells.put("worst steps", Text.grouped(one.steps().worst()) + mark);
    cells.put("mean", String.format(Locale.ROOT, "%.2f", one.steps().mean()));
    cells.put("glitches", Text.grouped(one.steps().glitches()));
    if (one.clocking().isPresent()) {
      Clocking clocking = one.clocking().get();
      cells.put("wrong words", Text.grouped(clocking.wrongWords()));
      cells.put(
          "period",
          clocking.shortestPeriod().isPresent()
              ? clocking.shortestPeriod().getAsInt() + (clocking.periodIsExact() ? "" : "*")
              : "-");
    } else {
      cells.put("transitions", Text.grouped(one.steps().transitions()));
    }
    one.check().ifPresent(check -> cells.put("correct", one.isWrong() ? "NO" : "yes" + mark));
    return cells;
  }

  /** What a reader must know about how the figures were taken. */
  public static List<String> notes(List<Measurement> all) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Steps are gate delays from a change of the inputs, or a clock edge, to the last change of an output.");
    if (all.stream().anyMatch(one -> one.clocking().isPresent())) {
      notes.add(
          "The period is the shortest clock period, in steps, from which on the running circuit works.");
    }
    if (all.stream().anyMatch(one -> one.check().isEmpty())) {
      boolean adders = all.stream().anyMatch(one -> one.does(BuiltInDesign.Job.ADDER));
      notes.add(
          "Other circuits are no "
              + (adders ? "adders, " : "")
              + "Gray converters or generators; 'gatelab verify' checks them.");
    }
    if (all.stream().anyMatch(ComparisonView::isSampled)) {
      notes.add(SAMPLED);
    }
    return notes;
  }

  private static boolean isSampled(Measurement one) {
    return !one.steps().exhaustive()
        || one.clocking()
            .filter(clocking -> clocking.shortestPeriod().isPresent() && !clocking.periodIsExact())
            .isPresent();
  }

  /** The tables, the notes and the findings. */
  public static String text(List<Measurement> all) {
    StringBuilder text = new StringBuilder();
    for (Section section : sections(all)) {
      TextTable table = new TextTable(section.headings());
      section.rows().forEach(table::add);
      text.append(section.title()).append('\n').append(table).append('\n');
    }
    notes(all).forEach(note -> text.append(Text.wrapped(note)));
    text.append('\n');
    ComparisonFindings.of(all)
        .forEach(finding -> text.append(Text.wrapped(Text.printable(finding))));
    return text.toString();
  }

  /** One document with a row for each design, and the findings. */
  public static void json(JsonGenerator json, List<Measurement> all) {
    json.writeStartObject();
    json.writeArrayPropertyStart("designs");
    all.forEach(one -> row(json, one));
    json.writeEndArray();
    JsonOutput.strings(json, "findings", ComparisonFindings.of(all));
    json.writeEndObject();
  }

  private static void row(JsonGenerator json, Measurement one) {
    json.writeStartObject();
    json.writeStringProperty("design", one.design());
    json.writeNumberProperty("bits", one.bits());
    json.writeStringProperty("job", one.check().map(check -> check.job().label()).orElse("other"));
    CostJson.write(json, one.cost());
    json.writeNumberProperty("depth", one.depth());
    json.writeNumberProperty("worstSteps", one.steps().worst());
    json.writeNumberProperty("meanSteps", one.steps().mean());
    json.writeNumberProperty("glitches", one.steps().glitches());
    json.writeNumberProperty("transitions", one.steps().transitions());
    json.writeBooleanProperty("exhaustive", one.steps().exhaustive());
    if (one.clocking().isPresent()) {
      Clocking clocking = one.clocking().get();
      json.writeName("shortestPeriod");
      clocking.shortestPeriod().ifPresentOrElse(json::writeNumber, json::writeNull);
      json.writeBooleanProperty("periodExact", clocking.periodIsExact());
      json.writeNumberProperty("wrongWords", clocking.wrongWords());
      JsonOutput.strings(json, "unknownOutputs", clocking.unknownOutputs());
    }
    json.writeName("correct");
    one.check().ifPresentOrElse(check -> json.writeBoolean(!one.isWrong()), json::writeNull);
    json.writeEndObject();
  }
}
