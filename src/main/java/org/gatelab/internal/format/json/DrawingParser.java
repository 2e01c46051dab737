package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.Slice;
import org.gatelab.internal.netlist.SymbolShape;
import org.jspecify.annotations.Nullable;

/** Gives a layout's {@code drawing} its meaning, and drops one that would not tell the truth. */
final class DrawingParser {
  static final Coordinates ORIGIN = new Coordinates(0, 0);

  /** A symbol at the limit for anchors may still reach beyond it. */
  private static final long REACH = 2 * Limit.COORDINATE.max();

  private static final int USUAL_GRID = 10;
  private static final int USUAL_TEXT_SIZE = 12;

  private final DesignModule module;
  private final ToIntFunction<String> netNamed;
  private final Map<String, Integer> parts = new HashMap<>();

  /** The cells, each by the net that it drives and its number among that net's drivers. */
  private final Map<List<Integer>, Integer> cells = new HashMap<>();

  /** Whether the drawing names something that the module does not have. */
  private boolean outdated;

  private long bits;

  /** {@code netNamed} gives the module's net with a name, or -1. */
  DrawingParser(DesignModule module, ToIntFunction<String> netNamed) {
    this.module = module;
    this.netNamed = netNamed;
    module.parts().forEach(part -> parts.put(part.name(), parts.size()));
    int[] drivers = DrawingChecksum.driverNumbers(module);
    for (int cell = 0; cell < drivers.length; cell++) {
      cells.put(List.of(module.cell(cell).out(), drivers[cell]), cell);
    }
  }

  /** The drawing, or else nothing after a note or a warning. */
  Optional<AuthorDrawing> read(DrawingValue text, Diagnostics diagnostics) {
    String result = ", so " + Text.quoted(module.name()) + " is laid out automatically";
    try {
      AuthorDrawing drawing =
          new AuthorDrawing(
              text.member("grid").map(grid -> grid.number(1, REACH)).orElse(USUAL_GRID),
              text.items("symbols").stream().map(this::symbol).toList(),
              text.items("wires").stream().map(this::wire).toList(),
              text.member("typeset").map(DrawingValue::isTrue).orElse(false));
      String checksum = text.required("checksum").text();
      if (!outdated && checksum.equals(checksum(drawing))) {
        return Optional.of(drawing);
      }
      diagnostics.note(
          DiagnosticCode.IGNORED,
          text.position(),
          "this drawing no longer shows the gates, parts and connections" + result);
    } catch (DrawingValue.Flaw flaw) {
      diagnostics.warning(
          DiagnosticCode.IGNORED,
          flaw.position,
          flaw.getMessage() + result,
          "mend it, or take 'drawing' out of the layout");
    }
    return Optional.empty();
  }

  private String checksum(AuthorDrawing drawing) {
    return new DrawingChecksum(
            module,
            module::netName,
            any -> new DrawingChecksum.Spelt(any.name(), any.inputs(), any.outputs()))
        .of(drawing);
  }

  private Segment wire(DrawingValue wire) {
    return new Segment(
        point(wire.required("from"), ORIGIN),
        point(wire.required("to"), ORIGIN),
        nets(wire, "net"));
  }

  private Symbol symbol(DrawingValue symbol) {
    Coordinates anchor = point(symbol.required("at"), ORIGIN);
    Appearance look =
        new Appearance(
            symbol.choice("shape", SymbolShape.ARTWORK),
            symbol
                .member("body")
                .map(body -> box(body, anchor))
                .orElse(Bounds.between(anchor, anchor)),
            symbol.choice("facing", Facing.EAST),
            symbol.text("caption"),
            symbol.text("label"),
            symbol.choice("labelSide", Facing.NORTH),
            symbol.items("artwork").stream().map(stroke -> artwork(stroke, anchor)).toList());
    return new Symbol(
        symbol.text("kind"),
        anchor,
        look,
        symbol.items("pins").stream().map(pin -> pin(pin, anchor)).toList(),
        gates(symbol),
        symbol.member("part").map(name -> known(parts.get(name.text()))).orElse(Symbol.NO_PART),
        symbol.position());
  }

