package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.junit.jupiter.api.Test;

/** Pictures with buses, components, memories and shared nets. */
class BlockDiagramTest {
  private static Geometry checked(Netlist netlist, Scope scope) {
    Geometry geometry = LayoutRules.checked(Sheet.of(netlist, scope));
    PictureReader.assertShowsScope(netlist, scope, geometry);
    assertComplete(geometry, IntStream.range(0, scope.cellCount()).map(i -> scope.firstCell() + i));
    assertThat(shown(geometry, SymbolKind.Part.class).stream().map(SymbolKind.Part::scope))
        .containsExactlyElementsOf(scope.children());
    assertThat(
            shown(geometry, SymbolKind.Pull.class).stream()
                .mapToInt(pull -> pull.nets().size())
                .sum())
        .isEqualTo(scope.module().pulls().size());
    return geometry;
  }

  private static void assertComplete(Geometry geometry, IntStream cells) {
    Stream<Integer> drawn =
        Stream.concat(
            shown(geometry, SymbolKind.Cell.class).stream().map(SymbolKind.Cell::cell),
            shown(geometry, SymbolKind.TriState.class).stream()
                .flatMap(bank -> bank.cells().stream()));
    assertThat(drawn.sorted().toList()).isEqualTo(cells.boxed().toList());
  }

  private static <T extends SymbolKind> List<T> shown(Geometry geometry, Class<T> kind) {
    return geometry.symbols().stream()
        .map(Symbol::shape)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Test
  void randomDiagramsShowTheirOwnConnections() {
    for (int seed = 0; seed < Integer.getInteger("diagrams", 24); seed++) {
      Netlist netlist = RandomDiagrams.of(seed, seed % 12);
      checked(netlist, netlist.root());
    }
  }

  @Test
  void aDiagramTooLargeForTheSlowMethods() {
    Netlist netlist = RandomDiagrams.of(1, 40);
    assertThat(shown(checked(netlist, netlist.root()), SymbolKind.NetLabel.class)).isNotEmpty();
  }

  @Test
  void flatViewsHaveEachMemoryAsOneBoxAndNoResolver() {
    int memories = 0;
    for (int seed = 0; seed < 10; seed++) {
      Netlist netlist = RandomDiagrams.of(seed, 3);
      Geometry geometry = LayoutRules.checked(Sheet.flattened(netlist));
      PictureReader.assertShowsNets(netlist, geometry);
      assertComplete(
          geometry,
          IntStream.range(0, netlist.cellCount())
              .filter(
                  cell -> !netlist.isInMemory(cell) && netlist.type(cell) != CellType.RESOLVER));
      assertThat(shown(geometry, SymbolKind.Part.class)).hasSameSizeAs(netlist.memories());
      memories += netlist.memories().size();
    }
    assertThat(memories).isPositive();
  }
}
