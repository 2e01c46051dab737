package org.gatelab.internal.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Batch;

/** Counts hazards, and keeps the first of each output and kind and the earliest of the rest. */
final class HazardLog implements Consumer<Batch> {
  /** {@code serial} numbers the changes in the order in which they were run. */
  private record Sighting(long serial, int output, Hazard.Kind kind, Move move) {}

  private static final Comparator<Sighting> BY_TIME =
      Comparator.comparingLong(Sighting::serial).thenComparingInt(Sighting::output);

  /** The changes of nets, roughly, that replaying the listed hazards may take. */
  private static final long MOST_REPLAY_WORK = 10_000_000;

  private static final int FEWEST_LISTED = 8;

  private final List<Map<Hazard.Kind, Long>> counts = new ArrayList<>();
  private final List<Sighting> firsts = new ArrayList<>();
  private final NavigableSet<Sighting> others = new TreeSet<>(BY_TIME);
  private final int mostListed;
  private long changes;

  /** A log for a circuit in which replaying a transition takes about {@code work} changes. */
  HazardLog(Netlist netlist, long work) {
    for (int bit = 0; bit < netlist.outputBits(); bit++) {
      counts.add(new EnumMap<>(Hazard.Kind.class));
    }
    mostListed =
        (int) Math.max(FEWEST_LISTED, Math.min(Hazards.MOST_LISTED, MOST_REPLAY_WORK / work));
  }

  /** Takes in changes of one input of a circuit without memory. */
  @Override
  public void accept(Batch batch) {
    for (int output = 0; output < counts.size(); output++) {
      BitSet dynamic = batch.glitches(output, Logic.ZERO, Logic.ONE);
      dynamic.or(batch.glitches(output, Logic.ONE, Logic.ZERO));
      add(batch, output, Hazard.Kind.STATIC_0, batch.glitches(output, Logic.ZERO, Logic.ZERO));
      add(batch, output, Hazard.Kind.STATIC_1, batch.glitches(output, Logic.ONE, Logic.ONE));
      add(batch, output, Hazard.Kind.DYNAMIC, dynamic);
    }
    changes += batch.size();
  }

  private void add(Batch batch, int output, Hazard.Kind kind, BitSet lanes) {
    add(output, kind, lanes, lane -> new Move(batch.from(lane), batch.inputs(lane), null));
  }

  /** Takes in one change of one input, which a simulator has just run. */
  void add(Move move, byte[] outputsBefore, Simulator simulator) {
    byte[] outputs = simulator.outputs();
    for (int bit = 0; bit < outputs.length; bit++) {
      if (simulator.glitched(bit) && outputsBefore[bit] != Logic.X && outputs[bit] != Logic.X) {
        Hazard.Kind kind = Hazard.Kind.between(outputsBefore[bit], outputs[bit]);
        add(bit, kind, BitSet.valueOf(new long[] {1}), lane -> move);
      }
    }
    changes++;
  }

  private void add(int output, Hazard.Kind kind, BitSet lanes, IntFunction<Move> moves) {
    if (lanes.isEmpty()) {
      return;
    }
    int lane = lanes.nextSetBit(0);
    if (!counts.get(output).containsKey(kind)) {
      firsts.add(new Sighting(changes + lane, output, kind, moves.apply(lane)));
      lane = lanes.nextSetBit(lane + 1);
    }
    counts.get(output).merge(kind, (long) lanes.cardinality(), Long::sum);
    for (; lane >= 0 && hasRoom(changes + lane); lane = lanes.nextSetBit(lane + 1)) {
      others.add(new Sighting(changes + lane, output, kind, moves.apply(lane)));
      if (others.size() > mostListed) {
        others.pollLast();
      }
    }
  }

  private boolean hasRoom(long serial) {
    return others.size() < mostListed || serial <= others.last().serial();
  }

  Hazards finish(boolean exhaustive, Replay replay) {
    firsts.sort(Comparator.comparingInt(Sighting::output).thenComparing(Sighting::kind));
    List<Hazard> listed =
        Stream.concat(firsts.stream(), others.stream())
            .limit(mostListed)
            .map(seen -> replay.hazard(seen.move(), seen.output(), seen.kind()))
            .toList();
    return new Hazards(changes, exhaustive, counts, listed);
  }
}
