package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/** The body and the pins of a part, as they are laid out around its anchor. */
final class LogisimSymbol {
  private static final Coordinates ORIGIN = new Coordinates(0, 0);

  private final Coordinates anchor;
  private final Function<Coordinates, Coordinates> orientation;
  private final List<ElementPin> pins = new ArrayList<>();
  private final List<Artwork> artwork = new ArrayList<>();
  private SymbolShape shape = SymbolShape.BOX;
  private Bounds body;
  private Facing facing;
  private String caption = "";

  private LogisimSymbol(
      Coordinates anchor, Facing facing, Function<Coordinates, Coordinates> orientation) {
    this.anchor = anchor;
    this.facing = facing;
    this.orientation = orientation;
    body = Bounds.between(anchor, anchor);
  }

  /** A symbol whose offsets are those for facing east, and which is turned as a whole. */
  static LogisimSymbol turned(Coordinates anchor, Facing facing) {
    return new LogisimSymbol(anchor, facing, facing::turn);
  }

  /**
   * A symbol that keeps its first pin at the top or at the left. An offset's x runs the way it
   * faces. Its y runs down if it faces east or west, and otherwise to the right.
   */
  static LogisimSymbol upright(Coordinates anchor, Facing facing) {
    return new LogisimSymbol(
        anchor,
        facing,
        offset ->
            facing
                .turn(new Coordinates(offset.x(), 0))
                .plus(
                    facing.isHorizontal()
                        ? ORIGIN.plus(0, offset.y())
                        : ORIGIN.plus(offset.y(), 0)));
  }

  /** A box of some size that stays level, on the side of its anchor opposite to its facing. */
  static LogisimSymbol level(LogisimPart part, SymbolShape shape, int width, int height) {
    boolean lies = part.facing().isHorizontal();
    int across = (lies ? height : width) / 2;
    return upright(part.anchor(), part.facing())
        .body(shape, lies ? -width : -height, -across, 0, across);
  }

  /** Where an offset lies in the drawing. */
  Coordinates at(int x, int y) {
    return anchor.plus(orientation.apply(new Coordinates(x, y)));
  }

  LogisimSymbol body(SymbolShape outline, int left, int top, int right, int bottom) {
    shape = outline;
    body = Bounds.between(at(left, top), at(right, bottom));
    return this;
  }

  LogisimSymbol caption(String text) {
    caption = text;
    return this;
  }

  /** Makes it face another way than that which places its offsets. */
  LogisimSymbol pointing(Facing way) {
    facing = way;
    return this;
  }

  LogisimSymbol pin(String name, int x, int y, int width, Role role) {
    return pin(name, x, y, width, role, "", PinMark.NONE);
  }

  LogisimSymbol pin(String name, int x, int y, int width, Role role, String text) {
    return pin(name, x, y, width, role, text, PinMark.NONE);
  }

  LogisimSymbol pin(String name, int x, int y, int width, Role role, String text, PinMark mark) {
    pins.add(new ElementPin(name, text, at(x, y), width, role, mark));
    return this;
  }

  /** Adds the pin {@code clk}, marked for the part's trigger. */
  LogisimSymbol clock(LogisimPart part, int x, int y) {
    return switch (part.text("trigger")) {
      case "high" -> pin("clk", x, y, 1, Role.INPUT, "G");
      case "low" -> pin("clk", x, y, 1, Role.INPUT, "G'");
      case "falling" -> pin("clk", x, y, 1, Role.INPUT, "", PinMark.FALLING_CLOCK);
      default -> pin("clk", x, y, 1, Role.INPUT, "", PinMark.CLOCK);
    };
  }

  /** Adds a stroke or a text, which is in the coordinates of the drawing. */
  void draw(Artwork stroke) {
    artwork.add(stroke);
  }

  /** How many pins and strokes it has. */
  int size() {
    return pins.size() + artwork.size();
  }

  List<ElementPin> pins() {
    return pins;
  }

  /** The element that a {@code <comp>} with this symbol is. */
  PlacedElement place(XmlElement comp, String label, Facing labelSide, Meaning meaning) {
    Appearance appearance =
        new Appearance(shape, body, facing, caption, label, labelSide, List.copyOf(artwork));
    return new PlacedElement(
        comp.required("name"), anchor, comp.position(), appearance, List.copyOf(pins), meaning);
  }
}
