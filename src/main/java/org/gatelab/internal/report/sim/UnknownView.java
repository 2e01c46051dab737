package org.gatelab.internal.report.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.run.Unknown;
import org.gatelab.internal.sim.run.UnknownOrigin;
import tools.jackson.core.JsonGenerator;

/** Why an output is X, in words and in JSON. */
public final class UnknownView {
  private static final int MAX_NAMES = 8;
  private static final int MAX_REASONS = 4;

  /** All origins of one of these kinds share a clause. */
  private static final Set<UnknownOrigin.Kind> NAMED_TOGETHER =
      Set.of(
          UnknownOrigin.Kind.INPUT,
          UnknownOrigin.Kind.UNSET_FLIP_FLOP,
          UnknownOrigin.Kind.FLOATING,
          UnknownOrigin.Kind.FIGHT,
          UnknownOrigin.Kind.MEMORY);

  private UnknownView() {}

  /** One sentence, without its full stop. */
  public static String text(Netlist netlist, Unknown unknown) {
    return "in row "
        + unknown.row()
        + ", "
        + Text.list(unknown.outputs(), MAX_NAMES)
        + (unknown.outputs().size() == 1 ? " is" : " are")
        + " X because "
        + reasons(netlist, unknown.origins());
  }

  /** The origins as a clause that can follow "because". */
  public static String reasons(Netlist netlist, List<UnknownOrigin> origins) {
    List<String> reasons = new ArrayList<>();
    List<String> inputs = namesOf(netlist, origins, UnknownOrigin.Kind.INPUT);
    if (!inputs.isEmpty()) {
      reasons.add(subject("input", inputs) + (inputs.size() == 1 ? " is X" : " are X"));
    }
    List<String> unset = namesOf(netlist, origins, UnknownOrigin.Kind.UNSET_FLIP_FLOP);
    if (!unset.isEmpty()) {
      reasons.add(
          subject("flip-flop", unset)
              + " powered up as X and "
              + (unset.size() == 1 ? "has" : "have")
              + " not been reset or loaded");
    }
    List<String> floating = namesOf(netlist, origins, UnknownOrigin.Kind.FLOATING);
    if (!floating.isEmpty()) {
      reasons.add("nothing drives " + Text.list(floating, MAX_NAMES) + ", and a Z is read as X");
    }
    List<String> fought = namesOf(netlist, origins, UnknownOrigin.Kind.FIGHT);
    if (!fought.isEmpty()) {
      reasons.add("the drivers of " + Text.list(fought, MAX_NAMES) + " disagree");
    }
    List<String> stored = namesOf(netlist, origins, UnknownOrigin.Kind.MEMORY);
    if (!stored.isEmpty()) {
      reasons.add("the memory word that is read has an X at " + Text.list(stored, MAX_NAMES));
    }
    for (UnknownOrigin origin : origins) {
      if (!NAMED_TOGETHER.contains(origin.kind())) {
        reasons.add(reason(netlist, origin));
      }
    }
    int shown = Math.min(reasons.size(), MAX_REASONS);
    return String.join(", and ", reasons.subList(0, shown))
        + (shown < reasons.size()
            ? ", with " + Text.count(reasons.size() - shown, "more cause")
            : "");
  }

  private static String reason(Netlist netlist, UnknownOrigin origin) {
    String thing = thing(netlist, origin);
    return switch (origin.kind()) {
      case UNSET_LOOP -> thing + " is uninitialised: no input has set it since power-up";

      case UNSETTLED -> thing + " has not settled yet";
      default -> {
        List<String> sources =
            origin.earlier().stream().map(first -> thing(netlist, first)).toList();
        yield thing
            + " took an X"
            + (origin.row() > 0 ? " in row " + origin.row() : "")
            + (sources.isEmpty() ? "" : " from " + Text.list(sources, MAX_REASONS));
      }
    };
  }

  private static String thing(Netlist netlist, UnknownOrigin origin) {
    String names = Text.list(names(netlist, origin), MAX_NAMES);
    return switch (origin.kind()) {
      case INPUT -> "the input " + names;
      case UNSET_LOOP, LOOP -> "the loop through " + names;
      case UNSET_FLIP_FLOP, FLIP_FLOP -> "the flip-flop " + names;
      case UNSETTLED -> "the net " + names;
      case FLOATING -> "the floating net " + names;
      case FIGHT -> "a fight over " + names;
      case MEMORY -> "the memory behind " + names;
    };
  }

  private static String subject(String noun, List<String> names) {
    return "the " + noun + (names.size() == 1 ? " " : "s ") + Text.list(names, MAX_NAMES);
  }

  private static List<String> namesOf(
      Netlist netlist, List<UnknownOrigin> origins, UnknownOrigin.Kind kind) {
    return origins.stream()
        .filter(origin -> origin.kind() == kind)
        .flatMap(origin -> names(netlist, origin).stream())
        .toList();
  }

  private static List<String> names(Netlist netlist, UnknownOrigin origin) {
    return origin.nets().stream().map(netlist::netName).sorted().toList();
  }

  /** One object: the row, the outputs, the origins and the sentence. */
  public static void json(JsonGenerator json, Netlist netlist, Unknown unknown) {
    json.writeStartObject();
    json.writeNumberProperty("row", unknown.row());
    JsonOutput.strings(json, "outputs", unknown.outputs());
    json.writeArrayPropertyStart("origins");
    for (UnknownOrigin origin : unknown.origins()) {
      json.writeStartObject();
      json.writeStringProperty(
          "kind",
          switch (origin.kind()) {
            case INPUT -> "input";
            case UNSET_LOOP, LOOP -> "loop";
            case UNSET_FLIP_FLOP, FLIP_FLOP -> "flip-flop";
            case UNSETTLED -> "unsettled";
            case FLOATING -> "floating";
            case FIGHT -> "fight";
            case MEMORY -> "memory";
          });
      JsonOutput.strings(json, "nets", names(netlist, origin));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringProperty("message", text(netlist, unknown));
    json.writeEndObject();
  }
}
