package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.Logic;

/** Warns of the slips in one drawing that its program lets pass, each at the element's position. */
final class DrawingSlips {
  private static final int MAX_LISTED = 6;

  /** Looking for a near name reads every name, so only the first few tunnels get a suggestion. */
  private static final int MAX_SUGGESTIONS = 25;

  private final CapturedCircuit circuit;
  private final DrawnNets nets;
  private final Diagnostics diagnostics;

  /** The ends of wires that touch nothing. */
  private final Set<Coordinates> looseEnds = new HashSet<>();

  private final Set<Coordinates> reportedEnds = new HashSet<>();

  DrawingSlips(CapturedCircuit circuit, DrawnNets nets, Diagnostics diagnostics) {
    this.circuit = circuit;
    this.nets = nets;
    this.diagnostics = diagnostics;
    nets.wires().stream()
        .flatMap(wire -> Stream.of(wire.from(), wire.to()))
        .filter(nets::isLoneEnd)
        .forEach(looseEnds::add);
  }

  /** {@code driven} holds the nets that have a driver, or a pull. */
  void report(BitSet driven, NetSources sources) {
    for (PlacedElement element : circuit.elements()) {
      Meaning meaning = element.built();
      if (meaning instanceof Meaning.Decoration) {
        continue;
      }
      List<ElementPin> gaps = reportGaps(element, sources);
      boolean isPart =
          meaning instanceof Meaning.Gate
              || meaning instanceof Meaning.Block
              || meaning instanceof Meaning.Subcircuit;
      if (isPart && !nets.isAttached(element)) {
        reportStray(element, gaps);
      } else if (meaning instanceof Meaning.Pull) {
        reportOpposedPull(element, sources);
      } else if (!(meaning instanceof Meaning.Subcircuit)) {
        List<ElementPin> open = new ArrayList<>(openInputs(element, driven));
        open.removeAll(gaps);
        reportOpen(element, open);
        noteExactlyOne(element);
      }
    }
    reportLoneTunnels();
  }

  /** Warns of the pins that a wire misses by one step of the grid, and gives them. */
  private List<ElementPin> reportGaps(PlacedElement element, NetSources sources) {
    List<ElementPin> missed = new ArrayList<>();
    for (ElementPin pin : element.pins()) {
      Optional<Coordinates> end = looseEndNear(pin, sources);
      if (end.isPresent()) {
        missed.add(pin);
      }
      if (end.isPresent() && reportedEnds.add(end.get())) {
        warn(
            DiagnosticCode.WIRE_GAP,
            element,
            "a wire ends at "
                + end.get()
                + ", one step short of the pin at "
                + pin.at()
                + " of "
                + circuit.placed(element),
            "draw the wire up to the pin, or take it away");
      }
    }
    return missed;
  }

  /** A wire that has its driver is not meant for an output, such as a stub that runs past one. */
  private Optional<Coordinates> looseEndNear(ElementPin pin, NetSources sources) {
    if (looseEnds.isEmpty() || nets.isAttached(pin)) {
      return Optional.empty();
    }
    Coordinates step = new Coordinates(circuit.tool().grid(), 0);
    return Arrays.stream(Facing.values())
        .map(way -> pin.at().plus(way.turn(step)))
        .filter(looseEnds::contains)
        .filter(end -> pin.role() != Role.OUTPUT || !isAlwaysDriven(end, sources))
        .findFirst();
  }

  private boolean isAlwaysDriven(Coordinates point, NetSources sources) {
    return Arrays.stream(nets.at(point)).anyMatch(net -> sources.alwaysDriving(net).isPresent());
  }

  private void reportStray(PlacedElement element, List<ElementPin> gaps) {
    if (gaps.isEmpty() && !element.pins().isEmpty()) {
      diagnostics.note(
          DiagnosticCode.UNCONNECTED,
          element.position(),
          circuit.placed(element) + " is connected to nothing, and is left out");
    }
  }

  /** The pins that need a value and get none. A gate needs two inputs, however many are spare. */
  private List<ElementPin> openInputs(PlacedElement element, BitSet driven) {
    boolean isGate = element.built() instanceof Meaning.Gate;
    List<ElementPin> inputs = element.pins().stream().filter(pin -> pin.role().reads()).toList();
    boolean tooFew = isGate && inputs.stream().filter(nets::isAttached).count() < 2;
    return inputs.stream()
        .filter(pin -> pin.role() == Role.INPUT || tooFew || (isGate && nets.isAttached(pin)))
        .filter(pin -> !isDriven(pin, driven))
        .toList();
  }

  private boolean isDriven(ElementPin pin, BitSet driven) {
    return Arrays.stream(nets.at(pin.at())).allMatch(driven::get);
  }

  private void reportOpen(PlacedElement element, List<ElementPin> open) {
    Meaning meaning = element.built();
    boolean ignoresBare =
        meaning instanceof Meaning.Gate gate
            && gate.type() != CellType.TRIBUF
            && element.pins().stream().anyMatch(pin -> pin.role().reads() && nets.isAttached(pin));
    List<ElementPin> ignored =
        open.stream().filter(p -> ignoresBare && !nets.isAttached(p)).toList();
    List<ElementPin> undriven = open.stream().filter(pin -> !ignored.contains(pin)).toList();
    if (!ignored.isEmpty()) {
      warn(
          DiagnosticCode.OPEN_INPUT,
          element,
          circuit.placed(element) + " leaves " + inputs(ignored) + " open, and works on the others",
          "connect what is missing, or give the gate fewer inputs");
    }
    if (!undriven.isEmpty()) {
      boolean whole = meaning instanceof Meaning.Terminal && element.pins().size() == 1;
      warn(
          DiagnosticCode.OPEN_INPUT,
          element,
          "nothing drives "
              + (element.pins().stream().anyMatch(pin -> undriven.contains(pin) && pin.width() > 1)
                  ? "some or all bits of "
                  : "")
              + (whole ? "" : inputs(undriven) + " of ")
              + circuit.placed(element),
          "connect it to an output or to a constant");
    }
  }

