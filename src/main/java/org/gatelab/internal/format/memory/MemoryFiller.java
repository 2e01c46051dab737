package org.gatelab.internal.format.memory;

import java.util.Locale;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;

/**
 * Stores words one after the other, from address 0. The first that does not fit the memory ends the
 * reading with an {@link InputException}.
 */
public final class MemoryFiller {
  private final int bits;

  private final DataSize size;
  private final Diagnostics diagnostics;
  private final MemoryImage image;
  private final boolean startsAtZero;
  private long address;

  /** The lowest address that may be written, and one past the highest. */
  private long first;

  private long words;

  /** One past the highest address that has been given a word. */
  private long end;

  /** A filler for a memory within the limits of {@link Memory}. */
  public MemoryFiller(int bits, int addressBits, DataSize size, Diagnostics diagnostics) {
    this(bits, addressBits, new MemoryImage(addressBits), size, diagnostics);
  }

  /** The same, where {@code blank} holds the words that are given no data, and is written to. */
  public MemoryFiller(
      int bits, int addressBits, MemoryImage blank, DataSize size, Diagnostics diagnostics) {
    this.bits = bits;
    words = 1L << addressBits;
    this.size = size;
    this.diagnostics = diagnostics;
    image = blank;
    startsAtZero = !blank.hasPage(0);
  }

  /** The bits in a word. */
  public int bits() {
    return bits;
  }

  /** Where the next word goes. */
  public long address() {
    return address;
  }

  /** The words so far. */
  public MemoryImage image() {
    return image;
  }

  /** Whether it has been given no word. */
  public boolean isEmpty() {
    return end == 0;
  }

  boolean isFull() {
    return address >= words;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Goes on at {@code low}, and takes words only from there to {@code high}. */
  public void keepWithin(int low, int high) {
    address = low;
    first = low;
    words = high + 1L;
  }

  /** Goes on at another address, which the file spells as {@code typed}. */
  public void moveTo(long next, String typed, Position at) {
    if (next >= words) {
      throw pastTheEnd("the address " + Text.quoted(typed) + " is past the end", at);
    } else if (next < first) {
      throw diagnostics.fatal(
          DiagnosticCode.BAD_WORD,
          at,
          "the address " + Text.quoted(typed) + " is before the start of this memory",
          "its first address is 0x" + Long.toHexString(first).toUpperCase(Locale.ROOT));
    }
    address = next;
  }

  /** Stores a word {@code count} times. The file spells it as {@code typed}. */
  public void add(MemoryWord word, long count, String typed, Position at) {
    if (word.width() > bits) {
      throw diagnostics.fatal(
          DiagnosticCode.TOO_WIDE,
          at,
          Text.quoted(typed)
              + " needs "
              + Text.count(word.width(), "bit")
              + ", and a word of this memory has "
              + bits,
          "correct the word, or give the memory more bits");
    } else if (count > words - address) {
      throw pastTheEnd(
          "there are too many words: " + Text.quoted(typed) + " goes past the end", at);
    }
    long mask = -1L >>> (Long.SIZE - bits);
    boolean zero = (word.ones() | word.unknowns()) == 0;
    long stop = zero && startsAtZero ? Math.min(address + count, end) : address + count;
    size.addWords(Math.max(stop - address, 0), at);
    store((int) address, (int) stop, word.ones() & mask, word.unknowns() & mask, at);
    address += count;
    end = Math.max(end, address);
  }

  private void store(int from, int to, long ones, long unknowns, Position at) {
    int next = from;
    while (next < to) {
      int page = next >>> MemoryImage.PAGE_BITS;
      int wholePages =
          page << MemoryImage.PAGE_BITS == next ? (to - next) >>> MemoryImage.PAGE_BITS : 0;
      if (wholePages > 0) {
        size.addPage(at);
        image.fillPages(page, wholePages, ones, unknowns);
        next += wholePages << MemoryImage.PAGE_BITS;
      } else if (image.hasPage(page)) {
        image.set(next++, ones, unknowns);
      } else if ((ones | unknowns) != 0) {
        size.addPage(at);
        image.set(next++, ones, unknowns);
      } else {
        next++;
      }
    }
  }

  private InputException pastTheEnd(String start, Position at) {
    return diagnostics.fatal(
        DiagnosticCode.BAD_WORD,
        at,
        start + " of this memory, which holds " + Text.count(words - first, "word"),
        "its last address is 0x"
            + Long.toHexString(words - 1).toUpperCase(Locale.ROOT)
            + "; shorten the data, or give the memory more address bits");
  }
}
