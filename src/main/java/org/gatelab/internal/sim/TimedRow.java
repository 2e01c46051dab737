package org.gatelab.internal.sim;

import java.util.List;

/**
 * The inputs from one moment of a test bench until the next.
 *
 * @param time in steps since power-up
 * @param phases the rows of inputs that follow each other within this one step; the circuit comes
 *     to rest after each, as far as it can in no time
 * @param end the time of the next row, or {@link Long#MAX_VALUE} to run until rest
 */
public record TimedRow(long time, List<byte[]> phases, long end) {
  /** The inputs that last. */
  public byte[] inputs() {
    return phases.get(phases.size() - 1);
  }
}
