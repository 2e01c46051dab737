package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.LayoutBlock.Role;
import org.gatelab.internal.draw.schematic.Sheet.Item;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Gives each item of a sheet its size and the places of its pins. */
final class BlockSizer {
  /** The room after an output for its value. */
  private static final int VALUE_ROOM = 12;

  private final Sheet sheet;
  private final int inputWidth;
  private final int outputWidth;

  private BlockSizer(Sheet sheet) {
    this.sheet = sheet;
    inputWidth = terminalWidth(true);
    outputWidth = terminalWidth(false);
  }

  /** The blocks in the order of the items. Two gates that read each other become one block. */
  static List<LayoutBlock> of(Sheet sheet) {
    BlockSizer factory = new BlockSizer(sheet);
    Map<Integer, Item> waiting = new HashMap<>();
    sheet.items.stream().filter(BlockSizer::canLatch).forEach(g -> waiting.put(g.outputs()[0], g));
    List<LayoutBlock> blocks = new ArrayList<>();
    for (Item item : sheet.items) {
      if (!canLatch(item)) {
        blocks.add(factory.single(item));
      } else if (waiting.remove(item.outputs()[0]) != null) {
        Optional<Item> partner =
            Arrays.stream(item.inputs())
                .mapToObj(waiting::get)
                .filter(other -> other != null && pinReading(other, item) >= 0)
                .findFirst();
        partner.ifPresent(other -> waiting.remove(other.outputs()[0]));
        blocks.add(partner.map(other -> latch(item, other)).orElseGet(() -> gate(item)));
      }
    }
    return blocks;
  }

  private static boolean canLatch(Item item) {
    return item.shape() instanceof SymbolKind.Cell cell && cell.type().isGate();
  }

  private static int pinReading(Item reader, Item source) {
    return IntStream.range(0, reader.inputs().length)
        .filter(pin -> reader.inputs()[pin] == source.outputs()[0])
        .findFirst()
        .orElse(-1);
  }

  private LayoutBlock single(Item item) {
    if (item.shape() instanceof SymbolKind.Terminal terminal) {
      return terminal(item, terminal.input());
    }
    if (item.shape() instanceof SymbolKind.Part part) {
      return part(item, part.scope());
    }
    return item.shape() instanceof SymbolKind.Tie tie ? tie(item, tie) : flipFlop(item);
  }

  private int terminalWidth(boolean input) {
    int widest = 0;
    for (Item item : sheet.items) {
      if (item.shape() instanceof SymbolKind.Terminal terminal && terminal.input() == input) {
        widest = Math.max(widest, Svg.width(terminal.label(), Svg.FONT));
      }
    }
    return widest + GAP + PAD;
  }

  private LayoutBlock terminal(Item item, boolean input) {
    LayoutBlock block =
        new LayoutBlock(input ? Role.INPUT : Role.OUTPUT, input ? inputWidth : outputWidth, PAD);
    int x = input ? block.width - PAD : 0;
    block.symbols.add(new Symbol(item.shape(), x, 0, PAD, PAD));
    block.connect(item, input, 0, new Point(x + PAD / 2, PAD / 2));
    return block;
  }

  private static LayoutBlock tie(Item item, SymbolKind.Tie tie) {
    LayoutBlock block = new LayoutBlock(Role.OTHER, Svg.width(tie.label(), Svg.FONT) + GAP, PAD);
    block.symbols.add(new Symbol(tie, 0, 0, block.width, PAD));
    block.connect(item, true, 0, new Point(block.width, PAD / 2));
    return block;
  }

  private static SymbolKind.Cell cell(Item item) {
    return (SymbolKind.Cell) item.shape();
  }

  private static int labelRoom(Item item) {
    return Math.max(VALUE_ROOM, Svg.width(cell(item).label(), Svg.SMALL_FONT) + 2);
  }

  private static Symbol outline(Item gate, int x, int y) {
    CellType type = cell(gate).type();
    int inputs = gate.inputs().length;
    int height = type.isUnary() ? 28 : Math.max(40, (inputs - 1) * TRACK + 16);
    int width = type.isUnary() ? 28 : Math.min(72, 38 + height / 4);
    width += (type.base() == CellType.XOR ? XOR_GAP : 0) + (type.inverts() ? BUBBLE : 0);
    return new Symbol(gate.shape(), x, y, width, height);
  }

  /** The {@code place}th input from the top. A wire to a hollow back ends under the body. */
  private static Point inputAt(Item gate, Symbol symbol, int place) {
    int inputs = gate.inputs().length;
    int depth =
        switch (cell(gate).type()) {
          case OR, NOR -> HOLLOW;
          case XOR, XNOR -> HOLLOW + XOR_GAP;
          case AND, NAND, BUF, NOT, DFF, TRIBUF, RESOLVER, MEMORY -> 0;
        };
    return new Point(
        symbol.x() + depth, symbol.middle() + (2 * place - inputs + 1) * pitch(inputs) / 2);
  }

