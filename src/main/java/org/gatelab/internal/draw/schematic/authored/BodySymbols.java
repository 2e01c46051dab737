package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.SymbolOutlines;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** Draws gates, trapezoids, boxes and artwork. */
final class BodySymbols {
  /** A closed shape up to this breadth has no inside to speak of. It is the stub of a pin. */
  private static final int THIN = 7;

  private BodySymbols() {}

  /** The gate that has this shape and no bubble, if any. */
  static Optional<CellType> gateOf(SymbolShape shape) {
    return switch (shape) {
      case AND -> Optional.of(CellType.AND);
      case OR -> Optional.of(CellType.OR);
      case XOR -> Optional.of(CellType.XOR);
      case BUFFER -> Optional.of(CellType.BUF);
      default -> Optional.empty();
    };
  }

  /** How far each flank of a triangle or a trapezoid has moved in at its narrow end. */
  static int slope(Appearance look) {
    int breadth = Sides.breadth(look.body(), look.facing());
    return switch (look.shape()) {
      case BUFFER -> breadth / 2;
      case MULTIPLEXER, DEMULTIPLEXER ->
          Math.min(Sides.length(look.body(), look.facing()), breadth) / 4;
      default -> 0;
    };
  }

  static Facing narrowEnd(Appearance look) {
    return look.shape() == SymbolShape.DEMULTIPLEXER ? look.facing().opposite() : look.facing();
  }

  static void gate(Easel easel, Symbol symbol, CellType type) {
    Bounds body = symbol.appearance().body();
    Facing facing = symbol.appearance().facing();
    int half = Sides.breadth(body, facing) / 2;
    Coordinates back = Sides.middle(body, facing.opposite());
    easel.openTurned(back, facing);
    SymbolOutlines.gate(easel.svg, new Bounds(0, -half, Sides.length(body, facing), half), type);
    easel.svg.close();
    for (Pin pin : symbol.pins()) {
      Lead lead = Lead.of(symbol, pin);
      Coordinates corner = Sides.onSide(body, facing.opposite(), lead.contact());
      if (lead.side() == facing.opposite()
          && Sides.beyond(body, lead.side(), lead.contact()) == 0
          && !corner.equals(lead.contact())) {
        easel.lines("line", List.of(corner, lead.contact()), false);
      }
    }
  }

  static void trapezoid(Easel easel, Appearance look) {
    Facing way = narrowEnd(look);
    Coordinates wide = Sides.middle(look.body(), way.opposite());
    Coordinates narrow = Sides.middle(look.body(), way);
    int half = Sides.breadth(look.body(), way) / 2;
    easel.lines(
        "body",
        List.of(
            Sides.step(wide, way.turned(1), half),
            Sides.step(narrow, way.turned(1), half - slope(look)),
            Sides.step(narrow, way.turned(3), half - slope(look)),
            Sides.step(wide, way.turned(3), half)),
        true);
  }

  /**
   * Draws free strokes and texts. If they are the whole look of a part, its closed shapes are
   * filled as a body is, from the largest, so that none hides another.
   */
  static void artwork(Easel easel, List<Artwork> strokes, boolean filled, String lineStyle) {
    List<Artwork> ordered = new ArrayList<>(strokes);
    ordered.sort(Comparator.comparingLong(stroke -> -area(stroke)));
    for (Artwork stroke : ordered) {
      boolean thin =
          box(stroke).filter(own -> Math.min(own.width(), own.height()) <= THIN).isPresent();
      String style = !filled || area(stroke) == 0 ? lineStyle : thin ? "bar" : "body";
      if (stroke instanceof Artwork.Polyline line && !line.points().isEmpty()) {
        easel.lines(style, line.points(), line.closed());
      } else if (stroke instanceof Artwork.Oval oval) {
        oval(easel, style, oval.bounds());
      } else if (stroke instanceof Artwork.Lettering text) {
        Anchor anchor = Anchor.valueOf(text.alignment().name());
        easel.write(text.text(), text.at(), text.size(), anchor, text.runs());
      }
    }
  }

  static void oval(Easel easel, String style, Bounds box) {
    double across = box.width() / 2.0;
    double down = box.height() / 2.0;
    easel.cover(box);
    easel.svg.empty(
        "ellipse",
        "class",
        style,
        "cx",
        box.left() + across,
        "cy",
        box.top() + down,
        "rx",
        across,
        "ry",
        down);
  }

  private static long area(Artwork stroke) {
    return box(stroke).map(own -> (long) own.width() * own.height()).orElse(0L);
  }

  /** The rectangle around a stroke, if that is a closed shape. */
  private static Optional<Bounds> box(Artwork stroke) {
    if (stroke instanceof Artwork.Polyline line && line.closed()) {
      return line.points().stream().map(at -> Bounds.between(at, at)).reduce(Bounds::union);
    }
    return stroke instanceof Artwork.Oval oval ? Optional.of(oval.bounds()) : Optional.empty();
  }
}
