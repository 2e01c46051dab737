package org.gatelab.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Orders gates so that each comes after the gates that it reads, for the engines' inner loops. */
public final class Levels {
  private Levels() {}

  /**
   * The gates in such an order, or empty if gates form a loop. Flip-flops count as sources and are
   * left out. Takes linear time.
   */
  public static Optional<int[]> gateOrder(Netlist netlist) {
    int[] order = order(netlist, false);
    return order.length == netlist.cellCount()
        ? Optional.of(Arrays.stream(order).filter(cell -> netlist.type(cell).isGate()).toArray())
        : Optional.empty();
  }

  /** Whether the outputs depend on the present inputs alone: no flip-flops and no loops. */
  public static boolean isCombinational(Netlist netlist) {
    return netlist.flipFlopCount() == 0
        && order(netlist, false).length == netlist.cellCount()
        && !mayKeepInit(netlist);
  }

  /** Behind a floating net or a memory's X, a gate keeps its value from power-up for a while. */
  private static boolean mayKeepInit(Netlist netlist) {
    return !netlist.isPlainLogic()
        && IntStream.range(0, netlist.cellCount()).anyMatch(cell -> netlist.init(cell) != Logic.X);
  }

  /**
   * Whether a change can come back to where it started without waiting at a D pin: through gates,
   * clocks, resets or sets. A circuit without such a loop always comes to rest.
   */
  public static boolean canOscillate(Netlist netlist) {
    return order(netlist, true).length < netlist.cellCount();
  }

  /**
   * All cells, each after those whose changes it passes on: a gate's inputs, and a flip-flop's
   * clock, reset and set. Empty if the circuit {@link #canOscillate}.
   */
  public static Optional<int[]> cellOrder(Netlist netlist) {
    return Optional.of(order(netlist, true)).filter(order -> order.length == netlist.cellCount());
  }

  /** Kahn's algorithm. The cells in or behind a loop are missing from the result. */
  private static int[] order(Netlist netlist, boolean throughControls) {
    int[] waiting = new int[netlist.cellCount()];
    int[] order = new int[waiting.length];
    int placed = 0;
    for (int cell = 0; cell < waiting.length; cell++) {
      boolean gate = netlist.type(cell).isGate();
      if (gate || throughControls) {
        for (int pin = gate ? 0 : Netlist.PIN_CLOCK; pin < netlist.fanIn(cell); pin++) {
          waiting[cell] += netlist.driver(netlist.input(cell, pin)) >= 0 ? 1 : 0;
        }
      }
      if (waiting[cell] == 0) {
        order[placed++] = cell;
      }
    }
    for (int next = 0; next < placed; next++) {
      int net = netlist.output(order[next]);
      int previous = -1;
      for (int i = 0; i < netlist.fanOut(net); i++) {
        int reader = netlist.reader(net, i);
        boolean counts =
            netlist.type(reader).isGate()
                || (throughControls
                    && (reader == previous || netlist.input(reader, Netlist.PIN_D) != net));
        if (counts && --waiting[reader] == 0) {
          order[placed++] = reader;
        }
        previous = reader;
      }
    }
    return Arrays.copyOf(order, placed);
  }
}
