package org.gatelab.internal.timing;

import java.time.Duration;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.Structure;

/** Finds a circuit's slowest transition and its hazards by running it. */
public final class TimingAnalysis {
  /**
   * How to search.
   *
   * @param seed picks the sample, if there is one
   * @param time the deadline, and what the amount of work is planned from
   */
  public record Settings(DelayModel delayModel, EngineChoice engine, long seed, Duration time) {
    /** The time that is allowed unless the user says otherwise, in seconds. */
    public static final int USUAL_SECONDS = 30;

    double nanos() {
      return 1e6 * time.toMillis();
    }
  }

  private TimingAnalysis() {}

  /**
   * Analyses any circuit. If the time runs out, the result covers what was run until then.
   *
   * @throws OscillationException if the circuit does not come to rest after power-up
   * @throws UndecidedException if the time did not suffice for any transition
   */
  public static Timing of(Netlist netlist, Settings settings, Budget budget) {
    Structure structure = Structure.of(netlist);
    Budget limit = budget.atMost(settings.time());
    Timing timing =
        Levels.isCombinational(netlist) && netlist.memories().isEmpty()
            ? new CombinationalTiming(netlist, settings, limit).run(structure)
            : new StateTiming(netlist, settings, limit).run(structure);
    if (timing.cutShort() && timing.tally().count() == 0) {
      throw new UndecidedException(
          Phrase.of(
              "the time ran out before any transition was timed",
              Setting.TIMEOUT.ifOffered(
                  Phrase.of("; allow more with ", Setting.TIMEOUT.named()), Phrase.EMPTY)));
    }
    return timing;
  }
}
