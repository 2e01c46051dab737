package org.gatelab.internal.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.StrongComponents;
import org.jspecify.annotations.Nullable;

/**
 * The event-driven simulator, for any circuit: it runs rows of inputs by the rules in
 * docs/timing-rules.md. State carries on from row to row. Not thread-safe, and of no further use
 * once a row has thrown.
 */
public final class Simulator {
  /** The shortest period of a free-running clock: one step high and one step low. */
  public static final int SHORTEST_PERIOD = 2;

  /** The search for an oscillation starts only after this many rounds, which few phases reach. */
  private static final int ROUNDS_UNWATCHED = 128;

  /** A loop that is still busy after this many events, and has not repeated, is given up on. */
  private static final long MAX_WATCHED_EVENTS = 200_000_000;

  private static final long UNTIL_REST = Long.MAX_VALUE;

  private final Netlist netlist;
  private final EventEngine engine;
  private final List<Listener> listeners = new ArrayList<>();
  private final Map<Integer, Fight> fights = new LinkedHashMap<>();
  private Budget budget = Budget.UNLIMITED;
  private long row;
  private @Nullable List<int[]> loops;

  /** A simulator with inertial delay, before power-up. */
  public Simulator(Netlist netlist) {
    this(netlist, DelayModel.INERTIAL);
  }

  /** A simulator before power-up, which happens in the first row. */
  public Simulator(Netlist netlist, DelayModel model) {
    this(netlist, model, RaceRule.USUAL);
  }

  /** The same with a choice of how races end. Two runs that differ show that a race matters. */
  public Simulator(Netlist netlist, DelayModel model, RaceRule raceRule) {
    this.netlist = netlist;
    engine = new EventEngine(netlist, model, raceRule);
  }

  /** Adds a listener, which is told the present values and every change from now on. */
  public void listen(Listener listener) {
    listeners.add(listener);
    engine.setListeners(listeners);
    listener.start(engine.values.clone());
  }

  /** Makes a long row end with an {@link UndecidedException} when this budget runs out. */
  public void limit(Budget limit) {
    budget = limit;
  }

  /**
   * Sets the inputs and runs until nothing is pending. {@link Logic#PULSE} makes three phases.
   *
   * @throws OscillationException if the circuit never comes to rest
   * @throws UndecidedException if it has neither come to rest nor repeated within the budget
   */
  public RowFigures run(byte[] inputs) {
    boolean pulsed = startRow(inputs);
    RowFigures figures = phase(inputs, Logic.ZERO, UNTIL_REST);
    return pulsed
        ? figures
            .and(phase(inputs, Logic.ONE, UNTIL_REST))
            .and(phase(inputs, Logic.ZERO, UNTIL_REST))
        : figures;
  }

  /**
   * Runs a row against a clock that does not wait: it rises, falls half a period later, and the row
   * ends just before it would rise again. If other inputs change, they do so one period before the
   * edge. Only power-up is run until rest. A row without a pulse lasts one period.
   */
  public RowFigures run(byte[] inputs, int period) {
    if (period < SHORTEST_PERIOD) {
      throw new IllegalArgumentException("a period needs a high step and a low step");
    }
    boolean pulsed = startRow(inputs);
    RowFigures figures = new RowFigures(0, 0, 0);
    if (engine.poweringUp || !pulsed || changesAny(inputs)) {
      figures = phase(inputs, Logic.ZERO, engine.poweringUp ? UNTIL_REST : engine.now + period);
    }
    if (!pulsed) {
      return figures;
    }
    long edge = engine.now;
    long eventsBefore = engine.events;
    phase(inputs, Logic.ONE, edge + period / 2);
    drive(inputs, Logic.ZERO);
    advance(edge + period);
    return figures.and(figuresSince(edge, eventsBefore));
  }

  /**
   * Runs a row of a test bench, from its time to its end. Rows must follow each other without a
   * gap.
   */
  public RowFigures run(TimedRow timed) {
    startRow(timed.inputs());
    long start = engine.now;
    long eventsBefore = engine.events;
    listeners.forEach(listener -> listener.phase(row, start));
    engine.meter.startPhase(start);
    List<byte[]> phases = timed.phases();
    for (int i = 0; i < phases.size(); i++) {
      engine.now = start;
      engine.flipFlops.leavingXIsEdge = i > 0 || !timed.preset();
      drive(phases.get(i), Logic.ZERO);
      advance(i < phases.size() - 1 ? start + 1 : timed.end());
    }
    engine.poweringUp = false;
    return figuresSince(start, eventsBefore);
  }

  private boolean startRow(byte[] inputs) {
    if (inputs.length != netlist.inputBits()) {
      throw new IllegalArgumentException("a row needs " + netlist.inputBits() + " input bits");
    }
    engine.flipFlops.row = ++row;
    for (byte input : inputs) {
      if (input == Logic.PULSE) {
        return true;
      }
    }
    return false;
  }

  private boolean changesAny(byte[] inputs) {
    for (int bit = 0; bit < inputs.length; bit++) {
      if (value(netlist.inputNet(bit)) != (inputs[bit] == Logic.PULSE ? Logic.ZERO : inputs[bit])) {
        return true;
      }
    }
    return false;
  }

