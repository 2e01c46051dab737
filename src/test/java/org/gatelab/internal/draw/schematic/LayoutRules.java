package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Route;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;

/** What holds for the lines and shapes of every layout, whatever the circuit. */
final class LayoutRules {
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

  private LayoutRules() {}

  /** Lays a sheet out, and checks the result. */
  static Geometry checked(Sheet sheet) {
    Geometry geometry = Layout.of(sheet, Budget.UNLIMITED);
    List<Piece> pieces = geometry.wires().stream().flatMap(wire -> pieces(wire).stream()).toList();
    geometry.wires().forEach(wire -> assertJoined(geometry, wire));
    assertOnlyCrossings(pieces);
    assertNoOverlap(geometry, pieces);
    geometry.wires().forEach(wire -> assertRoomForTag(geometry, wire, pieces));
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

  /** Each stroke starts at the source or at a dot on an earlier stroke, and ends on its symbol. */
  private static void assertJoined(Geometry geometry, Wire wire) {
    List<Piece> pieces = pieces(wire);
    int earlier = 0;
    assertOnSymbol(geometry, wire.source());
    List<Route> ways = Stream.concat(wire.routes().stream(), wire.joins().stream()).toList();
    assertThat(wire.strokes().size()).isBetween(ways.size(), ways.size() + 1);
    for (int i = 0; i < wire.strokes().size(); i++) {
      List<Point> stroke = wire.strokes().get(i);
      if (i == 0) {
        assertThat(stroke.get(0)).isEqualTo(wire.source().at());
      } else {
        assertThat(wire.junctions()).contains(stroke.get(0));
        assertThat(pieces.subList(0, earlier)).anyMatch(piece -> piece.holds(stroke.get(0)));
      }
      if (i < ways.size()) {
        assertThat(stroke).endsWith(ways.get(i).sink().at());
        assertOnSymbol(geometry, ways.get(i).sink());
      }
      earlier += stroke.size() - 1;
    }
  }

  /** The name and the value of a bus or a shared net lie on its own wire, and hide nothing. */
  private static void assertRoomForTag(Geometry geometry, Wire wire, List<Piece> pieces) {
    SymbolKind source = wire.source().owner();
    boolean plain = source instanceof SymbolKind.Terminal || source instanceof SymbolKind.Tie;
    if (!wire.signal().shared() && (plain || !wire.signal().isBus())) {
      return;
    }
    Point at = wire.tag();
    Piece tag =
        new Piece(wire, at.x() + 1, at.y() - 7, at.x() + WireTag.room(wire.signal()), at.y() + 7);
    assertThat(pieces).noneMatch(piece -> !piece.wire.equals(wire) && piece.meets(tag));
    assertThat(geometry.symbols())
        .noneMatch(s -> tag.meets(new Piece(wire, s.x(), s.y(), s.right(), s.bottom())));
    if (!wire.strokes().isEmpty()) {
      assertThat(pieces(wire))
          .anyMatch(piece -> piece.holds(at) && piece.holds(new Point(tag.right, at.y())));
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
      // One from below ends on the slanted edge of a triangle or a trapezoid.
      int slant =
          a.shape() instanceof SymbolKind.Part part
              ? PartOutline.of(part).slant() / 2
              : a.shape() instanceof SymbolKind.TriState ? a.height() / 4 : 0;
      int back = a.shape() instanceof SymbolKind.Cell ? Sizes.HOLLOW + Sizes.XOR_GAP : inset;
      assertThat(
              pieces.stream()
                  .filter(
                      p ->
                          p.right > a.x() + back
                              && p.left < a.right() - inset
                              && p.bottom > a.y()
                              && p.top < a.bottom() - slant))
          .as("wires through %s", a)
          .isEmpty();
    }
  }
}
