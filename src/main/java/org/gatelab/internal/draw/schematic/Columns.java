package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.draw.schematic.LayoutBlock.Role;
import org.gatelab.internal.draw.schematic.LayoutBlock.Socket;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * Puts each block in a column: inputs in the first, outputs in the last, and every other block to
 * the right of what it reads, except along feedback.
 */
final class Columns {
  /** Where loops through flip-flops are cut, which decides what the picture looks like. */
  enum Feedback {
    /** A state machine: next-state logic, one column of flip-flops, output logic. */
    REGISTER,
    /** A chain of stages, each with its logic before its flip-flop. */
    FROM_Q,
    /** A chain of stages, each with its logic after its flip-flop. */
    TO_D
  }

  private final List<LayoutBlock> blocks;
  private final Graph<Integer, DefaultEdge> flow = new DefaultDirectedGraph<>(DefaultEdge.class);
  private final int[] source;
  private final IntList[] readers;
  private final IntList[] drivers;
  private final int[] column;

  Columns(List<LayoutBlock> blocks, List<Signal> signals, Feedback feedback) {
    this.blocks = blocks;
    source = new int[signals.size()];
    readers = new IntList[signals.size()];
    drivers = new IntList[signals.size()];
    column = new int[blocks.size()];
    Arrays.setAll(readers, signal -> new IntList());
    Arrays.setAll(drivers, signal -> new IntList());
    connect();
    cutAtSharedNets(signals);
    if (feedback != Feedback.TO_D) {
      cutBehindRegisters();
    }
    cut(feedback);
    int[] order = orderAndCutTheRest();
    pushRight(order);
    if (feedback == Feedback.REGISTER) {
      int register = with(Role.FLIP_FLOP).map(b -> column[b]).max().orElse(0);
      with(Role.FLIP_FLOP).forEach(b -> column[b] = register);
      pushRight(order);
    }
    alignDrivers(signals);
    pushRight(order);
    with(Role.OUTPUT).forEach(b -> column[b] = 0);
    int last = Arrays.stream(column).max().orElse(0) + 1;
    with(Role.OUTPUT).forEach(b -> column[b] = last);
    for (int i = order.length - 1; i >= 0; i--) {
      pullRight(order[i]);
    }
  }

  int of(int block) {
    return column[block];
  }

  /** The block that drives a signal; the last, if there are several. */
  int source(int signal) {
    return source[signal];
  }

  /** The blocks that read a signal. */
  IntStream readers(int signal) {
    return Arrays.stream(readers[signal].toArray());
  }

  /** How many columns hold flip-flops. */
  long stages() {
    return with(Role.FLIP_FLOP).map(this::of).distinct().count();
  }

  /** How many columns all wires pass in total. The cost of a layout grows with this. */
  long tracks() {
    return IntStream.range(0, source.length).mapToLong(this::span).sum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Columns that && Arrays.equals(column, that.column);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(column);
  }

  private IntStream with(Role role) {
    return IntStream.range(0, blocks.size()).filter(b -> blocks.get(b).role == role);
  }

  private void connect() {
    for (int b = 0; b < blocks.size(); b++) {
      flow.addVertex(b);
      for (Socket socket : blocks.get(b).sockets) {
        if (socket.drives()) {
          source[socket.signal()] = b;
          drivers[socket.signal()].add(b);
        } else {
          readers[socket.signal()].add(b);
        }
      }
    }
    for (int signal = 0; signal < source.length; signal++) {
      forEachLink(signal, flow::addEdge);
    }
  }

  private void forEachLink(int signal, BiConsumer<Integer, Integer> action) {
    for (int driver : drivers[signal].toArray()) {
      readers(signal).forEach(reader -> action.accept(driver, reader));
    }
  }

  /** Cuts each loop through a shared net there, so that data flows from the bus and back to it. */
  private void cutAtSharedNets(List<Signal> signals) {
    if (signals.stream().noneMatch(Signal::shared)) {
      return;
    }
    int[] loop = loops();
    for (int signal = 0; signal < source.length; signal++) {
      if (signals.get(signal).shared()) {
        Set<Integer> driving =
            Arrays.stream(drivers[signal].toArray())
                .mapToObj(b -> loop[b])
                .collect(Collectors.toSet());
        forEachLink(
            signal,
            (driver, reader) -> {
              if (driving.contains(loop[reader])) {
                flow.removeEdge(driver, reader);
              }
            });
      }
    }
  }

  /** For each block, a number that it shares with those that lie on a loop with it. */
  private int[] loops() {
    int[] loop = new int[blocks.size()];
    List<Set<Integer>> loops =
        new KosarajuStrongConnectivityInspector<>(flow).stronglyConnectedSets();
    for (int i = 0; i < loops.size(); i++) {
      for (int block : loops.get(i)) {
        loop[block] = i;
      }
    }
    return loop;
  }

  /** Where the outputs of flip-flops are joined into a bus, that one wire is what runs back. */
  private void cutBehindRegisters() {
    int[] joiners = with(Role.OTHER).filter(this::joinsFlipFlops).toArray();
    int[] loop = joiners.length > 0 ? loops() : joiners;
    for (int joiner : joiners) {
      Graphs.successorListOf(flow, joiner).stream()
          .filter(reader -> loop[reader] == loop[joiner])
          .forEach(reader -> flow.removeEdge(joiner, reader));
    }
  }