  private int known(@Nullable Integer index) {
    outdated |= index == null || index < 0;
    return index == null ? -1 : index;
  }

  private List<Integer> gates(DrawingValue symbol) {
    List<Integer> outputs = nets(symbol, "gates");
    List<DrawingValue> drivers = symbol.items("drivers");
    List<Integer> gates = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      int driver = i < drivers.size() ? drivers.get(i).number(0, Integer.MAX_VALUE) : 0;
      gates.add(known(cells.get(List.of(outputs.get(i), driver))));
    }
    return List.copyOf(gates);
  }

  private Pin pin(DrawingValue pin, Coordinates anchor) {
    return new Pin(
        pin.text("caption"),
        point(pin.required("at"), anchor),
        pin.choice("mark", PinMark.NONE),
        nets(pin, "net"));
  }

  private static Artwork artwork(DrawingValue stroke, Coordinates anchor) {
    if (stroke.member("text").isPresent()) {
      return new Artwork.Lettering(
          stroke.text("text"),
          point(stroke.required("at"), anchor),
          stroke.member("size").map(size -> size.number(-REACH, REACH)).orElse(USUAL_TEXT_SIZE),
          stroke.choice("align", Artwork.Alignment.START),
          stroke.choice("runs", Facing.EAST));
    } else if (stroke.member("oval").isPresent()) {
      return new Artwork.Oval(box(stroke.required("oval"), anchor));
    }
    boolean closed = stroke.member("polygon").isPresent();
    return new Artwork.Polyline(
        points(stroke.required(closed ? "polygon" : "line"), anchor), closed);
  }

  /** The nets of a name, a slice, a constant or a list of them. No net is made for a new name. */
  private List<Integer> nets(DrawingValue owner, String key) {
    List<Integer> nets = new ArrayList<>();
    for (DrawingValue word :
        owner
            .member(key)
            .map(net -> net.content() instanceof List ? net.items() : List.of(net))
            .orElse(List.of())) {
      if (word.content() instanceof String name) {
        Optional<Slice> slice =
            netNamed.applyAsInt(name) < 0 ? Slice.parse(name) : Optional.empty();
        for (int i = 0; i < slice.map(Slice::width).orElse(1L) && !outdated; i++) {
          count(word);
          nets.add(known(netNamed.applyAsInt(slice.isPresent() ? slice.get().bitName(i) : name)));
        }
      } else {
        count(word);
        nets.add(word.number(Netlist.ZERO, Netlist.ONE));
      }
    }
    return List.copyOf(nets);
  }

  private void count(DrawingValue word) {
    if (++bits > Limit.DRAWN_BITS.max()) {
      throw new DrawingValue.Flaw(
          word.position(),
          "the drawing has more than "
              + Text.grouped(Limit.DRAWN_BITS.max())
              + " bits on its pins and wires");
    }
  }

  private static Coordinates point(DrawingValue list, Coordinates origin) {
    if (list.items().size() != 2) {
      throw list.needs("a point as [x, y]");
    }
    return points(list, origin).get(0);
  }

  private static Bounds box(DrawingValue list, Coordinates origin) {
    if (list.items().size() != 4) {
      throw list.needs("a rectangle as [left, top, right, bottom]");
    }
    List<Coordinates> corners = points(list, origin);
    return Bounds.between(corners.get(0), corners.get(1));
  }

  private static List<Coordinates> points(DrawingValue list, Coordinates origin) {
    List<DrawingValue> numbers = list.items();
    if (numbers.size() % 2 != 0) {
      throw list.needs("an x and a y for each point");
    }
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(
            i ->
                origin.plus(
                    numbers.get(2 * i).number(-REACH - origin.x(), REACH - origin.x()),
                    numbers.get(2 * i + 1).number(-REACH - origin.y(), REACH - origin.y())))
        .toList();
  }
}
