package org.gatelab.internal.sim.packed;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Levels;

/**
 * Evaluates the gates of a circuit on 64 rows at once, without delays and without X, in one pass
 * over the gates. Unlike a {@link Program}, which counts through the inputs, it takes any rows, and
 * a gate may have another type in each lane. The caller keeps the state of any flip-flops.
 */
public final class LaneEvaluator {
  private final Netlist circuit;
  private final int[] order;
  private final long[] values;

  /** For each gate, the lanes in which it has another type. All 0 between runs. */
  private final long[] changedIn;

  private LaneEvaluator(Netlist circuit, int[] order) {
    this.circuit = circuit;
    this.order = order;
    values = new long[circuit.netCount()];
    values[Netlist.ONE] = -1;
    changedIn = new long[circuit.cellCount()];
  }

  /** An evaluator, unless the circuit has a loop of gates, tri-state or a memory. */
  public static Optional<LaneEvaluator> of(Netlist circuit) {
    return Levels.gateOrder(circuit)
        .filter(order -> circuit.isPlainLogic())
        .map(order -> new LaneEvaluator(circuit, order));
  }

  /** Evaluates a word for each input bit. The {@code i}th change, if any, applies in lane i. */
  public void run(long[] inputs, List<GateChange> changes) {
    for (int lane = 0; lane < changes.size(); lane++) {
      for (int gate : changes.get(lane).gates()) {
        changedIn[gate] |= 1L << lane;
      }
    }
    System.arraycopy(inputs, 0, values, circuit.inputNet(0), inputs.length);
    for (int gate : order) {
      long value = evaluate(gate, circuit.type(gate));
      for (; changedIn[gate] != 0; changedIn[gate] &= changedIn[gate] - 1) {
        int lane = Long.numberOfTrailingZeros(changedIn[gate]);
        value ^= (value ^ evaluate(gate, changes.get(lane).type())) & (1L << lane);
      }
      values[circuit.output(gate)] = value;
    }
  }

  /** A net's word in the last run. */
  public long get(int net) {
    return values[net];
  }

  /** Gives a flip-flop's output its word for the next runs. */
  public void set(int net, long word) {
    values[net] = word;
  }

  /** The word of an output bit in the last run. */
  public long output(int bit) {
    return values[circuit.outputNet(bit)];
  }

  private long evaluate(int gate, CellType type) {
    WordOperation operation = WordOperation.of(type);
    long value = values[circuit.input(gate, 0)];
    for (int pin = 1; pin < circuit.fanIn(gate); pin++) {
      value = operation.apply(value, values[circuit.input(gate, pin)]);
    }
    return type.inverts() ? ~value : value;
  }
}
