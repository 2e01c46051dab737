package org.gatelab.internal.sim.run;

import java.util.List;

/**
 * Where an X comes from.
 *
 * @param nets the input, the flip-flop's or gate's output, or the unknown nets of the loop
 * @param row the row in which an input was X or an X was stored, from 1; otherwise 0
 * @param earlier for a flip-flop or a loop that took an X, the first origins of that X, as far as
 *     known
 */
public record UnknownOrigin(Kind kind, List<Integer> nets, long row, List<UnknownOrigin> earlier) {
  /** What kind of thing holds the X. */
  public enum Kind {
    /** An input that is driven with X. */
    INPUT,
    /** A loop of gates that has had no value since power-up. */
    UNSET_LOOP,
    /** A loop of gates that took an X, and holds it. */
    LOOP,
    /** A flip-flop that has held X since power-up. */
    UNSET_FLIP_FLOP,
    /** A flip-flop that took an X from D, or had one on its clock, reset or set. */
    FLIP_FLOP,
    /** A gate whose result is still on its way, because the clock does not wait. */
    UNSETTLED,
    /** A net that is Z, which whatever reads it takes for an X. */
    FLOATING,
    /** A shared net that is driven both ways. */
    FIGHT,
    /** An output of a memory whose word holds an X. */
    MEMORY
  }

  /** Whether the X is one that a loop or a flip-flop has had since power-up, or a copy of one. */
  public boolean isFromPowerUp() {
    return kind == Kind.UNSET_LOOP
        || kind == Kind.UNSET_FLIP_FLOP
        || (kind == Kind.LOOP && earlier.isEmpty())
        || earlier.stream().anyMatch(UnknownOrigin::isFromPowerUp);
  }

  static UnknownOrigin of(Kind kind, int net, long row) {
    return new UnknownOrigin(kind, List.of(net), row, List.of());
  }
}
