package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.LayoutBlock.Role;
import org.gatelab.internal.draw.schematic.LayoutBlock.Socket;
import org.gatelab.internal.draw.schematic.Sheet.Item;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;

/** Sizes the items whose pins can be buses: parts, tri-state drivers, pulls and splitters. */
final class BusBlocks {
  /** The length of the wire from a label to its pin. */
  private static final int STUB = 10;

  private final Sheet sheet;

  BusBlocks(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The room after an item's outputs for their tags. A shared bus has one tag, on its trunk. */
  private int tagRoom(Item item) {
    return Arrays.stream(item.outputs())
        .filter(signal -> signal != Sheet.UNUSED)
        .mapToObj(sheet.signals::get)
        .mapToInt(signal -> signal.shared() ? WireTag.slashRoom(signal) : WireTag.room(signal))
        .reduce(WireTag.BIT_ROOM, Math::max);
  }

  LayoutBlock part(Item item, SymbolKind.Part part) {
    PartOutline outline = PartOutline.of(part);
    int name = Svg.width(Svg.label(part.name()), Svg.FONT);
    boolean onTop = PartSymbols.hasInputOnTop(outline);
    int overhang = !part.buses() || onTop ? 0 : Math.max(0, (name - outline.width() + 1) / 2);
    int left =
        Math.max(overhang, outline.inputs().stream().anyMatch(pin -> pin.x() < 0) ? BUBBLE : 0);
    Symbol box = new Symbol(part, left, PAD, outline.width(), outline.height());
    int right =
        Math.max(
            box.right() + Math.max(tagRoom(item), overhang),
            onTop ? left + box.width() / 2 + 5 + name : 0);
    boolean below =
        outline.inputs().stream().anyMatch(pin -> pin.x() > 0 && 2 * pin.y() > box.height());
    DesignModule module = part.scope().module();
    boolean stores =
        module.memory().isEmpty()
            && part.inputs().stream().anyMatch(pin -> ComponentLook.isClock(module, pin.port()));
    LayoutBlock block =
        new LayoutBlock(
            stores ? Role.FLIP_FLOP : Role.OTHER, right, box.bottom() + GAP + (below ? TRACK : 0));
    block.symbols.add(box);
    Point corner = new Point(box.x(), box.y());
    for (int pin = 0; pin < part.inputs().size(); pin++) {
      Point place = outline.inputs().get(pin);
      Point at = place.plus(corner);
      int sideways = at.y() < box.middle() ? box.y() - TRACK : box.bottom() + TRACK;
      block.connect(item, false, pin, place.x() > 0 ? sideways : at.y(), at);
    }
    for (int pin = 0; pin < part.outputs().size(); pin++) {
      block.connect(item, true, pin, outline.outputs().get(pin).plus(corner));
    }
    return block;
  }

  /** A triangle, whose enable meets the middle of its lower edge. */
  LayoutBlock triState(Item item, SymbolKind.TriState drivers) {
    int side = drivers.cells().size() > 1 ? 36 : 28;
    Symbol at = new Symbol(drivers, 0, GAP, side, side);
    LayoutBlock block =
        new LayoutBlock(Role.OTHER, side + tagRoom(item), at.bottom() + 2 * TRACK - GAP);
    block.symbols.add(at);
    block.connect(item, false, Netlist.PIN_DATA, new Point(0, at.middle()));
    Point enable = new Point(side / 2, at.bottom() - side / 4);
    block.connect(item, false, Netlist.PIN_ENABLE, at.bottom() + 8, enable);
    block.connect(item, true, 0, new Point(side, at.middle()));
    return block;
  }

  /** An upright resistor: above its wire if it pulls up, and else below. */
  LayoutBlock pull(Item item, SymbolKind.Pull pull) {
    Symbol at = new Symbol(pull, 0, pull.up() ? 0 : WireTag.ABOVE + 8, 20, pull.up() ? 48 : 40);
    int y = pull.up() ? at.bottom() + 8 : at.y() - 8;
    LayoutBlock block =
        new LayoutBlock(Role.OTHER, at.right() + tagRoom(item), Math.max(at.bottom(), y) + GAP + 2);
    block.symbols.add(at);
    block.connect(item, true, 0, y, new Point(at.width() / 2, pull.up() ? at.bottom() : at.y()));
    return block;
  }

  /** A bar with the bus on one side and the legs on the other, each under its bit numbers. */
  LayoutBlock splitter(Item item, SymbolKind.Splitter splitter) {
    boolean joins = splitter.joins();
    int[] legs = joins ? item.inputs() : item.outputs();
    boolean tagged = !joins && Arrays.stream(legs).anyMatch(leg -> sheet.signals.get(leg).isBus());
    int pitch = tagged ? 28 : PART_PITCH;
    int numbers = numberRoom(splitter);
    int top = WireTag.ABOVE;
    int span = (legs.length - 1) * pitch;
    Symbol bar = new Symbol(splitter, joins ? numbers : 0, top - 7, BAR, span + 14);
    LayoutBlock block =
        new LayoutBlock(Role.OTHER, numbers + BAR + tagRoom(item), top + span + WireTag.BELOW);
    block.symbols.add(bar);
    for (int leg = 0; leg < legs.length; leg++) {
      block.connect(item, !joins, leg, new Point(joins ? bar.x() : bar.right(), top + leg * pitch));
    }
    block.connect(item, joins, 0, new Point(joins ? bar.right() : bar.x(), bar.middle()));
    return block;
  }

  /** The length of a splitter's legs that their bit numbers take. */
  static int numberRoom(SymbolKind.Splitter splitter) {
    return GAP
        + splitter.legs().stream().mapToInt(leg -> Svg.width(leg, Svg.SMALL_FONT)).max().orElse(0);
  }

  /**
   * A block with the labels that its pins read drawn into it, each on a short wire.
   *
   * @param labels the constants and net labels by their signals; those used are removed
   */
  LayoutBlock withLabels(LayoutBlock block, Map<Integer, SymbolKind> labels) {
    int room = 0;
    for (Socket socket : block.sockets) {
      SymbolKind label = labels.get(socket.signal());
      room = label == null ? room : Math.max(room, labelWidth(label) + stub(socket));
    }
    LayoutBlock wider =
        new LayoutBlock(block.role, block.width + room, block.height + (room > 0 ? 2 : 0));
    Point shift = new Point(room, 0);
    block.symbols.forEach(symbol -> wider.symbols.add(symbol.plus(shift)));
    for (Socket socket : block.sockets) {
      Pin pin = socket.pin().plus(shift);
      SymbolKind label = labels.remove(socket.signal());
      if (label == null) {
        wider.sockets.add(new Socket(socket.signal(), socket.drives(), socket.y(), pin));
        continue;
      }
      Point start = new Point(room - stub(socket), socket.y());
      int width = labelWidth(label);
      wider.symbols.add(new Symbol(label, start.x() - width, start.y() - 6, width, 12));
      wider.labels.put(socket.signal(), new Pin(label, 0, start));
      List<Point> line = List.of(start, new Point(pin.at().x(), start.y()), pin.at());
      wider.links.add(new LayoutBlock.Link(socket.signal(), line, pin));
    }
    return wider;
  }

  private int stub(Socket socket) {
    return Math.max(STUB, WireTag.slashRoom(sheet.signals.get(socket.signal())));
  }

  private static int labelWidth(SymbolKind label) {
    return label instanceof SymbolKind.NetLabel net
        ? Svg.width(net.name(), Svg.SMALL_FONT) + 10
        : Svg.width(((SymbolKind.Tie) label).label(), Svg.FONT) + GAP;
  }
}
