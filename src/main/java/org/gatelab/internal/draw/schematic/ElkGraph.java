package org.gatelab.internal.draw.schematic;

import static org.eclipse.elk.alg.layered.options.LayeredOptions.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeStraighteningStrategy;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;
import org.gatelab.internal.draw.schematic.LayoutBlock.Role;
import org.gatelab.internal.draw.schematic.LayoutBlock.Socket;
import org.jspecify.annotations.Nullable;

/**
 * One run of ELK's layered algorithm, which orders each column, places the blocks and routes the
 * wires. Left alone, ELK gives every reader of a net a track of its own. So each signal is given
 * one trunk, with a tiny node wherever it branches. Feedback is a trunk too, from a node before its
 * first reader to a node after its source; the stubs into those two are pruned afterwards.
 */
final class ElkGraph {
  private static final int MARGIN = 16;

  /** ELK reads a node's column from its x, so columns start further apart than any is wide. */
  private static final int COLUMN_PITCH = 10_000;

  /**
   * The width of a via (a node at which a trunk branches) on a clock or reset line. It reaches past
   * the middle of a flip-flop, so that the reset pin can join the line straight from above.
   */
  private static final int WIDE_VIA = 40;

  // How much it matters that an edge is straight.
  private static final int STUB = 1;
  private static final int RESET = 4;
  private static final int INTO_CONTROL_TRUNK = 6;
  private static final int CLOCK = 8;
  private static final int INTO_TRUNK = 10;
  private static final int READER = 16;
  private static final int FIRST_READER = 24;
  private static final int TRUNK = 64;

  /**
   * How far down a reset pin's wire may be extended to meet its trunk. This lets it cross one clock
   * line.
   */
  private static final int TAP_REACH = 60;

  private record End(Socket socket, ElkPort port, int column) {}

  private record Via(ElkPort in, ElkPort out) {}

