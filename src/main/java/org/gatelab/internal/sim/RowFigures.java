package org.gatelab.internal.sim;

/**
 * What one row cost.
 *
 * @param steps from the stimulus to the last change of an output; the largest of the phases
 * @param events changes at the outputs of gates and flip-flops, over all phases
 * @param glitches output bits that change more than once within a phase, over all phases
 */
public record RowFigures(long steps, long events, long glitches) {
  /** The figures of this phase and another together. */
  public RowFigures and(RowFigures phase) {
    return new RowFigures(
        Math.max(steps, phase.steps), events + phase.events, glitches + phase.glitches);
  }
}
