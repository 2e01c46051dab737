package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Cones;
import org.gatelab.internal.structure.Levels;

/**
 * Decides whether a circuit is <em>synchronous</em>: whether the values after a row follow from the
 * values before it, whatever glitches occur on the way. Only then may gates be taken as instant.
 */
final class SynchronyCheck {
  private static final long NEVER = Long.MAX_VALUE / 2;

  /** The way back from a pin through buffers and inverters, which cannot glitch. */
  private record Chain(int source, boolean inverted, long delay) {}

  private final Netlist netlist;
  private final int[] outputs;
  private final BitSet clockNets = new BitSet();

  /** The inputs that can be Z, which a flip-flop reads as X. */
  private final BitSet floating = new BitSet();

  /** The rows pulse those of the side's inputs that are in {@code jointClocks}. */
  SynchronyCheck(Miter.Side side, BitSet jointClocks) {
    netlist = side.netlist();
    outputs = side.outputs();
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      clockNets.set(netlist.inputNet(bit), jointClocks.get(side.inputs()[bit]));
      floating.set(netlist.inputNet(bit), side.canFloat(bit));
    }
  }

  boolean isSynchronous() {
    Optional<int[]> gates = Levels.gateOrder(netlist);
    if (gates.isEmpty()) {
      return false;
    }
    // A gate with a power-up value rules it out: that value may outlast an X at its inputs, or
    // make an edge when it is replaced.
    return (netlist.flipFlopCount() == 0 && Levels.isCombinational(netlist))
        || (Arrays.stream(gates.get()).allMatch(gate -> netlist.init(gate) == Logic.X)
            && Arrays.stream(netlist.flipFlops()).allMatch(this::hasCleanControls)
            && holdMargin(gates.get(), true) >= 0
            && holdMargin(gates.get(), false) >= 0);
  }

  /** Whether some D of a synchronous circuit can change in the very step of its clock edge. */
  boolean mayRace() {
    int[] gates = Levels.gateOrder(netlist).orElseThrow();
    return holdMargin(gates, true) == 0 || holdMargin(gates, false) == 0;
  }

  /** Whether a flip-flop of a synchronous circuit takes its D when the clock input rises. */
  boolean takesOnRise(int flipFlop) {
    return netlist.fallingEdge(flipFlop) == chain(flipFlop, Netlist.PIN_CLOCK).inverted();
  }

  /**
   * Whether the state of a synchronous circuit changes on this edge alone, and no D and no output
   * reads the level of the clock.
   */
  boolean usesOnlyEdge(boolean rise) {
    BitSet readsClock =
        Cones.after(netlist, cell -> netlist.type(cell).isGate(), clockNets.stream().toArray());
    return Arrays.stream(outputs).noneMatch(readsClock::get)
        && Arrays.stream(netlist.flipFlops())
            .allMatch(
                cell ->
                    takesOnRise(cell) == rise
                        && !readsClock.get(netlist.input(cell, Netlist.PIN_D))
                        && netlist.input(cell, Netlist.PIN_RESET) == Netlist.ZERO
                        && netlist.input(cell, Netlist.PIN_SET) == Netlist.ZERO);
  }

  private Chain chain(int flipFlop, int pin) {
    int net = netlist.input(flipFlop, pin);
    boolean inverted = false;
    long delay = 0;
    for (int cell = netlist.driver(net);
        cell >= 0 && netlist.fanIn(cell) == 1 && netlist.type(cell).isLogic();
        cell = netlist.driver(net)) {
      inverted ^= netlist.type(cell).inverts();
      delay += netlist.delay(cell);
      net = netlist.input(cell, 0);
    }
    return new Chain(net, inverted, delay);
  }

  private boolean hasCleanControls(int flipFlop) {
    int reset = netlist.input(flipFlop, Netlist.PIN_RESET);
    int set = netlist.input(flipFlop, Netlist.PIN_SET);
    // If a reset and a set end together, the one that a gate delays lasts longer and wins,
    // which a model without delays cannot see.
    boolean mayRace =
        reset != Netlist.ZERO
            && set != Netlist.ZERO
            && (netlist.driver(reset) >= 0 || netlist.driver(set) >= 0);
    return !mayRace
        && clockNets.get(chain(flipFlop, Netlist.PIN_CLOCK).source())
        && !floating.get(chain(flipFlop, Netlist.PIN_CLOCK).source())
        && isClean(flipFlop, Netlist.PIN_RESET, Logic.ONE)
        && isClean(flipFlop, Netlist.PIN_SET, Logic.ZERO);
  }

  /**
   * Whether a reset or a set comes from a constant or a data input through buffers and inverters
   * alone. Behind a gate it is X at first, which would destroy a power-up value of {@code opposed}.
   */
  private boolean isClean(int flipFlop, int pin, byte opposed) {
    int source = chain(flipFlop, pin).source();
    boolean direct = source == netlist.input(flipFlop, pin);
    return (source <= Netlist.ONE || netlist.inputBit(source) >= 0)
        && !clockNets.get(source)
        && !floating.get(source)
        && (direct || netlist.init(flipFlop) != opposed);
  }

  /**
   * The least time from an edge at a flip-flop to a change of its D that the same edge of the clock
   * causes. It is counted in half steps: a flip-flop with delay 0 switches half a step late, since
   * all others have taken their D by then.
   */
  private long holdMargin(int[] gates, boolean rise) {
    long[] earliest = new long[netlist.netCount()];
    Arrays.setAll(earliest, net -> clockNets.get(net) ? 0 : NEVER);
    int[] active =
        Arrays.stream(netlist.flipFlops()).filter(cell -> takesOnRise(cell) == rise).toArray();
    for (int flipFlop : active) {
      earliest[netlist.output(flipFlop)] =
          2 * edgeTime(flipFlop) + Math.max(1, 2L * netlist.delay(flipFlop));
    }
    for (int gate : gates) {
      long first = NEVER;
      for (int net : netlist.inputsOf(gate)) {
        first = Math.min(first, earliest[net]);
      }
      int delay = netlist.delay(gate);
      earliest[netlist.output(gate)] = delay == 0 ? first : 2 * (first / 2 + delay);
    }
    return Arrays.stream(active)
        .mapToLong(cell -> earliest[netlist.input(cell, Netlist.PIN_D)] - 2 * edgeTime(cell))
        .min()
        .orElse(NEVER);
  }

  private long edgeTime(int flipFlop) {
    return chain(flipFlop, Netlist.PIN_CLOCK).delay();
  }
}
