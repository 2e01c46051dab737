package org.gatelab.internal.sim;

import java.util.List;

/**
 * The inputs from one moment of a test bench until the next.
 *
 * @param time in steps since power-up
 * @param phases the rows of inputs that follow each other within this one step; the circuit comes
 *     to rest after each, as far as it can in no time
 * @param end the time of the next row, or {@link Long#MAX_VALUE} to run until rest
 * @param preset whether the first phase has the values from before time 0, which make no edge;
 *     after it, as in a Verilog simulator, a clock that leaves X for its active level has an edge
 */
public record TimedRow(long time, List<byte[]> phases, long end, boolean preset) {
  /** The inputs that last. */
  public byte[] inputs() {
    return phases.get(phases.size() - 1);
  }
}
