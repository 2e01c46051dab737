package org.gatelab.internal.operations;

import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.io.PowerUpAdvice;
import org.gatelab.internal.format.table.Stimulus;
import org.gatelab.internal.format.vcd.VcdWriter;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Race;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.sim.run.SimulationRun;
import org.gatelab.internal.sim.run.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Runs rows of inputs from power-up, in constant memory.
 *
 * @param period if present, the clock runs at this period without waiting for rest
 * @param listeners these hear every change
 * @param vcd if present, every change is written to it as a value change dump
 */
public record SimulateRequest(
    Netlist netlist,
    Stimulus rows,
    DelayModel model,
    EngineChoice engine,
    OptionalInt period,
    List<Listener> listeners,
    Optional<Writer> vcd) {
  /**
   * What a run found.
   *
   * @param time the step at which it ended, which is known if it had a listener
   * @param races a warning for each flip-flop that had a race
   * @param fights a warning for each bus that was driven both ways at rest
   * @param powerUp advice on state that never got a value
   */
  public record Result(
      Summary summary,
      long time,
      List<Diagnostic> races,
      List<Diagnostic> fights,
      Optional<Diagnostic> powerUp) {}

  /** Runs all rows. Each goes to {@code sink} as it ends, if there is one. */
  public Result run(SimulationRun.@Nullable RowSink sink, Budget budget) {
    SimulationRun simulation = new SimulationRun(netlist, model, budget);
    period.ifPresent(simulation::clockAt);
    listeners.forEach(simulation::listen);
    if (sink != null) {
      simulation.deliverTo(sink);
    }
    Optional<VcdWriter> dump = vcd.map(out -> new VcdWriter(netlist, out));
    dump.ifPresent(simulation::listen);
    Summary summary =
        rows.timed().isEmpty()
            ? simulation.run(rows.size(), rows::next, engine)
            : simulation.run(rows.timed());
    dump.ifPresent(writer -> writer.finish(simulation.time()));
    Diagnostics fights = new Diagnostics();
    Fight.warn(summary.fights(), netlist, fights);
    return new Result(
        summary,
        simulation.time(),
        warnings(netlist, summary.races()),
        fights.all(),
        summary.unset().map(unset -> PowerUpAdvice.note(netlist, unset)));
  }

  static List<Diagnostic> warnings(Netlist netlist, List<Race> races) {
    Diagnostics diagnostics = new Diagnostics();
    races.forEach(race -> race.warn(netlist, diagnostics));
    return diagnostics.all();
  }
}
