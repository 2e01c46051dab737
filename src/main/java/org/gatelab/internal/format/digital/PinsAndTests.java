package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.CaptureBuilder;
import org.gatelab.internal.format.capture.CaptureTool;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.digital.script.TestScript;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLoader;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Facing;

/**
 * Reads a {@code .dig} file for its tests. It leaves out the wires and all but the ports, so the
 * file may lack its sub-circuits, or hold parts that gatelab cannot build.
 */
public final class PinsAndTests {
  private static final Pattern KEPT =
      Pattern.compile("In|Clock|Out|Button(LED)?|DipSwitch|LED|Testcase");

  private PinsAndTests() {}

  /**
   * An unfinished design with the file's ports and tests. It is empty if those depend on the rest
   * of the file: a test may name a probe or a register, and a generic circuit's scripts set its
   * pins.
   */
  public static Optional<Design> read(Source source, Optional<String> top, Diagnostics log) {
    DigitalDrawing whole = DigitalDrawing.read(source, "");
    Set<String> named = namedByTests(whole);
    List<VisualElement> kept = whole.elements().stream().filter(PinsAndTests::isKept).toList();
    Set<String> labels = kept.stream().map(VisualElement::label).collect(Collectors.toSet());
    if (whole.isGeneric()
        || whole.elements().stream()
            .map(VisualElement::label)
            .anyMatch(label -> named.contains(label) && !labels.contains(label))) {
      return Optional.empty();
    }
    ModuleLoader.Parser parser =
        lookup ->
            ModuleFile.of(
                build(
                    new DigitalDrawing(
                        lookup.fileStem(), whole.position(), whole.attributes(), kept, List.of()),
                    named,
                    lookup));
    try {
      LoadOptions options = LoadOptions.DEFAULT.withTop(top);
      return Optional.of(
          new Design(new ModuleLoader(source, options, (file, found) -> parser, log).top()));
    } catch (ElementRefusal ofAPort) {
      return Optional.empty();
    }
  }

  private static boolean isKept(VisualElement element) {
    return KEPT.matcher(element.kind()).matches();
  }

  private static Set<String> namedByTests(DigitalDrawing drawing) {
    return drawing.elements().stream()
        .filter(element -> element.kind().equals("Testcase"))
        .flatMap(test -> test.attributes().xml(DigitalKey.TEST).stream())
        .flatMap(data -> data.child("dataString").stream())
        .flatMap(script -> TestScript.signalsNamedBy(script.text()).stream())
        .collect(Collectors.toSet());
  }

  private static DesignModule build(DigitalDrawing ports, Set<String> named, ModuleLookup lookup) {
    List<PlacedElement> elements = new ArrayList<>();
    List<PlacedElement> companions = new ArrayList<>();
    for (VisualElement element : ports.elements()) {
      DigitalSymbol symbol = SymbolTable.of(element);
      if (element.kind().startsWith("Button")) {
        symbol = Composites.button(element, symbol, companions);
      }
      Meaning meaning = DigitalMeanings.of(element, PinsAndTests::noContents);
      PlacedElement port = symbol.place(element, element.kind(), meaning);
      elements.add(port);
      if (element.isInput() && named.contains(element.label() + TestScript.SEEN)) {
        companions.add(driverOf(port));
      }
    }
    elements.addAll(companions);
    CapturedCircuit circuit =
        new CapturedCircuit(
            CaptureTool.DIGITAL,
            ports.name(),
            "",
            ports.position(),
            elements,
            List.of(),
            List.of());
    return CaptureBuilder.build(EmbeddedTests.add(circuit, ports, lookup.diagnostics()), lookup);
  }

  private static StoredWords.Words noContents() {
    throw new IllegalStateException("a port is no memory");
  }

  /** Makes an input bidirectional. Its own inputs lie off the grid, where they meet nothing. */
  private static PlacedElement driverOf(PlacedElement input) {
    ElementPin net = input.pins().get(0);
    Coordinates at = net.at();
    List<ElementPin> pins =
        List.of(
            new ElementPin("in", at.plus(1, 0), net.width(), Role.INPUT),
            new ElementPin("sel", at.plus(0, 1), 1, Role.INPUT),
            net);
    Meaning driver = new Meaning.Gate(CellType.TRIBUF, false);
    return new PlacedElement(
        "Driver",
        at,
        input.position(),
        input.appearance().withLabel("", Facing.NORTH),
        pins,
        driver);
  }
}
