package org.gatelab.internal.draw.schematic;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What must stay above what in a column: the lower rank. All that has no rank is left to ELK.
 *
 * @param trunks the ranks of signals where they pass a column
 */
record Ranks(Map<Block, Integer> blocks, Map<Passage, Integer> trunks) {
  record Passage(int signal, int column) {}

  @Nullable Integer ofTrunk(int signal, int column) {
    return trunks.get(new Passage(signal, column));
  }
}
