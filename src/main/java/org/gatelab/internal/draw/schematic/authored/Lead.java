package org.gatelab.internal.draw.schematic.authored;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.SymbolOutlines;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/**
 * The way from a pin to the outline of its symbol.
 *
 * @param side the side of the symbol at which it arrives
 * @param contact where it meets the outline
 */
record Lead(Pin pin, Facing side, Coordinates contact) {
  private static final int LEAST_BUBBLE = 8;
  private static final int LARGEST_BUBBLE = 16;

  static Lead of(Symbol symbol, Pin pin) {
    Appearance look = symbol.appearance();
    Bounds body = look.body();
    Facing back = look.facing().opposite();
    Facing side = Sides.nearest(body, pin.at(), look.facing());
    Optional<CellType> gate = BodySymbols.gateOf(look.shape());
    if (look.shape() == SymbolShape.SPLITTER) {
      return toBar(pin, WiringSymbols.bar(symbol), look.facing());
    } else if (look.shape() == SymbolShape.ARTWORK) {
      return new Lead(pin, side, pin.at());
    } else if (gate.isPresent() && Sides.beyond(body, back, pin.at()) >= 0) {
      // An input beyond the gate's breadth meets a wing, which prolongs the back.
      double share = shareAlong(body, back.turned(1), pin.at());
      double depth = share > 0 && share < 1 ? SymbolOutlines.depthOfBack(gate.get(), share) : 0;
      int distance = Sides.beyond(body, back, pin.at()) + (int) Math.round(depth);
      return new Lead(pin, back, Sides.step(pin.at(), look.facing(), distance));
    }
    int slope = BodySymbols.slope(look);
    double share = shareAlong(body, BodySymbols.narrowEnd(look), pin.at());
    if (slope > 0 && share > 0 && share < 1) {
      Facing flank = back.turned(shareAlong(body, back.turned(1), pin.at()) > 0.5 ? 1 : 3);
      Coordinates edge = Sides.onSide(body, flank, pin.at());
      return new Lead(pin, flank, Sides.step(edge, flank, (int) -Math.round(slope * share)));
    }
    boolean inside = Sides.beyond(body, side, pin.at()) < 0;
    return new Lead(pin, side, inside ? pin.at() : Sides.onSide(body, side, pin.at()));
  }

  private static Lead toBar(Pin pin, Bounds bar, Facing facing) {
    Facing side = Sides.beyond(bar, facing, pin.at()) > 0 ? facing : facing.opposite();
    return new Lead(pin, side, Sides.onSide(bar, side, pin.at()));
  }

  /** How far through a rectangle a point lies in a direction: 0 on entering, 1 on leaving. */
  private static double shareAlong(Bounds body, Facing way, Coordinates point) {
    return 1 + Sides.beyond(body, way, point) / (double) Math.max(1, Sides.length(body, way));
  }

  /** Draws the pin's bubble and its wedge, if it has them. */
  void drawMark(Easel easel) {
    if (pin.mark() == PinMark.BUBBLE || pin.mark() == PinMark.FALLING_CLOCK) {
      int gap = Math.abs(pin.at().x() - contact.x()) + Math.abs(pin.at().y() - contact.y());
      int radius = Math.max(LEAST_BUBBLE, Math.min(gap, LARGEST_BUBBLE) * 3 / 4) / 2;
      Coordinates centre = Sides.step(contact, side, radius);
      Svg.circle(easel.svg, "body", centre.x(), centre.y(), radius);
    }
    if (hasWedge()) {
      easel.lines(
          "line",
          List.of(
              Sides.step(contact, side.turned(1), 6),
              Sides.step(contact, side, -9),
              Sides.step(contact, side.turned(3), 6)),
          false);
    }
  }

  boolean hasWedge() {
    return pin.mark() == PinMark.CLOCK || pin.mark() == PinMark.FALLING_CLOCK;
  }
}