  /** Whether a block is a splitter that makes a bus of the outputs of flip-flops. */
  boolean joinsFlipFlops(int block) {
    return blocks.get(block).symbols.get(0).shape() instanceof SymbolKind.Splitter splitter
        && splitter.joins()
        && blocks.get(block).sockets.stream()
            .allMatch(
                leg -> leg.drives() || blocks.get(source[leg.signal()]).role == Role.FLIP_FLOP);
  }

  /** Puts the tri-state drivers of each shared signal in one column, as in a textbook. */
  private void alignDrivers(List<Signal> signals) {
    for (int signal = 0; signal < source.length; signal++) {
      int[] own =
          Arrays.stream(drivers[signal].toArray())
              .filter(b -> blocks.get(b).sockets.stream().anyMatch(socket -> !socket.drives()))
              .filter(b -> !(blocks.get(b).symbols.get(0).shape() instanceof SymbolKind.Part))
              .toArray();
      if (signals.get(signal).shared()) {
        int last = Arrays.stream(own).map(this::of).max().orElse(0);
        Arrays.stream(own).forEach(b -> column[b] = last);
      }
    }
  }

  private void cut(Feedback feedback) {
    List<Integer> flipFlops = with(Role.FLIP_FLOP).boxed().toList();
    if (flipFlops.isEmpty()) {
      return;
    }
    List<Set<Integer>> regions;
    if (feedback == Feedback.REGISTER) {
      Set<Integer> nextState = new HashSet<>();
      // A gate that nothing reads stays with the other gates, and is not taken for output logic.
      List<Integer> ends = new ArrayList<>(flipFlops);
      with(Role.GATE).filter(gate -> flow.outDegreeOf(gate) == 0).forEach(ends::add);
      new BreadthFirstIterator<>(new EdgeReversedGraph<>(flow), ends)
          .forEachRemaining(nextState::add);
      regions = List.of(nextState);
    } else {
      regions = new KosarajuStrongConnectivityInspector<>(flow).stronglyConnectedSets();
    }
    for (Set<Integer> region : regions) {
      for (int flipFlop : flipFlops.stream().filter(region::contains).toList()) {
        boolean before = feedback == Feedback.TO_D;
        for (DefaultEdge edge :
            List.copyOf(before ? flow.incomingEdgesOf(flipFlop) : flow.outgoingEdgesOf(flipFlop))) {
          if (region.contains(Graphs.getOppositeVertex(flow, edge, flipFlop))) {
            flow.removeEdge(edge);
          }
        }
      }
    }
  }

  /** Sorts the blocks depth first, and removes the edges that still close a loop. */
  private int[] orderAndCutTheRest() {
    int[] order = new int[blocks.size()];
    int unsorted = order.length;
    BitSet seen = new BitSet();
    BitSet onPath = new BitSet();
    IntList open = new IntList();
    for (int b = order.length - 1; b >= 0; b--) {
      open.add(b);
    }
    while (!open.isEmpty()) {
      int block = open.pop();
      if (block < 0) {
        onPath.clear(~block);
        order[--unsorted] = ~block;
      } else if (!seen.get(block)) {
        seen.set(block);
        onPath.set(block);
        open.add(~block);
        for (int next : Graphs.successorListOf(flow, block)) {
          if (onPath.get(next)) {
            flow.removeEdge(block, next);
          } else {
            open.add(next);
          }
        }
      }
    }
    return order;
  }

  private void pushRight(int[] order) {
    for (int block : order) {
      if (blocks.get(block).sockets.stream().anyMatch(socket -> !socket.drives())) {
        column[block] = Math.max(column[block], 1);
      }
      for (int next : Graphs.successorListOf(flow, block)) {
        column[next] = Math.max(column[next], column[block] + 1);
      }
    }
  }

  /** Moves a block to the right, next to its first reader, unless that makes the wires longer. */
  private void pullRight(int block) {
    Role role = blocks.get(block).role;
    if (role != Role.GATE && role != Role.OTHER) {
      return;
    }
    int early = column[block];
    int before = spans(block);
    column[block] =
        Graphs.successorListOf(flow, block).stream()
            .mapToInt(b -> column[b] - 1)
            .min()
            .orElse(early);
    if (spans(block) > before) {
      column[block] = early;
    }
  }

  private int spans(int block) {
    return blocks.get(block).sockets.stream().mapToInt(socket -> span(socket.signal())).sum();
  }

  private int span(int signal) {
    int first = column[source[signal]] + 1;
    int last = first;
    for (int i = 0; i < readers[signal].size(); i++) {
      first = Math.min(first, column[readers[signal].get(i)]);
      last = Math.max(last, column[readers[signal].get(i)]);
    }
    for (int i = 0; i < drivers[signal].size(); i++) {
      first = Math.min(first, column[drivers[signal].get(i)] + 1);
      last = Math.max(last, column[drivers[signal].get(i)] + 1);
    }
    return last - first;
  }
}
