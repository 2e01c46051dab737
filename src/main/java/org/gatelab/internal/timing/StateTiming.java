package org.gatelab.internal.timing;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.sim.packed.Transition;
import org.gatelab.internal.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The timing of a circuit with flip-flops or loops. A transition starts in a state that can be
 * reached from power-up with all inputs 0, and either toggles one clock or gives the other inputs a
 * new word. All are run if they fit the time; otherwise a random walk follows the nearest ones.
 *
 * <p>If an output is X in some of these states, the search goes on from each state in which the
 * flip-flops and loops behind it could really power up, or from one of them if they are too many.
 */
final class StateTiming {
  /** The share of the time for each stage. */
  private static final double SEARCH_SHARE = 0.08;

  private static final double WALK_SHARE = 0.03;

  private static final int MOVES_PER_PAUSE = 256;

  private static final int MAX_POWER_UPS = 1024;

  /** Building a circuit with other power-up values costs about as much as this many moves. */
  private static final int MOVES_PER_POWER_UP = 64;

  private final Netlist netlist;
  private final TimingAnalysis.Settings settings;
  private final Budget budget;
  private final MovePlan plan;
  private final ClockInputs inputs;
  private final int[] clocks;
  private final int[] data;
  private final ClockMeter clockMeter;
  private final Tally tally = new Tally();
  private final HazardSearch hazards;
  private final Set<ByteBuffer> seen = new HashSet<>();
  private final List<PowerUp> powerUps = new ArrayList<>();

  /** The output bits that have been X at rest in this stage, and those that have had a value. */
  private final BitSet wasUnknown = new BitSet();

  private final BitSet wasKnown = new BitSet();
  private long searched;
  private @Nullable UnknownOutputs unknown;
  private Simulator simulator;
  private @Nullable Move slowest;
  private Timing.@Nullable Oscillation oscillation;

  StateTiming(Netlist netlist, TimingAnalysis.Settings settings, Budget budget) {
    this.netlist = netlist;
    this.settings = settings;
    this.budget = budget;
    plan = new MovePlan(netlist, settings);
    inputs = ClockInputs.of(netlist);
    clocks = inputs.clocks();
    data = inputs.data();
    clockMeter = new ClockMeter(netlist, clocks);
    hazards = new HazardSearch(netlist, netlist.netCount());
    powerUps.add(new PowerUp(netlist));
    simulator = newSimulator();
  }

  private Simulator newSimulator() {
    Simulator fresh = new Simulator(netlist, settings.delayModel());
    fresh.limit(budget);
    fresh.listen(clockMeter);
    fresh.listen(hazards);
    return fresh;
  }

  Timing run(Structure structure) {
    simulator.run(new byte[netlist.inputBits()]);
    byte[] powerUp = simulator.save();
    noteOutputs(simulator.outputs());
    boolean exhaustive = false;
    boolean cutShort = false;
    try {
      boolean allStates = search(List.of(powerUp));
      if (!allStates) {
        walk(powerUp, WALK_SHARE);
      }
      exhaustive = wasUnknown.isEmpty() ? allStates : searchBehindUnknowns(powerUp, allStates);
    } catch (UndecidedException e) {
      cutShort = true;
      if (unknown == null && !wasUnknown.isEmpty()) {
        unknown = unresolved(new PowerUpChoices(netlist, powerUp, wasUnknown, settings, budget));
      }
    }
    Optional<ClockFigures> clocking = Optional.empty();
    if (clocks.length > 0) {
      PeriodSearch periods = new PeriodSearch(netlist, inputs, clockMeter, settings, budget);
      try {
        periods.run(powerUps, exhaustive);
      } catch (UndecidedException e) {
        cutShort = true;
      }
      clocking = Optional.of(periods.result());
    }
    TransitionReplay replay = new TransitionReplay(netlist, settings.delayModel());
    return new Timing(
        netlist,
        structure,
        Arrivals.bound(netlist),
        tally,
        exhaustive,
        cutShort,
        Optional.ofNullable(slowest).map(replay::witness),
        hazards.observed(exhaustive, replay),
        hazards.potential(exhaustive),
        Optional.of(
            new Timing.Memory(
                clocking, Optional.ofNullable(oscillation), Optional.ofNullable(unknown))));
  }

  /** The outputs that have been X so far, before any other power-up is tried. */
  private UnknownOutputs unresolved(PowerUpChoices choices) {
    return new UnknownOutputs(
        wasUnknown.stream().toArray(),
        wasUnknown.stream().filter(bit -> !wasKnown.get(bit)).toArray(),
        choices.sources(),
        0,
        false);
  }

