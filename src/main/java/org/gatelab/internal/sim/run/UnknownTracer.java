package org.gatelab.internal.sim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.StrongComponents;

/**
 * Explains an X by following it back through the gates whose outputs are X. An X that a controlling
 * input has masked is never followed. As a {@link Listener} it remembers how each flip-flop and
 * each loop came by its X, so it must listen from before the first X that could be stored.
 */
public final class UnknownTracer implements Listener {
  private static final int MAX_EARLIER = 4;

  /** After visiting this many nets, it no longer records where a stored X came from. */
  private static final long MAX_VISITS = 20_000_000;

  private final Netlist netlist;
  private final List<int[]> loops;

  /** For each net, the index of the loop of gates that it lies in, or -1. */
  private final int[] loopOfNet;

  private final Map<Integer, UnknownOrigin> ofFlipFlop = new HashMap<>();
  private final Map<Integer, UnknownOrigin> ofLoop = new HashMap<>();
  private final IntList newlyUnknown = new IntList();
  private final BitSet everKnown = new BitSet();
  private final int[] unknownInLoop;
  private byte[] values = new byte[0];
  private byte[] beforePhase = new byte[0];
  private long row;
  private long visits;

  public UnknownTracer(Netlist netlist) {
    this.netlist = netlist;
    loops =
        Levels.gateOrder(netlist).isPresent()
            ? List.of()
            : StrongComponents.ofGates(netlist).loops();
    unknownInLoop = new int[loops.size()];
    loopOfNet = new int[netlist.netCount()];
    Arrays.fill(loopOfNet, -1);
    for (int loop = 0; loop < loops.size(); loop++) {
      for (int member : loops.get(loop)) {
        loopOfNet[member] = loop;
      }
    }
  }

  @Override
  public void start(byte[] initial) {
    values = initial;
    beforePhase = initial.clone();
    for (int net = 0; net < initial.length; net++) {
      everKnown.set(net, initial[net] != Logic.X);
      if (initial[net] == Logic.X && loopOfNet[net] >= 0) {
        unknownInLoop[loopOfNet[net]]++;
      }
    }
  }

  @Override
  public void phase(long newRow, long time) {
    recordFlipFlops();
    if (time > 0) {
      recordLoops();
    }
    row = newRow;
    if (netlist.flipFlopCount() > 0) {
      System.arraycopy(values, 0, beforePhase, 0, values.length);
    }
  }

  @Override
  public void change(long time, int net, byte value) {
    if (loopOfNet[net] >= 0) {
      unknownInLoop[loopOfNet[net]] +=
          (value == Logic.X ? 1 : 0) - (values[net] == Logic.X ? 1 : 0);
    }
    values[net] = value;
    if (value != Logic.X) {
      everKnown.set(net);
    } else if (isFlipFlop(netlist.driver(net))) {
      newlyUnknown.add(net);
    }
  }

  /** Where the present X of these nets comes from. Takes time linear in the unknown nets. */
  public List<UnknownOrigin> of(int... nets) {
    recordFlipFlops();
    return trace(values, nets);
  }

  private boolean isFlipFlop(int cell) {
    return cell >= 0 && !netlist.type(cell).isGate();
  }

  /**
   * Records where each flip-flop that has just become X got it from: an X at its pins before the
   * phase or, failing that, one that is there now.
   */
  private void recordFlipFlops() {
    if (newlyUnknown.isEmpty()) {
      return;
    }
    Map<Integer, UnknownOrigin> found = new HashMap<>();
    while (!newlyUnknown.isEmpty()) {
      int net = newlyUnknown.pop();
      int[] pins = visits < MAX_VISITS ? netlist.inputsOf(netlist.driver(net)) : new int[0];
      List<UnknownOrigin> causes = trace(beforePhase, pins);
      List<UnknownOrigin> earlier = first(causes.isEmpty() ? trace(values, pins) : causes);
      found.put(net, new UnknownOrigin(UnknownOrigin.Kind.FLIP_FLOP, List.of(net), row, earlier));
    }
    ofFlipFlop.putAll(found);
  }

  /** Notes the loops into which an X is flowing, since they may hold it after they close. */
  private void recordLoops() {
    for (int loop = 0; loop < loops.size(); loop++) {
      if (unknownInLoop[loop] == 0 || visits >= MAX_VISITS) {
        ofLoop.remove(loop);
        continue;
      }
      int[] feeds = feeds(loop, Arrays.stream(loops.get(loop)).boxed().toList(), values);
      if (feeds.length > 0) {
        ofLoop.put(
            loop,
            new UnknownOrigin(
                UnknownOrigin.Kind.LOOP, List.of(), row, first(trace(values, feeds))));
      }
    }
  }

