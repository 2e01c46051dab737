package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.SymbolShape;

/**
 * Draws ports and probes with their values. An input is square and an output round. A narrow bus
 * has a cell for each bit, so that each can be clicked.
 */
final class PortPads {
  private static final int CELL = 12;
  private static final int LARGEST_PAD = 26;

  private final Easel easel;
  private final Netlist netlist;
  private final Scope scope;

  /** What a pad must not cover: the wires, and all symbols but the notes. */
  private final List<Bounds> obstacles = new ArrayList<>();

  /** The place in the scope's row of inputs of each net on which an input arrives. */
  private final Map<Integer, Integer> inputBits = new HashMap<>();

  /** The inputs by their places in the drawing. */
  private final Map<Coordinates, Port> placed = new HashMap<>();

  PortPads(Easel easel, Netlist netlist, Scope scope, AuthorDrawing drawing) {
    drawing.symbols().stream()
        .filter(symbol -> !symbol.pins().isEmpty())
        .forEach(symbol -> obstacles.add(symbol.appearance().body()));
    drawing.wires().forEach(wire -> obstacles.add(Bounds.between(wire.from(), wire.to()).grown(1)));
    this.easel = easel;
    this.netlist = netlist;
    this.scope = scope;
    int[] nets = Port.nets(scope.inputs());
    for (int bit = 0; bit < nets.length; bit++) {
      inputBits.putIfAbsent(nets[bit], bit);
    }
    for (Port port : scope.inputs()) {
      Stream.of(Coordinates.Kind.INPUT, Coordinates.Kind.INOUT)
          .flatMap(
              kind -> scope.module().coordinates(new Coordinates.Owner(kind, port.name())).stream())
          .forEach(at -> placed.putIfAbsent(at, port));
    }
  }

  /**
   * Where the input that a symbol stands for starts in a row, if it is one of the whole circuit.
   */
  private OptionalInt inputBit(Symbol symbol) {
    List<Integer> nets = Sides.firstNets(symbol);
    Port port =
        symbol.appearance().shape() == SymbolShape.PROBE ? null : placed.get(symbol.anchor());
    Integer bit = nets.isEmpty() ? null : inputBits.get(nets.get(0));
    if (scope.parent().isPresent()) {
      return OptionalInt.empty();
    } else if (bit != null
        && isInput(symbol.appearance().shape())
        && bit + nets.size() <= netlist.inputBits()) {
      return OptionalInt.of(bit);
    }
    return port != null && port.width() == nets.size()
        ? OptionalInt.of(port.offset())
        : OptionalInt.empty();
  }

  static boolean isInput(SymbolShape shape) {
    return switch (shape) {
      case INPUT, CLOCK, BUTTON, SWITCH -> true;
      default -> false;
    };
  }

  static boolean isOutput(SymbolShape shape) {
    return switch (shape) {
      case OUTPUT, LED, SEVEN_SEGMENT, HEX_DIGIT -> true;
      default -> false;
    };
  }

