package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.catalog.Shipped;
import org.gatelab.internal.catalog.Starter;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.operations.LoadRequest;
import org.gatelab.internal.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

  /** Two banks on a bus of two bits, of which the second drives it from an adder. */
  private static final String TWO_BANKS =
      """
      {"inputs": ["a[1:0]", "b[1:0]", "ea", "eb"], "outputs": ["y[1:0]", "top"],
       "parts": [{"component": "adder", "bits": 2, "name": "add", "connect": {"a": "a", "b": "b", "sum": "s[1:0]"}}],
       "gates": [{"type": "TRIBUF", "in": ["a[0]", "ea"], "out": "y[0]"},
                 {"type": "TRIBUF", "in": ["s[0]", "eb"], "out": "y[0]"},
                 {"type": "TRIBUF", "in": ["s[1]", "eb"], "out": "y[1]"},
                 {"type": "TRIBUF", "in": ["a[1]", "ea"], "out": "y[1]"},
                 {"type": "NOT", "in": ["y[1]"], "out": "top"}]}
      """;

  private static Netlist load(String json) {
    return new LoadRequest(
            new Input.OfFile(Source.of("a.json", json)), LoadOptions.DEFAULT, Optional.empty())
        .run(new Diagnostics());
  }

  @Test
  void banksShareOneWireFromWhichABitIsTapped() {
    Netlist netlist = load(TWO_BANKS);
    Geometry geometry = checked(netlist, netlist.root());
    assertThat(shown(geometry, SymbolKind.TriState.class))
        .extracting(bank -> bank.cells().size())
        .containsExactly(2, 2);
    assertThat(shown(geometry, SymbolKind.Splitter.class))
        .extracting(SymbolKind.Splitter::legs)
        .containsExactly(List.of("1"));
    assertThat(geometry.wires().stream().filter(wire -> wire.signal().shared()))
        .singleElement()
        .satisfies(bus -> assertThat(bus.drivers()).hasSize(2));
  }

  @Test
  void theCriticalPathRunsFromItsOwnDriverAndThroughTheTap() {
    Netlist netlist = load(TWO_BANKS);
    Geometry geometry = checked(netlist, netlist.root());
    CriticalPath path = new CriticalPath(netlist, geometry, Structure.of(netlist).criticalPath());
    Map<Geometry.Point, String> owners = new HashMap<>();
    for (Geometry.Wire wire : geometry.wires()) {
      Stream.concat(wire.drivers().stream(), wire.routes().stream())
          .map(Geometry.Route::sink)
          .forEach(
              pin ->
                  owners.put(
                      pin.at(),
                      pin.owner() instanceof SymbolKind.TriState bank
                          ? netlist.netName(netlist.input(bank.cells().get(0), Netlist.PIN_ENABLE))
                          : pin.owner().getClass().getSimpleName()));
    }
    assertThat(path.stretches())
        .extracting(way -> owners.get(way.get(0)) + " to " + owners.get(way.get(way.size() - 1)))
        .containsExactlyInAnyOrder(
            "Terminal to Part",
            "Part to eb",
            "eb to Splitter",
            "Splitter to Cell",
            "Cell to Terminal");
  }

  @ParameterizedTest
  @EnumSource(Component.class)
  void eachComponentHasASymbolAndOpensDownToItsGates(Component component) {
    Netlist netlist = load(Starter.of(Starter.example(component)).orElseThrow().text());
    assertThat(shown(checked(netlist, netlist.root()), SymbolKind.Splitter.class)).isEmpty();
    Set<DesignModule> seen = new HashSet<>();
    Deque<Scope> open = new ArrayDeque<>(netlist.root().children());
    while (!open.isEmpty()) {
      Scope scope = open.remove();
      if (component.isMemory()) {
        assertThatThrownBy(() -> Sheet.of(netlist, scope)).hasMessageContaining("is a memory");
      } else if (seen.add(scope.module())) {
        checked(netlist, scope);
        open.addAll(scope.children());
      }
    }
  }

  @Test
  void theProcessorHasOneBusWithItsBanksOnItAndControlLinesByName() {
    Netlist netlist = load(Shipped.circuit("processor").text());
    Geometry top = checked(netlist, netlist.root());
    List<SymbolKind.TriState> banks = shown(top, SymbolKind.TriState.class);
    assertThat(banks).isNotEmpty().allMatch(bank -> bank.cells().size() == 8);
    assertThat(top.wires().stream().filter(wire -> wire.signal().shared()))
        .singleElement()
        .satisfies(bus -> assertThat(bus.drivers()).hasSameSizeAs(banks));
    assertThat(shown(top, SymbolKind.NetLabel.class))
        .extracting(SymbolKind.NetLabel::name)
        .contains("clk", "fetch");
    netlist.root().children().stream()
        .filter(part -> part.module().memory().isEmpty())
        .forEach(part -> checked(netlist, part));
  }

  @Test
  void aConeThroughARamHoldsOneBitOfItsData() {
    Netlist netlist = load(Starter.of("ram:4").orElseThrow().text());
    Geometry cone = LayoutRules.checked(Sheet.cone(netlist, "q[2]"));
    assertThat(shown(cone, SymbolKind.Terminal.class))
        .extracting(SymbolKind.Terminal::label)
        .containsExactly("address[3:0]", "d[2]", "write", "clk", "q[2]");
    assertThat(shown(cone, SymbolKind.Splitter.class))
        .extracting(SymbolKind.Splitter::legs)
        .containsExactly(List.of("2"), List.of("2"));
    assertThatThrownBy(() -> Sheet.cone(netlist, "ram.last_write"))
        .hasMessageContaining("is a memory");
  }

  @Test
  void randomDiagramsShowTheirOwnConnections() {
    for (int seed = 0; seed < 24; seed++) {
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
