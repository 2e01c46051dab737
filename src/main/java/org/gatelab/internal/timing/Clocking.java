package org.gatelab.internal.timing;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * The figures of a clocked circuit.
 *
 * @param clocks the input bits that are clocks
 * @param toOutput the steps from an edge of a clock to the last change of an output
 * @param period the shortest period, in the sense of {@link Simulator#run(byte[], int)}, at which
 *     each D and each output has settled one step before it is read
 * @param limitingRoute the route that sets the structural period
 */
public record Clocking(
    int[] clocks, Figure toOutput, Figure period, Optional<Route> limitingRoute) {
  /**
   * A figure found in two ways.
   *
   * @param simulated the worst of the transitions that were run
   * @param structural the worst that the wiring allows; empty if the circuit has a loop
   */
  public record Figure(long simulated, OptionalLong structural) {}
}
