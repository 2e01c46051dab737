package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.digital.DigitalSymbol.GRID;
import static org.gatelab.internal.format.digital.DigitalSymbol.ORIGIN;
import static org.gatelab.internal.format.digital.DigitalSymbol.moved;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Artwork.Polyline;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/** The shapes in which one circuit can stand in another. */
final class SubcircuitSymbols {

  /** An In, a Clock or an Out of the circuit, and the pin that stands for it. */
  private record Contact(VisualElement element, ElementPin pin) {}

  private final DigitalDrawing circuit;
  private final DigitalAttributes attributes;

  /** In the order of the file. */
  private final List<Contact> contacts = new ArrayList<>();

  private final Map<String, DigitalSymbol> byShape = new HashMap<>();

  /** Throws an {@link ElementRefusal} if the circuit cannot be a sub-circuit. */
  SubcircuitSymbols(DigitalDrawing circuit) {
    this.circuit = circuit;
    attributes = circuit.attributes();
    if (circuit.isGeneric() && circuit.elements().stream().anyMatch(VisualElement::hasScript)) {
      throw new ElementRefusal("it is a generic circuit, and gatelab runs no scripts");
    }
    attributes.check();
    Set<String> labels = new HashSet<>();
    circuit.elements().stream()
        .filter(element -> element.isInput() || element.isOutput())
        .forEach(port -> contacts.add(contact(port, labels)));
  }

  private static Contact contact(VisualElement port, Set<String> labels) {
    port.attributes().check();
    String label = port.label();
    if (label.isEmpty() || !labels.add(label)) {
      throw new ElementRefusal(
          "its " + port.kind() + " at " + port.anchor() + " needs a label of its own");
    }
    int bits = port.isClock() ? 1 : port.attributes().bits();
    Role role = port.isInput() ? Role.INPUT : Role.OUTPUT;
    PinMark mark = port.isClock() ? PinMark.CLOCK : PinMark.NONE;
    return new Contact(port, new ElementPin(label, label, ORIGIN, bits, role, mark));
  }

  /** The symbol of one use, which may choose another shape than the circuit's own. */
  DigitalSymbol of(VisualElement use) {
    String chosen = use.attributes().text(DigitalKey.SHAPE);
    String shape = chosen.equals("DEFAULT") ? attributes.text(DigitalKey.SHAPE) : chosen;
    DigitalSymbol symbol = byShape.computeIfAbsent(shape, this::symbol);
    return symbol.withLook(symbol.look().withLabel(use.label(), symbol.look().labelSide()));
  }

  private DigitalSymbol symbol(String shape) {
    return switch (shape) {
      case "DIL" -> dualInLine();
      case "LAYOUT" -> layout();
      case "MINIMIZED" -> minimized();
      case "CUSTOM" ->
          attributes.xml(DigitalKey.CUSTOM_SHAPE).map(this::custom).orElseGet(this::box);
      default -> box();
    };
  }

  private String title() {
    return attributes.label().isEmpty() ? circuit.name() : attributes.label();
  }

  private Appearance titled(Bounds body) {
    return new Appearance(SymbolShape.BOX, body, Facing.EAST).withCaption(title());
  }

  private DigitalSymbol box() {
    Map<Boolean, List<ElementPin>> sides =
        contacts.stream()
            .map(Contact::pin)
            .collect(Collectors.partitioningBy(pin -> pin.role() == Role.INPUT));
    return StandardBox.captioned(
        titled(Bounds.between(ORIGIN, ORIGIN)),
        sides.getOrDefault(true, List.of()),
        sides.getOrDefault(false, List.of()),
        attributes.count(DigitalKey.WIDTH),
        Set.of());
  }

