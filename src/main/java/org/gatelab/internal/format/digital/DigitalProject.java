package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.CaptureTool;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.CapturedPorts;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.reading.FileSearch;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** A circuit of Digital with the files of its sub-circuits, which are read as they are reached. */
final class DigitalProject {
  /** A file, and the {@linkplain StoredWords#pathInto path} of a use if that matters. */
  private record Variant(DigitalFile file, Optional<String> path) {}

  private record DelayLine(int bits, int steps) {}

  private final DigitalFile main;
  private final ModuleLookup lookup;
  private final FileSearch search;
  private final StoredWords words;
  private final Map<Variant, CapturedCircuit> circuits = new HashMap<>();
  private final Map<DigitalFile, SubcircuitSymbols> symbols = new HashMap<>();
  private final Map<DelayLine, CapturedCircuit> delayLines = new HashMap<>();

  /** The bits on all pins so far, and the points of all artwork. */
  private long points;

  DigitalProject(DigitalFile main, ModuleLookup lookup) {
    this.main = main;
    this.lookup = lookup;
    search = lookup.searchByName();
    words = new StoredWords(main.drawing, lookup, search);
  }

  /** The circuit of the main file, with its tests. */
  CapturedCircuit outermost() {
    DigitalDrawing drawing = main.drawing;
    drawing
        .attributes()
        .unknown()
        .ifPresent(
            what ->
                warn(
                    drawing.position(),
                    "this circuit has " + what,
                    "compare some rows with Digital"));
    for (VisualElement element : drawing.elements()) {
      if (element.kind().equals("DipSwitch") && element.attributes().flag(DigitalKey.SWITCHED_ON)) {
        warn(
            element.position(),
            AuthorDrawing.describe(element.kind(), element.label(), element.anchor())
                + " starts switched on in Digital, and is an input like any other here",
            "set it to 1");
      }
    }
    Variant variant = new Variant(main, words.pathInto(Optional.of(""), ""));
    CapturedCircuit circuit = EmbeddedTests.add(capture(variant), drawing, lookup.diagnostics());
    circuits.put(variant, circuit);
    return circuit;
  }

  private void warn(Position at, String message, String hint) {
    lookup.diagnostics().warning(DiagnosticCode.ACTS_UNLIKE_ORIGINAL, at, message, hint);
  }

  /** The first elements of the result are those of the file, one for one. */
  private CapturedCircuit capture(Variant variant) {
    DigitalDrawing drawing = variant.file().drawing;
    variant.file().source().path().ifPresent(path -> lookup.notesFiles(List.of(path)));
    Map<String, DigitalFile> parts = parts(variant.file());
    List<PlacedElement> elements = new ArrayList<>();
    List<PlacedElement> companions = new ArrayList<>();
    for (VisualElement element : drawing.elements()) {
      PlacedElement placed;
      try {
        if (drawing.isGeneric() && element.hasScript()) {
          throw new ElementRefusal("this is a generic circuit, and gatelab runs no scripts");
        }
        DigitalFile part = parts.get(element.kind());
        placed = part == null ? builtIn(element, variant, companions) : use(element, part, variant);
      } catch (ElementRefusal refusal) {
        placed = refused(element, refusal.reason);
      }
      placed.pins().forEach(pin -> points += pin.width());
      placed.appearance().artwork().forEach(item -> points += DigitalArtwork.points(item).size());
      Limit.DRAWN_BITS.check(points, element.position());
      elements.add(placed);
    }
    elements.addAll(companions);
    return new CapturedCircuit(
        CaptureTool.DIGITAL,
        drawing.name(),
        DigitalArtwork.untranslated(drawing.attributes().text(DigitalKey.DESCRIPTION)).strip(),
        drawing.position(),
        elements,
        drawing.wires(),
        List.of());
  }

  /** The files of a circuit's sub-circuits. All that are missing are reported together. */
  private Map<String, DigitalFile> parts(DigitalFile user) {
    Map<String, DigitalFile> parts = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (VisualElement element : user.drawing.elements()) {
      if (element.isSubcircuit() && seen.add(element.kind())) {
        String name = FileSearch.fileName(element.kind());
        Source source = search.find(user.source(), name, element.position()).orElse(null);
        if (source == null) {
          lookup.diagnostics().add(search.missing(name, element.position(), whereToFind(name)));
        } else if (lookup.open(source, DigitalFile::read).file() instanceof DigitalFile part) {
          parts.put(element.kind(), part);
          search
              .namesake(source, name)
              .ifPresent(
                  other ->
                      warn(
                          element.position(),
                          "this part is "
                              + Text.quoted(source.name())
                              + " here; Digital refuses it, since there is also "
                              + Text.quoted(Text.printable(other)),
                          "keep one file of that name in the circuit's folder and below it"));
        } else {
          lookup
              .diagnostics()
              .error(
                  DiagnosticCode.OTHER_FORMAT,
                  element.position(),
                  Text.quoted(source.name()) + " is no file of Digital",
                  "put the sub-circuit's own file in its place");
        }
      }
    }
    if (parts.size() < seen.size()) {
      lookup.diagnostics().throwIfErrors();
    }
    return parts;
  }

  private static Phrase whereToFind(String name) {
    Phrase library = Setting.LIBRARY.with("FOLDER");
    return name.matches("(?i)(74|2[78]c|A62|[GP]AL\\d).*")
        ? Phrase.of("if it is one of Digital's chips, name Digital's folder 'lib' with ", library)
        : Phrase.of(
            "put it there, or name the folder that has it, such as Digital's 'lib', with ",
            library);
  }

  private PlacedElement use(VisualElement element, DigitalFile part, Variant outer) {
    element.attributes().check();
    Variant inner = new Variant(part, words.pathInto(outer.path(), element.label()));
    return symbols
        .computeIfAbsent(part, file -> new SubcircuitSymbols(file.drawing))
        .of(element)
        .place(
            element,
            part.drawing.name(),
            new Meaning.Subcircuit(() -> circuits.computeIfAbsent(inner, this::capture)));
  }

  private PlacedElement builtIn(VisualElement element, Variant in, List<PlacedElement> companions) {
    DigitalSymbol symbol = SymbolTable.of(element);
    Meaning meaning = DigitalMeanings.of(element, () -> words.of(element, in.path()));
    if (element.kind().equals("Delay") && element.attributes().count(DigitalKey.DELAY) > 1) {
      DelayLine line =
          new DelayLine(element.attributes().bits(), element.attributes().count(DigitalKey.DELAY));
      meaning =
          new Meaning.Subcircuit(
              () ->
                  delayLines.computeIfAbsent(
                      line,
                      key -> Composites.delayLine(key.bits(), key.steps(), element.position())));
    } else if (element.kind().startsWith("Button")) {
      symbol = Composites.button(element, symbol, companions);
    }
    return symbol.place(element, element.kind(), meaning);
  }

  private static PlacedElement refused(VisualElement element, String reason) {
    Coordinates at = element.anchor();
    Appearance look = new Appearance(SymbolShape.BOX, Bounds.between(at, at), Facing.EAST);
    return new PlacedElement(
        CapturedPorts.plain(element.kind()),
        at,
        element.position(),
        look.withLabel(element.label(), Facing.NORTH),
        List.of(),
        new Meaning.Unsupported(reason));
  }
}
