package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds the three phases of a row of two synchronous circuits. A flip-flop has one state bit, or
 * two if some flip-flop of its circuit starts as X.
 */
final class RowModel {
  private final Miter miter;
  private final BitSet clocks;
  private final Aig aig;
  private final IntList next = new IntList();
  private final Signal[] actual;
  private final Signal[] expected;

  RowModel(Miter miter, BitSet clocks) {
    this.miter = miter;
    this.clocks = clocks;
    aig = new Aig(miter.width + stateBits(miter.circuit) + stateBits(miter.specification));
    expected = row(miter.specification);
    actual = row(miter.circuit);
  }

  /** The machine whose goal is a wrong output. */
  Machine mismatch() {
    return machine(i -> actual[i].misses(aig, expected[i]));
  }

  /** The machine whose goal is an output of the specification that is not X. */
  Machine anyExpectation() {
    return machine(i -> expected[i].known(aig));
  }

  private Machine machine(IntUnaryOperator goalOfOutput) {
    int[] roots = Arrays.copyOf(next.toArray(), next.size() + 1);
    roots[next.size()] = aig.or(IntStream.range(0, expected.length).map(goalOfOutput).toArray());
    return new Machine(new Network(aig, roots), miter.width).trimmed();
  }

  private static boolean isTernary(Netlist netlist) {
    return Arrays.stream(netlist.flipFlops()).anyMatch(cell -> netlist.init(cell) == Logic.X);
  }

  private static int stateBits(Miter.Side side) {
    return side.netlist().flipFlopCount() * (isTernary(side.netlist()) ? 2 : 1);
  }

  /** Adds one side's next state, and gives its outputs at the end of the row. */
  private Signal[] row(Miter.Side side) {
    Netlist netlist = side.netlist();
    Clocking clocking = new Clocking(side, clocks);
    Encoder encoder = new Encoder(netlist, side.outputs(), aig);
    boolean ternary = isTernary(netlist);
    int[] flipFlops = netlist.flipFlops();
    int input = miter.width + next.size();
    for (int cell : flipFlops) {
      Signal state = Signal.of(Aig.input(input++) ^ startsAs(netlist, cell, Logic.ONE));
      if (ternary) {
        state = new Signal(state.one(), Aig.input(input++) ^ startsAs(netlist, cell, Logic.ZERO));
      }
      encoder.set(netlist.output(cell), state);
    }
    settle(side, encoder, Aig.FALSE);
    load(netlist, encoder, flipFlops, netlist::output);
    for (boolean rise : new boolean[] {true, false}) {
      int[] active =
          Arrays.stream(flipFlops).filter(cell -> clocking.takesOnRise(cell) == rise).toArray();
      if (active.length > 0) {
        settle(side, encoder, rise ? Aig.FALSE : Aig.TRUE);
        load(netlist, encoder, active, cell -> netlist.input(cell, Netlist.PIN_D));
      }
    }
    settle(side, encoder, Aig.FALSE);
    for (int cell : flipFlops) {
      Signal state = encoder.get(netlist.output(cell));
      next.add(state.one() ^ startsAs(netlist, cell, Logic.ONE));
      if (ternary) {
        next.add(state.zero() ^ startsAs(netlist, cell, Logic.ZERO));
      }
    }
    return Arrays.stream(side.outputs()).mapToObj(encoder::get).toArray(Signal[]::new);
  }

  /** A state bit is stored complemented if it is true at power-up. */
  private static int startsAs(Netlist netlist, int flipFlop, byte value) {
    return netlist.init(flipFlop) == value ? Aig.TRUE : Aig.FALSE;
  }

  private void settle(Miter.Side side, Encoder encoder, int clock) {
    encoder.settle(bit -> clocks.get(side.inputs()[bit]) ? clock : Aig.input(side.inputs()[bit]));
  }

  /** Gives flip-flops the values of their source nets, all at once, unless set or reset holds. */
  private void load(Netlist netlist, Encoder encoder, int[] flipFlops, IntUnaryOperator source) {
    Signal[] values = new Signal[flipFlops.length];
    for (int i = 0; i < values.length; i++) {
      int set = encoder.get(netlist.input(flipFlops[i], Netlist.PIN_SET)).one();
      int reset = encoder.get(netlist.input(flipFlops[i], Netlist.PIN_RESET)).one();
      Signal data = encoder.get(source.applyAsInt(flipFlops[i]));
      values[i] = data.setBy(aig, set).not().setBy(aig, reset).not();
    }
    for (int i = 0; i < values.length; i++) {
      encoder.set(netlist.output(flipFlops[i]), values[i]);
    }
  }
}