  /**
   * A chip, whose pins are numbered down the left side and up the right. A port without a number of
   * its own takes the lowest that is free.
   */
  private DigitalSymbol dualInLine() {
    TreeMap<Integer, ElementPin> byNumber = new TreeMap<>();
    List<ElementPin> unnumbered = new ArrayList<>();
    List<Contact> inputsFirst = new ArrayList<>(contacts);
    inputsFirst.sort(Comparator.comparing(contact -> contact.element().isOutput()));
    for (Contact contact : inputsFirst) {
      int number = pinNumber(contact.element());
      ElementPin pin = contact.pin().withMark(PinMark.NONE);
      if (number == 0 || byNumber.putIfAbsent(number, pin) != null) {
        unnumbered.add(pin);
      }
    }
    int free = 1;
    for (ElementPin pin : unnumbered) {
      while (byNumber.putIfAbsent(free, pin) != null) {
        free++;
      }
    }
    int highest = byNumber.isEmpty() ? 1 : byNumber.lastKey();
    int rows = (Math.max(highest, attributes.count(DigitalKey.PIN_COUNT)) + 1) / 2;
    int width = (attributes.count(DigitalKey.WIDTH) + 1) * GRID;
    List<ElementPin> pins = new ArrayList<>();
    byNumber.forEach(
        (number, pin) -> {
          int row = number <= rows ? number - 1 : 2 * rows - number;
          pins.add(moved(pin, new Coordinates(number <= rows ? 0 : width, row * 2 * GRID)));
        });
    Bounds body = new Bounds(GRID / 2, -GRID, width - GRID / 2, (2 * rows - 1) * GRID);
    Coordinates top = new Coordinates(width / 2, -GRID);
    List<Artwork> artwork =
        new ArrayList<>(
            DigitalArtwork.lines(title(), top.plus(0, 30), 24, "LEFTCENTER", Facing.SOUTH));
    List<Coordinates> notch =
        List.of(
            top.plus(-10, 0), top.plus(-7, 7), top.plus(0, 10), top.plus(7, 7), top.plus(10, 0));
    artwork.add(new Polyline(notch, false));
    return new DigitalSymbol(
        new Appearance(SymbolShape.BOX, body, Facing.EAST, "", "", Facing.SOUTH, artwork), pins);
  }

  /** A port's number on its chip, or 0 if it has none. */
  private static int pinNumber(VisualElement port) {
    String text = port.attributes().text(DigitalKey.PIN_NUMBER);
    if (text.matches("\\+?[0-9]{1,4}")) {
      return Integer.parseInt(text);
    } else if (text.matches("[-+]?[0-9]+")) {
      throw DigitalAttributes.refusal(DigitalKey.PIN_NUMBER, text);
    }
    return 0;
  }

  /** Each pin lies on the side that its port faces away from, and they are spread evenly. */
  private DigitalSymbol layout() {
    Map<Facing, List<Contact>> sides = new EnumMap<>(Facing.class);
    int width = attributes.count(DigitalKey.WIDTH);
    int height = attributes.count(DigitalKey.HEIGHT);
    for (Contact contact : contacts) {
      VisualElement port = contact.element();
      Facing side =
          (port.isInput() ? Facing.WEST : Facing.EAST).turned(port.attributes().rotation());
      List<Contact> onSide = sides.computeIfAbsent(side, s -> new ArrayList<>());
      onSide.add(contact);
      if (side.isHorizontal()) {
        height = Math.max(height, onSide.size() + 1);
      } else {
        width = Math.max(width, onSide.size() + 1);
      }
    }
    Bounds body = new Bounds(0, 0, width * GRID, height * GRID);
    List<ElementPin> pins = new ArrayList<>();
    sides.forEach((side, onSide) -> pins.addAll(alongSide(body, side, onSide)));
    Appearance look = titled(body);
    return new DigitalSymbol(
        sides.containsKey(Facing.SOUTH) ? look : StandardBox.withCaptionBelow(look), pins);
  }

