package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Moves changes through a circuit, round by round. A round applies what is due and then evaluates
 * each cell with a changed input once; a step has several rounds only if some delay is 0. All
 * arrays are indexed by net, and nothing is allocated per event.
 */
final class EventEngine {
  private static final byte IS_OUTPUT = 1;
  private static final byte FEEDS_FLIP_FLOP = 2;
  private static final byte IS_HEARD = 4;

  final Netlist netlist;
  final byte[] values;
  final FlipFlops flipFlops;
  final OutputMeter meter;
  final Wheel wheel;
  long now;
  long events;

  /** Until the first rest, an X result does not replace an initial value. */
  boolean poweringUp = true;

  private final long[] gates;
  private final int[] firstReader;
  private final int[] readers;
  private final int[] delays;

  /** Why a change of a net needs more than its readers' counts; 0 for most nets. */
  private final byte[] attention;

  private final int[] dirty;
  private int dirtyCount;

  /** With every delay 1 nothing is ever cancelled, and the two delay models agree. */
  private final boolean unitDelays;

  private final boolean inertial;

  /** When each net's latest entry in the wheel is due, or -1. An earlier inertial one is void. */
  private final long[] due;

  /** For transport delay, where that latest entry stands in its bucket. */
  private final int[] place;

  private Listener[] listeners = new Listener[0];

