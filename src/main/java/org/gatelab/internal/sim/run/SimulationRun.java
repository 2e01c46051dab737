package org.gatelab.internal.sim.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.TimedRow;
import org.gatelab.internal.sim.packed.Batch;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.sim.packed.TimedRunner;
import org.jspecify.annotations.Nullable;

/** Runs a sequence of rows once, in constant memory, on the fastest engine that can do so. */
public final class SimulationRun {
  /** Takes the result of each row, in order. It must not keep the arrays. */
  public interface RowSink {
    /** A row has come to rest, or its period is over. */
    void row(byte[] inputs, byte[] outputs, RowFigures figures);
  }

  private static final int ROWS_BETWEEN_REPORTS = 1 << 10;

  /** Beside the packed engine, this many rows with an X are run again to explain their outputs. */
  private static final int MAX_REPLAYED = 1_000;

  private final Netlist netlist;
  private final DelayModel model;
  private final Budget budget;
  private final List<Listener> listeners = new ArrayList<>();
  private OptionalInt period = OptionalInt.empty();
  private @Nullable RowSink sink;
  private long time;

  public SimulationRun(Netlist netlist, DelayModel model, Budget budget) {
    this.netlist = netlist;
    this.model = model;
    this.budget = budget;
  }

  /** Adds a listener to every change, which only the event engine can give. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Makes the clock run at this period without waiting for rest. */
  public void clockAt(int steps) {
    period = OptionalInt.of(steps);
  }

  /** Asks for each row's result. Without this, packed rows are only added up. */
  public void deliverTo(RowSink rows) {
    sink = rows;
  }

  /** The step at which the run ended. It is known if the run had a listener. */
  public long time() {
    return time;
  }

  /** Runs {@code count} rows from power-up. */
  public Summary run(long count, Supplier<byte[]> rows, EngineChoice engine) {
    return listeners.isEmpty() && period.isEmpty() && TimedRunner.packs(netlist, engine)
        ? packed(count, rows)
        : eventByEvent(
            count,
            rows,
            (simulator, inputs) ->
                period.isPresent()
                    ? simulator.run(inputs, period.getAsInt())
                    : simulator.run(inputs));
  }

  /** Runs the rows of a test bench from power-up, each at its own time. */
  public Summary run(List<TimedRow> rows) {
    Iterator<TimedRow> inputs = rows.iterator();
    Iterator<TimedRow> timed = rows.iterator();
    return eventByEvent(
        rows.size(),
        () -> inputs.next().inputs(),
        (simulator, last) -> simulator.run(timed.next()));
  }

  private Summary eventByEvent(
      long count, Supplier<byte[]> rows, BiFunction<Simulator, byte[], RowFigures> runner) {
    Simulator simulator = new Simulator(netlist, model);
    simulator.limit(budget);
    listeners.forEach(simulator::listen);
    UnknownWatch watch = new UnknownWatch(netlist, simulator);
    RowFigures total = new RowFigures(0, 0, 0);
    Optional<RuntimeException> stop = Optional.empty();
    long done = 0;
    try {
      for (; done < count; done++) {
        byte[] inputs = next(rows, done, count);
        watch.before(inputs);
        RowFigures figures = runner.apply(simulator, inputs);
        byte[] outputs = simulator.outputs();
        watch.after(done + 1, outputs);
        total = total.and(figures);
        if (sink != null) {
          sink.row(inputs, outputs, figures);
        }
      }
    } catch (OscillationException | UndecidedException e) {
      stop = Optional.of(e);
    }
    time = simulator.time();
    return new Summary(
        done,
        total.events(),
        total.glitches(),
        total.steps(),
        simulator.races(),
        simulator.fights(),
        watch.found(),
        stop.isEmpty() ? watch.unsetState(model) : Optional.empty(),
        stop);
  }

  private Summary packed(long count, Supplier<byte[]> rows) {
    Tally tally = new Tally();
    Replay replay = null;
    try (TimedRunner runner =
        new TimedRunner(netlist, model, EngineChoice.AUTO, budget, tally.andThen(this::deliver))) {
      for (long row = 0; row < count; row++) {
        byte[] inputs = next(rows, row, count);
        runner.row(inputs);
        if (UnknownWatch.hasUnknown(inputs)) {
          replay = replay == null ? new Replay() : replay;
          replay.explain(row + 1, inputs);
        }
      }
      runner.finish();
    }
    List<Unknown> unknowns = replay == null ? List.of() : replay.watch.found();
    return new Summary(
        tally.count(),
        tally.events(),
        tally.glitches(),
        tally.worstSteps(),
        List.of(),
        List.of(),
        unknowns,
        Optional.empty(),
        Optional.empty());
  }

  private byte[] next(Supplier<byte[]> rows, long done, long count) {
    if (done % ROWS_BETWEEN_REPORTS == 0) {
      budget.progress("rows", done, count);
    }
    return rows.get();
  }

  private void deliver(Batch batch) {
    for (int i = 0; sink != null && i < batch.size(); i++) {
      sink.row(batch.inputs(i), batch.outputs(i), batch.figures(i));
    }
  }

  /**
   * Explains the unknown outputs of a packed run by running single rows again on the event engine.
   * Without state, an X at an output can only come from an X in the same row.
   */
  private final class Replay {
    private final Simulator simulator = new Simulator(netlist, model);
    private final UnknownWatch watch = new UnknownWatch(netlist, simulator);
    private int replayed;

    void explain(long row, byte[] inputs) {
      if (replayed == 0 && row > 1) {
        simulator.run(new byte[inputs.length]); // Gets past power-up, where init still counts.
      }
      if (replayed < MAX_REPLAYED) {
        replayed++;
        watch.before(inputs);
        simulator.run(inputs);
        watch.after(row, simulator.outputs());
      }
    }
  }
}
