package org.gatelab.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.io.PowerUpAdvice;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.sim.run.PowerUpValues;
import org.gatelab.internal.sim.run.UnknownOrigin;
import org.gatelab.internal.sim.run.UnknownTracer;
import org.jspecify.annotations.Nullable;

/**
 * A simulation that is kept between calls, each of which names all rows since power-up. Rows that
 * it has run already are not run again. If any of those has changed or is gone, it starts afresh.
 * It keeps the changes of only the latest rows, so its memory is bounded. Thread-safe.
 */
public final class SimulationSession {
  /** The most rows since power-up. */
  public static final int MAX_ROWS = 10_000;

  /** The most rows whose changes are kept. */
  public static final int MAX_RECENT_ROWS = 24;

  /** The most events that are kept of the rows before the last. */
  private static final int MAX_RECENT_EVENTS = 20_000;

  /**
   * The latest rows of a run, change by change.
   *
   * @param initial the value of each net before these rows
   * @param figures one for each row since power-up that came to rest
   * @param warnings of races, and of drivers that fight
   * @param oscillation what ended the run early, in the row after those
   * @param end the step at which the run ended
   */
  public record Timeline(
      byte[] initial,
      Trace trace,
      List<RowFigures> figures,
      List<Diagnostic> warnings,
      Optional<OscillationException> oscillation,
      long end) {}

  private final Netlist netlist;
  private @Nullable Run kept;
  private long rowsSimulated;

  public SimulationSession(Netlist netlist) {
    this.netlist = netlist;
  }

  public Netlist netlist() {
    return netlist;
  }

  /** Runs one or more rows, up to the first that oscillates. */
  public synchronized Timeline timeline(List<byte[]> rows, Budget budget) {
    Run run = advance(rows, budget);
    Trace trace = RowRecorder.join(run.recent, netlist.netCount());
    Diagnostics warnings = new Diagnostics();
    run.simulator.races().forEach(race -> race.warn(netlist, warnings));
    Fight.warn(run.simulator.fights(), netlist, warnings);
    return new Timeline(
        RowRecorder.initial(trace, netlist.netCount()),
        trace,
        List.copyOf(run.figures),
        warnings.all(),
        run.oscillation,
        run.simulator.time());
  }

  /** Explains a net's value at a step of these rows. */
  public synchronized Explainer.Explanation explain(
      List<byte[]> rows, int net, long time, Budget budget) {
    Explainer recent = new Explainer(netlist, net, time);
    if (kept != null && kept.isStartOf(rows)) {
      advance(rows, budget).recent.forEach(recent::add);
    }
    if (recent.hasKnownValue()) {
      return recent.explanation(List.of(), "");
    }
    // An X, or a change before the latest rows, can only be traced by running from power-up.
    Explainer all = new Explainer(netlist, net, time);
    UnknownTracer unknowns = new UnknownTracer(netlist);
    Run run = new Run();
    run.simulator.listen(all.untilStep(unknowns));
    for (int row = 0;
        row < rows.size() && run.oscillation.isEmpty() && run.simulator.time() <= time;
        row++) {
      run.add(rows.get(row), budget);
      all.add(run.recorder.row());
    }
    List<UnknownOrigin> origins = all.isUnknown() ? unknowns.of(net) : List.of();
    String wayOut =
        origins.stream().anyMatch(UnknownOrigin::isFromPowerUp)
            ? PowerUpAdvice.hint(
                netlist,
                PowerUpValues.find(netlist, rows.get(0), DelayModel.INERTIAL, new int[] {net}))
            : "";
    return all.explanation(origins, wayOut);
  }

  /** How many rows this session has simulated in all. */
  synchronized long rowsSimulated() {
    return rowsSimulated;
  }

  private Run advance(List<byte[]> rows, Budget budget) {
    Run run = kept != null && kept.isStartOf(rows) ? kept : new Run();
    // A simulator is of no use once a row has thrown, so it is kept only if all goes well.
    kept = null;
    while (run.rows.size() < rows.size() && run.oscillation.isEmpty()) {
      run.add(rows.get(run.rows.size()), budget);
    }
    kept = run;
    return run;
  }

  /** A simulator, with the rows that it has run since power-up. */
  private final class Run {
    final Simulator simulator = new Simulator(netlist);
    final RowRecorder recorder = new RowRecorder();
    final List<byte[]> rows = new ArrayList<>();
    final List<RowFigures> figures = new ArrayList<>();
    final List<Trace> recent = new ArrayList<>();
    Optional<OscillationException> oscillation = Optional.empty();

    Run() {
      simulator.listen(recorder);
    }

    /** Whether {@code wanted} begins with all the rows that have been run. */
    boolean isStartOf(List<byte[]> wanted) {
      return rows.size() <= wanted.size()
          && IntStream.range(0, rows.size())
              .allMatch(row -> Arrays.equals(rows.get(row), wanted.get(row)));
    }

    void add(byte[] row, Budget budget) {
      budget.check();
      simulator.limit(budget);
      rows.add(row);
      rowsSimulated++;
      try {
        figures.add(simulator.run(row));
      } catch (OscillationException e) {
        oscillation = Optional.of(e);
      }
      recent.add(recorder.row());
      while (recent.size() > MAX_RECENT_ROWS || eventsBeforeLastRow() > MAX_RECENT_EVENTS) {
        recent.remove(0);
      }
    }

    private long eventsBeforeLastRow() {
      return figures.subList(rows.size() - recent.size(), rows.size() - 1).stream()
          .mapToLong(RowFigures::events)
          .sum();
    }
  }
}
