package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a long phase never ends, by finding a state that recurs. It compares each state with
 * one snapshot, which is retaken after ever longer windows, so it needs constant memory and finds a
 * cycle within a few times its start and length. This is Brent's cycle detection (R. P. Brent, "An
 * improved Monte Carlo factorization algorithm", BIT 20, 1980).
 *
 * <p>Only the most upstream active loop and its <em>cone</em>, the nets that feed it, are compared.
 * Nothing else can influence them, so the proof holds, and a ring is found even while it clocks a
 * counter that would take ages to repeat.
 */
final class OscillationWatch implements Listener {
  private static final int FIRST_WINDOW = 16;

  private final EventEngine engine;
  private final List<int[]> loops;
  private final BitSet active = new BitSet();
  private long window = FIRST_WINDOW;
  private long roundsLeft = FIRST_WINDOW;

  private int[] loop = new int[0];
  private BitSet cone = new BitSet();
  private boolean coneChanged;

  private byte @Nullable [] snapshot;
  private long[] snapshotFuture = new long[0];
  private long snapshotTime;
  private final BitSet differing = new BitSet();
  private int differences;

  /** {@code loops} holds the nets of each loop, the most upstream first. */
  OscillationWatch(EventEngine engine, List<int[]> loops) {
    this.engine = engine;
    this.loops = loops;
  }

  @Override
  public void change(long time, int net, byte value) {
    active.set(net);
    if (cone.get(net)) {
      coneChanged = true;
      if (snapshot != null && differing.get(net) != (value != snapshot[net])) {
        differing.flip(net);
        differences += differing.get(net) ? 1 : -1;
      }
    }
  }

  /** Call after each round. Throws an {@link OscillationException} once a state has recurred. */
  void afterRound(long row) {
    if (coneChanged && snapshot == null) {
      snapshot = engine.values.clone();
      snapshotFuture = future();
      snapshotTime = engine.now;
      active.clear();
    } else if (coneChanged && differences == 0 && Arrays.equals(snapshotFuture, future())) {
      int[] changing = Arrays.stream(loop).filter(active::get).toArray();
      throw new OscillationException(engine.netlist, changing, engine.now - snapshotTime, row);
    }
    coneChanged = false;
    if (--roundsLeft == 0) {
      window *= 2;
      roundsLeft = window;
      chooseLoop();
    }
  }

  private void chooseLoop() {
    loop =
        loops.stream()
            .filter(nets -> Arrays.stream(nets).anyMatch(active::get))
            .findFirst()
            .orElse(new int[0]);
    cone = engine.netlist.cone(loop);
    active.clear();
    snapshot = null;
    differing.clear();
    differences = 0;
  }

  /**
   * What decides the cone's future apart from its values: the pending changes, with times counted
   * from now, and the hidden state of its flip-flops. Sorted, so that two can be compared.
   */
  private long[] future() {
    LongStream.Builder facts = LongStream.builder();
    TimingWheel wheel = engine.wheel;
    for (long time : wheel.times(engine.now)) {
      int slot = wheel.slot(time);
      for (int i = 0; i < wheel.sizes[slot]; i++) {
        int entry = wheel.buckets[slot][i];
        if (cone.get(entry >>> 2) && !engine.isCancelled(entry, time)) {
          facts.add((time - engine.now) << 32 | (entry & ~3) | engine.valueWhenDue(entry, time));
        }
      }
    }
    FlipFlops flipFlops = engine.flipFlops;
    for (int f = 0; f < flipFlops.cells.length; f++) {
      if (cone.get(engine.netlist.output(flipFlops.cells[f]))) {
        facts.add(~((long) f << 8 | flipFlops.hiddenState(f, engine.now)));
      }
    }
    OtherCells others = engine.others;
    LongStream hidden = others == null ? LongStream.empty() : others.hiddenState(cone, engine.now);
    return LongStream.concat(facts.build().sorted(), hidden).toArray();
  }
}
