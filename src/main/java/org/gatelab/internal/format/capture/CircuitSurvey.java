package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.netlist.Coordinates;

/**
 * One walk over a circuit and all that it uses, before anything is built. It refuses circles, and
 * all unsupported elements in one message, and warns of the approximate ones.
 */
final class CircuitSurvey {
  /** The most places that a refusal lists for one kind of element in one circuit. */
  private static final int MAX_PLACES = 6;

  /** Elements that one clause of a refusal covers. */
  private record Refused(String circuit, String kind, String reason) {}

  /** What is known of a circuit once it has been walked. */
  private record Facts(boolean clocked, int depth, Map<String, PlacedElement> pins) {}

  private final Diagnostics diagnostics;
  private final IdentityHashMap<CapturedCircuit, Facts> facts = new IdentityHashMap<>();
  private final List<CapturedCircuit> chain = new ArrayList<>();
  private final Map<Refused, List<PlacedElement>> refused = new LinkedHashMap<>();

  private CircuitSurvey(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static CircuitSurvey of(CapturedCircuit top, Diagnostics diagnostics) {
    CircuitSurvey survey = new CircuitSurvey(diagnostics);
    survey.walk(top);
    survey.refuse(top.tool());
    return survey;
  }

  /** Whether a circuit holds a shared clock at any depth. */
  boolean isClocked(CapturedCircuit circuit) {
    return Objects.requireNonNull(facts.get(circuit)).clocked();
  }

  /** The input or output of a sub-circuit that a pin of its symbol stands for. */
  PlacedElement portOf(CapturedCircuit circuit, ElementPin pin) {
    return Objects.requireNonNull(
        Objects.requireNonNull(facts.get(circuit)).pins().get(pin.name()), pin.name());
  }

  /** The input pins of a circuit. */
  List<PlacedElement> inputsOf(CapturedCircuit circuit) {
    return Objects.requireNonNull(facts.get(circuit)).pins().values().stream()
        .filter(pin -> pin.built() instanceof Meaning.Terminal t && t.kind().isInput())
        .toList();
  }

  private Facts walk(CapturedCircuit circuit) {
    chain.add(circuit);
    boolean clocked = false;
    int depth = 0;
    Map<String, PlacedElement> pins = new HashMap<>();
    for (PlacedElement element : circuit.elements()) {
      warnIfApproximate(circuit, element);
      Meaning meaning = element.built();
      if (meaning instanceof Meaning.Terminal terminal) {
        clocked |= terminal.kind() == PortKind.SHARED_CLOCK;
        if (terminal.kind().isPin()) {
          pins.put(terminal.id(), element);
        }
      } else if (meaning instanceof Meaning.Unsupported unsupported) {
        Refused clause = new Refused(circuit.name(), element.kind(), unsupported.reason());
        refused.computeIfAbsent(clause, key -> new ArrayList<>()).add(element);
      } else if (meaning instanceof Meaning.Subcircuit use) {
        Facts inner = enter(use.circuit().get(), element);
        clocked |= inner.clocked();
        depth = Math.max(depth, inner.depth() + 1);
        Limit.NESTING.check(depth, element.position());
      }
    }
    chain.remove(chain.size() - 1);
    Facts found = new Facts(clocked, depth, pins);
    facts.put(circuit, found);
    return found;
  }

  @SuppressWarnings("ReferenceEquality") // A reader makes one object for each circuit.
  private Facts enter(CapturedCircuit used, PlacedElement use) {
    Facts known = facts.get(used);
    if (known != null) {
      return known;
    }
    List<String> circle =
        chain.stream().dropWhile(open -> open != used).map(CapturedCircuit::name).toList();
    if (!circle.isEmpty()) {
      throw diagnostics.fatal(
          DiagnosticCode.INCLUDES_ITSELF,
          use.position(),
          Text.quoted(used.name())
              + " includes itself: "
              + String.join(" -> ", circle)
              + " -> "
              + used.name(),
          "take out " + use.description());
    }
    Limit.NESTING.check(chain.size(), use.position());
    return walk(used);
  }

  private void warnIfApproximate(CapturedCircuit circuit, PlacedElement element) {
    for (Meaning meaning = element.meaning();
        meaning instanceof Meaning.Approximate approximate;
        meaning = approximate.built()) {
      diagnostics.warning(
          DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
          element.position(),
          circuit.placed(element) + " " + approximate.difference(),
          approximate.hint());
    }
  }

  private void refuse(CaptureTool tool) {
    if (refused.isEmpty()) {
      return;
    }
    throw diagnostics.fatal(
        DiagnosticCode.UNSUPPORTED,
        refused.values().iterator().next().get(0).position(),
        "gatelab cannot build "
            + refused.entrySet().stream()
                .map(entry -> clause(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("; nor ")),
        "in "
            + tool.title()
            + ", take out or replace what is named here; docs/moving-a-course.md lists the parts"
            + " that gatelab builds");
  }

  private static String clause(Refused what, List<PlacedElement> elements) {
    List<String> places =
        elements.stream().map(PlacedElement::anchor).map(Coordinates::toString).toList();
    String named =
        elements.size() == 1
            ? elements.get(0).description()
            : "the " + what.kind() + " at " + Text.list(places, MAX_PLACES);
    return named + " in " + Text.quoted(what.circuit()) + " (" + what.reason() + ")";
  }
}
