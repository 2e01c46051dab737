package org.gatelab.internal.format.digital;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.capture.CaptureBuilder;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.CapturedPorts;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.format.digital.script.TestScript;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.SymbolShape;
import org.gatelab.internal.netlist.TestTable;

/** Turns a circuit's Testcase elements into its tests, and what they measure into its outputs. */
final class EmbeddedTests {
  private static final Meaning MEASURED = new Meaning.Terminal(PortKind.DISPLAY);

  /** The elements whose value a test can name, if their author has allowed it. */
  private static final Pattern MEASURABLE =
      Pattern.compile(".*_FF(_AS)?|Register|Counter(Preset)?");

  private final CapturedCircuit circuit;
  private final List<VisualElement> originals;
  private final List<PlacedElement> elements;

  private EmbeddedTests(CapturedCircuit circuit, DigitalDrawing drawing) {
    this.circuit = circuit;
    originals = drawing.elements();
    elements = new ArrayList<>(circuit.elements());
  }

  /** The same circuit with tests. Its first elements must be those of the drawing, one for one. */
  static CapturedCircuit add(
      CapturedCircuit circuit, DigitalDrawing drawing, Diagnostics diagnostics) {
    boolean refused =
        circuit.elements().stream()
            .anyMatch(element -> element.built() instanceof Meaning.Unsupported);
    return refused ? circuit : new EmbeddedTests(circuit, drawing).withTests(diagnostics);
  }

  private CapturedCircuit withTests(Diagnostics diagnostics) {
    Map<String, XmlElement> scripts = scripts();
    Set<String> named = new HashSet<>();
    scripts.values().forEach(script -> named.addAll(TestScript.signalsNamedBy(script.text())));
    measureStorage(named);
    measureProbes(named, diagnostics);
    List<TestScript.Signal> signals = signals();
    List<TestTable> tests = new ArrayList<>();
    scripts.forEach(
        (name, script) ->
            tests.add(TestScript.table(name, script.text(), script.position(), signals)));
    return new CapturedCircuit(
        circuit.tool(),
        circuit.name(),
        circuit.description(),
        circuit.position(),
        elements,
        circuit.wires(),
        tests);
  }

  /** The scripts of the tests that are enabled and not empty, each under a name of its own. */
  private Map<String, XmlElement> scripts() {
    Map<String, XmlElement> scripts = new LinkedHashMap<>();
    for (VisualElement test : originals) {
      Optional<XmlElement> script =
          test.attributes().xml(DigitalKey.TEST).flatMap(data -> data.child("dataString"));
      if (test.kind().equals("Testcase")
          && test.attributes().flag(DigitalKey.ENABLED)
          && script.filter(xml -> !xml.text().isBlank()).isPresent()) {
        String label = CapturedPorts.plain(test.label());
        String name = label;
        for (int number = scripts.size() + 1;
            name.isEmpty() || scripts.containsKey(name);
            number++) {
          name = (label.isEmpty() ? "test" : label) + " " + number;
        }
        scripts.put(name, script.get());
      }
    }
    return scripts;
  }

  /** Puts a probe on the output of each register or the like that a test names. */
  private void measureStorage(Set<String> named) {
    for (int index = 0; index < originals.size(); index++) {
      VisualElement original = originals.get(index);
      if (named.contains(original.label())
          && original.attributes().flag(DigitalKey.MEASURED)
          && MEASURABLE.matcher(original.kind()).matches()) {
        ElementPin value =
            elements.get(index).pins().stream()
                .filter(pin -> pin.role() == Role.OUTPUT)
                .findFirst()
                .orElseThrow();
        Coordinates at = value.at();
        Appearance look =
            new Appearance(
                    SymbolShape.PROBE,
                    Bounds.between(at.plus(4, -22), at.plus(36, -4)),
                    Facing.WEST)
                .withLabel(original.label(), Facing.NORTH);
        elements.add(probe(at, original.position(), look, value.width()));
      }
    }
  }

  /** Makes outputs of the probes that a test names. A probe is as wide as its wire. */
  private void measureProbes(Set<String> named, Diagnostics diagnostics) {
    int[] probes =
        IntStream.range(0, originals.size())
            .filter(
                index -> {
                  VisualElement original = originals.get(index);
                  return original.kind().equals("Probe")
                      && named.contains(original.label())
                      && original.attributes().text(DigitalKey.PROBE_MODE).equals("VALUE");
                })
            .toArray();
    if (probes.length > 0) {
      Function<Coordinates, Integer> widths = CaptureBuilder.widths(circuit, diagnostics);
      for (int index : probes) {
        PlacedElement drawn = elements.get(index);
        int width = Math.max(1, widths.apply(drawn.anchor()));
        elements.set(index, probe(drawn.anchor(), drawn.position(), drawn.appearance(), width));
      }
    }
  }

  private static PlacedElement probe(
      Coordinates at, Position position, Appearance look, int width) {
    List<ElementPin> pins = List.of(new ElementPin("in", at, width, Role.INPUT));
    return new PlacedElement("Probe", at, position, look, pins, MEASURED);
  }

  private List<TestScript.Signal> signals() {
    List<TestScript.Signal> signals = new ArrayList<>();
    for (CapturedPorts.Named port : CapturedPorts.of(circuit.tool(), elements)) {
      PortKind kind = port.terminal().kind();
      Optional<VisualElement> pin =
          kind.isPin() ? Optional.of(originals.get(port.index())) : Optional.empty();
      Optional<BigInteger> start =
          pin.filter(element -> element.kind().equals("In"))
              .map(in -> in.attributes().inputDefault())
              .orElse(
                  Optional.of(BigInteger.valueOf(port.terminal().whenOpen() == Logic.ONE ? 1 : 0)));
      signals.add(
          new TestScript.Signal(
              port.element().appearance().label(),
              port.name(),
              port.element().pins().stream().mapToInt(ElementPin::width).sum(),
              kind.isInput(),
              start.isEmpty(),
              start.orElse(BigInteger.ZERO),
              pin.filter(VisualElement::isClock).isPresent(),
              pin.map(element -> element.attributes().text(DigitalKey.PIN_NUMBER)).orElse("")));
    }
    return signals;
  }
}
