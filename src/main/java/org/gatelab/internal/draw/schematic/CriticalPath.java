package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Route;
import org.gatelab.internal.draw.schematic.Geometry.Wire;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Tells which symbols and which branches of wires a path of nets runs through. */
public final class CriticalPath {
  private static final int END = -1;

  private final Netlist netlist;
  private final List<Wire> wires;

  /** For each net of the path, the cell that takes it on, or {@link #END}. */
  private final Map<Integer, Integer> nextCell = new HashMap<>();

  /** For each shared net of the path, the tri-state driver that the path comes through. */
  private final Map<Integer, Integer> driverOfShared = new HashMap<>();

  private final Set<Integer> cells = new HashSet<>();
  private final Set<Integer> drawnCells = new HashSet<>();
  private final Set<Scope> scopes = new HashSet<>();

  /** The wires that lead into each splitter, and those that leave it. */
  private final Map<SymbolKind, List<Wire>> into = new HashMap<>();

  private final Map<SymbolKind, List<Wire>> outOf = new HashMap<>();

  CriticalPath(Netlist netlist, Geometry geometry, int[] path) {
    this.netlist = netlist;
    int[] nets = withDrivers(netlist, path);
    wires = geometry.wires();
    for (int i = 0; i < nets.length; i++) {
      nextCell.put(nets[i], i + 1 < nets.length ? netlist.driver(nets[i + 1]) : END);
      if (Names.isResolved(netlist, nets[i])) {
        driverOfShared.put(nets[i], i > 0 ? netlist.driver(nets[i - 1]) : END);
      }
    }
    cells.addAll(nextCell.values());
    cells.removeIf(cell -> cell == END || netlist.type(cell) == CellType.RESOLVER);
    cells.forEach(cell -> around(netlist, cell).forEach(scopes::add));
    for (Geometry.Symbol symbol : geometry.symbols()) {
      cells.stream().filter(cell -> holds(symbol.shape(), cell)).forEach(drawnCells::add);
    }
    for (Wire wire : nets.length > 0 ? wires : List.<Wire>of()) {
      wire.routes().forEach(route -> note(into, route.sink(), wire));
      wire.drivers().forEach(route -> note(outOf, route.sink(), wire));
    }
  }

  /** A path goes straight to a shared net. This adds the own net of the driver on the way. */
  public static int[] withDrivers(Netlist netlist, int[] path) {
    IntList nets = new IntList();
    for (int i = 0; i < path.length; i++) {
      if (i > 0 && Names.isResolved(netlist, path[i])) {
        int before = path[i - 1];
        Arrays.stream(netlist.inputsOf(netlist.driver(path[i])))
            .filter(own -> netlist.driver(own) >= 0)
            .filter(
                own ->
                    Arrays.stream(netlist.inputsOf(netlist.driver(own)))
                        .anyMatch(in -> in == before))
            .findFirst()
            .ifPresent(nets::add);
      }
      nets.add(path[i]);
    }
    return nets.toArray();
  }

  private static void note(Map<SymbolKind, List<Wire>> bySplitter, Pin pin, Wire wire) {
    if (pin.owner() instanceof SymbolKind.Splitter) {
      bySplitter.computeIfAbsent(pin.owner(), splitter -> new ArrayList<>()).add(wire);
    }
  }

  /** The scopes that hold a cell, from the innermost. */
  static Stream<Scope> around(Netlist netlist, int cell) {
    return Stream.iterate(
            Optional.of(netlist.scopeOf(cell)), Optional::isPresent, s -> s.flatMap(Scope::parent))
        .flatMap(Optional::stream);
  }

  private boolean holds(SymbolKind shape, int cell) {
    if (shape instanceof SymbolKind.TriState drivers) {
      return drivers.cells().contains(cell);
    }
    return shape instanceof SymbolKind.Part part
        ? scopes.contains(part.scope()) && around(netlist, cell).anyMatch(part.scope()::equals)
        : shape instanceof SymbolKind.Cell own && own.cell() == cell;
  }

