package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.digital.DigitalSymbol.GRID;
import static org.gatelab.internal.format.digital.DigitalSymbol.ORIGIN;
import static org.gatelab.internal.format.digital.DigitalSymbol.moved;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;

/** Completes the symbols whose pins or outline follow their attributes. */
final class VaryingSymbols {
  private static final Set<String> INVERTING = Set.of("NAnd", "NOr", "XNOr");
  private static final int MAX_TABLE_INPUTS = 20;

  private final String kind;
  private final DigitalAttributes attributes;

  /** As the table gives it. */
  private final DigitalSymbol listed;

  private VaryingSymbols(VisualElement element, DigitalSymbol listed) {
    kind = element.kind();
    attributes = element.attributes();
    this.listed = listed;
  }

  static DigitalSymbol adjust(VisualElement element, DigitalSymbol listed) {
    return new VaryingSymbols(element, listed).symbol();
  }

  private DigitalSymbol symbol() {
    if (kind.matches("N?(And|Or)|XN?Or")) {
      return gate();
    } else if (!attributes.invertedInputs().isEmpty()) {
      throw new ElementRefusal("it has an inverted input, which Digital does not offer for it");
    }
    return switch (kind) {
      case "Not" -> not();
      case "LookUpTable" -> lookUpTable();
      case "PriorityEncoder" -> priorityEncoder();
      case "Multiplexer", "Demultiplexer", "Decoder" -> plexer();
      case "BitSelector" -> flipSelector(listed);
      case "Driver", "DriverInvSel" -> driver();
      case "Splitter" -> splitter();
      case "BusSplitter" -> busSplitter();
      case "In", "Clock", "Out" -> attributes.flag(DigitalKey.SMALL) ? round(10) : listed;
      case "LED", "RGBLED" -> round(Math.max(10, 15 * attributes.count(DigitalKey.LED_SIZE)));
      case "Seven-Seg" -> sevenSegments();
      case "Seven-Seg-Hex", "SixteenSeg" -> digit(listed);
      case "Const" -> constant();
      case "Tunnel" ->
          listed.withLook(
              listed.look().withLabel(attributes.text(DigitalKey.NET_NAME), Facing.EAST));
      case "Reset" ->
          attributes.flag(DigitalKey.INVERTED_RESET)
              ? listed.withPin("out", pin -> pin.withMark(PinMark.BUBBLE))
              : listed.withBody(new Bounds(-30, -15, 0, 15));
      case "NotConnected" -> drawn(DigitalArtwork.cross(listed.look().body()));
      case "Text" -> drawn(DigitalArtwork.note(attributes));
      case "Rectangle" -> drawn(DigitalArtwork.frame(attributes));
      default -> listed;
    };
  }

  private DigitalSymbol gate() {
    int bits = attributes.bits();
    List<ElementPin> inputs = numbered("In_", 1, attributes.count(DigitalKey.INPUTS), bits);
    int width = attributes.flag(DigitalKey.WIDE) ? 4 : 3;
    DigitalSymbol box =
        StandardBox.of(
            listed.look(),
            inputs,
            List.of(output("out", bits)),
            width,
            attributes.invertedInputs());
    return INVERTING.contains(kind) ? invertOutput(box) : box;
  }

  private DigitalSymbol not() {
    int length = attributes.flag(DigitalKey.WIDE) ? 2 * GRID : GRID;
    List<ElementPin> pins =
        List.of(
            new ElementPin("in", ORIGIN, attributes.bits(), Role.INPUT),
            new ElementPin("out", new Coordinates(length, 0), attributes.bits(), Role.OUTPUT));
    return invertOutput(new DigitalSymbol(listed.look(), pins))
        .withBody(new Bounds(0, -length / 2 - 2, length, length / 2 + 2));
  }

