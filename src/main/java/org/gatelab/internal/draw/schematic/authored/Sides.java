package org.gatelab.internal.draw.schematic.authored;

import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** The geometry of the sides of a rectangle. */
final class Sides {
  private Sides() {}

  static Coordinates middle(Bounds box, Facing side) {
    return onSide(box, side, box.centre());
  }

  /** The point of a side that is nearest to a point. */
  static Coordinates onSide(Bounds box, Facing side, Coordinates point) {
    int x = Math.max(box.left(), Math.min(box.right(), point.x()));
    int y = Math.max(box.top(), Math.min(box.bottom(), point.y()));
    return switch (side) {
      case EAST -> new Coordinates(box.right(), y);
      case NORTH -> new Coordinates(x, box.top());
      case WEST -> new Coordinates(box.left(), y);
      case SOUTH -> new Coordinates(x, box.bottom());
    };
  }

  /** How far a point lies beyond a side. It is negative on the inner side. */
  static int beyond(Bounds box, Facing side, Coordinates point) {
    return switch (side) {
      case EAST -> point.x() - box.right();
      case NORTH -> box.top() - point.y();
      case WEST -> box.left() - point.x();
      case SOUTH -> point.y() - box.bottom();
    };
  }

  /** The side that a point is nearest to, or furthest beyond. At a corner, {@code first} wins. */
  static Facing nearest(Bounds box, Coordinates point, Facing first) {
    return Stream.of(first, first.opposite(), first.turned(1), first.turned(3))
        .reduce((one, other) -> beyond(box, other, point) > beyond(box, one, point) ? other : one)
        .orElseThrow();
  }

  /** The extent of a rectangle in a direction. */
  static int length(Bounds box, Facing way) {
    return way.isHorizontal() ? box.width() : box.height();
  }

  /** Its extent across that direction. */
  static int breadth(Bounds box, Facing way) {
    return length(box, way.turned(1));
  }

  static Coordinates step(Coordinates from, Facing way, int distance) {
    return from.plus(way.turn(new Coordinates(distance, 0)));
  }

  /** Whether two rectangles share more than an edge. */
  static boolean overlap(Bounds one, Bounds other) {
    Bounds both = one.union(other);
    return both.width() < one.width() + other.width()
        && both.height() < one.height() + other.height();
  }

  /** The side of a symbol on which its first pin lies. */
  static Facing ofFirstPin(Symbol symbol) {
    Appearance look = symbol.appearance();
    return symbol.pins().isEmpty()
        ? look.facing()
        : nearest(look.body(), symbol.pins().get(0).at(), look.facing());
  }

  /** The nets on a symbol's first pin, if it has one. */
  static List<Integer> firstNets(Symbol symbol) {
    return symbol.pins().isEmpty() ? List.of() : symbol.pins().get(0).nets();
  }
}