  private static LayoutBlock gate(Item gate) {
    Symbol symbol = outline(gate, 0, GAP);
    LayoutBlock block =
        new LayoutBlock(Role.GATE, symbol.width() + labelRoom(gate), symbol.bottom() + GAP);
    block.symbols.add(symbol);
    for (int pin = 0; pin < gate.inputs().length; pin++) {
      block.connect(gate, false, pin, inputAt(gate, symbol, pin));
    }
    block.connect(gate, true, 0, new Point(symbol.right(), symbol.middle()));
    return block;
  }

  /** One gate above the other, with the wires between them crossed as in a textbook. */
  private static LayoutBlock latch(Item upper, Item lower) {
    Symbol top = outline(upper, 3 * TRACK, GAP);
    Symbol bottom = outline(lower, 3 * TRACK, top.bottom() + 4 * TRACK);
    int turn = Math.max(top.right() + labelRoom(upper), bottom.right() + labelRoom(lower)) + TRACK;
    LayoutBlock block = new LayoutBlock(Role.OTHER, turn + GAP, bottom.bottom() + GAP);
    Pin up = addHalf(block, upper, top, pinReading(upper, lower), upper.inputs().length - 1);
    Pin down = addHalf(block, lower, bottom, pinReading(lower, upper), 0);
    block.links.add(link(upper, new Point(turn, top.middle()), top.bottom() + 16, GAP, down));
    block.links.add(link(lower, new Point(turn, bottom.middle()), bottom.y() - 16, GAP + 14, up));
    return block;
  }

  /** Adds a gate of a latch, and gives the pin {@code fed}, which is put at {@code place}. */
  private static Pin addHalf(LayoutBlock block, Item gate, Symbol symbol, int fed, int place) {
    block.symbols.add(symbol);
    int next = place == 0 ? 1 : 0;
    for (int pin = 0; pin < gate.inputs().length; pin++) {
      if (pin != fed) {
        block.connect(gate, false, pin, inputAt(gate, symbol, next++));
      }
    }
    block.connect(gate, true, 0, new Point(symbol.right(), symbol.middle()));
    return new Pin(gate.shape(), fed, inputAt(gate, symbol, place));
  }

  private static LayoutBlock.Link link(Item source, Point from, int y, int x, Pin sink) {
    List<Point> points =
        List.of(
            from, new Point(from.x(), y), new Point(x, y), new Point(x, sink.at().y()), sink.at());
    return new LayoutBlock.Link(source.outputs()[0], points, sink);
  }

  /** Set enters from above and reset from below, each by a lead from the left edge. */
  private LayoutBlock flipFlop(Item item) {
    int top = GAP + (item.inputs()[Netlist.PIN_SET] == Sheet.UNUSED ? 0 : TRACK);
    int below = GAP + (item.inputs()[Netlist.PIN_RESET] == Sheet.UNUSED ? 0 : TRACK);
    int left = sheet.netlist.fallingEdge(cell(item).cell()) ? BUBBLE : 0;
    Symbol box = new Symbol(item.shape(), left, top, FLIP_FLOP_WIDTH, FLIP_FLOP_HEIGHT);
    LayoutBlock block =
        new LayoutBlock(Role.FLIP_FLOP, box.right() + labelRoom(item), box.bottom() + below);
    int centre = left + FLIP_FLOP_WIDTH / 2;
    block.symbols.add(box);
    block.connect(item, false, Netlist.PIN_SET, top - TRACK, new Point(centre, top));
    block.connect(item, false, Netlist.PIN_D, new Point(left, top + FLIP_FLOP_INSET));
    block.connect(item, false, Netlist.PIN_CLOCK, new Point(0, box.bottom() - FLIP_FLOP_INSET));
    block.connect(
        item, false, Netlist.PIN_RESET, box.bottom() + TRACK, new Point(centre, box.bottom()));
    block.connect(item, true, 0, new Point(box.right(), top + FLIP_FLOP_INSET));
    return block;
  }

  private static LayoutBlock part(Item item, Scope scope) {
    int[] in = partPins(scope.inputs());
    int[] out = partPins(scope.outputs());
    int lowest = IntStream.concat(Arrays.stream(in), Arrays.stream(out)).max().orElse(PART_HEADER);
    int pinNames = widest(scope.inputs()) + widest(scope.outputs()) + 3 * TRACK;
    int heading = Svg.width(Svg.label(scope.moduleName()), Svg.FONT) + 2 * TRACK;
    int name = Svg.width(Svg.label(scope.name()), Svg.SMALL_FONT);
    int width = Math.max(pinNames, Math.max(heading, name));
    Symbol box = new Symbol(item.shape(), 0, PAD, width, lowest + TRACK + 2);
    LayoutBlock block = new LayoutBlock(Role.OTHER, width + VALUE_ROOM, box.bottom() + GAP);
    block.symbols.add(box);
    for (int pin = 0; pin < in.length; pin++) {
      block.connect(item, false, pin, new Point(0, box.y() + in[pin]));
    }
    for (int pin = 0; pin < out.length; pin++) {
      block.connect(item, true, pin, new Point(width, box.y() + out[pin]));
    }
    return block;
  }

  private static int widest(List<Port> ports) {
    return Port.bitNames(ports).stream()
        .mapToInt(name -> Svg.width(Svg.label(name), Svg.SMALL_FONT))
        .max()
        .orElse(0);
  }
}
