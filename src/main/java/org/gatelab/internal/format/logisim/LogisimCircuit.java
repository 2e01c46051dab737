package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatelab.internal.format.capture.CaptureTool;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;
import org.jspecify.annotations.Nullable;

/** One {@code <circuit>} of a file. It is read only as far as it is needed. */
final class LogisimCircuit {
  /** What a use of a sub-circuit may have beside its label: old programs repeat the circuit's. */
  private static final Pattern OF_A_USE = Pattern.compile("facing|appearance|circuit.*|clabel.*");

  /** A part with its symbol, whose meaning may depend on what touches its pins. */
  private record Laid(LogisimPart part, LogisimSymbol symbol, int index) {}

  private final LogisimFile file;
  private final XmlElement xml;
  private final List<LogisimCircuit> used = new ArrayList<>();
  private final Map<List<String>, PlacedElement> clocks = new LinkedHashMap<>();
  private @Nullable CapturedCircuit captured;
  private @Nullable CircuitFace face;
  private @Nullable UnreadablePart faceless;

  LogisimCircuit(LogisimFile file, XmlElement xml) {
    this.file = file;
    this.xml = xml;
  }

  String name() {
    return xml.required("name");
  }

  /** The circuits that it uses, once it has been {@link #captured}. */
  List<LogisimCircuit> used() {
    return used;
  }

  /** One of its clocks for each timing that they have, once it has been {@link #captured}. */
  Map<List<String>, PlacedElement> clocks() {
    return clocks;
  }

  CapturedCircuit captured() {
    if (captured == null) {
      captured = capture();
    }
    return captured;
  }

  private CapturedCircuit capture() {
    file.warnIfUnknown();
    List<CapturedCircuit.Wire> wires =
        xml.children("wire").stream().map(LogisimCircuit::wire).toList();
    List<XmlElement> comps = xml.children("comp");
    Map<Integer, PlacedElement> elements = new TreeMap<>();
    List<Laid> parts = new ArrayList<>();
    TouchedPoints touched = new TouchedPoints(wires);
    for (int index = 0; index < comps.size(); index++) {
      XmlElement comp = comps.get(index);
      try {
        if (!file.libraries().isBuiltIn(comp)) {
          PlacedElement use = use(comp);
          touched.add(use.pins());
          elements.put(index, use);
        } else if (comp.required("name").equals("Text")) {
          elements.put(index, LogisimArtwork.note(comp));
        } else if (!LogisimKinds.isOnlyDrawn(comp.required("name"))) {
          Laid laid = lay(file.part(comp), index);
          file.spend(laid.symbol().size(), comp);
          touched.add(laid.symbol().pins());
          parts.add(laid);
        }
      } catch (UnreadablePart e) {
        elements.put(index, refused(comp, e));
      }
    }
    parts.forEach(laid -> elements.put(laid.index(), place(laid, touched)));
    return new CapturedCircuit(
        CaptureTool.LOGISIM,
        name(),
        "",
        xml.position(),
        List.copyOf(elements.values()),
        wires,
        List.of());
  }

  private static CapturedCircuit.Wire wire(XmlElement wire) {
    return new CapturedCircuit.Wire(
        LogisimXml.point(wire, "from"), LogisimXml.point(wire, "to"), wire.position());
  }

  private static Laid lay(LogisimPart part, int index) {
    return new Laid(
        part,
        TtlChip.isKnown(part.kind()) ? new TtlChip(part).symbol() : LogisimGeometry.of(part),
        index);
  }

  private PlacedElement place(Laid laid, TouchedPoints touched) {
    LogisimPart part = laid.part();
    Predicate<String> isAttached =
        name ->
            laid.symbol().pins().stream()
                .anyMatch(pin -> pin.name().equals(name) && touched.isShared(pin.at()));
    try {
      Meaning meaning =
          TtlChip.isKnown(part.kind())
              ? new TtlChip(part).meaning()
              : new LogisimMeanings(part, isAttached, file.lookup())
                  .meaning(pinId(laid.index()), file.openInputIsError());
      String label = part.kind().equals("Tunnel") ? "" : part.text("label");
      PlacedElement element =
          laid.symbol()
              .place(part.xml(), label, LogisimGeometry.labelSide(part, file.version()), meaning);
      if (part.kind().equals("Clock")) {
        clocks.putIfAbsent(
            Stream.of("highDuration", "lowDuration", "phaseOffset").map(part::text).toList(),
            element);
      }
      return element;
    } catch (UnreadablePart e) {
      return refused(part.xml(), e);
    }
  }

