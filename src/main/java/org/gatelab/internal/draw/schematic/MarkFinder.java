package org.gatelab.internal.draw.schematic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.draw.schematic.MarkLayer.Target;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Finds what marks point at: the part in which that lies, and the symbols that show it. */
public final class MarkFinder {
  private final Netlist netlist;

  /** For each marked line, where something is written on it, and in which modules. */
  private final Map<Position, Map<Position, Set<DesignModule>>> lines = new HashMap<>();

  /** Prepares for these marks, in one pass over the design. */
  public MarkFinder(Netlist netlist, List<Mark> marks) {
    this.netlist = netlist;
    marks.stream()
        .filter(mark -> mark.position().hasLine())
        .forEach(mark -> lines.put(lineOf(mark.position()), new HashMap<>()));
    for (DesignModule module : netlist.design().modules(any -> !lines.isEmpty())) {
      written(module).forEach(position -> note(position, module));
    }
  }

  private static Position lineOf(Position position) {
    return new Position(position.file(), position.line(), 0);
  }

  private static Stream<Position> written(DesignModule module) {
    return Stream.of(
            module.drawing().stream()
                .flatMap(drawing -> drawing.symbols().stream())
                .map(AuthorDrawing.Symbol::position),
            module.inputs().stream().map(Port::position),
            module.outputs().stream().map(Port::position),
            module.parts().stream().map(DesignModule.Part::position),
            IntStream.range(0, module.cellCount())
                .mapToObj(cell -> module.cell(cell).options().position()))
        .flatMap(positions -> positions);
  }

  private void note(Position position, DesignModule module) {
    Map<Position, Set<DesignModule>> line = lines.get(lineOf(position));
    if (line != null) {
      line.computeIfAbsent(position, first -> new HashSet<>()).add(module);
    }
  }

  /** What is written at a position, or else the only thing on its line, with its modules. */
  private Optional<Map.Entry<Position, Set<DesignModule>>> subject(Position position) {
    Map<Position, Set<DesignModule>> line = lines.getOrDefault(lineOf(position), Map.of());
    return line.entrySet().stream()
        .filter(entry -> line.size() == 1 || entry.getKey().equals(position))
        .findFirst();
  }

  /** The scope in which a mark has a symbol of its own. That is {@code shown}, if in doubt. */
  public Scope home(Mark mark, Scope shown) {
    if (mark.cell().isPresent()) {
      List<Scope> around = around(mark.cell().getAsInt());
      return Stream.concat(
              around.stream().filter(scope -> scope.module().drawing().isPresent()),
              around.stream().filter(scope -> scope.module().memory().isEmpty()))
          .findFirst()
          .orElse(shown);
    }
    Set<DesignModule> modules = subject(mark.position()).map(Map.Entry::getValue).orElse(Set.of());
    // The gates that a drawn symbol is built from may bear its position too.
    Set<DesignModule> drawn =
        modules.stream().filter(one -> one.drawing().isPresent()).collect(Collectors.toSet());
    Set<DesignModule> wanted = drawn.isEmpty() ? modules : drawn;
    return wanted.contains(shown.module()) ? shown : firstUse(netlist.root(), wanted).orElse(shown);
  }

  /** The outermost use of one of these modules, in a scope or as that scope. */
  private static Optional<Scope> firstUse(Scope outer, Set<DesignModule> modules) {
    Deque<Scope> open = new ArrayDeque<>(List.of(outer));
    Set<DesignModule> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Scope scope = open.remove();
      if (modules.contains(scope.module()) && scope.module().memory().isEmpty()) {
        return Optional.of(scope);
      }
      scope.children().stream().filter(child -> seen.add(child.module())).forEach(open::add);
    }
    return Optional.empty();
  }

  /** The scopes that hold a cell, from the innermost. */
  private List<Scope> around(int cell) {
    return CriticalPath.around(netlist, cell).toList();
  }

  /** The symbols that stand for what a mark points at, or else the parts that hold it. */
  List<Target> targets(Mark mark, List<Target> all) {
    if (mark.cell().isPresent()) {
      int cell = mark.cell().getAsInt();
      List<Target> holding = those(all, target -> target.holds(netlist, cell));
      // The inverter behind a gate's bubble is no cell of any symbol, but has the gate's position.
      Position position = netlist.options(cell).position();
      return holding.isEmpty()
              && position.hasLine()
              && netlist.scopeOf(cell).module().drawing().isPresent()
          ? those(all, target -> target.position().equals(position))
          : holding;
    }
    return subject(mark.position())
        .map(subject -> targets(subject.getKey(), subject.getValue(), all))
        .orElse(List.of());
  }

  private List<Target> targets(Position position, Set<DesignModule> modules, List<Target> all) {
    List<Target> own = those(all, target -> isWrittenAt(target, position));
    Map<DesignModule, Boolean> holds = new HashMap<>();
    Predicate<Scope> isAround =
        part -> holds.computeIfAbsent(part.module(), any -> firstUse(part, modules).isPresent());
    return own.isEmpty() ? those(all, target -> target.part().filter(isAround).isPresent()) : own;
  }

  private boolean isWrittenAt(Target target, Position position) {
    return target.position().equals(position)
        || target.part().filter(part -> part.position().equals(position)).isPresent()
        || target.cells().stream()
            .anyMatch(cell -> netlist.options(cell).position().equals(position));
  }

  private static List<Target> those(List<Target> all, Predicate<Target> test) {
    return all.stream().filter(test).toList();
  }
}
