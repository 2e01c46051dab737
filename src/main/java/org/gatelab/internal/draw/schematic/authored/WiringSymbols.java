package org.gatelab.internal.draw.schematic.authored;

import java.util.List;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.SymbolOutlines;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** Draws what only joins or ties wires: splitters, tunnels, constants, supplies and pulls. */
final class WiringSymbols {
  private static final int TUNNEL_FONT = 13;
  private static final int BITS_FONT = 10;

  /** The widest name whose flag still fits between tunnels that stand 20 apart. */
  private static final int LEVEL_NAME = 16;

  /** The length of {@link SymbolOutlines#pull} from the top of a pull-up to its pin. */
  private static final int PULL_LENGTH = 48;

  private WiringSymbols() {}

  /** The line of a splitter's bar, which runs across the way that it faces. */
  static Bounds bar(Symbol splitter) {
    Bounds body = splitter.appearance().body();
    Facing along = splitter.appearance().facing().turned(1);
    return Bounds.between(Sides.middle(body, along), Sides.middle(body, along.opposite()));
  }

  /** The bar, with the caption of each pin beside its leg. The legs are drawn with the wires. */
  static void splitter(Easel easel, Symbol symbol) {
    Bounds bar = bar(symbol);
    easel.lines(
        "spine",
        List.of(new Coordinates(bar.left(), bar.top()), new Coordinates(bar.right(), bar.bottom())),
        false);
    for (Pin pin : symbol.pins()) {
      Lead leg = Lead.of(symbol, pin);
      Facing runs = leg.side().isHorizontal() ? Facing.EAST : Facing.NORTH;
      Coordinates at = Sides.step(Sides.step(leg.contact(), leg.side(), 5), runs.turned(1), 4);
      Anchor anchor = leg.side() == runs ? Anchor.START : Anchor.END;
      easel.write(Svg.label(pin.caption()), at, BITS_FONT, anchor, runs);
    }
  }

  /** A flag with the tunnel's name, which points at its pin. */
  static void tunnel(Easel easel, Symbol symbol) {
    Appearance look = symbol.appearance();
    String name = Svg.label(look.caption().isBlank() ? look.label() : look.caption());
    Facing side = Sides.ofFirstPin(symbol);
    Bounds body = look.body();
    Coordinates tip =
        symbol.pins().isEmpty()
            ? Sides.middle(body, side)
            : Sides.onSide(body, side, symbol.pins().get(0).at());
    int size = TUNNEL_FONT;
    // A name across its wire needs the breadth that the author's program gave it.
    boolean level =
        side.isHorizontal() || easel.width(name, size) <= Math.max(body.width(), LEVEL_NAME);
    Facing runs = level ? Facing.EAST : Facing.NORTH;
    boolean along = runs.isHorizontal() == side.isHorizontal();
    int text = easel.width(name, size) + 4;
    int length = along ? text : size + 3;
    int half = (along ? size + 2 : Math.max(text, 12)) / 2;
    Coordinates neck = Sides.step(tip, side, -7);
    Coordinates tail = Sides.step(neck, side, -length);
    Facing across = side.turned(1);
    List<Coordinates> outline =
        List.of(
            tip,
            Sides.step(neck, across, Math.min(half, 8)),
            Sides.step(neck, across, half),
            Sides.step(tail, across, half),
            Sides.step(tail, across, -half),
            Sides.step(neck, across, -half),
            Sides.step(neck, across, -Math.min(half, 8)));
    easel.lines("flag", outline, true);
    easel.writeLevel(name, Bounds.between(neck, tail).centre(), size, Anchor.MIDDLE, runs);
  }

  static void constant(Easel easel, Symbol symbol) {
    Facing side = Sides.ofFirstPin(symbol);
    Coordinates edge = Sides.middle(symbol.appearance().body(), side);
    easel.writeBeside(
        symbol.appearance().caption(), Bounds.between(edge, edge), side.opposite(), Svg.FONT + 1);
  }

  /** A triangle for the supply, or three bars for ground, that points away from its pin. */
  static void supply(Easel easel, Symbol symbol, boolean power) {
    Facing away = Sides.ofFirstPin(symbol).opposite();
    Bounds body = symbol.appearance().body();
    int stem = Math.max(0, Sides.length(body, away) - 13);
    easel.openTurned(Sides.middle(body, away.opposite()), away);
    String sign = power ? "v -10 l 13 10 -13 10 v -10" : "m 0 -12 v 24 m 6 -20 v 16 m 6 -11 v 6";
    Svg.path(easel.svg, "line", "M 0 0 h", stem, sign);
    easel.svg.close();
    easel.cover(body.grown(13));
  }

  static void pull(Easel easel, Symbol symbol, boolean up) {
    Facing side = Sides.ofFirstPin(symbol);
    Coordinates end = Sides.middle(symbol.appearance().body(), side);
    easel.openTurned(end, side.turned(up ? 1 : 3));
    int top = up ? -PULL_LENGTH : 0;
    SymbolOutlines.pull(easel.svg, new Bounds(-10, top, 10, top + PULL_LENGTH), up);
    easel.svg.close();
    easel.cover(Bounds.between(end, Sides.step(end, side, -PULL_LENGTH)).grown(10));
  }
}
