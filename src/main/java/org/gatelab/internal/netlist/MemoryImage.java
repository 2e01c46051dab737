package org.gatelab.internal.netlist;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The words of a memory, in pages that are allocated when first written. A word that was never
 * written is 0. A word is two numbers: its bits that are 1, and its bits that are X.
 */
public final class MemoryImage {
  /** A page holds the words whose addresses agree above this many low bits. */
  public static final int PAGE_BITS = 10;

  private static final int PAGE_WORDS = 1 << PAGE_BITS;

  /** Each page holds the ones of a word, then its unknowns, and so on. */
  private final long[] @Nullable [] pages;

  /** The pages that are shared, with each other or with the image that this one is a copy of. */
  private final BitSet borrowed = new BitSet();

  /** An image of 2^addressBits words of 0. */
  public MemoryImage(int addressBits) {
    pages = new long[1 << Math.max(0, addressBits - PAGE_BITS)][];
  }

  /** A copy that shares its pages with {@code original}, which must not change any more. */
  public MemoryImage(MemoryImage original) {
    pages = original.pages.clone();
    borrowed.set(0, pages.length);
  }

  /** The bits of a word that are 1. */
  public long ones(int address) {
    return half(address, 0);
  }

  /** The bits of a word that are X. */
  public long unknowns(int address) {
    return half(address, 1);
  }

  private long half(int address, int which) {
    long[] page = pages[address >>> PAGE_BITS];
    return page == null ? 0 : page[2 * (address % PAGE_WORDS) + which];
  }

  /** One bit of a word as a {@link Logic} value. Bit 0 is the least significant. */
  public byte bit(int address, int bit) {
    return (unknowns(address) >>> bit & 1) != 0 ? Logic.X : (byte) (ones(address) >>> bit & 1);
  }

  /** Stores a word. A bit that is set in both numbers is X. */
  public void set(int address, long ones, long unknowns) {
    int number = address >>> PAGE_BITS;
    long[] page = pages[number];
    if (page == null || borrowed.get(number)) {
      page = page == null ? new long[2 * PAGE_WORDS] : page.clone();
      pages[number] = page;
      borrowed.clear(number);
    }
    page[2 * (address % PAGE_WORDS)] = ones & ~unknowns;
    page[2 * (address % PAGE_WORDS) + 1] = unknowns;
  }

  /** Stores a word in all of some pages, which share their room until one of them is written. */
  public void fillPages(int first, int count, long ones, long unknowns) {
    long[] page = new long[2 * PAGE_WORDS];
    Arrays.setAll(page, half -> half % 2 == 0 ? ones & ~unknowns : unknowns);
    Arrays.fill(pages, first, first + count, page);
    borrowed.set(first, first + count);
  }

  /** Whether a page has been allocated. If not, all its words are 0. */
  public boolean hasPage(int number) {
    return pages[number] != null;
  }

  /** Whether any bit is X. */
  public boolean hasUnknowns() {
    return usedAddresses().anyMatch(address -> unknowns(address) != 0);
  }

  /** The addresses of the words that are not 0, ascending. */
  public IntStream usedAddresses() {
    return IntStream.range(0, pages.length)
        .filter(this::hasPage)
        .flatMap(page -> IntStream.range(page * PAGE_WORDS, (page + 1) * PAGE_WORDS))
        .filter(address -> (ones(address) | unknowns(address)) != 0);
  }
}
