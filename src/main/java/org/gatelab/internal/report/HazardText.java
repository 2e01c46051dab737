package org.gatelab.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.timing.Hazard;
import org.gatelab.internal.timing.Hazards;
import org.gatelab.internal.timing.Route;

/** {@link Hazards} as text: how many each output has, and the first few with their routes. */
final class HazardText {
  private static final int MOST_OUTPUTS = 16;
  private static final int MOST_SHOWN = 6;

  private HazardText() {}

  static String of(Netlist netlist, Hazards hazards) {
    String scope =
        (hazards.exhaustive() ? "all " : "a sample of ")
            + Text.count(hazards.changes(), "change")
            + " of a single input";
    if (hazards.total() == 0) {
      return "No hazards in " + scope + ".\n";
    }
    List<String> outputs = Port.bitNames(netlist.outputs());
    StringBuilder text = new StringBuilder();
    text.append(Text.count(hazards.total(), "hazard") + " in " + scope + ":\n");
    text.append(counts(outputs, hazards).indent(2));
    List<Hazard> shown = examples(hazards.listed());
    TimingWords words = new TimingWords(netlist);
    for (Hazard hazard : shown) {
      text.append("\n" + hazard.kind().label() + " on " + outputs.get(hazard.output()) + ": ")
          .append(words.inputs(hazard.from(), hazard.to()) + "\n")
          .append(route("changes", hazard.first(), words))
          .append(route("goes back", hazard.second(), words));
    }
    if (hazards.listed().size() > shown.size()) {
      int listed = hazards.listed().size();
      text.append("\n--json lists " + (listed == hazards.total() ? "all" : Text.grouped(listed)))
          .append(" of them.\n");
    }
    return text.toString();
  }

  /** The first few hazards that differ in more than the inputs that stay put. */
  private static List<Hazard> examples(List<Hazard> listed) {
    Map<String, Hazard> byRace = new LinkedHashMap<>();
    for (Hazard hazard : listed) {
      byRace.putIfAbsent(
          Arrays.toString(hazard.first().nets())
              + Arrays.toString(hazard.second().nets())
              + hazard.kind(),
          hazard);
    }
    return byRace.values().stream().limit(MOST_SHOWN).toList();
  }

  private static String route(String verb, Route route, TimingWords words) {
    return "  " + verb + " at step " + route.steps() + " by " + words.path(route.nets()) + "\n";
  }

  private static String counts(List<String> outputs, Hazards hazards) {
    List<Hazard.Kind> kinds = List.of(Hazard.Kind.values());
    TextTable table = new TextTable(row("output", kinds.stream().map(Hazard.Kind::label)));
    int affected = 0;
    for (int bit = 0; bit < outputs.size(); bit++) {
      Map<Hazard.Kind, Long> counts = hazards.counts().get(bit);
      if (!counts.isEmpty() && affected++ < MOST_OUTPUTS) {
        table.add(
            row(
                outputs.get(bit),
                kinds.stream().map(kind -> Text.grouped(counts.getOrDefault(kind, 0L)))));
      }
    }
    return table
        + (affected > MOST_OUTPUTS
            ? "and " + Text.count(affected - MOST_OUTPUTS, "more output") + "\n"
            : "");
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
