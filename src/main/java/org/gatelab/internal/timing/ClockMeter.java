package org.gatelab.internal.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;

/**
 * Finds a clocked circuit's figures twice by one rule: from the changes that it hears, and from the
 * latest changes that the wiring allows.
 *
 * <p>The clock rises, falls after half a period (rounded down), and the outputs are read just
 * before it rises again. Other inputs change a period before a rising edge. A net must have settled
 * one step before it is read, so one that the next edge reads has only half a period.
 */
final class ClockMeter implements Listener {
  private final Netlist netlist;
  private final int[] clocks;
  private final BitSet readAtRise = new BitSet();
  private final BitSet readAtFall = new BitSet();
  private final Map<Arrivals.Edge, Arrivals> arrivals = new EnumMap<>(Arrivals.Edge.class);
  private long shortestPeriod = Simulator.SHORTEST_PERIOD;

  /** The edge of a clock that is running; {@code EITHER} for a change of the other inputs. */
  private Arrivals.Edge running = Arrivals.Edge.EITHER;

  private long start;
  private long periodSoFar;
  private long period;
  private long toOutput;

  ClockMeter(Netlist netlist, int[] clocks, int[] otherInputs) {
    this.netlist = netlist;
    this.clocks = clocks;
    int[] order = Levels.cellOrder(netlist).orElse(null);
    if (order == null) {
      // A loop may be a latch that either edge closes, so everything must come to rest in time.
      readAtRise.set(0, netlist.netCount());
      readAtFall.set(0, netlist.netCount());
      return;
    }
    for (Arrivals.Edge edge : Arrivals.Edge.values()) {
      int[] inputs = edge == Arrivals.Edge.EITHER ? otherInputs : clocks;
      arrivals.put(edge, new Arrivals(netlist, order, inputs, edge));
    }
    findReads(arrivalsAfter(Arrivals.Edge.RISING), arrivalsAfter(Arrivals.Edge.FALLING));
  }

  private Arrivals arrivalsAfter(Arrivals.Edge edge) {
    return Objects.requireNonNull(arrivals.get(edge));
  }

  private void findReads(Arrivals rise, Arrivals fall) {
    Arrays.stream(netlist.outputNets()).forEach(readAtRise::set);
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      int net = netlist.output(cell);
      if (!netlist.type(cell).isGate()) {
        int data = netlist.input(cell, Netlist.PIN_D);
        readAtRise.set(data, readAtRise.get(data) || rise.clocks(cell));
        readAtFall.set(data, readAtFall.get(data) || fall.clocks(cell));
      } else if (rise.reaches(net) && fall.reaches(net)) {
        // The clock's own pulses pass this gate, and must not be shorter than its delay.
        shortestPeriod = Math.max(shortestPeriod, 2L * netlist.delay(cell));
      }
    }
  }

  /** The period that a net needs if it changes {@code steps} after an edge; 0 if none. */
  private long periodFor(Arrivals.Edge edge, int net, long steps) {
    if (edge == Arrivals.Edge.RISING && readAtFall.get(net)) {
      return 2 * steps + 2;
    }
    if (edge == Arrivals.Edge.FALLING && readAtRise.get(net)) {
      return 2 * steps + 1;
    }
    return readAtRise.get(net) || readAtFall.get(net) ? steps + 1 : 0;
  }

  /** The next transition is this one. */
  void begin(Move move) {
    running = Arrivals.Edge.EITHER;
    for (int clock : clocks) {
      if (move.from()[clock] != move.to()[clock]) {
        running = move.to()[clock] == Logic.ONE ? Arrivals.Edge.RISING : Arrivals.Edge.FALLING;
      }
    }
    periodSoFar = 0;
  }

  @Override
  public void phase(long row, long time) {
    start = time;
  }

  @Override
  public void change(long time, int net, byte value) {
    periodSoFar = Math.max(periodSoFar, periodFor(running, net, time - start));
  }

  /** The transition has come to rest. */
  void end(RowFigures figures) {
    period = Math.max(period, periodSoFar);
    if (running != Arrivals.Edge.EITHER) {
      toOutput = Math.max(toOutput, figures.steps());
    }
  }

  Clocking finish() {
    long structuralPeriod = shortestPeriod;
    long structuralToOutput = 0;
    Supplier<Optional<Route>> limiting = Optional::empty;
    for (Arrivals.Edge edge : arrivals.keySet()) {
      Arrivals after = arrivalsAfter(edge);
      for (int net = 0; net < netlist.netCount(); net++) {
        long needed = after.reaches(net) ? periodFor(edge, net, after.latest(net)) : 0;
        if (needed > structuralPeriod) {
          structuralPeriod = needed;
          int end = net;
          limiting = () -> Optional.of(after.route(end));
        }
      }
      if (edge != Arrivals.Edge.EITHER) {
        long steps = after.slowestOutput().map(Route::steps).orElse(0L);
        structuralToOutput = Math.max(structuralToOutput, steps);
      }
    }
    return new Clocking(
        clocks,
        figure(toOutput, structuralToOutput),
        figure(Math.max(period, shortestPeriod), structuralPeriod),
        limiting.get());
  }

  private Clocking.Figure figure(long simulated, long structural) {
    return new Clocking.Figure(
        simulated, arrivals.isEmpty() ? OptionalLong.empty() : OptionalLong.of(structural));
  }
}
