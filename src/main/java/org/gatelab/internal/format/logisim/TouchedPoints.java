package org.gatelab.internal.format.logisim;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gatelab.internal.format.capture.CapturedCircuit;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.jspecify.annotations.Nullable;

/** Tells whether anything else is at the point of a pin, before the nets are known. */
final class TouchedPoints {
  private final List<CapturedCircuit.Wire> wires;
  private final Map<Coordinates, Integer> pins = new HashMap<>();

  /** The level wires by their y and the upright ones by their x, each from its start to its end. */
  private final Map<Integer, NavigableMap<Integer, Integer>> rows = new HashMap<>();

  private final Map<Integer, NavigableMap<Integer, Integer>> columns = new HashMap<>();

  TouchedPoints(List<CapturedCircuit.Wire> wires) {
    this.wires = wires;
  }

  void add(List<ElementPin> more) {
    more.forEach(pin -> pins.merge(pin.at(), 1, Integer::sum));
  }

  /** Whether a wire or a second pin is at a point. */
  boolean isShared(Coordinates at) {
    if (rows.isEmpty() && columns.isEmpty()) {
      wires.stream()
          .map(wire -> Bounds.between(wire.from(), wire.to()))
          .sorted(Comparator.comparingInt(span -> span.left() + span.top()))
          .forEach(this::index);
    }
    return pins.getOrDefault(at, 0) > 1
        || covers(rows.get(at.y()), at.x())
        || covers(columns.get(at.x()), at.y());
  }

  private void index(Bounds span) {
    boolean level = span.height() == 0;
    NavigableMap<Integer, Integer> line =
        (level ? rows : columns)
            .computeIfAbsent(level ? span.top() : span.left(), key -> new TreeMap<>());
    // Wires come in the order of their starts, so one that lies within another gets that one's end.
    int end = level ? span.right() : span.bottom();
    line.put(
        level ? span.left() : span.top(),
        line.isEmpty() ? end : Math.max(end, line.lastEntry().getValue()));
  }

  private static boolean covers(@Nullable NavigableMap<Integer, Integer> line, int place) {
    Map.Entry<Integer, Integer> before = line == null ? null : line.floorEntry(place);
    return before != null && before.getValue() >= place;
  }
}
