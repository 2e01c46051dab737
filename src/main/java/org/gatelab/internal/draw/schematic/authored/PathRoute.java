package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.draw.schematic.CriticalPath;
import org.gatelab.internal.draw.schematic.MarkLayer.Target;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.SymbolShape;

/** Tells which symbols and which pieces of wire of a drawing a path of nets runs through. */
final class PathRoute {
  /** A link between two points, or between a point and a splitter or the name of a tunnel. */
  private record Link(Object one, Object other, Optional<Segment> wire) {}

  private final Netlist netlist;
  private final List<Symbol> symbols;
  private final List<Target> targets;
  private final BitSet passed = new BitSet();
  private final List<Segment> route = new ArrayList<>();
  private final Map<Integer, List<Segment>> wiresOfNet = new HashMap<>();

  /** For each net of the path, the symbols that have it on a pin. */
  private final Map<Integer, Set<Integer>> symbolsOfNet = new HashMap<>();

  /** {@code targets} tell what each of the drawing's symbols stands for. */
  PathRoute(Netlist netlist, AuthorDrawing drawing, List<Target> targets, int[] path) {
    this.netlist = netlist;
    this.targets = targets;
    symbols = drawing.symbols();
    int[] nets = CriticalPath.withDrivers(netlist, path);
    for (int net : nets) {
      wiresOfNet.put(net, new ArrayList<>());
      symbolsOfNet.put(net, new LinkedHashSet<>());
    }
    index(drawing);
    int[] drawn = IntStream.range(0, nets.length).filter(i -> !near(nets[i]).isEmpty()).toArray();
    int[] cells = Arrays.stream(nets).map(netlist::driver).toArray();
    // A symbol may be built from several cells, with nets between them that are not drawn.
    for (int i = 0; i < drawn.length; i++) {
      int at = drawn[i];
      int earlier = i > 0 ? drawn[i - 1] : -1;
      int later = i + 1 < drawn.length ? drawn[i + 1] : nets.length - 1;
      follow(
          nets[at],
          IntStream.range(0, at - earlier).map(back -> cells[at - back]).toArray(),
          Arrays.copyOfRange(cells, at + 1, later + 1));
    }
  }

  private Set<Integer> near(int net) {
    return symbolsOfNet.getOrDefault(net, Set.of());
  }

  private void index(AuthorDrawing drawing) {
    for (Segment wire : drawing.wires()) {
      wire.nets().stream()
          .map(wiresOfNet::get)
          .filter(Objects::nonNull)
          .forEach(of -> of.add(wire));
    }
    for (int i = 0; i < symbols.size(); i++) {
      int symbol = i;
      symbols.get(i).pins().stream()
          .flatMap(pin -> pin.nets().stream())
          .map(symbolsOfNet::get)
          .filter(Objects::nonNull)
          .forEach(of -> of.add(symbol));
    }
  }

  boolean passes(int symbol) {
    return passed.get(symbol);
  }

  List<Segment> wires() {
    return route;
  }

  /** Adds the way of one net. The cells before it and after it each start with the nearest. */
  private void follow(int net, int[] before, int[] after) {
    Set<Integer> near = near(net);
    List<Integer> sources = holding(near, before);
    List<Integer> takers = holding(near, after);
    takers.forEach(passed::set);
    if (!sources.isEmpty() && netlist.type(before[0]) != CellType.DFF) {
      sources.forEach(passed::set);
    }
    List<Integer> ends = new ArrayList<>(sources);
    ends.addAll(takers);
    for (int symbol : near) {
      SymbolShape shape = symbols.get(symbol).appearance().shape();
      boolean starts = sources.isEmpty() && PortPads.isInput(shape);
      boolean stops = takers.isEmpty() && (PortPads.isOutput(shape) || stores(symbol, net));
      if (starts || stops || leadsThrough(symbol, net)) {
        ends.add(symbol);
      }
    }
    connect(net, near, ends);
  }

  /** The symbols that stand for the first of some cells that has any. */
  private List<Integer> holding(Set<Integer> near, int[] cells) {
    return Arrays.stream(cells)
        .filter(cell -> cell >= 0 && netlist.type(cell) != CellType.RESOLVER)
        .mapToObj(cell -> near.stream().filter(i -> targets.get(i).holds(netlist, cell)).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean stores(int symbol, int net) {
    return IntStream.range(0, netlist.fanOut(net))
        .map(i -> netlist.reader(net, i))
        .anyMatch(cell -> !netlist.type(cell).isGate() && targets.get(symbol).holds(netlist, cell));
  }

  /** Whether a part only passes the net from one of its pins to another. */
  private boolean leadsThrough(int symbol, int net) {
    return targets.get(symbol).part().stream()
        .anyMatch(part -> carries(part.inputs(), net) && carries(part.outputs(), net));
  }

  private static boolean carries(List<Port> ports, int net) {
    return Arrays.stream(Port.nets(ports)).anyMatch(own -> own == net);
  }

  /** Keeps the wires of a net that lie between the pins of some symbols. */
  private void connect(int net, Set<Integer> near, List<Integer> ends) {
    List<Link> links = new ArrayList<>();
    List<Coordinates> pins = new ArrayList<>();
    Set<Object> kept = new HashSet<>();
    for (int index : near) {
      Symbol symbol = symbols.get(index);
      Appearance look = symbol.appearance();
      for (Pin pin : symbol.pins().stream().filter(own -> own.nets().contains(net)).toList()) {
        pins.add(pin.at());
        if (ends.contains(index)) {
          kept.add(pin.at());
        } else if (look.shape() == SymbolShape.SPLITTER) {
          links.add(new Link(pin.at(), index, Optional.empty()));
        } else if (look.shape() == SymbolShape.TUNNEL) {
          String name = (look.caption() + look.label()).strip();
          links.add(new Link(pin.at(), name, Optional.empty()));
        }
      }
    }
    for (Segment piece : WirePieces.split(wiresOfNet.getOrDefault(net, List.of()), pins)) {
      links.add(new Link(piece.from(), piece.to(), Optional.of(piece)));
    }
    withoutDeadEnds(links, kept).forEach(link -> link.wire().ifPresent(route::add));
  }

  private static Set<Link> withoutDeadEnds(List<Link> links, Set<Object> kept) {
    Set<Link> left = new LinkedHashSet<>(links);
    Map<Object, Set<Link>> at = new HashMap<>();
    for (Link link : links) {
      at.computeIfAbsent(link.one(), first -> new HashSet<>()).add(link);
      at.computeIfAbsent(link.other(), first -> new HashSet<>()).add(link);
    }
    Deque<Object> open = new ArrayDeque<>(at.keySet());
    while (!open.isEmpty()) {
      Object node = open.remove();
      Set<Link> own = Objects.requireNonNull(at.get(node));
      if (own.size() == 1 && !kept.contains(node)) {
        Link last = own.iterator().next();
        left.remove(last);
        for (Object end : List.of(last.one(), last.other())) {
          Objects.requireNonNull(at.get(end)).remove(last);
          open.add(end);
        }
      }
    }
    return left;
  }
}
