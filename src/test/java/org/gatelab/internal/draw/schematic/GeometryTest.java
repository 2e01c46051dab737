package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Route;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the circuit back from the lines of a layout, and compares it with the netlist. */
class GeometryTest {
  private record Piece(Wire wire, int left, int top, int right, int bottom) {
    boolean holds(Point at) {
      return left <= at.x() && at.x() <= right && top <= at.y() && at.y() <= bottom;
    }

    boolean meets(Piece other) {
      return left <= other.right
          && other.left <= right
          && top <= other.bottom
          && other.top <= bottom;
    }

    boolean crosses(Piece upright) {
      return left < upright.left
          && upright.right < right
          && upright.top < top
          && bottom < upright.bottom;
    }
  }

  private static Geometry checked(Netlist netlist, Sheet sheet) {
    Geometry geometry = Layout.of(sheet, Budget.UNLIMITED);
    List<Piece> pieces = geometry.wires().stream().flatMap(wire -> pieces(wire).stream()).toList();
    assertEveryConnection(netlist, geometry);
    geometry.wires().forEach(wire -> assertJoined(geometry, wire));
    assertOnlyCrossings(pieces);
    assertNoOverlap(geometry, pieces);
    return geometry;
  }

  private static List<Piece> pieces(Wire wire) {
    List<Piece> pieces = new ArrayList<>();
    for (List<Point> stroke : wire.strokes()) {
      for (int i = 1; i < stroke.size(); i++) {
        Point a = stroke.get(i - 1);
        Point b = stroke.get(i);
        assertThat(a.x() == b.x() ^ a.y() == b.y()).as("level or upright: %s %s", a, b).isTrue();
        pieces.add(
            new Piece(
                wire,
                Math.min(a.x(), b.x()),
                Math.min(a.y(), b.y()),
                Math.max(a.x(), b.x()),
                Math.max(a.y(), b.y())));
      }
    }
    return pieces;
  }

  /** The nets on a shape's input pins, as the netlist has them; -1 for an unused reset or set. */
  private static int[] reads(Netlist netlist, SymbolKind shape) {
    if (shape instanceof SymbolKind.Cell cell) {
      int[] nets = netlist.inputsOf(cell.cell());
      Arrays.setAll(nets, i -> !cell.type().isGate() && i > 1 && nets[i] == 0 ? -1 : nets[i]);
      return nets;
    }
    if (shape instanceof SymbolKind.Terminal terminal && !terminal.input()) {
      return new int[] {netlist.outputNet(terminal.bit())};
    }
    return shape instanceof SymbolKind.Part part ? Port.nets(part.scope().inputs()) : new int[0];
  }

  private static int drives(Netlist netlist, Pin pin) {
    if (pin.owner() instanceof SymbolKind.Cell cell) {
      return netlist.output(cell.cell());
    }
    if (pin.owner() instanceof SymbolKind.Part part) {
      return Port.nets(part.scope().outputs())[pin.index()];
    }
    return pin.owner() instanceof SymbolKind.Terminal input
        ? netlist.inputNet(input.bit())
        : ((SymbolKind.Tie) pin.owner()).net();
  }

  private static void assertEveryConnection(Netlist netlist, Geometry geometry) {
    List<String> expected = new ArrayList<>();
    for (Symbol symbol : geometry.symbols()) {
      int[] nets = reads(netlist, symbol.shape());
      IntStream.range(0, nets.length)
          .filter(pin -> nets[pin] >= 0)
          .forEach(pin -> expected.add(nets[pin] + " to pin " + pin + " of " + symbol.shape()));
    }
    List<String> drawn = new ArrayList<>();
    for (Wire wire : geometry.wires()) {
      assertThat(wire.net()).isEqualTo(drives(netlist, wire.source()));
      wire.routes().stream()
          .map(Route::sink)
          .forEach(pin -> drawn.add(wire.net() + " to pin " + pin.index() + " of " + pin.owner()));
    }
    assertThat(drawn.stream().sorted().toList()).isEqualTo(expected.stream().sorted().toList());
  }

  /** Each stroke starts at the source or at a dot on an earlier stroke, and ends on its symbol. */
  private static void assertJoined(Geometry geometry, Wire wire) {
    List<Piece> pieces = pieces(wire);
    int earlier = 0;
    assertOnSymbol(geometry, wire.source());
    for (int i = 0; i < wire.routes().size(); i++) {
      List<Point> stroke = wire.strokes().get(i);
      if (i == 0) {
        assertThat(stroke.get(0)).isEqualTo(wire.source().at());
      } else {
        assertThat(wire.junctions()).contains(stroke.get(0));
        assertThat(pieces.subList(0, earlier)).anyMatch(piece -> piece.holds(stroke.get(0)));
      }
      assertThat(stroke).endsWith(wire.routes().get(i).sink().at());
      assertOnSymbol(geometry, wire.routes().get(i).sink());
      earlier += stroke.size() - 1;
    }
  }

  private static void assertOnSymbol(Geometry geometry, Pin pin) {
    Point at = pin.at();
    assertThat(
            geometry.symbols().stream()
                .filter(symbol -> symbol.shape().equals(pin.owner()))
                .anyMatch(
                    s ->
                        s.x() - Sizes.BUBBLE <= at.x()
                            && at.x() <= s.right()
                            && s.y() <= at.y()
                            && at.y() <= s.bottom()))
        .as("%s is on its symbol", pin)
        .isTrue();
  }

  /** Two wires may cross, but never share a piece or touch at a corner. */
  private static void assertOnlyCrossings(List<Piece> pieces) {
    for (Piece a : pieces) {
      for (Piece b : pieces) {
        if (a.meets(b) && !a.crosses(b) && !b.crosses(a)) {
          assertThat(a.wire.source())
              .as("owner of (%d, %d)", b.left, b.top)
              .isEqualTo(b.wire.source());
        }
      }
    }
  }

  private static void assertNoOverlap(Geometry geometry, List<Piece> pieces) {
    for (Symbol a : geometry.symbols()) {
      assertThat(
              a.x() >= 0
                  && a.y() >= 0
                  && a.right() <= geometry.width()
                  && a.bottom() <= geometry.height())
          .isTrue();
      assertThat(
              geometry.symbols().stream()
                  .filter(
                      b ->
                          a.x() <= b.right()
                              && b.x() <= a.right()
                              && a.y() <= b.bottom()
                              && b.y() <= a.bottom()))
          .containsExactly(a);
      // A wire may end under the hollow back of a gate, or in the middle of a terminal.
      int inset = a.shape() instanceof SymbolKind.Terminal ? Sizes.PAD / 2 : 0;
      int back = a.shape() instanceof SymbolKind.Cell ? Sizes.HOLLOW + Sizes.XOR_GAP : inset;
      assertThat(
              pieces.stream()
                  .filter(
                      p ->
                          p.right > a.x() + back
                              && p.left < a.right() - inset
                              && p.bottom > a.y()
                              && p.top < a.bottom()))
          .as("wires through %s", a)
          .isEmpty();
    }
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
    assertThat(checked(netlist, Sheet.of(netlist)).wires())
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
