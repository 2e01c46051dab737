package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Bounds;

/** Where everything in a schematic is, in whole pixels from the top left corner. */
public record Geometry(
    String title, int width, int height, List<Symbol> symbols, List<Wire> wires) {

  /** A place on the sheet. */
  public record Point(int x, int y) {
    Point plus(Point offset) {
      return new Point(x + offset.x, y + offset.y);
    }
  }

  /** A shape and the rectangle that its outline fills. */
  public record Symbol(SymbolKind shape, int x, int y, int width, int height) {
    Symbol plus(Point offset) {
      return new Symbol(shape, x + offset.x, y + offset.y, width, height);
    }

    Bounds bounds() {
      return new Bounds(x, y, right(), bottom());
    }

    public int right() {
      return x + width;
    }

    public int bottom() {
      return y + height;
    }

    public int middle() {
      return y + height / 2;
    }
  }

  /** Where a wire meets a shape: at its {@code index}th input, or its {@code index}th output. */
  public record Pin(SymbolKind owner, int index, Point at) {
    Pin plus(Point offset) {
      return new Pin(owner, index, at.plus(offset));
    }
  }

  /** The corners on the way from a wire's source to one of its other pins. */
  public record Route(Pin sink, List<Point> points) {
    /** The corners on the way from the end of this route to that of another of the same wire. */
    List<Point> wayTo(Route other) {
      int common = 1;
      while (common < Math.min(points.size(), other.points.size())
          && points.get(common).equals(other.points.get(common))) {
        common++;
      }
      List<Point> way = new ArrayList<>(points.subList(common, points.size()));
      List<Point> onward = other.points.subList(common, other.points.size());
      Point fork = points.get(common - 1);
      // Two routes that leave their last common corner in one direction part further on.
      boolean together =
          !way.isEmpty()
              && !onward.isEmpty()
              && heading(fork, way.get(0)).equals(heading(fork, onward.get(0)));
      Collections.reverse(way);
      if (!together) {
        way.add(fork);
      }
      way.addAll(onward);
      return way;
    }

    private static Point heading(Point from, Point to) {
      return new Point(Integer.signum(to.x - from.x), Integer.signum(to.y - from.y));
    }
  }

  /**
   * A tree that carries a signal from its source to all its readers.
   *
   * @param routes the ways to the pins that read it
   * @param joins the ways to the other pins that drive it, if it is shared
   * @param strokes lines that cover each piece of the routes, and then of the joins, once. A last
   *     one may lead only to the tag.
   * @param junctions where the tree branches
   * @param tag where its {@link WireTag} starts
   */
  public record Wire(
      Signal signal,
      Pin source,
      List<Route> routes,
      List<Route> joins,
      List<List<Point>> strokes,
      List<Point> junctions,
      Point tag) {
    /** The ways to all the pins that drive it, starting with the empty one to its source. */
    List<Route> drivers() {
      return Stream.concat(Stream.of(new Route(source, List.of(source.at()))), joins.stream())
          .toList();
    }
  }
}
