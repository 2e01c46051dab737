package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * The core of the event engine: moves changes through a circuit, round by round. A <em>round</em>
 * applies the changes that are due, and then evaluates each cell that has a changed input. A step
 * of time has several rounds only if some delay is 0. The cost is linear in the changed gate
 * inputs, and nothing is allocated for an event.
 *
 * <p>A cell is known by its output net, which indexes the arrays. Its <em>target</em> is the value
 * that it will have once its pending changes have happened. An <em>entry</em> of the {@link
 * TimingWheel} is {@code net << 2 | newValue}.
 *
 * <p>A processor cannot predict whether a gate switches, or how many gates read it, so the inner
 * loops avoid such branches. Each always writes its item to the end of a list, and then adds 1 or 0
 * to the list's length. A round is split into several short passes so that each fits the
 * processor's registers.
 */
final class EventEngine {

  /** A <em>change</em> takes four bits: {@code oldValue << 2 | newValue}. */
  static final int CHANGE_BITS = 4;

  private static final int CHANGES = 1 << CHANGE_BITS;

  /** For each change, what it adds to the {@link GateWord} of a gate that reads the net. */
  private static final long[] WORD_DELTAS = new long[CHANGES];

  static {
    for (int change = 0; change < CHANGES; change++) {
      WORD_DELTAS[change] = GateWord.weight(change & 3) - GateWord.weight(change >>> 2);
    }
  }

  final Netlist netlist;
  final byte[] values;
  final FlipFlops flipFlops;
  final OutputMeter meter;
  final TimingWheel wheel;
  final @Nullable OtherCells others;
  long now;
  long events;

  /** Until the first rest, an X result does not replace an initial value. */
  boolean poweringUp = true;

  private final long[] gates;
  private final int[] delays;

  private final FanOut fanOut;
  private final int[] readers;
  private final int[] readerInfo;

  /**
   * The gate inputs that have changed in this round. Each starts as {@code index << 4 | change},
   * with an index into {@link #readers}, and {@link #addToGateWords} replaces it by the net of the
   * gate to evaluate. A gate may be listed twice, which does no harm.
   */
  private final int[] touches;

  private int touchCount;

  /** Entries for the cells that have just got a new target, and are still to be scheduled. */
  private final int[] switching;

  private int switchingCount;

  /** The inputs that have been set since the last round, as entries. */
  private final int[] driven;

  private int drivenCount;

  /** With every delay 1 nothing is ever cancelled, and the two delay models agree. */
  private final boolean unitDelays;

  private final boolean inertial;

  /**
   * For each net, when its latest entry in the wheel is due, or -1. With inertial delay, any
   * earlier entry of the net is thereby cancelled.
   */
  private final long[] due;

  /** For transport delay, the index of each net's latest entry in its bucket. */
  private final int[] indexInBucket;

  private Listener[] listeners = new Listener[0];

