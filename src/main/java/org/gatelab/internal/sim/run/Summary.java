package org.gatelab.internal.sim.run;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Race;

/**
 * The totals of the rows that a simulation finished, and what it noticed on the way.
 *
 * @param stop the {@link OscillationException} or {@link UndecidedException} that ended it early
 */
public record Summary(
    long rows,
    long events,
    long glitches,
    long maxSteps,
    List<Race> races,
    List<Fight> fights,
    List<Unknown> unknowns,
    Optional<UnsetState> unset,
    Optional<RuntimeException> stop) {}