  private static String inputs(List<ElementPin> pins) {
    List<String> places =
        pins.stream()
            .map(
                pin ->
                    (pin.caption().isBlank() ? "" : Text.quoted(pin.caption()) + " ")
                        + "at "
                        + pin.at())
            .toList();
    return (pins.size() == 1 ? "the input " : "the inputs ") + Text.list(places, MAX_LISTED);
  }

  /** Textbooks mean odd parity by an XOR of three inputs, as in a full adder. */
  private void noteExactlyOne(PlacedElement element) {
    if (element.built() instanceof Meaning.Gate gate
        && gate.exactlyOne()
        && element.pins().stream().filter(pin -> pin.role().reads() && nets.isAttached(pin)).count()
            > 2) {
      diagnostics.note(
          DiagnosticCode.EXACTLY_ONE,
          element.position(),
          circuit.placed(element)
              + " reacts to exactly one 1, as "
              + circuit.tool().title()
              + "'s does unless it is set to an odd number; so it takes three 1s like none");
    }
  }

  private void reportOpposedPull(PlacedElement pull, NetSources sources) {
    if (Arrays.stream(nets.at(pull.pins().get(0).at())).anyMatch(n -> sources.pull(n) == Logic.X)) {
      warn(
          DiagnosticCode.TWO_DRIVERS,
          pull,
          circuit.placed(pull) + " is on a wire that is pulled both up and down, so neither counts",
          "keep one of the pulls");
    }
  }

  private void reportLoneTunnels() {
    Map<String, PlacedElement> firsts = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (PlacedElement element : circuit.elements()) {
      if (element.built() instanceof Meaning.Tunnel tunnel) {
        firsts.putIfAbsent(tunnel.name(), element);
        counts.merge(tunnel.name(), 1, Integer::sum);
      }
    }
    int suggestions = MAX_SUGGESTIONS;
    for (Map.Entry<String, PlacedElement> first : firsts.entrySet()) {
      String name = first.getKey();
      if (counts.getOrDefault(name, 0) == 1) {
        String hint = "a tunnel joins only those with the very same name in the same circuit";
        if (suggestions-- > 0) {
          List<String> others = firsts.keySet().stream().filter(one -> !one.equals(name)).toList();
          hint = Spelling.hint(name, others, hint);
        }
        PlacedElement tunnel = first.getValue();
        warn(
            DiagnosticCode.LONE_TUNNEL,
            tunnel,
            "the tunnel "
                + Text.quoted(name)
                + " at "
                + tunnel.anchor()
                + " in "
                + Text.quoted(circuit.name())
                + " has no partner",
            hint);
      }
    }
  }

  /** Warns of two elements that both always drive one wire. */
  void fight(PlacedElement one, PlacedElement other) {
    warn(
        DiagnosticCode.TWO_DRIVERS,
        one,
        circuit.placed(one)
            + " drives the same wire as "
            + other.description()
            + ", which is X while they disagree",
        "combine the two with a gate, or give each a tri-state driver");
  }

  /** Warns of an input that shares its wire with tri-state drivers, and cannot be bidirectional. */
  void oneWayInput(PlacedElement input) {
    warn(
        DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
        input,
        circuit.placed(input)
            + " shares its wire with tri-state drivers, and makes it X here when it is given Z",
        "take the value in through a tri-state driver of its own");
  }

  /** Warns of a sub-circuit's open inputs, and of outputs through which it sees the bus outside. */
  void ofSubcircuit(PlacedElement element, SubcircuitUse use, BitSet driven, NetSources sources) {
    reportOpen(
        element,
        use.missed.stream()
            .filter(pin -> !isDriven(pin, driven) && looseEndNear(pin, sources).isEmpty())
            .toList());
    reportIdlePulls(element, use, sources);
    int[] out = use.part.out();
    for (int bit = 0; bit < out.length && !circuit.tool().joinsNetsAtPorts(); bit++) {
      if (out[bit] >= 0
          && use.part.module().isSharedOutput(bit)
          && use.readInside.get(out[bit])
          && (sources.drivers(out[bit]) > 1 || sources.isPulled(out[bit]))) {
        warn(
            DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
            element,
            circuit.placed(element)
                + " reads a tri-state output of its own; here it then sees what drives that wire"
                + " outside, and in "
                + circuit.tool().title()
                + " it does not",
            "inside it, read the value before the tri-state driver");
      }
    }
  }

  private void reportIdlePulls(PlacedElement element, SubcircuitUse use, NetSources sources) {
    List<ElementPin> floating =
        use.pulled.stream()
            .filter(pin -> Arrays.stream(nets.at(pin.at())).anyMatch(sources::canFloat))
            .toList();
    if (!floating.isEmpty()) {
      warn(
          DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
          element,
          circuit.placed(element)
              + " has a pull on "
              + inputs(floating)
              + ", which does nothing here while the tri-state drivers outside let go",
          "put a pull resistor on the wire outside");
    }
  }

  private void warn(DiagnosticCode code, PlacedElement element, String message, String hint) {
    diagnostics.warning(code, element.position(), message, hint);
  }
}
