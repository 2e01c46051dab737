package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.CapturedCircuit.Wire;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Netlist;
import org.jgrapht.alg.util.UnionFind;

/**
 * The nets of a drawing, found in two rounds of union-find. Wires and tunnels join points into
 * <em>bundles</em>, each as wide as its pins. Splitters then join bits of bundles into nets.
 *
 * <p>Nets are numbered from 2, so that 0 and 1 can stand for the constants among them.
 */
final class DrawnNets {
  /** The pin that first gave a bundle its width. */
  private record Sized(PlacedElement element, int width) {}

  private final CapturedCircuit circuit;
  private final LongConsumer spend;
  private final List<Wire> wires = new ArrayList<>();

  /** For each point, the number of pins and ends of wires on it. */
  private final Map<Coordinates, Integer> meetings = new HashMap<>();

  private final UnionFind<Coordinates> bundles = new UnionFind<>(Set.of());
  private final Map<Coordinates, int[]> netsOfBundle = new HashMap<>();
  private int count = Netlist.ONE + 1;

  /**
   * Finds the nets, and throws if widths disagree.
   *
   * @param spend is told of the work before it is done, and throws if that is too much
   */
  DrawnNets(CapturedCircuit circuit, LongConsumer spend, Diagnostics diagnostics) {
    this.circuit = circuit;
    this.spend = spend;
    findBundles();
    numberBits(diagnostics);
    joinBits();
  }

  /** One more than the highest number of a net. */
  int count() {
    return count;
  }

  /** A measure of the work that building the circuit once takes. */
  long size() {
    return (long) count + meetings.size() + circuit.elements().size();
  }

  /** The nets at a point, from the least significant. Callers must not change them. */
  int[] at(Coordinates point) {
    return netsOfBundle.getOrDefault(bundles.find(point), new int[0]);
  }

  /** One point that stands for all which wires and tunnels join to this one. */
  Coordinates bundle(Coordinates point) {
    return bundles.find(point);
  }

  /** Whether a wire or another pin touches a pin. */
  boolean isAttached(ElementPin pin) {
    return !isLoneEnd(pin.at());
  }

  /** Whether anything touches an element. */
  boolean isAttached(PlacedElement element) {
    return element.pins().stream().anyMatch(this::isAttached);
  }

  /** Whether just one pin or one end of a wire lies at a point. */
  boolean isLoneEnd(Coordinates point) {
    return meetings.getOrDefault(point, 0) == 1;
  }

  /** The wires, cut wherever something joins them. */
  List<Wire> wires() {
    return wires;
  }

  private void findBundles() {
    List<Wire> drawn = circuit.wires().stream().filter(w -> !w.from().equals(w.to())).toList();
    for (PlacedElement element : circuit.elements()) {
      spend.accept(1L + element.pins().size());
      element.pins().forEach(pin -> meet(pin.at()));
    }
    wires.addAll(circuit.tool().joinsAlongWires() ? cutAtJoints(drawn) : drawn);
    for (Wire wire : wires) {
      meet(wire.from());
      meet(wire.to());
      bundles.union(wire.from(), wire.to());
    }
    Map<String, Coordinates> tunnels = new HashMap<>();
    for (PlacedElement element : circuit.elements()) {
      if (element.built() instanceof Meaning.Tunnel tunnel) {
        Coordinates point = element.pins().get(0).at();
        bundles.union(point, tunnels.computeIfAbsent(tunnel.name(), name -> point));
      }
    }
  }

  private void meet(Coordinates point) {
    if (meetings.merge(point, 1, Integer::sum) == 1) {
      bundles.addElement(point);
    }
  }