  /**
   * The unknown nets outside a loop that are read by the unknown ones among its {@code members}.
   */
  private int[] feeds(int loop, List<Integer> members, byte[] state) {
    visits += members.size();
    return members.stream()
        .filter(net -> state[net] == Logic.X)
        .flatMapToInt(net -> Arrays.stream(sourcesOf(netlist.driver(net), state)))
        .filter(input -> state[input] >= Logic.X && loopOfNet[input] != loop)
        .toArray();
  }

  /** The earliest known origins behind these causes, and only a few of them. */
  private static List<UnknownOrigin> first(List<UnknownOrigin> causes) {
    return causes.stream()
        .flatMap(cause -> cause.earlier().isEmpty() ? Stream.of(cause) : cause.earlier().stream())
        .distinct()
        .limit(MAX_EARLIER)
        .toList();
  }

  private List<UnknownOrigin> trace(byte[] state, int[] starts) {
    List<UnknownOrigin> origins = new ArrayList<>();
    Map<Integer, List<Integer>> reachedLoops = new TreeMap<>();
    BitSet reached = unknownCone(state, starts);
    for (int net = reached.nextSetBit(0); net >= 0; net = reached.nextSetBit(net + 1)) {
      int cell = netlist.driver(net);
      if (state[net] == Logic.Z) {
        origins.add(UnknownOrigin.of(UnknownOrigin.Kind.FLOATING, net, row));
      } else if (cell < 0) {
        origins.add(UnknownOrigin.of(UnknownOrigin.Kind.INPUT, net, row));
      } else if (isFlipFlop(cell)) {
        UnknownOrigin.Kind kind =
            everKnown.get(net) ? UnknownOrigin.Kind.FLIP_FLOP : UnknownOrigin.Kind.UNSET_FLIP_FLOP;
        origins.add(ofFlipFlop.getOrDefault(net, UnknownOrigin.of(kind, net, 0)));
      } else if (Arrays.stream(sourcesOf(cell, state)).noneMatch(reached::get)) {
        origins.add(UnknownOrigin.of(ownCause(netlist.type(cell)), net, 0));
      } else if (loopOfNet[net] >= 0) {
        reachedLoops.computeIfAbsent(loopOfNet[net], loop -> new ArrayList<>()).add(net);
      }
    }
    reachedLoops.forEach(
        (loop, nets) -> {
          // A fight or a floating net within the loop explains its X already.
          if (feeds(loop, nets, state).length == 0
              && origins.stream()
                  .noneMatch(
                      origin -> origin.nets().stream().anyMatch(net -> loopOfNet[net] == loop))) {
            origins.add(closedLoop(loop, nets));
          }
        });
    return origins;
  }

  /** The inputs from which a gate can have its X. Drivers that are off give none. */
  private int[] sourcesOf(int cell, byte[] state) {
    int[] inputs = netlist.inputsOf(cell);
    if (netlist.type(cell) == CellType.RESOLVER) {
      return Arrays.stream(inputs).filter(net -> state[net] == Logic.X).toArray();
    }
    return netlist.type(cell) == CellType.MEMORY
        ? Arrays.copyOf(inputs, netlist.scopeOf(cell).module().memory().orElseThrow().addressBits())
        : inputs;
  }

  /** Why a gate is X although none of its sources is. */
  private static UnknownOrigin.Kind ownCause(CellType type) {
    if (type == CellType.RESOLVER) {
      return UnknownOrigin.Kind.FIGHT;
    }
    return type == CellType.MEMORY ? UnknownOrigin.Kind.MEMORY : UnknownOrigin.Kind.UNSETTLED;
  }

  private UnknownOrigin closedLoop(int loop, List<Integer> nets) {
    UnknownOrigin taken = ofLoop.get(loop);
    if (taken != null) {
      return new UnknownOrigin(UnknownOrigin.Kind.LOOP, nets, taken.row(), taken.earlier());
    }
    boolean unset = !nets.stream().allMatch(everKnown::get);
    return new UnknownOrigin(
        unset ? UnknownOrigin.Kind.UNSET_LOOP : UnknownOrigin.Kind.LOOP, nets, 0, List.of());
  }

  private BitSet unknownCone(byte[] state, int[] starts) {
    BitSet reached = new BitSet();
    IntList open = new IntList();
    open.addAll(starts);
    for (; !open.isEmpty(); visits++) {
      int net = open.pop();
      if (state[net] >= Logic.X && !reached.get(net)) {
        reached.set(net);
        int cell = netlist.driver(net);
        if (cell >= 0 && !isFlipFlop(cell) && state[net] == Logic.X) {
          open.addAll(sourcesOf(cell, state));
        }
      }
    }
    visits += reached.length() / Long.SIZE;
    return reached;
  }
}