  private RowFigures phase(byte[] inputs, byte clock, long end) {
    long start = engine.now;
    long eventsBefore = engine.events;
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).phase(row, start);
    }
    engine.meter.startPhase(start);
    drive(inputs, clock);
    advance(end);
    engine.poweringUp = false;
    return figuresSince(start, eventsBefore);
  }

  private RowFigures figuresSince(long start, long eventsBefore) {
    return new RowFigures(
        engine.meter.lastChange - start, engine.events - eventsBefore, engine.meter.glitches);
  }

  private void drive(byte[] inputs, byte clock) {
    for (int bit = 0; bit < inputs.length; bit++) {
      engine.drive(netlist.inputNet(bit), inputs[bit] == Logic.PULSE ? clock : inputs[bit]);
    }
  }

  /** Runs all rounds before {@code end}. The time is then {@code end}, or the step after rest. */
  private void advance(long end) {
    OscillationWatch watch = null;
    long eventsBefore = engine.events;
    for (long rounds = 1; ; rounds++) {
      engine.round();
      long next = engine.next();
      if (next >= end) {
        break;
      }
      if (watch != null) {
        watch.afterRound(row);
      }
      if (rounds % ROUNDS_UNWATCHED == 0) {
        budget.check();
        if (watch == null && !loops().isEmpty()) {
          watch = new OscillationWatch(engine, loops());
          engine.setListeners(Stream.concat(listeners.stream(), Stream.of(watch)).toList());
        } else if (watch != null && engine.events - eventsBefore > MAX_WATCHED_EVENTS) {
          throw new UndecidedException(
              "in row "
                  + row
                  + " the circuit has neither come to rest nor repeated itself after "
                  + Text.count(MAX_WATCHED_EVENTS, "event"));
        }
      }
      engine.now = next;
    }
    if (watch != null) {
      engine.setListeners(listeners);
    }
    if (engine.others != null && engine.next() == UNTIL_REST) {
      engine.others.triStates.fighting.stream().forEach(this::noteFight);
    }
    engine.now = end == UNTIL_REST ? engine.now + 1 : end;
  }

  private void noteFight(int resolver) {
    fights.computeIfAbsent(
        netlist.output(resolver),
        net -> new Fight(net, driving(resolver, Logic.ONE), driving(resolver, Logic.ZERO), row));
  }

  private int driving(int resolver, byte level) {
    return Arrays.stream(netlist.inputsOf(resolver))
        .filter(net -> value(net) == level)
        .findFirst()
        .orElseThrow();
  }

  private List<int[]> loops() {
    if (loops == null) {
      loops = Levels.canOscillate(netlist) ? StrongComponents.ofCells(netlist).loops() : List.of();
    }
    return loops;
  }

  /**
   * All that the circuit remembers, once a row has come to rest. The array starts with the value of
   * each net, and goes on with a few flags of 0 or 1 and the bits of each RAM. Its length depends
   * only on the circuit.
   *
   * @throws UndecidedException if the circuit has too much RAM
   */
  public byte[] save() {
    byte[] state = engine.flipFlops.save();
    return engine.others == null ? state : engine.others.memories.appendTo(state);
  }

  /**
   * Goes on from what {@link #save} gave for the same circuit. This simulator must be new or at
   * rest. Listeners do not hear the jump, and time and row numbers run on.
   */
  public void restore(byte[] state) {
    engine.restore(state);
  }

  /** A net's present value. */
  public byte value(int net) {
    return engine.values[net];
  }

  /** A word of one of {@link Netlist#memories}, from its most significant bit. */
  public byte[] memoryWord(int memory, int address) {
    return Objects.requireNonNull(engine.others).memories.read(memory, address);
  }

  /** The first fight on each shared net that has had one. */
  public List<Fight> fights() {
    return List.copyOf(fights.values());
  }

  /** The present row of outputs. */
  public byte[] outputs() {
    byte[] outputs = new byte[netlist.outputBits()];
    for (int bit = 0; bit < outputs.length; bit++) {
      outputs[bit] = engine.values[netlist.outputNet(bit)];
    }
    return outputs;
  }

  /** Whether an output bit changed more than once in the last phase. */
  public boolean glitched(int outputBit) {
    return engine.meter.glitched(netlist.outputNet(outputBit));
  }

  /** The time at which the next row would start, in steps since power-up. */
  public long time() {
    return engine.now;
  }

  /**
   * The flip-flops whose value may depend on the {@link RaceRule}: those with a race of D, and
   * those whose reset or set ended together with an edge.
   */
  public BitSet racingCells() {
    BitSet cells = (BitSet) engine.flipFlops.releasedAtEdge.clone();
    engine.flipFlops.races.keySet().forEach(cells::set);
    return cells;
  }

  /** Whether there are any {@link #racingCells}. */
  public boolean hasRaced() {
    return !engine.flipFlops.races.isEmpty() || !engine.flipFlops.releasedAtEdge.isEmpty();
  }

  /** The first race of each flip-flop that has had one. */
  public List<Race> races() {
    return List.copyOf(engine.flipFlops.races.values());
  }
}
