package org.gatelab.internal.format.memory;

import org.gatelab.internal.base.Position;

/**
 * Cuts a stream of bytes into the words of a memory, whatever their width. Big-endian, a word takes
 * the bits of each byte from the top, and is filled from its top. Little-endian, both go from the
 * bottom.
 */
final class ByteStream {
  private final MemoryFiller memory;
  private final boolean bigEndian;

  /** The word that is being filled, and the number of its bits that have been passed. */
  private long word;

  private int filled;
  private boolean touched;

  ByteStream(MemoryFiller memory, boolean bigEndian) {
    this.memory = memory;
    this.bigEndian = bigEndian;
  }

  /** Goes on at the byte with this number. */
  void moveTo(long byteAddress, String typed, Position at) {
    flush(at);
    memory.moveTo(byteAddress * Byte.SIZE / memory.bits(), typed, at);
    filled = (int) (byteAddress * Byte.SIZE % memory.bits());
  }

  /** Adds a byte, which the file spells as part of {@code typed}. */
  void add(int value, String typed, Position at) {
    for (int i = 0; i < Byte.SIZE; i++) {
      long bit = (long) value >>> (bigEndian ? Byte.SIZE - 1 - i : i) & 1;
      if (memory.isFull() && i > 0 && bit == 0) {
        // The last byte of a memory may be padded with 0s.
        continue;
      }
      if (!touched) {
        word = memory.isFull() ? 0 : memory.image().ones((int) memory.address());
        touched = true;
      }
      int place = bigEndian ? memory.bits() - 1 - filled : filled;
      word = (word & ~(1L << place)) | bit << place;
      if (++filled == memory.bits() || memory.isFull()) {
        store(typed, at);
      }
    }
  }

  /** Stores a word that the stream ends in. Its other bits stay as they were. */
  void flush(Position at) {
    if (touched) {
      store("", at);
    }
  }

  private void store(String typed, Position at) {
    memory.add(MemoryWord.of(word), 1, typed, at);
    filled = 0;
    touched = false;
  }
}