  EventEngine(Netlist netlist, DelayModel model, RaceRule raceRule) {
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
    others = netlist.isPlainLogic() ? null : new OtherCells(netlist, values, model);
    unitDelays = longest == shortest && others == null;
    inertial = model == DelayModel.INERTIAL;
    wheel = new TimingWheel(longest);
    due = new long[unitDelays ? 0 : nets];
    Arrays.fill(due, -1);
    indexInBucket = new int[unitDelays || inertial ? 0 : nets];
    flipFlops = new FlipFlops(netlist, values, raceRule);
    meter = new OutputMeter(netlist);
    gates = new long[nets];
    fanOut = new FanOut(netlist, meter, flipFlops);
    readers = fanOut.readers;
    readerInfo = fanOut.readerInfo;
    switching = new int[netlist.cellCount() + 1];
    driven = new int[netlist.inputBits()];
    touches = new int[netlist.cellCount() + readers.length + FanOut.READERS_AT_ONCE];
    resetGateWords();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.type(cell).isLogic()) {
        touches[touchCount++] = netlist.output(cell);
      }
    }
  }

  /** Sets each cell's word from the present values. */
  private void resetGateWords() {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      long word = GateWord.of(netlist.type(cell), netlist.fanIn(cell));
      for (int pin = 0; pin < netlist.fanIn(cell); pin++) {
        word += GateWord.weight(values[netlist.input(cell, pin)]);
      }
      gates[netlist.output(cell)] = GateWord.flipTarget(word, values[netlist.output(cell)]);
    }
  }

  /** Comes to rest in a saved state. Nothing may be pending. */
  void restore(byte[] state) {
    System.arraycopy(state, 0, values, 0, values.length);
    resetGateWords();
    touchCount = 0;
    flipFlops.restore(state);
    if (others != null) {
      others.restore(state);
    }
    poweringUp = false;
  }

  /** Replaces the listeners. With none, tracing costs nothing. */
  void setListeners(List<Listener> all) {
    listeners = all.toArray(new Listener[0]);
    fanOut.watchEveryNet(!all.isEmpty());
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
    int size = wheel.sizes[slot];
    if (unitDelays) {
      apply(bucket, size);
    } else {
      size = inertial ? setInertial(bucket, size) : setTransport(bucket, size);
      spread(bucket, size);
    }
    events += size;
    wheel.setSize(slot, 0);
    if (others == null) {
      evaluateGates();
    } else {
      events += others.triStates.applyDue(this);
      evaluateGates();
      others.evaluate(this);
    }
    if (unitDelays) {
      flipFlops.endWave(this);
      wheel.addAll(now + 1, switching, switchingCount);
      return;
    }
    schedule();
    // Flip-flops wait until no gate with delay 0 has anything left to do in this step.
    if (wheel.sizes[slot] == 0 && (others == null || others.triStates.next() > now)) {
      switchingCount = 0;
      flipFlops.endWave(this);
      schedule();
    }
  }

  /** The time of the next pending change, or {@link Long#MAX_VALUE} at rest. */
  long next() {
    long next = wheel.isEmpty() ? Long.MAX_VALUE : wheel.next(now);
    return others == null ? next : Math.min(next, others.triStates.next());
  }

  /** Gives a net a value within the running round, and tells whether that is a change. */
  boolean set(int net, byte value) {
    boolean changes = values[net] != value;
    if (changes) {
      apply(new int[] {net << 2 | value}, 1);
    }
    return changes;
  }

  private void schedule() {
    if (inertial) {
      scheduleInertial();
    } else {
      scheduleTransport();
    }
  }

  /**
   * Applies a bucket's entries under inertial delay. Overwrites the front of the bucket with {@code
   * net << 4 | change} for each net that really changed, and returns how many did.
   */
  private int setInertial(int[] bucket, int size) {
    int live = 0;
    for (int i = 0; i < size; i++) {
      int net = bucket[i] >>> 2;
      long when = due[net];
      int old = values[net];
      // All ones if the entry is due now, and 0 if it has been cancelled.
      int dueMask = differ(when, now) - 1;
      int flippedBits = (target(net) ^ old) & dueMask;
      due[net] = when | dueMask;
      values[net] = (byte) (old ^ flippedBits);
      bucket[live] = net << CHANGE_BITS | old << 2 | (old ^ flippedBits);
      live += (flippedBits + 3) >>> 2;
    }
    return live;
  }

  /** As {@link #setInertial}, under transport delay, where no entry is cancelled. */
  private int setTransport(int[] bucket, int size) {
    int live = 0;
    for (int i = 0; i < size; i++) {
      int net = bucket[i] >>> 2;
      int value = bucket[i] & 3;
      due[net] |= differ(due[net], now) - 1;
      bucket[live] = net << CHANGE_BITS | values[net] << 2 | value;
      live += differ(value, values[net]);
      values[net] = (byte) value;
    }
    return live;
  }

  /**
   * The value that an entry due at {@code time} gives its net; the present one if it is cancelled.
   */
  int valueWhenDue(int entry, long time) {
    int net = entry >>> 2;
    if (unitDelays || !inertial) {
      return entry & 3;
    }
    return due[net] == time ? GateWord.target(gates[net]) : values[net];
  }

  /** Whether an entry due at {@code time} has been cancelled. */
  boolean isCancelled(int entry, long time) {
    return inertial && valueWhenDue(entry, time) == values[entry >>> 2];
  }

  /** Gives nets their new values, and passes the changes on. Overwrites the entries. */
  private void apply(int[] entries, int size) {
    for (int i = 0; i < size; i++) {
      int net = entries[i] >>> 2;
      int value = entries[i] & 3;
      entries[i] = net << CHANGE_BITS | values[net] << 2 | value;
      values[net] = (byte) value;
    }
    spread(entries, size);
  }

  /** Passes changes on to the gates and the watchers of their nets. */
  private void spread(int[] entries, int size) {
    int uncounted = touchCount;
    int watched = touchReaders(entries, size);
    for (int i = 0; i < watched; i++) {
      notifyWatchers(entries[i] >>> CHANGE_BITS, entries[i] & (CHANGES - 1));
    }
    addToGateWords(uncounted);
  }

  /**
   * Adds the first few readers of each changed net to {@link #touches}. Each item of {@code
   * changes} holds a net's number in its high bits, and its old and new value in the low four.
   * Moves the items of watched nets to the front, and returns how many those are.
   */
  private int touchReaders(int[] changes, int size) {
    int at = touchCount;
    int watched = 0;
    for (int i = 0; i < size; i++) {
      int change = changes[i];
      changes[watched] = change;
      int info = readerInfo[change >>> CHANGE_BITS];
      watched += (info >>> FanOut.WATCHED_SHIFT) & 1;
      int touch = (info & -CHANGES) | (change & (CHANGES - 1));
      // Four are written whatever the fan-out, and only the real ones are kept.
      touches[at + 3] = touch + 3 * CHANGES;
      touches[at] = touch;
      touches[at + 1] = touch + CHANGES;
      touches[at + 2] = touch + 2 * CHANGES;
      at += info & FanOut.COUNT;
    }
    touchCount = at;
    return watched;
  }

  /**
   * Handles the rarer readers of a change: gates past the first four, outputs, flip-flops and
   * listeners.
   */
  private void notifyWatchers(int net, int change) {
    int watchReasons = fanOut.watchReasons[net];
    if ((watchReasons & FanOut.IS_WIDE) != 0) {
      int touch = (readerInfo[net] & -CHANGES) + FanOut.READERS_AT_ONCE * CHANGES + change;
      for (int end = readerInfo[net + 1] & -CHANGES; touch < end; touch += CHANGES) {
        touches[touchCount++] = touch;
      }
    }
    if ((watchReasons & FanOut.IS_OUTPUT) != 0) {
      meter.changed(net, now);
    }
    if ((watchReasons & FanOut.FEEDS_FLIP_FLOP) != 0) {
      flipFlops.changed(net, (byte) (change >>> 2));
    }
    if ((watchReasons & FanOut.FEEDS_OTHER_CELL) != 0 && others != null) {
      others.changed(net);
    }
    for (Listener listener : listeners) {
      listener.change(now, net, values[net]);
    }
  }

  /** Updates the word of each gate in {@link #touches}, from index {@code first} on. */
  private void addToGateWords(int first) {
    for (int i = first, end = touchCount; i < end; i++) {
      int touch = touches[i];
      int reader = readers[touch >>> CHANGE_BITS];
      gates[reader] += WORD_DELTAS[touch & (CHANGES - 1)];
      touches[i] = reader;
    }
  }

  private void evaluateGates() {
    int size = 0;
    for (int i = 0, end = touchCount; i < end; i++) {
      int net = touches[i];
      long word = gates[net];
      int result = GateWord.hasUnknowns(word) ? evaluateUnknown(net) : GateWord.evaluateKnown(word);
      size += retarget(net, word, result, size);
    }
    touchCount = 0;
    switchingCount = size;
  }

  private int evaluateUnknown(int net) {
    int result = GateWord.evaluateUnknown(gates[net]);
    return result == Logic.X && keepsInit(net) ? target(net) : result;
  }

  private boolean keepsInit(int net) {
    return poweringUp && netlist.init(netlist.driver(net)) != Logic.X;
  }

  /** The value that a cell's net will have once all that is pending has happened. */
  int target(int net) {
    return GateWord.target(gates[net]);
  }

  /** Takes the result of a flip-flop's or a memory's evaluation. */
  void propose(int net, int result) {
    if (result != Logic.X || !keepsInit(net)) {
      switchingCount += retarget(net, gates[net], result, switchingCount);
    }
  }

  /**
   * Makes a result the cell's target, and writes its entry to {@link #switching} at index {@code
   * at}. Returns 1 if the target has changed, so that the entry is to be kept, and otherwise 0.
   */
  private int retarget(int net, long word, int result, int at) {
    int flippedBits = GateWord.target(word) ^ result;
    gates[net] = GateWord.flipTarget(word, flippedBits);
    switching[at] = net << 2 | result;
    return (flippedBits + 3) >>> 2;
  }

  /**
   * Puts the new entries in the wheel. A cell whose target has gone back to its present value needs
   * none: its pending entry will find nothing to change, so the short pulse vanishes.
   */
  private void scheduleInertial() {
    for (int i = 0, end = switchingCount; i < end; i++) {
      int entry = switching[i];
      int net = entry >>> 2;
      long time = now + delays[net];
      if ((entry & 3) != values[net] && due[net] != time) {
        due[net] = time;
        wheel.add(time, entry);
      }
    }
  }

  private void scheduleTransport() {
    for (int i = 0; i < switchingCount; i++) {
      int net = switching[i] >>> 2;
      long time = now + delays[net];
      if (due[net] == time) {
        wheel.buckets[wheel.slot(time)][indexInBucket[net]] = switching[i];
      } else {
        due[net] = time;
        indexInBucket[net] = wheel.add(time, switching[i]);
      }
    }
  }
}
