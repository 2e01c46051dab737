package org.gatelab.internal.draw.schematic.authored;

import java.util.Arrays;
import java.util.BitSet;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Turns a module's drawing into that of one of its uses: in pixels, on flat nets and cells. */
final class DrawingInstance {
  /** Pixels for a step of a fine grid, at which Logisim's small gates and pins can be read. */
  private static final double FINE_STEP = 16;

  /** The same for a coarse grid, such as Digital's, where a symbol has fewer steps. */
  private static final double COARSE_STEP = 20;

  private static final int COARSE_FROM = 20;

  private final Netlist netlist;
  private final Scope scope;
  private final double scale;
  private final boolean typeset;
  private final BitSet outputs = new BitSet();

  private DrawingInstance(Netlist netlist, Scope scope, AuthorDrawing drawing) {
    int grid = drawing.grid();
    typeset = drawing.isTypesetIn(scope.language());
    this.netlist = netlist;
    this.scope = scope;
    scale = (grid < COARSE_FROM ? FINE_STEP : COARSE_STEP) / Math.max(1, grid);
    Arrays.stream(Port.nets(scope.outputs())).forEach(outputs::set);
  }

  /** A net that nothing drives or reads is left out. */
  static AuthorDrawing of(Netlist netlist, Scope scope, AuthorDrawing own) {
    DrawingInstance use = new DrawingInstance(netlist, scope, own);
    AuthorDrawing drawing = own.onNets(use::flat);
    return new AuthorDrawing(
        use.length(drawing.grid()),
        drawing.symbols().stream().map(use::symbol).toList(),
        drawing.wires().stream()
            .map(wire -> new Segment(use.at(wire.from()), use.at(wire.to()), wire.nets()))
            .toList(),
        use.typeset);
  }

  private int length(int units) {
    return (int) Math.round(units * scale);
  }

  private Coordinates at(Coordinates point) {
    return new Coordinates(length(point.x()), length(point.y()));
  }

  private Bounds bounds(Bounds box) {
    return Bounds.between(
        at(new Coordinates(box.left(), box.top())), at(new Coordinates(box.right(), box.bottom())));
  }

  private int flat(int local) {
    int net = scope.flat(local);
    boolean used =
        net <= Netlist.ONE
            || netlist.inputBit(net) >= 0
            || netlist.driver(net) >= 0
            || netlist.fanOut(net) > 0
            || outputs.get(net);
    return used ? net : ModuleBuilder.OPEN;
  }

  /** The anchor stays in the author's units, in which messages give it. */
  private Symbol symbol(Symbol drawn) {
    Appearance look = drawn.appearance();
    return new Symbol(
        drawn.kind(),
        drawn.anchor(),
        new Appearance(
            look.shape(),
            bounds(look.body()),
            look.facing(),
            look.caption(),
            look.label(),
            look.labelSide(),
            look.artwork().stream().map(stroke -> artwork(stroke, drawn)).toList()),
        drawn.pins().stream()
            .map(pin -> new Pin(pin.caption(), at(pin.at()), pin.mark(), pin.nets()))
            .toList(),
        drawn.cells().stream().map(cell -> scope.firstCell() + cell).toList(),
        drawn.part(),
        drawn.position());
  }

  private Artwork artwork(Artwork stroke, Symbol owner) {
    if (stroke instanceof Artwork.Polyline line) {
      return new Artwork.Polyline(line.points().stream().map(this::at).toList(), line.closed());
    } else if (stroke instanceof Artwork.Oval oval) {
      return new Artwork.Oval(bounds(oval.bounds()));
    }
    Artwork.Lettering text = (Artwork.Lettering) stroke;
    // The name of a sub-circuit is that of a file, in which an underscore is just that.
    boolean isName =
        typeset
            && owner.part() != Symbol.NO_PART
            && owner.kind().replaceFirst("\\.dig$", "").equals(text.text());
    return new Artwork.Lettering(
        isName ? Typesetting.escaped(text.text()) : text.text(),
        at(text.at()),
        length(text.size()),
        text.alignment(),
        text.runs());
  }
}
