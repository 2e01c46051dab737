package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.gatelab.internal.draw.schematic.ElkGraph.End;
import org.gatelab.internal.draw.schematic.ElkGraph.Ends;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;

/**
 * Reads the places of the symbols and the lines of the wires from a graph that ELK has laid out.
 *
 * @param nodes the node of each block
 * @param tags where the room for the tag of a shared signal ends, if that is on its trunk
 */
record ElkResult(
    Sheet sheet,
    List<LayoutBlock> blocks,
    List<ElkNode> nodes,
    List<Ends> signals,
    Map<Integer, ElkPort> tags) {
  /**
   * How far down a reset pin's wire may be extended to meet its trunk. This lets it cross one clock
   * line.
   */
  private static final int TAP_REACH = 60;

  private static Point point(double x, double y) {
    return new Point((int) Math.round(x), (int) Math.round(y));
  }

  private static Point place(ElkPort port) {
    ElkNode node = port.getParent();
    return point(node.getX() + port.getX(), node.getY() + port.getY() + port.getHeight() / 2);
  }

  Geometry geometry(double width) {
    List<Symbol> symbols = new ArrayList<>();
    List<WireTree> trees = signals.stream().map(this::tree).toList();
    for (int b = 0; b < blocks.size(); b++) {
      Point corner = point(nodes.get(b).getX(), nodes.get(b).getY());
      blocks.get(b).symbols.forEach(symbol -> symbols.add(symbol.plus(corner)));
      for (LayoutBlock.Link link : blocks.get(b).links) {
        WireTree tree = trees.get(link.signal());
        tree.addLine(link.points().stream().map(corner::plus).toList());
        tree.addSink(link.sink().plus(corner));
      }
      blocks.get(b).labels.forEach((signal, pin) -> trees.get(signal).addDriver(pin.plus(corner)));
    }
    List<Wire> wires = new ArrayList<>();
    for (int s = 0; s < signals.size(); s++) {
      WireTree tree = trees.get(s);
      signals.get(s).sources().forEach(source -> tree.addDriver(lead(source, tree)));
      if (tags.containsKey(s)) {
        Point end = place(tags.get(s));
        tree.keep(end.plus(new Point(-WireTag.room(sheet.signals.get(s)), 0)), end);
      }
      wires.add(tree.wire(sheet.signals.get(s)));
    }
    // ELK's own height has room for the stubs that were pruned.
    int lowest =
        IntStream.concat(
                symbols.stream().mapToInt(symbol -> symbol.bottom() + Sizes.GAP),
                wires.stream()
                    .flatMap(wire -> wire.strokes().stream())
                    .flatMap(List::stream)
                    .mapToInt(Point::y))
            .max()
            .orElse(0);
    Point size = point(Math.max(width, ElkGraph.MARGIN), lowest + ElkGraph.MARGIN);
    return new Geometry(sheet.title, size.x(), size.y(), symbols, wires);
  }

  private WireTree tree(Ends signal) {
    WireTree tree = new WireTree();
    for (ElkEdge edge : signal.edges()) {
      ElkEdgeSection section = edge.getSections().get(0);
      List<Point> line = new ArrayList<>();

      line.add(point(section.getStartX(), section.getStartY()));
      section.getBendPoints().forEach(bend -> line.add(point(bend.getX(), bend.getY())));
      line.add(point(section.getEndX(), section.getEndY()));
      tree.addLine(line);
    }
    signal.vias().forEach(via -> tree.addLine(List.of(place(via.in()), place(via.out()))));
    signal.readers().forEach(reader -> tree.addSink(lead(reader, tree)));
    return tree;
  }

  /** Adds the line from the edge of a block to one of its pins, and gives that pin in place. */
  private Pin lead(End end, WireTree tree) {
    ElkNode node = end.port().getParent();
    Point corner = point(node.getX(), node.getY());
    Point edge = place(end.port());
    Pin pin = end.socket().pin();
    Point at = new Point(corner.x() + pin.at().x(), edge.y() + pin.at().y() - end.socket().y());
    Point bend = new Point(at.x(), edge.y());
    // If the reset line runs right below the flip-flop, the pin joins it straight down.
    Optional<Point> tap = tree.firstBelow(bend, bend.y() > at.y() ? reachBelow(node, bend) : 0);
    tree.addLine(tap.map(from -> List.of(from, at)).orElse(List.of(edge, bend, at)));
    return new Pin(pin.owner(), pin.index(), at);
  }

  /** How far a wire may go down from a point of a block before it meets another, or a tag. */
  private int reachBelow(ElkNode block, Point from) {
    return Stream.concat(nodes.stream(), tags.values().stream().map(ElkPort::getParent))
        .filter(other -> other.getY() > block.getY())
        .filter(other -> other.getX() <= from.x() && from.x() <= other.getX() + other.getWidth())
        .mapToInt(other -> (int) other.getY() - from.y())
        .reduce(TAP_REACH, Math::min);
  }
}