  /** Cuts each level or upright wire at every pin and every end of a wire that lies on it. */
  private List<Wire> cutAtJoints(List<Wire> drawn) {
    List<Coordinates> joints = new ArrayList<>(meetings.keySet());
    drawn.forEach(wire -> joints.addAll(List.of(wire.from(), wire.to())));
    Map<Integer, NavigableSet<Integer>> inRow = new HashMap<>();
    Map<Integer, NavigableSet<Integer>> inColumn = new HashMap<>();
    for (Coordinates joint : joints) {
      inRow.computeIfAbsent(joint.y(), y -> new TreeSet<>()).add(joint.x());
      inColumn.computeIfAbsent(joint.x(), x -> new TreeSet<>()).add(joint.y());
    }
    List<Wire> pieces = new ArrayList<>();
    for (Wire wire : drawn) {
      Coordinates from = wire.from();
      Coordinates to = wire.to();
      List<Coordinates> stops = List.of(from, to);
      if (from.y() == to.y()) {
        stops = between(inRow, from.y(), from.x(), to.x(), true);
      } else if (from.x() == to.x()) {
        stops = between(inColumn, from.x(), from.y(), to.y(), false);
      }
      spend.accept(stops.size());
      for (int i = 1; i < stops.size(); i++) {
        pieces.add(new Wire(stops.get(i - 1), stops.get(i), wire.position()));
      }
    }
    return pieces;
  }

  private static List<Coordinates> between(
      Map<Integer, NavigableSet<Integer>> joints, int line, int one, int other, boolean level) {
    return joints
        .getOrDefault(line, new TreeSet<>())
        .subSet(Math.min(one, other), true, Math.max(one, other), true)
        .stream()
        .map(along -> level ? new Coordinates(along, line) : new Coordinates(line, along))
        .toList();
  }

  private void numberBits(Diagnostics diagnostics) {
    Map<Coordinates, Sized> sizes = new HashMap<>();
    boolean agree = true;
    for (PlacedElement element : circuit.elements()) {
      for (ElementPin pin : element.pins()) {
        if (pin.width() == ElementPin.ANY_WIDTH) {
          continue;
        }
        Limit.BUS_WIDTH.check(pin.width(), element.position());
        spend.accept(pin.width());
        Coordinates bundle = bundles.find(pin.at());
        Sized first = sizes.putIfAbsent(bundle, new Sized(element, pin.width()));
        if (first == null) {
          netsOfBundle.put(bundle, IntStream.range(count, count + pin.width()).toArray());
          count += pin.width();
        } else if (first.width() != pin.width()) {
          agree = false;
          reportWidths(element, pin, first, diagnostics);
        }
      }
    }
    if (!agree) {
      diagnostics.throwIfErrors();
    }
    wires.forEach(wire -> spend.accept(at(wire.from()).length));
  }

  private void reportWidths(
      PlacedElement element, ElementPin pin, Sized first, Diagnostics diagnostics) {
    diagnostics.error(
        DiagnosticCode.WIDTH_MISMATCH,
        element.position(),
        circuit.placed(element)
            + " has "
            + Text.count(pin.width(), "bit")
            + " at "
            + pin.at()
            + ", but is joined to "
            + Text.count(first.width(), "bit")
            + " of "
            + first.element().description(),
        "give both the same width, or put a splitter between them");
  }

  private void joinBits() {
    UnionFind<Integer> nets = new UnionFind<>(Set.of());
    boolean[] joined = new boolean[count];
    for (PlacedElement element : circuit.elements()) {
      if (element.built() instanceof Meaning.Splitter splitter) {
        spend.accept(splitter.joins().size());
        for (Meaning.Join join : splitter.joins()) {
          int one = at(element.pins().get(join.pin()).at())[join.bit()];
          int other = at(element.pins().get(join.otherPin()).at())[join.otherBit()];
          for (int bit : new int[] {one, other}) {
            if (!joined[bit]) {
              joined[bit] = true;
              nets.addElement(bit);
            }
          }
          nets.union(one, other);
        }
      }
    }
    for (int[] bits : netsOfBundle.values()) {
      Arrays.setAll(bits, i -> joined[bits[i]] ? nets.find(bits[i]) : bits[i]);
    }
  }
}
