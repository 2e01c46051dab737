package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the circuit back from the lines of a layout, and compares it with the netlist. */
class GeometryTest {
  private static Geometry checked(Netlist netlist, Sheet sheet) {
    Geometry geometry = LayoutRules.checked(sheet);
    PictureReader.assertShowsNets(netlist, geometry);
    return geometry;
  }

  private static Geometry whole(Netlist netlist) {
    Geometry geometry = checked(netlist, Sheet.flattened(netlist));
    assertThat(shown(geometry, SymbolKind.Cell.class)).hasSize(netlist.cellCount());
    assertThat(shown(geometry, SymbolKind.Terminal.class))
        .hasSize(netlist.inputBits() + netlist.outputBits());
    return geometry;
  }

  private static List<Symbol> shown(Geometry geometry, Class<? extends SymbolKind> kind) {
    return geometry.symbols().stream().filter(symbol -> kind.isInstance(symbol.shape())).toList();
  }

  @ParameterizedTest
  @EnumSource(BuiltInDesign.class)
  void designsAreDrawnWithTheirBusesInOrderAndFlush(BuiltInDesign design) {
    Netlist netlist = design.build(4);
    List<Symbol> terminals = shown(whole(netlist), SymbolKind.Terminal.class);
    for (List<Symbol> side :
        List.of(
            terminals.subList(0, netlist.inputBits()),
            terminals.subList(netlist.inputBits(), terminals.size()))) {
      assertThat(side).extracting(Symbol::y).isSorted();
      assertThat(side).extracting(Symbol::x).containsOnly(side.get(0).x());
    }
  }

  @Test
  void aRegistersClockAndResetPassBelowItsLogic() {
    Geometry geometry = whole(BuiltInDesign.PIPELINE.build(4));
    int lowest =
        shown(geometry, SymbolKind.Cell.class).stream().mapToInt(Symbol::bottom).max().orElse(0);
    assertThat(shown(geometry, SymbolKind.Terminal.class).subList(0, 2))
        .allMatch(input -> input.middle() > lowest);
  }

  @Test
  void aColumnOfMintermsKeepsTheOrderOfTheFile() {
    assertThat(shown(whole(BuiltInDesign.DIRECT_MINTERM.build(3)), SymbolKind.Cell.class))
        .filteredOn(symbol -> ((SymbolKind.Cell) symbol.shape()).type() == CellType.AND)
        .hasSize(8)
        .extracting(Symbol::y)
        .isSorted();
  }

  @Test
  void randomRegistersOnOneClock() {
    for (int seed = 0; seed < 6; seed++) {
      whole(RandomCircuits.clocked(seed, 2, 7, 3, 1, 1));
    }
  }

  @Test
  void randomCircuitsWithLoopsConstantsAndEveryKindOfPin() {
    List<CellType> types =
        Stream.of(CellType.values()).filter(type -> type.isLogic() || !type.isGate()).toList();
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      String[] cells = new String[2 + random.nextInt(10)];
      for (int i = 0; i < cells.length; i++) {
        CellType type = types.get(random.nextInt(types.size()));
        type = random.nextInt(6) == 0 ? CellType.DFF : type;
        int inputs =
            type.isUnary() ? 1 : type.isGate() ? 1 + random.nextInt(5) : 2 + random.nextInt(3);
        cells[i] =
            random
                .ints(inputs, -4, cells.length)
                .mapToObj(net -> net < 0 ? List.of("0", "1", "a", "b").get(~net) : "n" + net)
                .collect(Collectors.joining(" ", "n" + i + " = " + type + " ", ""));
      }
      whole(Sketches.of("a b unused", "n0 n1 a", cells));
    }
  }

  @Test
  void circuitsTooLargeForTheSlowMethods() {
    whole(RandomCircuits.clocked(1, 12, 200, 10, 1, 1));
    whole(BuiltInDesign.DIRECT_MINTERM.build(6));
  }

  @Test
  void aLatchIsCrossCoupledOneGateAboveTheOther() {
    Geometry latch = whole(Sketches.of("s r", "q p", "q = NAND s p", "p = NAND q r"));
    List<Symbol> gates = shown(latch, SymbolKind.Cell.class);
    assertThat(gates.get(0).x()).isEqualTo(gates.get(1).x());
    assertThat(gates.get(0).bottom()).isLessThan(gates.get(1).y());
  }

  @Test
  void aWireThroughAPartEntersAndLeavesItsBox() {
    ModuleBuilder inner = new ModuleBuilder("through");
    inner.wire(inner.output("y", Position.NONE), inner.input("a", Position.NONE), Position.NONE);
    ModuleBuilder outer = new ModuleBuilder("outer");
    int[] in = {outer.input("a", Position.NONE)};
    outer.part(
        "p", inner.define(), in, new int[] {outer.output("y", Position.NONE)}, Position.NONE);
    Netlist netlist = outer.build();
    Geometry geometry = LayoutRules.checked(Sheet.of(netlist));
    PictureReader.assertShowsScope(netlist, netlist.root(), geometry);
    assertThat(geometry.wires())
        .extracting(
            wire -> wire.source().owner() instanceof SymbolKind.Part, wire -> wire.routes().size())
        .containsExactlyInAnyOrder(tuple(false, 1), tuple(true, 1));
  }

  @Test
  void aConeHoldsOnlyWhatFeedsItsOutput() {
    Netlist netlist = BuiltInDesign.GRAY_TO_BINARY.build(8);
    Geometry cone = checked(netlist, Sheet.cone(netlist, "b[5]"));
    assertThat(shown(cone, SymbolKind.Cell.class)).hasSize(2);
    assertThat(shown(cone, SymbolKind.Terminal.class))
        .extracting(symbol -> ((SymbolKind.Terminal) symbol.shape()).label())
        .containsExactly("g[7]", "g[6]", "g[5]", "b[5]");
  }

  @Test
  void theSameSheetGivesTheSameGeometry() {
    Netlist netlist = BuiltInDesign.PIPELINE.build(3);
    assertThat(whole(netlist)).isEqualTo(whole(netlist));
  }

  @Test
  void circuitsWithoutGatesOrPorts() {
    whole(Sketches.of("a", "a"));
    assertThat(whole(Sketches.of("", "")).symbols()).isEmpty();
  }
}
