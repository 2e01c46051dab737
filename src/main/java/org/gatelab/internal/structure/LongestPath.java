package org.gatelab.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * Finds the path with the most gates. Inside a loop that problem is NP-hard, so paths are
 * enumerated there up to a bound. That is exact for latches and flip-flops made of gates; in a
 * large tangle it gives a real path that may not be the longest.
 */
final class LongestPath {
  private static final int UNREACHED = -1;
  private static final int MOVES_PER_LOOP = 200_000;

  /** A path, as a list from its last net back. Paths share their beginnings. */
  private record Trail(int net, int gates, @Nullable Trail before) {}

  private final Netlist netlist;
  private final @Nullable Trail[] best;
  private final BitSet free = new BitSet();
  private boolean exact = true;

  LongestPath(Netlist netlist, StrongComponents components) {
    this.netlist = netlist;
    best = new Trail[netlist.netCount()];
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      start(netlist.inputNet(bit));
    }
    for (int flipFlop : netlist.flipFlops()) {
      start(netlist.output(flipFlop));
    }
    for (int component = 0; component < components.count(); component++) {
      int[] cells = components.cells(component);
      if (components.isLoop(component)) {
        searchLoop(cells);
      } else if (netlist.type(cells[0]).isGate()) {
        best[netlist.output(cells[0])] = arrival(cells[0]);
      }
    }
  }

  private void start(int net) {
    best[net] = new Trail(net, 0, null);
  }

  private static int gates(@Nullable Trail trail) {
    return trail == null ? UNREACHED : trail.gates();
  }

  private @Nullable Trail longest(int[] nets) {
    Trail longest = null;
    for (int net : nets) {
      if (gates(best[net]) > gates(longest)) {
        longest = best[net];
      }
    }
    return longest;
  }

  /** The longest known path to any of a gate's inputs, taken on through the gate. */
  private @Nullable Trail arrival(int gate) {
    Trail before = longest(netlist.inputsOf(gate));
    return before == null ? null : through(gate, before);
  }

  /** A path taken on through a cell. A resolver is only a wire. */
  private Trail through(int cell, Trail before) {
    int gates = netlist.type(cell) == CellType.RESOLVER ? 0 : 1;
    return new Trail(netlist.output(cell), before.gates() + gates, before);
  }

  private void searchLoop(int[] cells) {
    List<Trail> entries = new ArrayList<>();
    for (int cell : cells) {
      Trail entry = arrival(cell);
      if (entry != null) {
        entries.add(entry);
      }
    }
    entries.sort(Comparator.comparingInt(entry -> -entry.gates()));
    Arrays.stream(cells).forEach(free::set);
    long moves = MOVES_PER_LOOP + 8L * cells.length;
    for (Trail entry : entries) {
      moves = explore(entry, moves);
    }
    exact &= moves >= 0;
    Arrays.stream(cells).forEach(free::clear);
  }

  /**
   * Walks the simple paths from {@code entry}, depth first, and gives the moves that are left. With
   * none left it enters only gates that no path has reached, so that each still gets one.
   */
  private long explore(Trail entry, long allowed) {
    long moves = allowed;
    IntList tried = new IntList();
    Trail at = enter(entry, tried);
    while (at != null && !tried.isEmpty()) {
      int next = tried.pop();
      if (next == netlist.fanOut(at.net())) {
        free.set(netlist.driver(at.net()));
        at = at.before();
        continue;
      }
      tried.add(next + 1);
      int reader = netlist.reader(at.net(), next);
      if (free.get(reader) && (moves-- > 0 || best[netlist.output(reader)] == null)) {
        at = enter(through(reader, at), tried);
      }
    }
    return moves;
  }

  private Trail enter(Trail trail, IntList tried) {
    free.clear(netlist.driver(trail.net()));
    tried.add(0);
    if (trail.gates() > gates(best[trail.net()])) {
      best[trail.net()] = trail;
    }
    return trail;
  }

  /** Whether every path through every loop was tried. */
  boolean isExact() {
    return exact;
  }

  /** The nets of the longest path that ends at an output or a flip-flop. */
  int[] nets() {
    IntList ends = new IntList();
    ends.addAll(netlist.outputNets());
    for (int flipFlop : netlist.flipFlops()) {
      ends.addAll(netlist.inputsOf(flipFlop));
    }
    Trail last = longest(ends.toArray());
    int[] path = new int[gates(last) + 1];
    for (Trail at = last; at != null; at = at.before()) {
      // A shared net stands for its driver's own, which comes next and has as many gates.
      path[at.gates()] = path[at.gates()] == 0 ? at.net() : path[at.gates()];
    }
    return path;
  }
}
