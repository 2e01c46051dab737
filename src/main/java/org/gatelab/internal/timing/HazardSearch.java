package org.gatelab.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Batch;
import org.gatelab.internal.sim.packed.TernarySimulator;

/**
 * Examines changes of a single input for two sorts of hazard: those that the simulation showed, and
 * the static ones that it did not, but that a {@link TernarySimulator} finds for other delays.
 *
 * <p>In a circuit with state, the flip-flops that switched in the simulation may switch at any time
 * and in any order, and the others hold. So a pulse that other delays would send into a clock, set
 * or reset is not followed up.
 */
final class HazardSearch implements Consumer<Batch>, Listener {
  private final Netlist netlist;
  private final HazardLog observed;
  private final HazardLog potential;
  private TernarySimulator ternary;
  private final int[] sources;

  /** The moves that wait in the lanes of {@link #ternary} until all lanes are used. */
  private final List<Move> waiting = new ArrayList<>();

  /** For each output bit and each of 0 and 1, the waiting moves in which it held that value. */
  private final long[][] steady;

  /**
   * The inputs, flip-flops and outputs of memories that have changed in the move that is running.
   */
  private final IntList switched = new IntList();

  /** A search in a circuit in which replaying a transition takes about {@code work} changes. */
  HazardSearch(Netlist netlist, long work) {
    this.netlist = netlist;
    observed = new HazardLog(netlist, work);
    potential = new HazardLog(netlist, work);
    ternary = new TernarySimulator(netlist, Long.SIZE);
    sources = ternary.sources();
    steady = new long[netlist.outputBits()][2];
  }

  /** Takes in changes of one input of a circuit without memory. */
  @Override
  public void accept(Batch batch) {
    IntFunction<Move> moves = lane -> new Move(batch.from(lane), batch.inputs(lane), null);
    for (int output = 0; output < netlist.outputBits(); output++) {
      BitSet dynamic = batch.glitches(output, Logic.ZERO, Logic.ONE);
      dynamic.or(batch.glitches(output, Logic.ONE, Logic.ZERO));
      for (byte value = Logic.ZERO; value <= Logic.ONE; value++) {
        observed.add(
            output, Hazard.Kind.between(value, value), batch.glitches(output, value, value), moves);
      }
      observed.add(output, Hazard.Kind.DYNAMIC, dynamic, moves);
    }
    observed.endGroup(batch.size());
    if (batch.size() > ternary.lanes()) {
      ternary = new TernarySimulator(netlist, batch.size());
    }
    ternary.set(batch);
    addPotential(batch.size(), batch::steady, moves);
  }

  @Override
  public void phase(long row, long time) {
    switched.clear();
  }

  @Override
  public void change(long time, int net, byte value) {
    int cell = netlist.driver(net);
    if (cell < 0 || !netlist.type(cell).isGate() || netlist.type(cell) == CellType.MEMORY) {
      switched.add(net);
    }
  }

  /** Takes in one change of one input, just run by a simulator to which this search listens. */
  void add(Move move, byte[] outputsBefore, Simulator simulator) {
    int lane = waiting.size();
    byte[] outputs = simulator.outputs();
    for (int bit = 0; bit < outputs.length; bit++) {
      if (outputsBefore[bit] >= Logic.X || outputs[bit] >= Logic.X) {
        continue;
      }
      if (simulator.glitched(bit)) {
        Hazard.Kind kind = Hazard.Kind.between(outputsBefore[bit], outputs[bit]);
        observed.add(bit, kind, BitSet.valueOf(new long[] {1}), only -> move);
      } else if (outputsBefore[bit] == outputs[bit]) {
        steady[bit][outputs[bit]] |= 1L << lane;
      }
    }
    observed.endGroup(1);
    byte[] state = Objects.requireNonNull(move.state());
    for (int net : sources) {
      ternary.set(net, lane, state[net]);
    }
    for (int i = 0; i < switched.size(); i++) {
      ternary.set(switched.get(i), lane, Logic.X);
    }
    waiting.add(move);
    if (waiting.size() == Long.SIZE) {
      examineWaiting();
    }
  }

  private void examineWaiting() {
    addPotential(
        waiting.size(),
        (bit, value) -> BitSet.valueOf(new long[] {steady[bit][value]}),
        waiting::get);
    waiting.clear();
    Arrays.stream(steady).forEach(lanes -> Arrays.fill(lanes, 0));
  }

  /** Gives the lanes in which an output held a value in the simulation. */
  private interface SteadyLanes {
    BitSet of(int outputBit, byte value);
  }

  private void addPotential(int size, SteadyLanes held, IntFunction<Move> moves) {
    ternary.spread();
    for (int output = 0; output < netlist.outputBits(); output++) {
      BitSet unknown = ternary.unknown(netlist.outputNet(output));
      for (byte value = Logic.ZERO; value <= Logic.ONE && !unknown.isEmpty(); value++) {
        BitSet lanes = held.of(output, value);
        lanes.and(unknown);
        potential.add(output, Hazard.Kind.between(value, value), lanes, moves);
      }
    }
    potential.endGroup(size);
  }

  Hazards<Hazard> observed(boolean exhaustive, TransitionReplay replay) {
    return observed.finish(
        exhaustive, seen -> replay.hazard(seen.move(), seen.output(), seen.kind()));
  }

  Hazards<PotentialHazard> potential(boolean exhaustive) {
    if (!waiting.isEmpty()) {
      examineWaiting();
    }
    return potential.finish(
        exhaustive,
        found ->
            new PotentialHazard(
                found.output(), found.kind(), found.move().from(), found.move().to()));
  }
}