  /** A bubble moves the output one step on. */
  private static DigitalSymbol invertOutput(DigitalSymbol symbol) {
    return symbol.withPin(
        "out", pin -> moved(pin, pin.at().plus(GRID, 0)).withMark(PinMark.BUBBLE));
  }

  private DigitalSymbol lookUpTable() {
    int inputs = attributes.count(DigitalKey.INPUTS);
    if (inputs > MAX_TABLE_INPUTS) {
      throw DigitalAttributes.refusal(DigitalKey.INPUTS, Integer.toString(inputs));
    }
    return StandardBox.captioned(
        listed.look(),
        numbered("", 0, inputs, 1),
        List.of(output("out", attributes.bits())),
        attributes.count(DigitalKey.WIDTH),
        Set.of());
  }

  private DigitalSymbol priorityEncoder() {
    int select = attributes.count(DigitalKey.SELECTOR_BITS);
    List<ElementPin> outputs = List.of(output("num", select), output("any", 1));
    return StandardBox.captioned(
        listed.look(), numbered("in", 0, 1 << select, 1), outputs, 4, Set.of());
  }

  /** Two ways lie two steps apart, and more lie on successive rows. */
  private DigitalSymbol plexer() {
    int select = attributes.count(DigitalKey.SELECTOR_BITS);
    int ways = 1 << select;
    boolean gathers = kind.equals("Multiplexer");
    boolean decodes = kind.equals("Decoder");
    int bits = decodes ? 1 : attributes.bits();
    int height = (decodes && ways > 2 ? ways - 1 : ways) * GRID;
    int selectorY = attributes.flag(DigitalKey.FLIPPED_SELECTOR) ? 0 : height;
    List<ElementPin> pins = new ArrayList<>();
    pins.add(new ElementPin("sel", new Coordinates(GRID, selectorY), select, Role.INPUT));
    for (int way = 0; way < ways; way++) {
      int y = way * (ways == 2 ? 2 : 1) * GRID;
      ElementPin pin =
          gathers
              ? new ElementPin("in_" + way, new Coordinates(0, y), bits, Role.INPUT)
              : new ElementPin("out_" + way, new Coordinates(2 * GRID, y), bits, Role.OUTPUT);
      pins.add(way == 0 ? pin.withCaption("0") : pin);
    }
    int middle = ways / 2 * GRID;
    if (gathers) {
      pins.add(new ElementPin("out", new Coordinates(2 * GRID, middle), bits, Role.OUTPUT));
    } else if (!decodes) {
      pins.add(new ElementPin("in", new Coordinates(0, middle), bits, Role.INPUT));
    }
    return new DigitalSymbol(listed.look(), pins).withBody(new Bounds(0, -4, 2 * GRID, height + 4));
  }

  private DigitalSymbol flipSelector(DigitalSymbol symbol) {
    return attributes.flag(DigitalKey.FLIPPED_SELECTOR)
        ? symbol.withPin("sel", pin -> moved(pin, new Coordinates(pin.at().x(), -pin.at().y())))
        : symbol;
  }

  private DigitalSymbol driver() {
    PinMark enable = kind.equals("DriverInvSel") ? PinMark.BUBBLE : PinMark.NONE;
    DigitalSymbol driver = flipSelector(listed).withPin("sel", pin -> pin.withMark(enable));
    return attributes.flag(DigitalKey.INVERTED_DRIVER) ? invertOutput(driver) : driver;
  }

  private DigitalSymbol splitter() {
    List<ElementPin> pins = new ArrayList<>();
    for (DigitalKey side : List.of(DigitalKey.INPUT_SPLIT, DigitalKey.OUTPUT_SPLIT)) {
      int x = side == DigitalKey.INPUT_SPLIT ? 0 : GRID;
      int row = 0;
      for (SplitterEnd end : SplitterEnd.of(attributes, side)) {
        Coordinates at = new Coordinates(x, spread(row++));
        pins.add(
            new ElementPin("end" + pins.size(), at, end.bits(), Role.PASSIVE)
                .withCaption(end.caption()));
      }
    }
    return bar(pins);
  }

