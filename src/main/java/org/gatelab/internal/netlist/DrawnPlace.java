package org.gatelab.internal.netlist;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;

/**
 * A symbol in an author's drawing, by which a message can say where to look.
 *
 * @param circuit the name of the module that it is drawn in
 */
public record DrawnPlace(String circuit, Symbol symbol) {
  /** The innermost symbol that a cell of a netlist belongs to, if its author drew one. */
  public static Optional<DrawnPlace> ofCell(Netlist netlist, int cell) {
    Scope scope = netlist.scopeOf(cell);
    Integer own = cell - scope.firstCell();
    Optional<DrawnPlace> place =
        all(scope.module()).stream().filter(one -> one.symbol.cells().contains(own)).findFirst();
    while (scope.module().drawing().isEmpty() && scope.parent().isPresent()) {
      int part = scope.parent().get().children().indexOf(scope);
      scope = scope.parent().get();
      place = ofPart(scope.module(), part);
    }
    return place;
  }

  /** The symbol of a module's part, by the part's index, if its author drew one. */
  public static Optional<DrawnPlace> ofPart(DesignModule module, int part) {
    return all(module).stream().filter(one -> one.symbol.part() == part).findFirst();
  }

  /** The symbol that stands at a position in a file of a design, if just one does. */
  public static Optional<DrawnPlace> at(Design design, Position position) {
    for (DesignModule module : design.modules()) {
      List<DrawnPlace> there =
          all(module).stream().filter(one -> one.symbol.position().equals(position)).toList();
      if (there.size() == 1 && position.hasLine()) {
        return Optional.of(there.get(0));
      }
    }
    return Optional.empty();
  }

  private static List<DrawnPlace> all(DesignModule module) {
    return module.drawing().stream()
        .flatMap(drawing -> drawing.symbols().stream())
        .map(symbol -> new DrawnPlace(module.name(), symbol))
        .toList();
  }

  /** How messages name it, as in {@code the AND Gate at (490,310) in 'main'}. */
  public String description() {
    return symbol.description() + " in " + Text.quoted(circuit);
  }
}
