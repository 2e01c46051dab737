package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.Coordinates;

/** Cuts the wires of one net, so that they meet each other and their pins only at their ends. */
final class WirePieces {
  private static final Comparator<Coordinates> BY_ROWS =
      Comparator.comparingInt(Coordinates::y).thenComparingInt(Coordinates::x);
  private static final Comparator<Coordinates> BY_COLUMNS =
      Comparator.comparingInt(Coordinates::x).thenComparingInt(Coordinates::y);

  private WirePieces() {}

  /** Each piece once, even where wires overlap. A slanting wire stays whole. */
  static List<Segment> split(List<Segment> wires, List<Coordinates> pins) {
    NavigableSet<Coordinates> rows = new TreeSet<>(BY_ROWS);
    NavigableSet<Coordinates> columns = new TreeSet<>(BY_COLUMNS);
    rows.addAll(pins);
    wires.forEach(wire -> Collections.addAll(rows, wire.from(), wire.to()));
    columns.addAll(rows);
    List<Segment> pieces = new ArrayList<>();
    cut(wires.stream().filter(wire -> wire.from().y() == wire.to().y()), rows, BY_ROWS, pieces);
    cut(
        wires.stream().filter(wire -> wire.from().x() == wire.to().x()),
        columns,
        BY_COLUMNS,
        pieces);
    wires.stream()
        .filter(wire -> wire.from().x() != wire.to().x() && wire.from().y() != wire.to().y())
        .forEach(pieces::add);
    return pieces;
  }

  /** Cuts wires that all run one way, in one sweep along the points in that order. */
  private static void cut(
      Stream<Segment> wires,
      NavigableSet<Coordinates> points,
      Comparator<Coordinates> order,
      List<Segment> pieces) {
    List<Segment> sorted =
        wires
            .map(
                wire ->
                    order.compare(wire.from(), wire.to()) <= 0
                        ? wire
                        : new Segment(wire.to(), wire.from(), wire.nets()))
            .sorted(Comparator.comparing(Segment::from, order))
            .toList();
    Coordinates reached = null;
    for (Segment wire : sorted) {
      if (reached == null || order.compare(reached, wire.from()) < 0) {
        reached = wire.from();
      }
      if (order.compare(reached, wire.to()) < 0) {
        for (Coordinates next : points.subSet(reached, false, wire.to(), true)) {
          pieces.add(new Segment(reached, next, wire.nets()));
          reached = next;
        }
      }
    }
  }
}