  boolean passes(SymbolKind shape) {
    if (shape instanceof SymbolKind.TriState drivers) {
      return drivers.cells().stream().anyMatch(cells::contains);
    }
    return shape instanceof SymbolKind.Part part
        ? scopes.contains(part.scope())
        : shape instanceof SymbolKind.Cell own && cells.contains(own.cell());
  }

  /** The corners of each stretch of wire that the path runs along. */
  List<List<Point>> stretches() {
    List<List<Point>> stretches = new ArrayList<>();
    for (Wire wire : wires) {
      for (int net :
          wire.signal().nets().stream().filter(nextCell::containsKey).distinct().toList()) {
        if (wire.strokes().isEmpty() && isTakenByName(wire, net)) {
          Point end = wire.tag().plus(new Point(WireTag.room(wire.signal()), 0));
          stretches.add(List.of(wire.source().at(), end));
        }
        for (Route from : suppliers(wire, net)) {
          takers(wire, net).stream()
              .filter(to -> !to.equals(from))
              .forEach(to -> stretches.add(from.wayTo(to)));
        }
      }
    }
    return stretches;
  }

  /** Whether the path goes on from a net label that bears the name of this wire. */
  private boolean isTakenByName(Wire wire, int net) {
    SymbolKind label = new SymbolKind.NetLabel(net, wire.signal().label());
    return wires.stream()
        .anyMatch(other -> other.source().owner().equals(label) && !takers(other, net).isEmpty());
  }

  /** The drivers of a wire from which the path comes to one of its nets. */
  private List<Route> suppliers(Wire wire, int net) {
    return wire.drivers().stream().filter(route -> supplies(route.sink().owner(), net)).toList();
  }

  private boolean supplies(SymbolKind source, int net) {
    Integer driver = driverOfShared.get(net);
    if (driver == null) {
      return true;
    } else if (source instanceof SymbolKind.Splitter) {
      return carrying(into, source, net).anyMatch(wire -> !suppliers(wire, net).isEmpty());
    }
    return source instanceof SymbolKind.Terminal
        ? !drawnCells.contains(driver)
        : driver != END && holds(source, driver);
  }

  private static Stream<Wire> carrying(
      Map<SymbolKind, List<Wire>> wires, SymbolKind splitter, int net) {
    return wires.getOrDefault(splitter, List.of()).stream()
        .filter(wire -> wire.signal().nets().contains(net));
  }

  /** The ends of a wire at which the path goes on from one of its nets. */
  private List<Route> takers(Wire wire, int net) {
    Stream<Route> bothWays = wire.drivers().stream().filter(route -> isBidirectional(route.sink()));
    return Stream.concat(wire.routes().stream(), bothWays)
        .filter(route -> takes(route.sink().owner(), net))
        .toList();
  }

  private static boolean isBidirectional(Pin driver) {
    return driver.owner() instanceof SymbolKind.Part part
        ? part.outputs().get(driver.index()).bidirectional()
        : driver.owner() instanceof SymbolKind.Terminal port && port.bidirectional();
  }

  private boolean takes(SymbolKind sink, int net) {
    int next = nextCell.getOrDefault(net, END);
    if (sink instanceof SymbolKind.Splitter) {
      return carrying(outOf, sink, net).anyMatch(wire -> !takers(wire, net).isEmpty());
    } else if (sink instanceof SymbolKind.Terminal) {
      return !drawnCells.contains(next);
    } else if (sink instanceof SymbolKind.Part part
        && !driverOfShared.containsKey(net)
        && part.scope().module().memory().isEmpty()
        && Arrays.stream(Port.nets(part.scope().outputs())).anyMatch(output -> output == net)) {
      return true;
    } else if (next != END) {
      return holds(sink, next);
    }
    return IntStream.range(0, netlist.fanOut(net))
        .map(i -> netlist.reader(net, i))
        .anyMatch(cell -> !netlist.type(cell).isGate() && holdsFlipFlop(sink, cell));
  }

  private boolean holdsFlipFlop(SymbolKind shape, int cell) {
    return shape instanceof SymbolKind.Part part
        ? around(netlist, cell).anyMatch(part.scope()::equals)
        : holds(shape, cell);
  }
}
