package org.gatelab.internal.format.memory;

import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.MemoryImage;

/**
 * The data of all the memories in one load, added up within {@link Limit#DATA_WORDS}. A few
 * characters can ask for millions of words, so each is counted before it is stored.
 */
public final class DataSize {
  private long stored;
  private long allocated;

  /** Counts words, which cost time even where they replace others. */
  void addWords(long count, Position at) {
    stored += count;
    Limit.DATA_WORDS.check(stored, at);
  }

  /** Counts a page, which costs the room of all its words even if only one is used. */
  void addPage(Position at) {
    allocated += 1 << MemoryImage.PAGE_BITS;
    Limit.DATA_WORDS.check(allocated, at);
  }
}
