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
 *
 * <p>Whether a gate switches, and how many gates read it, is what a processor cannot predict. So a
 * round is a series of passes over lists, and a pass always writes its item but lengthens the list
 * only if the item counts, in place of a branch. Each pass is kept small enough for the processor's
 * registers.
 */
final class EventEngine {
  private static final int IS_OUTPUT = 1;
  private static final int FEEDS_FLIP_FLOP = 2;
  private static final int IS_WIDE = 4;

  private static final int FAN_OUT = 7;
  private static final int NOTICED_SHIFT = 3;

  /** A <em>change</em> is an old value shifted left by two, with the new one in the low bits. */
  private static final int CHANGE_BITS = 4;

  private static final int CHANGES = 1 << CHANGE_BITS;

  /** This many readers of a net are touched without asking how many it has. */
  private static final int READERS_AT_ONCE = 4;

  /** What each change of an input adds to a gate's word. */
  private static final long[] DIFFERENCES = new long[CHANGES];

  static {
    for (int change = 0; change < CHANGES; change++) {
      DIFFERENCES[change] = GateWord.weight(change & 3) - GateWord.weight(change >>> 2);
    }
  }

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
  private final int[] delays;

  /** The gates that read each net, net after net. */
  private final int[] readers;

  /**
   * For each net, from the top: where its readers start, whether a change is noticed, and how many
   * readers are touched at once.
   */
  private final int[] wiring;

  /** Why a change of a net is noticed even if nobody listens; 0 for most nets. */
  private final byte[] attention;

  /**
   * The gate inputs that have changed in this round: first as a place in {@link #readers} above the
   * change, and once counted as the gate's net. A gate may stand here twice, which does no harm.
   */
  private final int[] touches;

  private int touchCount;

  /** The cells whose evaluation has just given a new heading, as entries for the wheel. */
  private final int[] switching;

  private int switchingCount;

  /** The inputs that have been set since the last round, as entries. */
  private final int[] driven;