  EventEngine(Netlist netlist, DelayModel model) {
    this.netlist = netlist;
    int nets = netlist.netCount();
    values = new byte[nets];
    Arrays.fill(values, 2, nets, Logic.X);
    values[Netlist.ONE] = Logic.ONE;
    delays = new int[nets];
    int longest = 1;
    int shortest = 1;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      values[netlist.output(cell)] = netlist.init(cell);
      delays[netlist.output(cell)] = netlist.delay(cell);
      longest = Math.max(longest, netlist.delay(cell));
      shortest = Math.min(shortest, netlist.delay(cell));
    }
    unitDelays = longest == shortest;
    inertial = model == DelayModel.INERTIAL;
    wheel = new Wheel(longest);
    due = new long[unitDelays ? 0 : nets];
    Arrays.fill(due, -1);
    place = new int[unitDelays || inertial ? 0 : nets];
    flipFlops = new FlipFlops(netlist, values);
    meter = new OutputMeter(netlist);
    gates = new long[nets];
    dirty = new int[netlist.cellCount() + 1];
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      powerUp(cell);
    }
    attention = new byte[nets];
    firstReader = new int[nets + 1];
    IntList gateReaders = new IntList();
    for (int net = 0; net < nets; net++) {
      for (int i = 0; i < netlist.fanOut(net); i++) {
        if (netlist.type(netlist.reader(net, i)).isGate()) {
          gateReaders.add(netlist.output(netlist.reader(net, i)));
        }
      }
      firstReader[net + 1] = gateReaders.size();
      attention[net] =
          (byte)
              ((meter.watches(net) ? IS_OUTPUT : 0) | (flipFlops.reads(net) ? FEEDS_FLIP_FLOP : 0));
    }
    readers = gateReaders.toArray();
  }

  private void powerUp(int cell) {
    int net = netlist.output(cell);
    gates[net] =
        GateWord.headFor(GateWord.of(netlist.type(cell), netlist.fanIn(cell)), values[net]);
    if (netlist.type(cell).isGate()) {
      for (int pin = 0; pin < netlist.fanIn(cell); pin++) {
        gates[net] += GateWord.weight(values[netlist.input(cell, pin)]);
      }
      gates[net] |= GateWord.DIRTY;
      dirty[dirtyCount++] = net;
    }
  }

  /** Comes to rest in a saved state. Nothing may be pending. */
  void restore(byte[] state) {
    for (int net = 0; net < values.length; net++) {
      values[net] = (byte) Math.min(state[net], Logic.X);
    }
    dirtyCount = 0;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      powerUp(cell);
      gates[netlist.output(cell)] &= ~GateWord.DIRTY;
    }
    dirtyCount = 0;
    flipFlops.restore(state);
    poweringUp = false;
  }

  /** Replaces the listeners. With none, tracing costs nothing. */
  void tell(List<Listener> all) {
    listeners = all.toArray(new Listener[0]);
    for (int net = 0; net < attention.length; net++) {
      attention[net] = (byte) ((attention[net] & ~IS_HEARD) | (all.isEmpty() ? 0 : IS_HEARD));
    }
  }

  /** Sets an input now. Its readers are evaluated in the next round. */
  void drive(int net, byte value) {
    if (values[net] != value) {
      dirtyCount = change(net, value, dirtyCount);
    }
  }

  /** Runs one round at the present time. */
  void round() {
    int slot = wheel.slot(now);
    int size = wheel.sizes[slot];
    if (unitDelays) {
      applyAll(wheel.buckets[slot], size);
    } else {
      applyLive(wheel.buckets[slot], size);
    }
    wheel.filled(slot, 0);
    if (unitDelays && !poweringUp) {
      evaluateUnitGates();
    } else {
      for (int i = 0; i < dirtyCount; i++) {
        schedule(dirty[i], GateWord.evaluate(gates[dirty[i]]));
      }
    }
    dirtyCount = 0;
    for (int i = 0; i < flipFlops.dirtyCount; i++) {
      int f = flipFlops.dirty[i];
      int net = netlist.output(flipFlops.cells[f]);
      schedule(net, flipFlops.evaluate(f, GateWord.heading(gates[net]), now));
    }
    flipFlops.dirtyCount = 0;
  }

  private void applyAll(int[] bucket, int size) {
    int count = dirtyCount;
    for (int i = 0; i < size; i++) {
      count = change(bucket[i] >>> 2, bucket[i] & 3, count);
    }
    dirtyCount = count;
    events += size;
  }

  private void applyLive(int[] bucket, int size) {
    int count = dirtyCount;
    for (int i = 0; i < size; i++) {
      int net = bucket[i] >>> 2;
      int value = outcome(bucket[i], now);
      if (due[net] == now) {
        due[net] = -1;
      }
      if (value != values[net]) {
        count = change(net, value, count);
        events++;
      }
    }
    dirtyCount = count;
  }

  /** The value that an entry due at {@code time} gives its net; the present one if it is void. */
  int outcome(int entry, long time) {
    int net = entry >>> 2;
    if (unitDelays || !inertial) {
      return entry & 3;
    }
    return due[net] == time ? GateWord.heading(gates[net]) : values[net];
  }

  /** Whether an entry due at {@code time} has been cancelled. */
  boolean isVoid(int entry, long time) {
    return inertial && outcome(entry, time) == values[entry >>> 2];
  }

  /** Gives a net a new value, adds its readers to the dirty gates, and returns their new count. */
  private int change(int net, int value, int dirtyBefore) {
    byte old = values[net];
    values[net] = (byte) value;
    long difference = GateWord.weight(value) - GateWord.weight(old);
    int count = dirtyBefore;
    for (int i = firstReader[net], end = firstReader[net + 1]; i < end; i++) {
      int reader = readers[i];
      long word = gates[reader];
      gates[reader] = (word + difference) | GateWord.DIRTY;
      // Always stored, but counted only once: a branch here would be mispredicted half the time.
      dirty[count] = reader;
      count += (int) (~word >>> GateWord.DIRTY_SHIFT);
    }
    if (attention[net] != 0) {
      attend(net, old);
    }
    return count;
  }

  private void attend(int net, byte old) {
    if ((attention[net] & IS_OUTPUT) != 0) {
      meter.changed(net, now);
    }
    if ((attention[net] & FEEDS_FLIP_FLOP) != 0) {
      flipFlops.changed(net, old, now);
    }
    for (Listener listener : listeners) {
      listener.change(now, net, values[net]);
    }
  }

  private void evaluateUnitGates() {
    int slot = wheel.slot(now + 1);
    int[] bucket = wheel.reserve(slot, dirtyCount);
    int size = wheel.sizes[slot];
    for (int i = 0, end = dirtyCount; i < end; i++) {
      int net = dirty[i];
      long word = gates[net];
      int result = GateWord.evaluate(word);
      gates[net] = GateWord.headFor(word, result);
      bucket[size] = net << 2 | result;
      size += -(result ^ GateWord.heading(word)) >>> 31;
    }
    wheel.filled(slot, size);
  }

  private void schedule(int net, int result) {
    long word = gates[net];
    if (result == GateWord.heading(word)
        || (poweringUp && result == Logic.X && netlist.init(netlist.driver(net)) != Logic.X)) {
      gates[net] = word & ~GateWord.DIRTY;
      return;
    }
    gates[net] = GateWord.headFor(word, result);
    long time = now + delays[net];
    int entry = net << 2 | result;
    if (unitDelays) {
      wheel.add(time, entry);
    } else if (inertial) {
      if (result != values[net] && due[net] != time) {
        due[net] = time;
        wheel.add(time, entry);
      }
    } else if (due[net] == time) {
      wheel.buckets[wheel.slot(time)][place[net]] = entry;
    } else {
      due[net] = time;
      place[net] = wheel.add(time, entry);
    }
  }
}
