package org.gatelab.internal.timing;

import java.util.Locale;
import org.gatelab.internal.netlist.Logic;

/**
 * A change of one input after which an output changes more than once.
 *
 * @param output the output bit
 * @param first the route that makes the output's first change
 * @param second the route that undoes it
 */
public record Hazard(int output, Kind kind, byte[] from, byte[] to, Route first, Route second) {
  /** What the output should have done. */
  public enum Kind {
    /** Stayed at 0. */
    STATIC_0,
    /** Stayed at 1. */
    STATIC_1,
    /** Changed once. */
    DYNAMIC;

    /** The kind of a glitch between two known values. */
    static Kind between(byte before, byte after) {
      return before != after ? DYNAMIC : before == Logic.ZERO ? STATIC_0 : STATIC_1;
    }

    /** The usual name, such as {@code static-0}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