  /**
   * Searches again from each real power-up state that an X may stand for. Returns whether all
   * states have been run.
   */
  private boolean searchBehindUnknowns(byte[] powerUp, boolean allSoFar) {
    PowerUpChoices choices = new PowerUpChoices(netlist, powerUp, wasUnknown, settings, budget);
    UnknownOutputs named = unresolved(choices);
    unknown = named;
    if (named.sources().length == 0 && !netlist.isPlainLogic()) {
      return allSoFar; // The X is a real one, from a shared net or a memory.
    }
    long affordable = Math.min(MAX_POWER_UPS, plan.movesIn(SEARCH_SHARE) / MOVES_PER_POWER_UP);
    boolean allWays = choices.list(allSoFar ? affordable : 1);
    List<byte[]> states = new ArrayList<>();
    for (PowerUp way : choices.found()) {
      way.state(new byte[netlist.inputBits()], settings.delayModel(), budget)
          .ifPresent(states::add);
    }
    if (states.isEmpty()) {
      return false;
    }
    powerUps.addAll(choices.found());
    wasUnknown.clear();
    boolean allStates = allSoFar && search(states);
    if (!allStates) {
      walk(states.get(0), WALK_SHARE / 4);
    }
    boolean resolved = allWays && allStates && wasUnknown.isEmpty();
    int tried = allStates ? states.size() : 1;
    unknown =
        new UnknownOutputs(named.outputs(), named.throughout(), named.sources(), tried, resolved);
    return resolved;
  }

  private void noteOutputs(byte[] outputs) {
    for (int bit = 0; bit < outputs.length; bit++) {
      (outputs[bit] == Logic.X ? wasUnknown : wasKnown).set(bit);
    }
  }

  /** Goes through the states not seen yet, breadth first, and says whether it came to their end. */
  private boolean search(List<byte[]> starts) {
    long allowed = plan.movesIn(SEARCH_SHARE);
    if (Math.pow(4, data.length) > allowed) {
      return false;
    }
    Deque<byte[]> open = new ArrayDeque<>();
    for (byte[] start : starts) {
      if (seen.add(ByteBuffer.wrap(start))) {
        open.add(start);
      }
    }
    while (!open.isEmpty() && searched < allowed && seen.size() < plan.maxStates()) {
      budget.progress("states", searched, allowed);
      for (Move move : movesFrom(open.remove())) {
        byte[] next = make(move);
        if (seen.add(ByteBuffer.wrap(next))) {
          open.add(next);
        }
        searched++;
      }
    }
    return open.isEmpty();
  }

  private List<Move> movesFrom(byte[] state) {
    List<Move> moves = new ArrayList<>();
    for (int clock : clocks) {
      moves.add(toggling(state, clock));
    }
    for (long flips = 1; flips < 1L << data.length; flips++) {
      int[] chosen = BitSet.valueOf(new long[] {flips}).stream().map(i -> data[i]).toArray();
      moves.add(toggling(state, chosen));
    }
    return moves;
  }

  private Move toggling(byte[] state, int... bits) {
    byte[] from = new byte[netlist.inputBits()];
    System.arraycopy(state, netlist.inputNet(0), from, 0, from.length);
    byte[] to = from.clone();
    for (int bit : bits) {
      to[bit] ^= 1;
    }
    return new Move(from, to, state);
  }

  /**
   * Half of the moves toggle a clock, a quarter one other input, and a quarter many. With a memory,
   * the second half of the walk is nearly all clock, so that a program can run between resets.
   */
  private void walk(byte[] powerUp, double share) {
    Random random = new Random(settings.seed());
    long moves = plan.movesIn(share);
    boolean hasMemory = !netlist.memories().isEmpty();
    byte[] state = powerUp;
    for (long done = 0; done < moves; done++) {
      budget.progress("random walk", done, moves);
      boolean running = hasMemory && done > moves / 2 && random.nextInt(MOVES_PER_PAUSE) > 0;
      boolean tick = data.length == 0 || (clocks.length > 0 && (running || random.nextBoolean()));
      int[] pool = tick ? clocks : data;
      int one = pool[random.nextInt(pool.length)];
      boolean many = !tick && random.nextBoolean();
      int[] bits =
          Arrays.stream(pool).filter(bit -> bit == one || (many && random.nextBoolean())).toArray();
      state = make(toggling(state, bits));
    }
  }

  /** Runs and records a move. Gives the state after it, or before it if it never comes to rest. */
  private byte[] make(Move move) {
    budget.check();
    byte[] state = Objects.requireNonNull(move.state());
    simulator.restore(state);
    byte[] outputsBefore = simulator.outputs();
    RowFigures figures;
    try {
      figures = simulator.run(move.to());
    } catch (OscillationException e) {
      if (oscillation == null || (move.isSingleChange() && !oscillation.isFault())) {
        oscillation = new Timing.Oscillation(move.from(), move.to(), e.nets(), e.period());
      }
      simulator = newSimulator();
      return state;
    }
    clockMeter.end(move, figures);
    noteOutputs(simulator.outputs());
    if (slowest == null || figures.steps() > tally.worstSteps()) {
      slowest = move;
    }
    tally.add(new Transition(move.from(), move.to(), figures));
    if (move.isSingleChange()) {
      hazards.add(move, outputsBefore, simulator);
    }
    return simulator.save();
  }
}
