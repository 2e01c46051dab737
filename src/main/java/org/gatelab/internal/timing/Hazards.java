package org.gatelab.internal.timing;

import java.util.List;
import java.util.Map;

/**
 * The hazards under changes of a single input.
 *
 * @param changes how many such changes were run
 * @param exhaustive whether these were all that there are
 * @param counts for each output bit and each {@link Hazard.Kind}, how many of them show it
 * @param listed at most {@link #MOST_LISTED}: one of each output and kind, then more
 */
public record Hazards(
    long changes, boolean exhaustive, List<Map<Hazard.Kind, Long>> counts, List<Hazard> listed) {
  /** A large circuit lists fewer, because each one is replayed for its routes. */
  public static final int MOST_LISTED = 1000;

  /** The number of hazards found, listed or not. */
  public long total() {
    return counts.stream().flatMap(kinds -> kinds.values().stream()).mapToLong(n -> n).sum();
  }
}
