package org.gatelab.internal.gray.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.structure.Cost;

/**
 * What the simulator found out about one circuit.
 *
 * @param bits the number of output bits, or for an adder the width of the numbers that it adds
 * @param check how it did at its job; empty for a circuit that does none of them
 * @param clocking the further figures of a clocked circuit
 */
public record Measurement(
    String design,
    int bits,
    Cost cost,
    int depth,
    Steps steps,
    Optional<Check> check,
    Optional<Clocking> clocking) {

  /** The figures over the transitions that were run: all that there are, if {@code exhaustive}. */
  public record Steps(
      long worst, double mean, long glitches, long transitions, boolean exhaustive) {
    static Steps of(Tally tally, boolean exhaustive) {
      return new Steps(
          tally.worstSteps(), tally.meanSteps(), tally.glitches(), tally.count(), exhaustive);
    }
  }

  /**
   * A comparison with arithmetic. {@code fault} describes the first wrong word, if one was seen.
   */
  public record Check(BuiltInDesign.Job job, Optional<String> fault) {}

  /**
   * How a circuit behaves between clock edges.
   *
   * @param shortestPeriod the shortest period from which on a free-running clock gave the same
   *     words as a patient one, without a race; empty if there is none
   * @param periodIsExact whether all pulses were run, and the period just below was seen to fail
   * @param wrongWords how often the outputs showed a word that was neither the old nor the new one
   * @param unknownOutputs the output bits that were X at rest after some pulse
   */
  public record Clocking(
      OptionalInt shortestPeriod,
      boolean periodIsExact,
      long wrongWords,
      List<String> unknownOutputs) {}

  /** Whether it was seen to give a wrong word at rest. */
  public boolean isWrong() {
    return check.flatMap(Check::fault).isPresent();
  }

  /** Whether it was checked for this job. */
  public boolean does(BuiltInDesign.Job job) {
    return check.isPresent() && check.get().job() == job;
  }
}
