package org.gatelab.internal.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A transition with all that is needed to run it again.
 *
 * @param state what {@link Simulator#save} gave before it; null for a circuit without memory
 */
record Move(byte[] from, byte[] to, byte @Nullable [] state) {
  boolean isSingleChange() {
    int first = Arrays.mismatch(from, to);
    return first >= 0 && Arrays.equals(from, first + 1, from.length, to, first + 1, to.length);
  }
}
