package org.gatelab.internal.sim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.structure.Components;
import org.gatelab.internal.structure.Levels;
import org.jspecify.annotations.Nullable;

/**
 * Explains an X by following it back through the gates whose outputs are X. An X that a controlling
 * input has masked is never followed. As a {@link Listener} it remembers how each flip-flop came by
 * its X, so it must listen from before the first X that could be stored.
 */
public final class Origins implements Listener {
  private static final int MOST_EARLIER = 4;

  /** After visiting this many nets for flip-flops' histories, it no longer records their causes. */
  private static final long MOST_VISITS = 5_000_000;

  private final Netlist netlist;
  private final Map<Integer, Origin> stored = new HashMap<>();
  private final IntList newlyUnknown = new IntList();
  private final BitSet everKnown = new BitSet();
  private byte[] values = new byte[0];
  private byte[] beforePhase = new byte[0];
  private long row;
  private long visits;
  private int @Nullable [] loopOfNet;

  public Origins(Netlist netlist) {
    this.netlist = netlist;
  }

  @Override
  public void start(byte[] initial) {
    values = initial;
    beforePhase = initial.clone();
    for (int net = 0; net < initial.length; net++) {
      everKnown.set(net, initial[net] != Logic.X);
    }
  }

  @Override
  public void phase(long newRow, long time) {
    recordFlipFlops();
    row = newRow;
    if (netlist.flipFlopCount() > 0) {
      System.arraycopy(values, 0, beforePhase, 0, values.length);
    }
  }

  @Override
  public void change(long time, int net, byte value) {
    values[net] = value;
    if (value != Logic.X) {
      everKnown.set(net);
    } else if (isFlipFlop(netlist.driver(net))) {
      newlyUnknown.add(net);
    }
  }

  private boolean isFlipFlop(int cell) {
    return cell >= 0 && !netlist.type(cell).isGate();
  }

  /** A flip-flop took what stood at its pins before the phase, or else what stands there now. */
  private void recordFlipFlops() {
    Map<Integer, Origin> found = new HashMap<>();
    while (!newlyUnknown.isEmpty()) {
      int net = newlyUnknown.pop();
      int[] pins = visits < MOST_VISITS ? netlist.inputsOf(netlist.driver(net)) : new int[0];
      List<Origin> causes = trace(beforePhase, pins);
      Set<Origin> first = new LinkedHashSet<>();
      for (Origin cause : causes.isEmpty() ? trace(values, pins) : causes) {
        first.addAll(cause.earlier().isEmpty() ? List.of(cause) : cause.earlier());
      }
      List<Origin> earlier = first.stream().limit(MOST_EARLIER).toList();
      found.put(net, new Origin(Origin.Kind.FLIP_FLOP, List.of(net), row, earlier));
    }
    stored.putAll(found);
  }

  /** Where the present X of these nets comes from. Takes time linear in the unknown nets. */
  public List<Origin> of(int... nets) {
    recordFlipFlops();
    return trace(values, nets);
  }

  private List<Origin> trace(byte[] state, int[] starts) {
    List<Origin> origins = new ArrayList<>();
    Map<Integer, List<Integer>> loops = new TreeMap<>();
    BitSet fedLoops = new BitSet();
    BitSet reached = unknownCone(state, starts);
    for (int net = reached.nextSetBit(0); net >= 0; net = reached.nextSetBit(net + 1)) {
      int cell = netlist.driver(net);
      if (cell < 0) {
        origins.add(Origin.of(Origin.Kind.INPUT, net, row));
      } else if (isFlipFlop(cell)) {
        Origin.Kind kind = everKnown.get(net) ? Origin.Kind.FLIP_FLOP : Origin.Kind.UNSET_FLIP_FLOP;
        origins.add(stored.getOrDefault(net, Origin.of(kind, net, 0)));
      } else if (Arrays.stream(netlist.inputsOf(cell)).noneMatch(reached::get)) {
        origins.add(Origin.of(Origin.Kind.UNSETTLED, net, 0));
      } else if (loopOf(net) > 0) {
        loops.computeIfAbsent(loopOf(net), loop -> new ArrayList<>()).add(net);
        for (int input : netlist.inputsOf(cell)) {
          if (reached.get(input) && loopOf(input) != loopOf(net)) {
            fedLoops.set(loopOf(net));
          }
        }
      }
    }
    loops.forEach(
        (loop, nets) -> {
          if (!fedLoops.get(loop)) {
            boolean unset = !nets.stream().allMatch(everKnown::get);
            origins.add(
                new Origin(unset ? Origin.Kind.UNSET_LOOP : Origin.Kind.LOOP, nets, 0, List.of()));
          }
        });
    return origins;
  }

  private BitSet unknownCone(byte[] state, int[] starts) {
    BitSet reached = new BitSet();
    IntList open = new IntList();
    open.addAll(starts);
    for (; !open.isEmpty(); visits++) {
      int net = open.pop();
      if (state[net] == Logic.X && !reached.get(net)) {
        reached.set(net);
        int cell = netlist.driver(net);
        if (cell >= 0 && !isFlipFlop(cell)) {
          open.addAll(netlist.inputsOf(cell));
        }
      }
    }
    return reached;
  }

  /** The number of the loop of gates that a net lies in, from 1, or 0 for none. */
  private int loopOf(int net) {
    if (loopOfNet == null) {
      loopOfNet = new int[netlist.netCount()];
      List<int[]> loops =
          Levels.gateOrder(netlist).isPresent() ? List.of() : Components.ofGates(netlist).loops();
      for (int loop = 0; loop < loops.size(); loop++) {
        for (int member : loops.get(loop)) {
          loopOfNet[member] = loop + 1;
        }
      }
    }
    return loopOfNet[net];
  }
}