  /** A signal's ends, and the edges between them. */
  private record Ends(
      List<End> sources, List<End> readers, List<ElkEdge> edges, List<ElkNode> vias) {
    Ends() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Sheet sheet;
  private final List<LayoutBlock> blocks;
  private final Ranks ranks;
  private final ElkNode root;
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<Ends> signals = new ArrayList<>();

  /** The via on which each shared signal has its tag. */
  private final Map<Integer, ElkNode> tags = new HashMap<>();

  ElkGraph(Sheet sheet, List<LayoutBlock> blocks, Columns columns, Ranks ranks) {
    // Registers the default values of ELK's options.
    LayoutMetaDataService.getInstance();
    this.sheet = sheet;
    this.blocks = blocks;
    this.ranks = ranks;
    root = ElkGraphUtil.createGraph();
    for (int i = 0; i < sheet.signals.size(); i++) {
      signals.add(new Ends());
    }
    for (int b = 0; b < blocks.size(); b++) {
      addBlock(blocks.get(b), columns.of(b));
    }
    for (int s = 0; s < signals.size(); s++) {
      if (sheet.signals.get(s).shared()) {
        addSharedTrunk(s);
      } else if (!signals.get(s).readers.isEmpty()) {
        addTrunk(s);
      }
    }
  }

  /** Lays the graph out. A {@code careful} run gives straighter wires, in more than linear time. */
  Geometry layOut(int seed, boolean careful, Budget budget) {
    root.setProperty(DIRECTION, Direction.RIGHT);
    root.setProperty(EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    root.setProperty(LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    root.setProperty(SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    root.setProperty(RANDOM_SEED, seed);
    root.setProperty(THOROUGHNESS, careful ? 4 : 1);
    root.setProperty(CROSSING_MINIMIZATION_GREEDY_SWITCH_ACTIVATION_THRESHOLD, 0);
    root.setProperty(
        CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE,
        careful ? GreedySwitchType.TWO_SIDED : GreedySwitchType.OFF);
    root.setProperty(
        NODE_PLACEMENT_STRATEGY,
        careful ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
    root.setProperty(NODE_PLACEMENT_BK_EDGE_STRAIGHTENING, EdgeStraighteningStrategy.NONE);
    setSpacing();
    new LayeredLayoutProvider()
        .layout(
            root,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return budget.expired();
              }
            });
    budget.check();
    return geometry();
  }

  private void setSpacing() {
    double track = Sizes.TRACK;
    root.setProperty(PADDING, new ElkPadding(MARGIN));
    root.setProperty(SPACING_NODE_NODE, (double) Sizes.GAP);
    root.setProperty(SPACING_EDGE_NODE, track - Sizes.GAP / 2.0);
    root.setProperty(SPACING_EDGE_EDGE, track);
    root.setProperty(SPACING_PORT_PORT, 0.0);
    root.setProperty(SPACING_NODE_NODE_BETWEEN_LAYERS, 2 * track);
    root.setProperty(SPACING_EDGE_NODE_BETWEEN_LAYERS, track + 2);
    root.setProperty(SPACING_EDGE_EDGE_BETWEEN_LAYERS, track);
  }

  private ElkNode node(int column, @Nullable Integer rank, int width, int height) {
    ElkNode node = ElkGraphUtil.createNode(root);
    node.setLocation((double) column * COLUMN_PITCH, 0);
    node.setDimensions(width, height);
    node.setProperty(PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    node.setProperty(ALIGNMENT, Alignment.LEFT);
    if (rank != null) {
      node.setProperty(POSITION, new KVector(0, rank));
    }
    return node;
  }

  private static ElkPort port(ElkNode node, boolean drives, int y) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setLocation(drives ? node.getWidth() : 0, y);
    port.setProperty(PORT_SIDE, drives ? PortSide.EAST : PortSide.WEST);
    return port;
  }

  private void addBlock(LayoutBlock block, int column) {
    ElkNode node = node(column, ranks.blocks().get(block), block.width, block.height);

    if (block.role == Role.GATE) {
      node.setProperty(PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
      node.setProperty(PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
    }
    nodes.add(node);
    for (Socket socket : block.sockets) {
      ElkPort port = port(node, socket.drives(), socket.y());
      if (block.role == Role.GATE) {
        // Stacked without gaps, ports as tall as the pitch land on the gate's own pins.
        port.setHeight(Sizes.pitch(block.sockets.size() - 1));
      }
      Ends signal = signals.get(socket.signal());
      (socket.drives() ? signal.sources : signal.readers).add(new End(socket, port, column));
    }
  }

  private Via via(Ends signal, int column, @Nullable Integer rank) {
    // Clock and reset lines keep the distance of their terminals, and so leave them straight.
    boolean line = rank != null && signal.readers.get(0).socket.isControl();
    int height = line ? Sizes.PAD : Sizes.GAP;
    return via(signal, node(column, rank, line ? WIDE_VIA : 1, height));
  }

  private static Via via(Ends signal, ElkNode node) {
    int middle = (int) node.getHeight() / 2;
    signal.vias.add(node);
    return new Via(port(node, false, middle), port(node, true, middle));
  }

  private void addTrunk(int index) {
    Ends signal = signals.get(index);
    End source = signal.sources.get(0);
    TreeMap<Integer, List<End>> readers =
        signal.readers.stream()
            .collect(Collectors.groupingBy(End::column, TreeMap::new, Collectors.toList()));
    ElkPort back = null;
    for (List<End> group : readers.headMap(source.column, true).values()) {
      boolean turns = back == null;
      back = extend(signal, back, via(signal, group.get(0).column - 1, null));
      for (End reader : group) {
        edge(signal, back, reader.port, turns ? STUB : READER);
      }
    }
    Integer home = ranks.feedback().get(index);
    if (back != null && home != null) {
      for (int column = readers.floorKey(source.column); column <= source.column; column++) {
        back = extend(signal, back, via(signal, column, home));
      }
    }
    ElkPort trunk = source.port;
    fan(signal, trunk, readers.getOrDefault(source.column + 1, List.of()));
    if (back != null) {
      Via turn = via(signal, source.column + 1, null);
      boolean onward =
          readers.lastKey() > source.column + 1 && ranks.ofTrunk(index, source.column + 1) == null;
      edge(signal, trunk, turn.in, onward ? READER : STUB);
      edge(signal, back, turn.in, STUB);
      trunk = onward ? turn.out : trunk;
    }
    for (int column = source.column + 1; column <= readers.lastKey(); column++) {
      List<End> next = readers.getOrDefault(column + 1, List.of());
      Integer rank = ranks.ofTrunk(index, column);
      boolean branches = next.size() > 1 || (!next.isEmpty() && column + 1 < readers.lastKey());
      boolean atTurn = back != null && column == source.column + 1;
      if (rank != null || (branches && !atTurn)) {
        trunk = extend(signal, trunk, via(signal, column, rank));
      }
      fan(signal, trunk, next);
    }
  }

  /**
   * A shared net has no direction. Its trunk passes every column between its ends, and in each gap
   * between two columns all that belongs to it is joined. One via is long enough for its tag.
   */
  private void addSharedTrunk(int index) {
    Ends signal = signals.get(index);
    Map<Integer, List<ElkPort>> left = new HashMap<>();
    Map<Integer, List<ElkPort>> right = new HashMap<>();
    signal.sources.forEach(end -> inGap(left, end.column).add(end.port));
    signal.readers.forEach(end -> inGap(right, end.column - 1).add(end.port));
    TreeSet<Integer> gaps = new TreeSet<>(left.keySet());
    gaps.addAll(right.keySet());
    int first = gaps.first();
    int last = gaps.last();
    Set<ElkPort> onTrunk = new HashSet<>();
    for (int column = first + 1; column <= last; column++) {
      boolean tagged = column == (first + last + 1) / 2;
      int room = tagged ? WireTag.room(sheet.signals.get(index)) : 1;
      ElkNode node =
          node(column, ranks.ofTrunk(index, column), room, tagged ? 2 * WireTag.ABOVE : Sizes.GAP);
      Via via = via(signal, node);
      inGap(right, column - 1).add(0, via.in);
      inGap(left, column).add(0, via.out);
      onTrunk.addAll(List.of(via.in, via.out));
      if (tagged) {
        tags.put(index, node);
      }
    }
    if (first == last) {
      // The room for the tag is then on a short branch of its own.
      int room = WireTag.room(sheet.signals.get(index));
      ElkNode node = node(last + 1, null, room, 2 * WireTag.ABOVE);
      inGap(right, last).add(via(signal, node).in);
      tags.put(index, node);
    }
    if (inGap(left, first).isEmpty()) {
      inGap(left, first).add(via(signal, first, null).out);
    }
    if (inGap(right, last).isEmpty()) {
      inGap(right, last).add(via(signal, last + 1, null).in);
    }
    for (int gap = first; gap <= last; gap++) {
      List<ElkPort> from = inGap(left, gap);
      List<ElkPort> to = inGap(right, gap);
      boolean trunk = onTrunk.contains(from.get(0)) && onTrunk.contains(to.get(0));
      edge(signal, from.get(0), to.get(0), trunk ? TRUNK : INTO_TRUNK);
      from.stream().skip(1).forEach(port -> edge(signal, port, to.get(0), STUB));
      to.stream().skip(1).forEach(port -> edge(signal, from.get(0), port, STUB));
    }
  }

  private static List<ElkPort> inGap(Map<Integer, List<ElkPort>> ports, int gap) {
    return ports.computeIfAbsent(gap, key -> new ArrayList<>());
  }

  /** Extends a trunk to its next branching node, and gives its new end. */
  private static ElkPort extend(Ends signal, @Nullable ElkPort trunk, Via via) {
    if (trunk != null) {
      int start = signal.readers.get(0).socket.isControl() ? INTO_CONTROL_TRUNK : INTO_TRUNK;
      // A trunk with a rank lies in a band of its own, far from its source.
      boolean leaves =
          trunk.equals(signal.sources.get(0).port) && via.in.getParent().hasProperty(POSITION);
      edge(signal, trunk, via.in, leaves ? start : TRUNK);
    }
    return via.out;
  }

  /** The first reader is preferred for the straight wire, so that like stages look alike. */
  private static void fan(Ends signal, ElkPort from, List<End> readers) {
    for (int i = 0; i < readers.size(); i++) {
      End reader = readers.get(i);
      int control = reader.socket.isClock() ? CLOCK : RESET;
      int data = i == 0 ? FIRST_READER : READER;
      edge(signal, from, reader.port, reader.socket.isControl() ? control : data);
    }
  }

  private static void edge(Ends signal, ElkPort from, ElkPort to, int straightness) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    edge.setProperty(EDGE_THICKNESS, 0.0);
    edge.setProperty(PRIORITY_STRAIGHTNESS, straightness);
    signal.edges.add(edge);
  }

  private static Point point(double x, double y) {
    return new Point((int) Math.round(x), (int) Math.round(y));
  }

  private Geometry geometry() {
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
      signals.get(s).sources.forEach(source -> tree.addDriver(lead(source, tree)));
      ElkNode via = tags.get(s);
      if (via != null) {
        double y = via.getY() + via.getHeight() / 2;
        tree.keep(point(via.getX(), y), point(via.getX() + via.getWidth(), y));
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
    Point size = point(Math.max(root.getWidth(), MARGIN), lowest + MARGIN);
    return new Geometry(sheet.title, size.x(), size.y(), symbols, wires);
  }

  private WireTree tree(Ends signal) {
    WireTree tree = new WireTree();
    for (ElkEdge edge : signal.edges) {
      ElkEdgeSection section = edge.getSections().get(0);
      List<Point> line = new ArrayList<>();

      line.add(point(section.getStartX(), section.getStartY()));
      section.getBendPoints().forEach(bend -> line.add(point(bend.getX(), bend.getY())));
      line.add(point(section.getEndX(), section.getEndY()));
      tree.addLine(line);
    }
    for (ElkNode via : signal.vias) {
      double y = via.getY() + via.getHeight() / 2;
      tree.addLine(List.of(point(via.getX(), y), point(via.getX() + via.getWidth(), y)));
    }
    signal.readers.forEach(reader -> tree.addSink(lead(reader, tree)));
    return tree;
  }

  /** Adds the line from the edge of a block to one of its pins, and gives that pin in place. */
  private Pin lead(End end, WireTree tree) {
    ElkNode node = end.port.getParent();
    Point corner = point(node.getX(), node.getY());
    Point edge =
        point(
            node.getX() + end.port.getX(),
            node.getY() + end.port.getY() + end.port.getHeight() / 2);
    Pin pin = end.socket.pin();
    Point at = new Point(corner.x() + pin.at().x(), edge.y() + pin.at().y() - end.socket.y());
    Point bend = new Point(at.x(), edge.y());
    // If the reset line runs right below the flip-flop, the pin joins it straight down.
    Optional<Point> tap = tree.firstBelow(bend, bend.y() > at.y() ? reachBelow(node, bend) : 0);
    tree.addLine(tap.map(from -> List.of(from, at)).orElse(List.of(edge, bend, at)));
    return new Pin(pin.owner(), pin.index(), at);
  }

  /** How far a wire may go down from a point of a block before it meets another block. */
  private int reachBelow(ElkNode block, Point from) {
    return nodes.stream()
        .filter(other -> other.getY() > block.getY())
        .filter(other -> other.getX() <= from.x() && from.x() <= other.getX() + other.getWidth())
        .mapToInt(other -> (int) other.getY() - from.y())
        .reduce(TAP_REACH, Math::min);
  }
}