  private PlacedElement use(XmlElement comp) {
    LogisimCircuit inner = file.libraries().circuit(comp);
    Map<String, String> given = LogisimXml.attributes(comp);
    for (String name : given.keySet()) {
      if (!OF_A_USE.matcher(name).matches() && !LogisimDefaults.isCosmetic(name)) {
        throw LogisimPart.unknownAttribute(name);
      }
    }
    CircuitFace look = inner.face();
    file.spend(look.size(), comp);
    // Logisim makes the uses of a file's own circuits before it reads how those look.
    boolean facesEast = inner.file == file;
    String word = given.getOrDefault("facing", facesEast ? "east" : look.facing().name());
    Facing facing = LogisimXml.facing(word).orElseThrow(() -> LogisimPart.badValue("facing", word));
    used.add(inner);
    return look.symbol(LogisimXml.point(comp, "loc"), facing)
        .place(
            comp,
            given.getOrDefault("label", ""),
            LogisimXml.facing(given.getOrDefault("labelloc", "")).orElse(Facing.NORTH),
            new Meaning.Subcircuit(inner::captured));
  }

  private static PlacedElement refused(XmlElement comp, UnreadablePart why) {
    return LogisimSymbol.turned(LogisimXml.point(comp, "loc"), Facing.EAST)
        .body(SymbolShape.BOX, -10, -10, 10, 10)
        .place(
            comp,
            LogisimXml.attributes(comp).getOrDefault("label", ""),
            Facing.NORTH,
            new Meaning.Unsupported(why.reason()));
  }

  private static String pinId(int index) {
    return "pin" + index;
  }

  private CircuitFace face() {
    if (faceless != null) {
      throw faceless;
    }
    try {
      face = face == null ? makeFace() : face;
      return face;
    } catch (UnreadablePart e) {
      faceless = e;
      throw e;
    }
  }

  private CircuitFace makeFace() {
    Map<String, String> given = LogisimXml.attributes(xml);
    if ("true".equals(given.get("circuitvhdl"))) {
      throw new UnreadablePart(LogisimKinds.VHDL);
    }
    LogisimVersion version = file.version();
    String usual = version.is("holycross") ? "evolution" : "classic";
    boolean named = "true".equals(given.get("circuitnamedbox"));
    String style = given.getOrDefault("appearance", named ? "logisim_evolution" : usual);
    Optional<XmlElement> drawn = xml.child("appear").filter(appear -> !appear.children().isEmpty());
    // These programs also save a drawing that the author has switched off.
    boolean keepsUnused = version.is("evolution>=3.7") || version.is("holycross");
    boolean switchedOff = keepsUnused && given.containsKey("appearance") && !style.equals("custom");
    List<CircuitFace.InnerPin> pins = pins();
    if (drawn.isPresent() && !switchedOff) {
      return CircuitFace.custom(drawn.get(), pins);
    }
    if (version.is("evolution>=2.13.13") && version.is("evolution<2.13.18")) {
      throw new UnreadablePart(
          "in "
              + version.title()
              + " the width of its box depends on the computer's fonts; draw an appearance for it");
    }
    boolean fixedSize = "true".equals(given.get("circuitnamedboxfixedsize"));
    return switch (style) {
      case "classic" -> StandardFaces.classic(pins, given.getOrDefault("clabel", ""));
      case "logisim_evolution" -> StandardFaces.evolution(pins, name(), fixedSize);
      case "evolution" -> StandardFaces.holyCross(pins, name());
      case "custom" ->
          version.is("holycross")
              ? StandardFaces.holyCross(pins, name())
              : keepsUnused
                  ? StandardFaces.blank(pins, name())
                  : StandardFaces.evolution(pins, name(), fixedSize);
      default -> throw LogisimPart.badValue("appearance", style);
    };
  }

  private List<CircuitFace.InnerPin> pins() {
    List<XmlElement> comps = xml.children("comp");
    List<CircuitFace.InnerPin> pins = new ArrayList<>();
    for (int index = 0; index < comps.size(); index++) {
      XmlElement comp = comps.get(index);
      if (comp.required("name").equals("Pin") && file.libraries().isBuiltIn(comp)) {
        try {
          pins.add(new CircuitFace.InnerPin(pinId(index), file.part(comp)));
        } catch (UnreadablePart e) {
          throw new UnreadablePart(
              "of its Pin at " + LogisimXml.point(comp, "loc") + ", " + e.reason());
        }
      }
    }
    return pins;
  }
}
