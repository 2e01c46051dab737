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
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gatelab.internal.base.Budget;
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
  static final int MARGIN = 16;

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

  record End(Socket socket, ElkPort port, int column) {}

  record Via(ElkPort in, ElkPort out) {}

  /** A signal's ends, and the edges between them. */
  record Ends(List<End> sources, List<End> readers, List<ElkEdge> edges, List<Via> vias) {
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

  /** Where the room for the tag of each shared signal ends. */
  private final Map<Integer, ElkPort> tags = new HashMap<>();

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
    return new ElkResult(sheet, blocks, nodes, signals, tags).geometry(root.getWidth());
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
    Via via = new Via(port(node, false, middle), port(node, true, middle));
    signal.vias.add(via);
    return via;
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
    int room = WireTag.room(sheet.signals.get(index));
    Set<ElkPort> onTrunk = new HashSet<>();
    for (int column = first + 1; column <= last; column++) {
      Via via = passColumn(index, column, column == (first + last + 1) / 2 ? room : 0);
      inGap(left, column).remove(via.out);
      inGap(right, column - 1).add(0, via.in);
      inGap(left, column).add(0, via.out);
      onTrunk.addAll(List.of(via.in, via.out));
    }
    if (first == last) {
      // Without a trunk, the tag follows the first driver.
      widen(signal.sources.get(0).port.getParent(), room);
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

  /**
   * Leads a shared trunk through a column, with so much room for its tag. If its pull is in that
   * column, the trunk runs through the pull's block, so that the resistor stands on it.
   */
  private Via passColumn(int index, int column, int room) {
    Ends signal = signals.get(index);
    Optional<End> pull =
        signal.sources.stream()
            .filter(
                end -> end.column == column && end.socket.pin().owner() instanceof SymbolKind.Pull)
            .findFirst();
    Via via;
    if (pull.isPresent()) {
      ElkPort out = pull.get().port;
      widen(out.getParent(), room);
      via = new Via(port(out.getParent(), false, (int) out.getY()), out);
      signal.vias.add(via);
    } else {
      int height = room > 0 ? 2 * WireTag.ABOVE : Sizes.GAP;
      via = via(signal, node(column, ranks.ofTrunk(index, column), Math.max(1, room), height));
    }
    if (room > 0) {
      tags.put(index, via.out);
    }
    return via;
  }

  private static void widen(ElkNode node, int more) {
    node.setWidth(node.getWidth() + more);
    node.getPorts().stream()
        .filter(port -> port.getX() > 0)
        .forEach(port -> port.setX(node.getWidth()));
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
}
