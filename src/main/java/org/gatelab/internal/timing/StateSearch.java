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
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.sim.packed.Transition;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The timing of a circuit with flip-flops or loops. A transition starts in a state that can be
 * reached from power-up with all inputs 0, and either toggles one clock or gives the other inputs a
 * new word. All are run if they fit the time; otherwise a random walk follows the nearest ones.
 */
final class StateSearch {
  /** What a move is planned to cost on one ordinary core, and the share of time for each stage. */
  private static final double NANOS_PER_NET = 25;

  private static final double NANOS_PER_MOVE = 1500;
  private static final double SEARCH_SHARE = 0.08;
  private static final double WALK_SHARE = 0.03;

  private static final long MOST_STATE_BYTES = 128 << 20;
  private static final int BYTES_BESIDE_A_STATE = 120;
  private static final int FEWEST_MOVES = 64;

  private final Netlist netlist;
  private final TimingAnalysis.Settings settings;
  private final Budget budget;
  private final int[] clocks;
  private final int[] data;
  private final ClockMeter clockMeter;
  private final Tally tally = new Tally();
  private final HazardLog log;
  private Simulator simulator;
  private @Nullable Move slowest;
  private Timing.@Nullable Oscillation oscillation;

  StateSearch(Netlist netlist, TimingAnalysis.Settings settings, Budget budget) {
    this.netlist = netlist;
    this.settings = settings;
    this.budget = budget;
    OptionalInt single = Clocks.single(netlist);
    int[] found = single.isPresent() ? new int[] {single.getAsInt()} : Clocks.inputs(netlist);
    clocks = found;
    data =
        IntStream.range(0, netlist.inputBits())
            .filter(bit -> Arrays.binarySearch(found, bit) < 0)
            .toArray();
    clockMeter = new ClockMeter(netlist, clocks, data);
    log = new HazardLog(netlist, netlist.netCount());
    simulator = newSimulator();
  }

  private Simulator newSimulator() {
    Simulator fresh = new Simulator(netlist, settings.delayModel());
    fresh.limit(budget);
    fresh.listen(clockMeter);
    return fresh;
  }

  Timing run(Structure structure) {
    simulator.run(new byte[netlist.inputBits()]);
    byte[] powerUp = simulator.save();
    boolean exhaustive = false;
    boolean cutShort = false;
    try {
      exhaustive = search(powerUp);
      if (!exhaustive) {
        walk(powerUp);
      }
    } catch (UndecidedException e) {
      cutShort = true;
    }
    Replay replay = new Replay(netlist, settings.delayModel());
    Optional<Clocking> clocking =
        clocks.length == 0 ? Optional.empty() : Optional.of(clockMeter.finish());
    return new Timing(
        netlist,
        structure,
        Arrivals.bound(netlist),
        tally,
        exhaustive,
        cutShort,
        Optional.ofNullable(slowest).map(replay::witness),
        log.finish(exhaustive, replay),
        Optional.of(new Timing.Memory(clocking, Optional.ofNullable(oscillation))));
  }

  private long movesIn(double share) {
    double each = NANOS_PER_MOVE + NANOS_PER_NET * netlist.netCount();
    return Math.max(FEWEST_MOVES, (long) (share * settings.nanos() / each));
  }

  /** Goes through the states breadth first, and says whether it came to their end. */
  private boolean search(byte[] powerUp) {
    long allowed = movesIn(SEARCH_SHARE);
    if (Math.pow(4, data.length) > allowed) {
      return false;
    }
    long mostStates = MOST_STATE_BYTES / (powerUp.length + BYTES_BESIDE_A_STATE);
    Set<ByteBuffer> seen = new HashSet<>(Set.of(ByteBuffer.wrap(powerUp)));
    Deque<byte[]> open = new ArrayDeque<>(List.of(powerUp));
    for (long done = 0; !open.isEmpty() && done < allowed && seen.size() < mostStates; ) {
      budget.progress("states", done, allowed);
      for (Move move : movesFrom(open.remove())) {
        byte[] next = make(move);
        if (seen.add(ByteBuffer.wrap(next))) {
          open.add(next);
        }
        done++;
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

  /** Half of the moves toggle a clock, a quarter one other input, and a quarter many. */
  private void walk(byte[] powerUp) {
    Random random = new Random(settings.seed());
    long moves = movesIn(WALK_SHARE);
    byte[] state = powerUp;
    for (long done = 0; done < moves; done++) {
      budget.progress("random walk", done, moves);
      boolean tick = data.length == 0 || (clocks.length > 0 && random.nextBoolean());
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
    clockMeter.begin(move);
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
    clockMeter.end(figures);
    if (slowest == null || figures.steps() > tally.worstSteps()) {
      slowest = move;
    }
    tally.add(new Transition(move.from(), move.to(), figures));
    if (move.isSingleChange()) {
      log.add(move, outputsBefore, simulator);
    }
    return simulator.save();
  }
}