  private int drivenCount;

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
    wiring = new int[nets + 1];
    attention = new byte[nets];
    readers = wire();
    tell(List.of());
    switching = new int[netlist.cellCount() + 1];
    driven = new int[netlist.inputBits()];
    touches = new int[netlist.cellCount() + readers.length + READERS_AT_ONCE];
    countInputs();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.type(cell).isGate()) {
        touches[touchCount++] = netlist.output(cell);
      }
    }
  }

  /** Fills {@link #wiring} and {@link #attention}, and gives the readers. */
  private int[] wire() {
    IntList all = new IntList();
    for (int net = 0; net < values.length; net++) {
      int first = all.size();
      for (int i = 0; i < netlist.fanOut(net); i++) {
        if (netlist.type(netlist.reader(net, i)).isGate()) {
          all.add(netlist.output(netlist.reader(net, i)));
        }
      }
      wiring[net] = first << CHANGE_BITS | Math.min(all.size() - first, READERS_AT_ONCE);
      attention[net] =
          (byte)
              ((all.size() - first > READERS_AT_ONCE ? IS_WIDE : 0)
                  | (meter.watches(net) ? IS_OUTPUT : 0)
                  | (flipFlops.reads(net) ? FEEDS_FLIP_FLOP : 0));
    }
    wiring[values.length] = all.size() << CHANGE_BITS;
    return all.toArray();
  }

  /** Sets each cell's word from the present values. */
  private void countInputs() {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      long word = GateWord.of(netlist.type(cell), netlist.fanIn(cell));
      for (int pin = 0; pin < netlist.fanIn(cell); pin++) {
        word += GateWord.weight(values[netlist.input(cell, pin)]);
      }
      gates[netlist.output(cell)] = GateWord.turn(word, values[netlist.output(cell)]);
    }
  }

  /** Comes to rest in a saved state. Nothing may be pending. */
  void restore(byte[] state) {
    for (int net = 0; net < values.length; net++) {
      values[net] = (byte) Math.min(state[net], Logic.X);
    }
    countInputs();
    touchCount = 0;
    flipFlops.restore(state);
    poweringUp = false;
  }

  /** Replaces the listeners. With none, tracing costs nothing. */
  void tell(List<Listener> all) {
    listeners = all.toArray(new Listener[0]);
    for (int net = 0; net < attention.length; net++) {
      int noticed = attention[net] != 0 || !all.isEmpty() ? 1 : 0;
      wiring[net] = (wiring[net] & ~(1 << NOTICED_SHIFT)) | noticed << NOTICED_SHIFT;
    }
  }

  /** Sets an input in the next round, which must follow at once. */
  void drive(int net, byte value) {
    driven[drivenCount] = net << 2 | value;
    drivenCount += differ(value, values[net]);
  }

  /** One if two values differ, and else zero. */
  private static int differ(long value, long other) {
    long bits = value ^ other;
    return (int) ((bits | -bits) >>> (Long.SIZE - 1));
  }

  /** Runs one round at the present time. */
  void round() {
    if (drivenCount > 0) {
      apply(driven, drivenCount);
      drivenCount = 0;
    }
    int slot = wheel.slot(now);
    int[] bucket = wheel.buckets[slot];
    int size = unitDelays ? wheel.sizes[slot] : keepLive(bucket, wheel.sizes[slot]);
    apply(bucket, size);
    events += size;
    wheel.filled(slot, 0);
    evaluateGates();
    flipFlops.evaluate(this);
    if (unitDelays) {
      wheel.addAll(now + 1, switching, switchingCount);
    } else if (inertial) {
      scheduleInertial();
    } else {
      scheduleTransport();
    }
  }

  /** Moves the entries that change their net to the front of a bucket, and counts them. */
  private int keepLive(int[] bucket, int size) {
    int live = 0;
    for (int i = 0; i < size; i++) {
      int net = bucket[i] >>> 2;
      int stale = differ(due[net], now);
      int value = inertial ? heading(net) : bucket[i] & 3;
      due[net] |= stale - 1;
      bucket[live] = net << 2 | value;
      live += differ(value, values[net]) & (inertial ? ~stale : 1);
    }
    return live;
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

  /** Gives nets their new values, and touches their readers. Uses up the entries. */
  private void apply(int[] entries, int size) {
    for (int i = 0; i < size; i++) {
      int net = entries[i] >>> 2;
      int value = entries[i] & 3;
      entries[i] = net << CHANGE_BITS | values[net] << 2 | value;
      values[net] = (byte) value;
    }
    int uncounted = touchCount;
    int noticed = touchReaders(entries, size);
    for (int i = 0; i < noticed; i++) {
      attend(entries[i] >>> CHANGE_BITS, entries[i] & (CHANGES - 1));
    }
    count(uncounted);
  }

  /** Takes nets above their changes. Moves the noticed ones to the front, and counts them. */
  private int touchReaders(int[] changes, int size) {
    int at = touchCount;
    int noticed = 0;
    for (int i = 0; i < size; i++) {
      int change = changes[i];
      changes[noticed] = change;
      int wires = wiring[change >>> CHANGE_BITS];
      noticed += (wires >>> NOTICED_SHIFT) & 1;
      int touch = (wires & -CHANGES) | (change & (CHANGES - 1));
      touches[at + 3] = touch + 3 * CHANGES;
      touches[at] = touch;
      touches[at + 1] = touch + CHANGES;
      touches[at + 2] = touch + 2 * CHANGES;
      at += wires & FAN_OUT;
    }
    touchCount = at;
    return noticed;
  }

  private void attend(int net, int change) {
    if ((attention[net] & IS_WIDE) != 0) {
      int touch = (wiring[net] & -CHANGES) + READERS_AT_ONCE * CHANGES + change;
      for (int end = wiring[net + 1] & -CHANGES; touch < end; touch += CHANGES) {
        touches[touchCount++] = touch;
      }
    }
    if ((attention[net] & IS_OUTPUT) != 0) {
      meter.changed(net, now);
    }
    if ((attention[net] & FEEDS_FLIP_FLOP) != 0) {
      flipFlops.changed(net, (byte) (change >>> 2), now);
    }
    for (Listener listener : listeners) {
      listener.change(now, net, values[net]);
    }
  }

  /** Adds the touches from index {@code first} on to their gates' counts. */
  private void count(int first) {
    for (int i = first, end = touchCount; i < end; i++) {
      int touch = touches[i];
      int reader = readers[touch >>> CHANGE_BITS];
      gates[reader] += DIFFERENCES[touch & (CHANGES - 1)];
      touches[i] = reader;
    }
  }

  private void evaluateGates() {
    int size = 0;
    for (int i = 0, end = touchCount; i < end; i++) {
      int net = touches[i];
      long word = gates[net];
      int result = GateWord.hasUnknowns(word) ? evaluateUnknown(net) : GateWord.evaluateKnown(word);
      size += headFor(net, word, result, size);
    }
    touchCount = 0;
    switchingCount = size;
  }

  private int evaluateUnknown(int net) {
    int result = GateWord.evaluateUnknown(gates[net]);
    return result == Logic.X && keepsInit(net) ? heading(net) : result;
  }

  private boolean keepsInit(int net) {
    return poweringUp && netlist.init(netlist.driver(net)) != Logic.X;
  }

  /** The value that a cell's net will have once all that is pending has happened. */
  int heading(int net) {
    return GateWord.heading(gates[net]);
  }

  /** Takes the result of a flip-flop's evaluation. */
  void propose(int net, int result) {
    if (result != Logic.X || !keepsInit(net)) {
      switchingCount += headFor(net, gates[net], result, switchingCount);
    }
  }

  /** Writes a cell's result to {@link #switching}. Gives one if it is new, and else zero. */
  private int headFor(int net, long word, int result, int at) {
    int turn = GateWord.heading(word) ^ result;
    gates[net] = GateWord.turn(word, turn);
    switching[at] = net << 2 | result;
    return (turn + 3) >>> 2;
  }

  /**
   * A result that takes a pending change back needs no entry: the new heading voids the old one.
   */
  private void scheduleInertial() {
    int size = 0;
    for (int i = 0, end = switchingCount; i < end; i++) {
      int entry = switching[i];
      switching[size] = entry;
      size += differ(entry & 3, values[entry >>> 2]);
    }
    for (int i = 0; i < size; i++) {
      int net = switching[i] >>> 2;
      long time = now + delays[net];
      if (due[net] != time) {
        due[net] = time;
        wheel.add(time, switching[i]);
      }
    }
  }

  private void scheduleTransport() {
    for (int i = 0; i < switchingCount; i++) {
      int net = switching[i] >>> 2;
      long time = now + delays[net];
      if (due[net] == time) {
        wheel.buckets[wheel.slot(time)][place[net]] = switching[i];
      } else {
        due[net] = time;
        place[net] = wheel.add(time, switching[i]);
      }
    }
  }
}
