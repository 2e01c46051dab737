package org.gatelab.internal.gray;

/** Adds up transitions. */
final class Tally {
  private long worst;
  private long steps;
  private long glitches;
  private long transitions;

  void add(long itsSteps, long itsGlitches) {
    worst = Math.max(worst, itsSteps);
    steps += itsSteps;
    glitches += itsGlitches;
    transitions++;
  }

  Measurement.Steps result(boolean exhaustive) {
    return new Measurement.Steps(
        worst, (double) steps / Math.max(1, transitions), glitches, transitions, exhaustive);
  }
}
