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

/** Gives each item of a sheet its size and the places of its pins. */
final class BlockSizer {
  private final Sheet sheet;
  private final int inputWidth;
  private final int outputWidth;
  private final BusBlocks busBlocks;

  /** The room after the inputs for what is written on their wires. */
  private final int tagRoom;

  private BlockSizer(Sheet sheet) {
    this.sheet = sheet;
    inputWidth = terminalWidth(true);
    outputWidth = terminalWidth(false);
    busBlocks = new BusBlocks(sheet);
    tagRoom =
        sheet.items.stream()
            .filter(
                item -> item.shape() instanceof SymbolKind.Terminal terminal && terminal.input())
            .mapToInt(item -> WireTag.roomAfterPort(sheet.signals.get(item.outputs()[0])))
            .reduce(0, Math::max);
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
    return factory.withLabelsInside(blocks);
  }

  /** Moves each label into the block of the pin that reads it, unless that is a gate or a port. */
  private List<LayoutBlock> withLabelsInside(List<LayoutBlock> blocks) {
    Map<Integer, SymbolKind> labels = new HashMap<>();
    sheet.items.stream()
        .filter(item -> isLabel(item.shape()))
        .forEach(item -> labels.put(item.outputs()[0], item.shape()));
    List<LayoutBlock> merged = new ArrayList<>();
    for (LayoutBlock block : blocks) {
      SymbolKind shape = block.symbols.get(0).shape();
      boolean takes =
          shape instanceof SymbolKind.TriState
              || shape instanceof SymbolKind.Splitter
              || (shape instanceof SymbolKind.Part && sheet.buses);
      merged.add(takes ? busBlocks.withLabels(block, labels) : block);
    }
    merged.removeIf(
        block ->
            isLabel(block.symbols.get(0).shape())
                && !labels.containsKey(block.lastSocket().signal()));
    return merged;
  }

  private static boolean isLabel(SymbolKind shape) {
    return shape instanceof SymbolKind.Tie || shape instanceof SymbolKind.NetLabel;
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
    SymbolKind shape = item.shape();
    if (shape instanceof SymbolKind.Terminal terminal) {
      return terminal(item, terminal);
    } else if (shape instanceof SymbolKind.Part part) {
      return busBlocks.part(item, part);
    } else if (shape instanceof SymbolKind.TriState drivers) {
      return busBlocks.triState(item, drivers);
    } else if (shape instanceof SymbolKind.Pull pull) {
      return busBlocks.pull(item, pull);
    } else if (shape instanceof SymbolKind.Splitter splitter) {
      return busBlocks.splitter(item, splitter);
    }
    return isLabel(shape) ? label(item) : flipFlop(item);
  }

  private int terminalWidth(boolean input) {
    int widest = 0;
    for (Item item : sheet.items) {
      if (item.shape() instanceof SymbolKind.Terminal terminal && terminal.input() == input) {
        widest =
            Math.max(widest, Svg.width(terminal.label(), Svg.FONT) + Terminals.width(terminal));
      }
    }
    return widest + GAP;
  }

  private LayoutBlock terminal(Item item, SymbolKind.Terminal terminal) {
    boolean input = terminal.input();
    int width = Terminals.width(terminal);
    LayoutBlock block =
        input
            ? new LayoutBlock(Role.INPUT, inputWidth + tagRoom, PAD)
            : new LayoutBlock(Role.OUTPUT, outputWidth, PAD);
    Symbol pad = new Symbol(terminal, input ? inputWidth - width : 0, 0, width, PAD);
    block.symbols.add(pad);
    block.connect(item, input, 0, new Point(input ? pad.right() - PAD / 2 : PAD / 2, pad.middle()));
    return block;
  }

  private LayoutBlock label(Item item) {
    String text = item.shape() instanceof SymbolKind.Tie tie ? tie.label() : "";
    int slash = WireTag.slashRoom(sheet.signals.get(item.outputs()[0]));
    Symbol at =
        new Symbol(item.shape(), 0, slash > 0 ? GAP : 0, Svg.width(text, Svg.FONT) + GAP, PAD);
    LayoutBlock block = new LayoutBlock(Role.OTHER, at.right() + slash, at.bottom());
    block.symbols.add(at);
    block.connect(item, true, 0, new Point(at.right(), at.middle()));
    return block;
  }

  private static SymbolKind.Cell cell(Item item) {
    return (SymbolKind.Cell) item.shape();
  }

  private static int labelRoom(Item item) {
    return Math.max(WireTag.BIT_ROOM, Svg.width(cell(item).label(), Svg.SMALL_FONT) + 2);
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
}
