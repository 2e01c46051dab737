package org.gatelab.internal.draw.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Route;
import org.gatelab.internal.draw.schematic.Geometry.Wire;

/** Merges the overlapping lines of one signal into a tree, and drops what leads to no pin. */
final class WireTree {
  private static final Comparator<Point> BY_ROW =
      Comparator.comparingInt(Point::y).thenComparingInt(Point::x);
  private static final Comparator<Point> BY_COLUMN =
      Comparator.comparingInt(Point::x).thenComparingInt(Point::y);

  private final List<List<Point>> lines = new ArrayList<>();
  private final List<Pin> sinks = new ArrayList<>();
  private final List<Pin> drivers = new ArrayList<>();
  private List<Point> tagged = List.of();

  /** Adds a line whose pieces are all level or upright. */
  void addLine(List<Point> corners) {
    lines.add(corners);
  }

  void addSink(Pin sink) {
    sinks.add(sink);
  }

  /** Adds a pin that drives the wire. The first is its source. */
  void addDriver(Pin driver) {
    drivers.add(driver);
  }

  /** The nearest point of a level piece straight below {@code from}, within {@code reach}. */
  Optional<Point> firstBelow(Point from, int reach) {
    for (int step = 1; step <= reach; step++) {
      Point at = new Point(from.x(), from.y() + step);
      if (lines.stream().anyMatch(line -> passes(line, at))) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  private static boolean passes(List<Point> line, Point at) {
    return IntStream.range(1, line.size())
        .anyMatch(
            i ->
                line.get(i - 1).y() == at.y()
                    && line.get(i).y() == at.y()
                    && line.get(i - 1).x() < at.x()
                    && at.x() < line.get(i).x());
  }

  /** Keeps a level piece for the wire's tag, even if it leads to no pin. */
  void keep(Point start, Point end) {
    tagged = List.of(start, end);
  }

  Wire wire(Signal signal) {
    Pin source = drivers.get(0);
    Map<Point, Point> parents = parents(source.at());
    List<Route> routes = new ArrayList<>();
    List<List<Point>> strokes = new ArrayList<>();
    Set<Point> junctions = new LinkedHashSet<>();
    Set<Point> drawn = new HashSet<>();
    List<Pin> pins = Stream.concat(sinks.stream(), drivers.stream().skip(1)).toList();
    List<Point> ends =
        Stream.concat(pins.stream().map(Pin::at), farEndOfTag(parents).stream()).toList();
    for (int i = 0; i < ends.size(); i++) {
      if (i >= pins.size() && drawn.contains(ends.get(i))) {
        break;
      }
      List<Point> way = new ArrayList<>(List.of(ends.get(i)));
      for (Point at = ends.get(i); !at.equals(source.at()); way.add(at)) {
        at = Objects.requireNonNull(parents.get(at), "a pin is not reached by its wire");
      }
      Collections.reverse(way);
      int fork = 0;
      while (fork + 1 < way.size() && drawn.contains(way.get(fork + 1))) {
        fork++;
      }
      if (fork > 0) {
        junctions.add(way.get(fork));
      }
      drawn.addAll(way);
      if (i < pins.size()) {
        routes.add(new Route(pins.get(i), corners(way)));
      }
      strokes.add(corners(way.subList(fork, way.size())));
    }
    return new Wire(
        signal,
        source,
        routes.subList(0, sinks.size()),
        routes.subList(sinks.size(), routes.size()),
        strokes,
        List.copyOf(junctions),
        tagged.isEmpty() ? tagAfter(source) : tagged.get(0));
  }

  /** The end of the tag's piece that the source reaches last. */
  private Optional<Point> farEndOfTag(Map<Point, Point> parents) {
    if (tagged.isEmpty()) {
      return Optional.empty();
    }
    Point start = tagged.get(0);
    return Optional.of(parents.getOrDefault(start, start).x() > start.x() ? start : tagged.get(1));
  }

  /** Where the level piece after a driver starts that is kept free for a tag. */
  static Point tagAfter(Pin driver) {
    SymbolKind owner = driver.owner();
    if (owner instanceof SymbolKind.Splitter splitter && !splitter.joins()) {
      return driver.at().plus(new Point(BusBlocks.numberRoom(splitter), 0));
    } else if (owner instanceof SymbolKind.Pull pull) {
      return driver.at().plus(new Point(10, pull.up() ? 8 : -8));
    }
    return driver.at().plus(new Point(owner instanceof SymbolKind.Terminal ? Sizes.PAD / 2 : 0, 0));
  }

  /** For each point that can be reached, its neighbour on the way back to {@code root}. */
  private Map<Point, Point> parents(Point root) {
    Map<Point, Set<Point>> neighbours = neighbours();
    Map<Point, Point> parents = new HashMap<>(Map.of(root, root));
    Deque<Point> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Point at = open.remove();
      for (Point next : neighbours.getOrDefault(at, Set.of())) {
        if (parents.putIfAbsent(next, at) == null) {
          open.add(next);
        }
      }
    }
    return parents;
  }

  /** Cuts each piece at every corner that lies on it. */
  private Map<Point, Set<Point>> neighbours() {
    TreeSet<Point> rows = new TreeSet<>(BY_ROW);
    TreeSet<Point> columns = new TreeSet<>(BY_COLUMN);
    lines.forEach(rows::addAll);
    columns.addAll(rows);
    Map<Point, Set<Point>> neighbours = new HashMap<>();
    for (List<Point> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        List<Point> ends = Stream.of(line.get(i - 1), line.get(i)).sorted(BY_COLUMN).toList();
        Point last = ends.get(0);
        TreeSet<Point> along = last.y() == ends.get(1).y() ? rows : columns;
        for (Point next : along.subSet(last, false, ends.get(1), true)) {
          neighbours.computeIfAbsent(last, p -> new LinkedHashSet<>()).add(next);
          neighbours.computeIfAbsent(next, p -> new LinkedHashSet<>()).add(last);
          last = next;
        }
      }
    }
    return neighbours;
  }

  private static List<Point> corners(List<Point> way) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < way.size(); i++) {
      if (i == 0
          || i == way.size() - 1
          || (way.get(i - 1).x() != way.get(i + 1).x()
              && way.get(i - 1).y() != way.get(i + 1).y())) {
        corners.add(way.get(i));
      }
    }
    return corners;
  }
}