  private static List<ElementPin> alongSide(Bounds body, Facing side, List<Contact> contacts) {
    boolean upright = side.isHorizontal();
    List<Contact> inOrder = new ArrayList<>(contacts);
    inOrder.sort(
        Comparator.comparing(
            contact -> contact.element().anchor(),
            Comparator.comparingInt(at -> upright ? at.y() : at.x())));
    int length = (upright ? body.height() : body.width()) / GRID;
    int gap = (length + 2) / (contacts.size() + 1);
    int first = (length - gap * (contacts.size() - 1)) / 2;
    List<ElementPin> pins = new ArrayList<>();
    for (Contact contact : inOrder) {
      int along = (first + pins.size() * gap) * GRID;
      Coordinates at =
          switch (side) {
            case WEST -> new Coordinates(0, along);
            case EAST -> new Coordinates(body.right(), along);
            case NORTH -> new Coordinates(along, 0);
            case SOUTH -> new Coordinates(along, body.bottom());
          };
      pins.add(moved(contact.pin(), at));
    }
    return pins;
  }

  /**
   * The circuit's own drawing at half its size, with each port on the nearest point of the grid.
   */
  private DigitalSymbol minimized() {
    int left = contacts.stream().mapToInt(port -> port.element().anchor().x()).min().orElse(0);
    int top = contacts.stream().mapToInt(port -> port.element().anchor().y()).min().orElse(0);
    UnaryOperator<Coordinates> halved =
        point -> new Coordinates((point.x() - left) / 2, (point.y() - top) / 2);
    List<ElementPin> pins = new ArrayList<>();
    for (Contact contact : contacts) {
      Coordinates at = halved.apply(contact.element().anchor());
      Coordinates onGrid = new Coordinates(nearestStep(at.x()), nearestStep(at.y()));
      pins.add(moved(contact.pin().withCaption("").withMark(PinMark.NONE), onGrid));
    }
    List<Artwork> artwork = new ArrayList<>();
    for (CapturedCircuit.Wire wire : circuit.wires()) {
      artwork.add(DigitalArtwork.line(halved.apply(wire.from()), halved.apply(wire.to())));
    }
    for (VisualElement element : circuit.elements()) {
      if (!element.isInput()
          && !element.isOutput()
          && SymbolTable.kinds().contains(element.kind())) {
        PlacedElement placed = SymbolTable.of(element).place(element, "", new Meaning.Decoration());
        if (!placed.pins().isEmpty()) {
          List<Coordinates> corners = DigitalArtwork.outline(placed.appearance().body()).points();
          artwork.add(new Polyline(corners.stream().map(halved).toList(), true));
        }
      }
    }
    Bounds inner = DigitalArtwork.bounds(artwork, pins);
    Bounds body = new Bounds(inner.left(), inner.top() - 5, inner.right(), inner.bottom() + 5);
    return new DigitalSymbol(StandardBox.withCaptionBelow(titled(body).withArtwork(artwork)), pins);
  }

  private static int nearestStep(int coordinate) {
    return (coordinate + GRID / 2) / GRID * GRID;
  }

  private DigitalSymbol custom(XmlElement shape) {
    Map<String, XmlElement> places = DigitalAttributes.entries(DigitalDrawing.part(shape, "pins"));
    List<Artwork> artwork = DigitalArtwork.custom(shape);
    if (places.isEmpty() && artwork.isEmpty()) {
      return box();
    }
    List<ElementPin> pins = new ArrayList<>();
    for (Contact contact : contacts) {
      String name = contact.pin().name();
      XmlElement place = places.get(name);
      if (place == null) {
        throw new ElementRefusal("its shape has no pin " + DigitalAttributes.quoted(name));
      }
      boolean shown =
          place.child("showLabel").filter(flag -> flag.text().equals("true")).isPresent();
      ElementPin pin = contact.pin().withCaption(shown ? name : "").withMark(PinMark.NONE);
      pins.add(moved(pin, DigitalArtwork.point(place, "pos")));
    }
    Bounds body = DigitalArtwork.bounds(artwork, pins);
    return new DigitalSymbol(
        new Appearance(SymbolShape.ARTWORK, body, Facing.EAST).withArtwork(artwork), pins);
  }
}