  /** Draws a port, and gives the room that its pad takes. */
  Bounds draw(Symbol symbol) {
    OptionalInt bit = inputBit(symbol);
    List<Integer> wired = Sides.firstNets(symbol);
    // An input shows what the outside drives, and its wire what the net then is.
    List<Integer> nets =
        bit.isEmpty()
            ? wired
            : IntStream.range(0, wired.size())
                .mapToObj(i -> netlist.inputNet(bit.getAsInt() + i))
                .toList();
    Facing side = Sides.ofFirstPin(symbol);
    Bounds body = symbol.appearance().body();
    int bits = Math.max(1, nets.size());
    boolean cells = bits > 1 && bits <= WordText.MAX_BINARY_BITS && hasRoom(symbol, bits * CELL);
    WordStyle style =
        Stream.of(WordStyle.values())
            .filter(one -> bits == 1 || hasRoom(symbol, one.room(bits)))
            .findFirst()
            .orElse(WordStyle.BARE_HEX);
    int width = cells ? bits * CELL : style.room(bits);
    Bounds pad = pad(body, side, width, bits == 1);
    String word = easel.word(nets);

    open(nets, bit, 0);
    easel.svg.element("title", symbol.description());
    easel.rect("hit", pad.grown(3), 4);
    int corner = isInput(symbol.appearance().shape()) ? 3 : Math.min(pad.width(), pad.height()) / 2;
    if (word == null || !cells) {
      easel.rect("pad", pad, corner);
    }
    if (word != null && !cells) {
      boolean isClock = symbol.appearance().shape() == SymbolShape.CLOCK;
      style.write(easel.svg, word, pad.centre().plus(0, isClock ? pad.height() / 5 : 0));
    }
    sign(symbol, pad, word == null, bits);
    label(symbol, pad);
    easel.svg.close();
    for (int i = 0; cells && word != null && i < bits; i++) {
      int left = pad.left() + i * pad.width() / bits;
      Bounds cell =
          new Bounds(left, pad.top(), pad.left() + (i + 1) * pad.width() / bits, pad.bottom());
      open(nets.subList(i, i + 1), bit, i);
      easel.rect("pad", cell, isInput(symbol.appearance().shape()) ? 1 : 5);
      WordStyle.USUAL.write(easel.svg, word.substring(i, i + 1), cell.centre());
      easel.svg.close();
    }
    return pad;
  }

  /** Whether a pad can be this wide. Those above or below their wires often stand side by side. */
  private boolean hasRoom(Symbol symbol, int width) {
    Bounds body = symbol.appearance().body();
    Facing side = Sides.ofFirstPin(symbol);
    Bounds pad = pad(body, side, width, false);
    return width <= Math.max(body.width(), 3 * CELL)
        || (side.isHorizontal()
            && obstacles.stream()
                .noneMatch(other -> Sides.overlap(pad, other) && !Sides.overlap(body, other)));
  }

  /** A label on the side of the wire moves aside. */
  private void label(Symbol symbol, Bounds pad) {
    Appearance look = symbol.appearance();
    Facing side = look.labelSide();
    if (side != Sides.ofFirstPin(symbol)) {
      easel.writeBeside(look.label(), pad, side, Easel.LABEL_FONT);
      return;
    }
    Coordinates at =
        Sides.step(Sides.middle(pad, side), Facing.NORTH, side == Facing.SOUTH ? -11 : 11);
    easel.writeBeside(
        look.label(),
        Bounds.between(at, at),
        side.isHorizontal() ? side : Facing.EAST,
        Easel.LABEL_FONT);
  }

  /** The pad lies against the side of the pin, and is as wide as the body or its word. */
  private static Bounds pad(Bounds body, Facing side, int width, boolean square) {
    int height = Math.max(18, Math.min(LARGEST_PAD, body.height()));
    int length = square ? height : Math.max(width, body.width());
    Coordinates edge = Sides.middle(body, side);
    Coordinates centre = Sides.step(edge, side, -(side.isHorizontal() ? length : height) / 2);
    return Bounds.between(
        centre.plus(-length / 2, -height / 2), centre.plus(length / 2, height / 2));
  }

  private void open(List<Integer> nets, OptionalInt bit, int offset) {
    if (bit.isPresent()) {
      String key = nets.size() > 1 ? "data-input-bus" : "data-input";
      easel.openNets("port", nets, key, bit.getAsInt() + offset);
    } else {
      easel.openNets("port", nets);
    }
  }

  /** What tells a clock, a button and a bus from a plain pin. */
  private void sign(Symbol symbol, Bounds pad, boolean empty, int bits) {
    SymbolShape shape = symbol.appearance().shape();
    Coordinates centre = pad.centre();
    if (shape == SymbolShape.CLOCK) {
      int y = empty ? centre.y() + 3 : pad.top() + 9;
      Svg.path(easel.svg, "wave", "M", centre.x() - 8, y, "h 4 v -6 h 4 v 6 h 4 v -6 h 4");
    } else if (shape == SymbolShape.BUTTON || shape == SymbolShape.SWITCH) {
      easel.rect("frame", pad.grown(3), 5);
    } else if (empty && bits > 1) {
      easel.writeLevel("/" + bits, centre, Svg.SMALL_FONT, Anchor.MIDDLE, Facing.EAST);
    }
  }
}