  private DigitalSymbol busSplitter() {
    List<ElementPin> pins = new ArrayList<>();
    pins.add(new ElementPin("D", ORIGIN, attributes.bits(), Role.BIDIRECTIONAL));
    pins.add(new ElementPin("OE", new Coordinates(0, GRID), 1, Role.INPUT));
    for (int bit = 0; bit < attributes.bits(); bit++) {
      pins.add(
          new ElementPin("D" + bit, new Coordinates(GRID, spread(bit)), 1, Role.BIDIRECTIONAL));
    }
    return bar(StandardBox.named(pins));
  }

  private int spread(int row) {
    return row * attributes.count(DigitalKey.SPREADING) * GRID;
  }

  private DigitalSymbol bar(List<ElementPin> pins) {
    int lowest = pins.stream().mapToInt(pin -> pin.at().y()).max().orElse(0);
    return new DigitalSymbol(listed.look(), pins)
        .withBody(new Bounds(GRID / 2 - 2, -2, GRID / 2 + 2, lowest + 2));
  }

  /** A body of another radius, on the same side of the pin. */
  private DigitalSymbol round(int radius) {
    int left = listed.look().body().left() < 0 ? -2 * radius : 0;
    return listed.withBody(new Bounds(left, -radius, left + 2 * radius, radius));
  }

  /** With a common anode, a 0 lights a segment. */
  private DigitalSymbol sevenSegments() {
    List<ElementPin> pins = new ArrayList<>(listed.pins());
    if (!attributes.flag(DigitalKey.COMMON_PIN)) {
      pins.remove(pins.size() - 1);
    } else if (attributes.text(DigitalKey.COMMON_PIN_TYPE).equals("anode")) {
      pins.subList(0, pins.size() - 1).replaceAll(pin -> pin.withMark(PinMark.BUBBLE));
    }
    return new DigitalSymbol(listed.look(), pins);
  }

  /** A digit grows away from its lower right corner. */
  private DigitalSymbol digit(DigitalSymbol symbol) {
    Bounds usual = symbol.look().body();
    int quarters = 2 + attributes.count(DigitalKey.DIGIT_SIZE);
    int left = usual.right() - usual.width() * quarters / 4;
    int top = usual.bottom() - usual.height() * quarters / 4;
    return symbol.withBody(new Bounds(left, top, usual.right(), usual.bottom()));
  }

  private DigitalSymbol constant() {
    BigInteger value = attributes.word(DigitalKey.VALUE);
    int bits = attributes.bits();
    String hex = "0x" + value.toString(16).toUpperCase(Locale.ROOT);
    String caption =
        switch (attributes.text(DigitalKey.NUMBER_FORMAT)) {
          case "dec" -> value.toString();
          case "decSigned" -> Long.toString(value.longValue() << (64 - bits) >> (64 - bits));
          case "bin" -> "0b" + value.setBit(bits).toString(2).substring(1);
          case "hex" -> hex;
          default -> value.compareTo(BigInteger.TEN) < 0 ? value.toString() : hex;
        };
    return listed
        .withLook(listed.look().withCaption(caption))
        .withBody(new Bounds(-8 - 12 * caption.length(), -10, 0, 10));
  }

  private DigitalSymbol drawn(List<Artwork> artwork) {
    return listed
        .withLook(listed.look().withLabel("", Facing.NORTH).withArtwork(artwork))
        .withBody(DigitalArtwork.bounds(artwork, List.of()));
  }

  private static List<ElementPin> numbered(String stem, int first, int count, int bits) {
    return IntStream.range(first, first + count)
        .mapToObj(number -> new ElementPin(stem + number, ORIGIN, bits, Role.INPUT))
        .toList();
  }

  private static ElementPin output(String name, int bits) {
    return new ElementPin(name, ORIGIN, bits, Role.OUTPUT);
  }
}
