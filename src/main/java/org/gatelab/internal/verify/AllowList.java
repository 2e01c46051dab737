package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.SymbolShape;
import org.jspecify.annotations.Nullable;

/**
 * The cell types and the components that an assignment allows. A component that is on the list may
 * hold anything, and one that is not is forbidden whatever it holds. Only a module that gatelab has
 * generated is a component, so a module's name decides nothing.
 *
 * @param types the cell types that may be used outside components, flip-flops among them
 */
public record AllowList(Set<CellType> types, Set<Component> components) {
  /** The word that stands for {@link #GATES}. */
  public static final String ALL_GATES = "gates";

  /** Every type that counts as a gate. */
  public static final Set<CellType> GATES =
      CellType.NAMED.stream().filter(CellType::isGate).collect(Collectors.toUnmodifiableSet());

  /** What a circuit uses against the list, and where it first does. */
  private static final class Misuse {
    final Set<CellType> types = EnumSet.noneOf(CellType.class);
    final Set<Component> components = EnumSet.noneOf(Component.class);
    @Nullable Position first;

    void at(Position position) {
      first = first == null ? position : first;
    }
  }

  private static Optional<Component> kindOf(DesignModule module) {
    return module
        .memory()
        .map(Memory::kind)
        .or(() -> module.component().map(ComponentSpec::kind))
        .flatMap(Component::named);
  }

  /** The breach, if the circuit uses anything else at any depth. */
  Optional<Rules.Breach> breach(Netlist circuit) {
    Misuse misuse = new Misuse();
    search(circuit, circuit.root(), misuse, new HashSet<>());
    if (misuse.first == null) {
      return Optional.empty();
    }
    List<String> used = names(misuse.types);
    if (!misuse.components.isEmpty()) {
      List<String> labels = labels(misuse.components);
      used.add((labels.size() == 1 ? "the component " : "the components ") + listed(labels));
    }
    boolean allGates = types.containsAll(GATES);
    List<String> allowed = new ArrayList<>(allGates ? List.of(ALL_GATES) : List.of());
    allowed.addAll(names(types.stream().filter(type -> !allGates || !type.isGate()).toList()));
    allowed.addAll(labels(components));
    String verb = allowed.size() == 1 && !allGates ? " is allowed" : " are allowed";
    String message = "it uses " + listed(used) + ", and only " + listed(allowed) + verb;
    return Optional.of(new Rules.Breach(Rules.Rule.ALLOW, message, misuse.first));
  }

  /** The cells of a scope are those of its module, so the resolvers of shared nets are in none. */
  private void search(Netlist circuit, Scope scope, Misuse misuse, Set<DesignModule> seen) {
    if ((types.contains(CellType.DFF) && isDrawnFlipFlop(scope)) || !seen.add(scope.module())) {
      return;
    }
    Optional<Component> component = kindOf(scope.module());
    if (component.isPresent()) {
      if (!components.contains(component.get())) {
        misuse.components.add(component.get());
        misuse.at(scope.position());
      }
      return;
    }
    Set<Position> xors = exactlyOneXors(scope.module());
    for (int cell = scope.firstCell(); cell < scope.firstCell() + scope.cellCount(); cell++) {
      if (!types.contains(circuit.type(cell))
          && !xors.contains(circuit.options(cell).position())
          && !isOpenWire(scope.module().cell(cell - scope.firstCell()))
          && misuse.types.add(circuit.type(cell))) {
        misuse.at(circuit.options(cell).position());
      }
    }
    searchDrawnXors(scope.module(), misuse);
    scope.children().forEach(child -> search(circuit, child, misuse, seen));
  }

  /** Whether a cell is a driver that is never on, which is how a wire without a driver is built. */
  private static boolean isOpenWire(DesignModule.Cell cell) {
    return cell.type() == CellType.TRIBUF && cell.in()[1] == Netlist.ZERO;
  }

  /**
   * The places of the XORs that an imported file has as other gates. One with inverted inputs is
   * left out, since those are NOTs, and so is one that shares its line with another element.
   */
  private static Set<Position> exactlyOneXors(DesignModule module) {
    List<Symbol> symbols =
        module
            .drawing()
            .filter(any -> module.language().isDrawn())
            .map(AuthorDrawing::symbols)
            .orElse(List.of());
    Map<Position, Long> sharing =
        symbols.stream().collect(Collectors.groupingBy(Symbol::position, Collectors.counting()));
    return symbols.stream()
        .filter(symbol -> symbol.appearance().shape() == SymbolShape.XOR)
        .filter(
            symbol ->
                symbol.cells().stream()
                    .anyMatch(cell -> module.cell(cell).type().base() == CellType.OR))
        .filter(
            symbol -> symbol.pins().stream().skip(1).noneMatch(pin -> pin.mark() == PinMark.BUBBLE))
        .map(Symbol::position)
        .filter(place -> sharing.getOrDefault(place, 0L) == 1)
        .collect(Collectors.toSet());
  }

  /** An XOR that asks for exactly one 1 is built from other gates, but its author drew an XOR. */
  private void searchDrawnXors(DesignModule module, Misuse misuse) {
    for (Symbol symbol : module.drawing().map(AuthorDrawing::symbols).orElse(List.of())) {
      if (symbol.appearance().shape() == SymbolShape.XOR && !symbol.cells().isEmpty()) {
        boolean inverts = module.cell(symbol.cells().get(0)).type().inverts();
        CellType drawn = inverts ? CellType.XNOR : CellType.XOR;
        if (!types.contains(drawn) && misuse.types.add(drawn)) {
          misuse.at(symbol.position());
        }
      }
    }
  }

  /**
   * Whether a scope is the D flip-flop of Logisim or Digital. That is built as a register of one
   * bit or as a clocked DFF, with gates for its enable, its preset and its inverted output.
   */
  private static boolean isDrawnFlipFlop(Scope scope) {
    DesignModule module = scope.module();
    return scope.parent().filter(parent -> parent.language().isDrawn()).isPresent()
        && module.drawing().isEmpty()
        && (module.language().isDrawn() || module.component().isPresent())
        && new Design(module)
            .modules().stream()
                .flatMap(inner -> kindOf(inner).stream())
                .allMatch(Component.REGISTER::equals)
        && clockedFlipFlops(module) == 1;
  }

  private static long clockedFlipFlops(DesignModule module) {
    return IntStream.range(0, module.cellCount())
            .mapToObj(module::cell)
            .filter(cell -> cell.type() == CellType.DFF)
            .filter(cell -> cell.in()[Netlist.PIN_CLOCK] != Netlist.ZERO)
            .count()
        + module.parts().stream().mapToLong(part -> clockedFlipFlops(part.module())).sum();
  }

  private static List<String> names(Collection<CellType> types) {
    return new ArrayList<>(types.stream().sorted().map(CellType::name).toList());
  }

  private static List<String> labels(Set<Component> components) {
    return components.stream().sorted().map(Component::label).toList();
  }

  private static String listed(List<String> items) {
    return Text.list(items, items.size());
  }
}
