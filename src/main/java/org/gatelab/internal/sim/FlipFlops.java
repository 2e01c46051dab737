package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** The flip-flops of the event engine: their edges, the D that they sample, and their races. */
final class FlipFlops {
  /** In place of a clock's last value: it still has the X of power-up. */
  private static final byte UNSTARTED = 3;

  final int[] cells;

  /** Each flip-flop's first race, by cell. */
  final Map<Integer, Race> races = new LinkedHashMap<>();

  /** The row that is running, for {@link #races}. */
  long row;

  /** The flip-flops whose clock, reset or set has changed since they were last evaluated. */
  final int[] dirty;

  int dirtyCount;

  private final byte[] values;
  private final int[] pins;
  private final boolean[] falling;
  private final boolean[] instant;
  private final boolean[] marked;
  private final byte[] lastClock;
  private final byte[] dataBefore;
  private final long[] dataTime;
  private final long[] edgeTime;

  /** For each net, its flip-flop pins: a flip-flop's number times four, plus the pin. */
  private final int[] firstPin;

  private final int[] pinsOfNet;

  /** The last step in which a flip-flop with delay 0 switched. What follows it is no race. */
  private long instantTime = -1;

  FlipFlops(Netlist netlist, byte[] values) {
    this.values = values;
    cells = netlist.flipFlops();
    int count = cells.length;
    dirty = IntStream.range(0, count).toArray();
    dirtyCount = count;
    pins = new int[4 * count];
    falling = new boolean[count];
    instant = new boolean[count];
    marked = new boolean[count];
    lastClock = new byte[count];
    dataBefore = new byte[count];
    dataTime = new long[count];
    edgeTime = new long[count];
    Arrays.fill(marked, true);
    Arrays.fill(dataTime, -1);
    Arrays.fill(edgeTime, -1);
    firstPin = new int[count == 0 ? 0 : netlist.netCount() + 1];
    for (int f = 0; f < count; f++) {
      System.arraycopy(netlist.inputsOf(cells[f]), 0, pins, 4 * f, 4);
      falling[f] = netlist.fallingEdge(cells[f]);
      instant[f] = netlist.delay(cells[f]) == 0;
      byte clock = values[pins[4 * f + Netlist.PIN_CLOCK]];
      lastClock[f] = clock == Logic.X ? UNSTARTED : clock;
    }
    pinsOfNet = new int[pins.length];
    for (int net : pins) {
      firstPin[net]++;
    }
    for (int net = 1; net < firstPin.length; net++) {
      firstPin[net] += firstPin[net - 1];
    }
    for (int pin = pins.length - 1; pin >= 0; pin--) {
      pinsOfNet[--firstPin[pins[pin]]] = pin;
    }
  }

  /** In a copy of the nets' values, marks the clocks that still have the X of power-up. */
  void markUnstarted(byte[] state) {
    for (int f = 0; f < cells.length; f++) {
      state[pins[4 * f + Netlist.PIN_CLOCK]] = lastClock[f];
    }
  }

  /** Comes to rest in such a marked state. */
  void restore(byte[] state) {
    for (int f = 0; f < cells.length; f++) {
      lastClock[f] = state[pins[4 * f + Netlist.PIN_CLOCK]];
    }
    Arrays.fill(marked, false);
    dirtyCount = 0;
  }

  boolean reads(int net) {
    return cells.length > 0 && firstPin[net] < firstPin[net + 1];
  }

  /** A net that some flip-flop reads has changed from {@code old}. */
  void changed(int net, byte old, long now) {
    for (int i = firstPin[net]; i < firstPin[net + 1]; i++) {
      int f = pinsOfNet[i] >>> 2;
      if ((pinsOfNet[i] & 3) != Netlist.PIN_D) {
        if (!marked[f]) {
          marked[f] = true;
          dirty[dirtyCount++] = f;
        }
      } else if (dataTime[f] != now) {
        dataTime[f] = now;
        dataBefore[f] = old;
        if (edgeTime[f] == now && instantTime != now) {
          race(f);
        }
      }
    }
  }

  /** The state that flip-flop {@code f} goes to from {@code state}. */
  int evaluate(int f, int state, long now) {
    marked[f] = false;
    byte reset = values[pins[4 * f + Netlist.PIN_RESET]];
    byte set = values[pins[4 * f + Netlist.PIN_SET]];
    byte clock = values[pins[4 * f + Netlist.PIN_CLOCK]];
    byte last = lastClock[f];
    int next = state;
    if (last != UNSTARTED || clock != Logic.X) {
      lastClock[f] = clock;
      int idle = falling[f] ? Logic.ONE : Logic.ZERO;
      boolean edge = last != UNSTARTED && clock != last && clock != idle && last != (idle ^ 1);
      if (edge && reset != Logic.ONE && set != Logic.ONE) {
        int data = sampled(f, now);
        next = (clock != Logic.X && last != Logic.X) || data == state ? data : Logic.X;
        edgeTime[f] = now;
        if (dataTime[f] == now) {
          race(f);
        }
      }
    }
    next = force(force(next, set, Logic.ONE), reset, Logic.ZERO);
    if (instant[f] && next != state) {
      instantTime = now;
    }
    return next;
  }

  private static int force(int state, byte control, int forced) {
    if (control == Logic.ZERO || state == forced) {
      return state;
    }
    return control == Logic.ONE ? forced : Logic.X;
  }

  /** The value that D had when this step began. */
  private int sampled(int f, long now) {
    return dataTime[f] == now ? dataBefore[f] : values[pins[4 * f + Netlist.PIN_D]];
  }

  /** What flip-flop {@code f} remembers beside its state, as one number. */
  int memory(int f, long now) {
    return lastClock[f] << 2 | sampled(f, now);
  }

  private void race(int f) {
    if (!races.containsKey(cells[f])) {
      races.put(cells[f], new Race(cells[f], row));
    }
  }
}
