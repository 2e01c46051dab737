package org.gatelab.internal.sim;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;

/**
 * The words of one memory while it is simulated. Addresses and words may hold X bits.
 *
 * <p>An address with X bits stands for every address that it could be. Reading it gives the bits on
 * which all those words agree. Writing to it turns to X, in each of those words, just the bits that
 * the write could change. Pages that have not been allocated stay so: such writes are remembered,
 * and are applied when a page is first needed.
 */
final class MemoryContents {
  /**
   * A number of up to 64 bits. A bit that is set in {@code unknowns} is X, and 0 in {@code ones}.
   */
  record Word(long ones, long unknowns) {
    static final Word ZERO = new Word(0, 0);

    /** The bits on which two words agree, and X elsewhere. */
    Word merge(Word other) {
      long unknown = unknowns | other.unknowns | (ones ^ other.ones);
      return new Word(ones & ~unknown, unknown);
    }

    /** Whether two addresses can be the same. */
    boolean overlaps(Word other) {
      return ((ones ^ other.ones) & ~(unknowns | other.unknowns)) == 0;
    }

    /** The {@link Logic} value of a bit, counted from the least significant. */
    byte bit(int bit) {
      return (unknowns >>> bit & 1) != 0 ? Logic.X : (byte) (ones >>> bit & 1);
    }
  }

  private static final int PAGE_BITS = MemoryImage.PAGE_BITS;

  private final MemoryImage image;
  private final long allBits;

  /** The bits of an address that choose a word within its page. */
  private final int inPage;

  /** For each uncertain address that was written to, the merge of all that was written there. */
  private final Map<Word, Word> uncertainWrites = new HashMap<>();

  /** Counts the changes of the contents. */
  long version;

  MemoryContents(Memory memory) {
    image = new MemoryImage(memory.data());
    allBits = -1L >>> (Long.SIZE - memory.bits());
    inPage = Math.min(memory.words(), 1 << PAGE_BITS) - 1;
  }

  Word read(Word address) {
    Word found = null;
    for (int page : choices(address.ones() >>> PAGE_BITS, address.unknowns() >>> PAGE_BITS)) {
      Word inThisPage = readPage(page, within(page, address));
      found = found == null ? inThisPage : found.merge(inThisPage);
      if (found.unknowns() == allBits) {
        break;
      }
    }
    return Objects.requireNonNull(found);
  }

  private Word readPage(int page, Word address) {
    if (!image.hasPage(page)) {
      return unallocated(address);
    }
    Word found = stored((int) address.ones());
    for (int each : choices(address.ones(), address.unknowns())) {
      found = found.merge(stored(each));
    }
    return found;
  }

  /** What some words of a page hold that has never had a certain write. */
  private Word unallocated(Word address) {
    Word found = Word.ZERO;
    for (Map.Entry<Word, Word> write : uncertainWrites.entrySet()) {
      found = write.getKey().overlaps(address) ? found.merge(write.getValue()) : found;
    }
    return found;
  }

  /** Writes a word. If it is not {@code certain} that the write happens, the old word may stay. */
  void write(Word address, Word data, boolean certain) {
    if (address.unknowns() == 0) {
      int at = (int) address.ones();
      allocate(at >>> PAGE_BITS);
      store(at, certain ? data : data.merge(stored(at)));
      return;
    }
    Word before = uncertainWrites.get(address);
    version += uncertainWrites.merge(address, data, Word::merge).equals(before) ? 0 : 1;
    for (int page : choices(address.ones() >>> PAGE_BITS, address.unknowns() >>> PAGE_BITS)) {
      if (image.hasPage(page)) {
        spoil(within(page, address), data);
      }
    }
  }

  private void allocate(int page) {
    if (!image.hasPage(page)) {
      image.set(page << PAGE_BITS, 0, 0);
      Word whole = new Word(page << PAGE_BITS, inPage);
      uncertainWrites.forEach(
          (address, data) -> {
            if (address.overlaps(whole)) {
              spoil(within(page, address), data);
            }
          });
    }
  }

  private void spoil(Word address, Word data) {
    for (int each : choices(address.ones(), address.unknowns())) {
      store(each, data.merge(stored(each)));
    }
  }

  /** The part of an uncertain address that lies in one page. */
  private Word within(int page, Word address) {
    return new Word(page << PAGE_BITS | (address.ones() & inPage), address.unknowns() & inPage);
  }

  private Word stored(int address) {
    return new Word(image.ones(address), image.unknowns(address));
  }

  private void store(int address, Word word) {
    if (!word.equals(stored(address))) {
      image.set(address, word.ones(), word.unknowns());
      version++;
    }
  }

  /** Every number that has these {@code ones}, and any values in the {@code unknowns}. */
  private static int[] choices(long ones, long unknowns) {
    int[] all = new int[1 << Long.bitCount(unknowns)];
    long subset = 0;
    for (int i = 0; i < all.length; i++) {
      all[i] = (int) (ones | subset);
      subset = (subset - unknowns) & unknowns;
    }
    return all;
  }
}
