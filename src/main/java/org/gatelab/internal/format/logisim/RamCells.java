package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.filled;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.netlist.MemoryImage;
import org.jspecify.annotations.Nullable;

/**
 * The words of one of Logisim's RAMs. A {@code ram} component is written at an edge and has no
 * clear, so a small RAM that needs more is built from flip-flops.
 */
final class RamCells {
  /** The most bits that are built from flip-flops. */
  private static final int SMALL = 4096;

  /** The width of the number of clears so far, which no simulation lives to use up. */
  private static final int CLEARS_BITS = 32;

  private final PartLogic logic;
  private final BlockLogic block;
  private final MemoryImage contents;
  private final boolean unclocked;
  private final int clear;
  private int @Nullable [] clears;

  RamCells(PartLogic logic, MemoryImage contents) {
    this.logic = logic;
    this.contents = contents;
    block = logic.block();
    unclocked = LogisimMemories.hasNoClock(logic.part());
    clear = block.bit("clear", ZERO);
  }

  static boolean isSmall(LogisimPart part) {
    return (long) part.number("dataWidth") << part.number("addrWidth") <= SMALL;
  }

  /**
   * Adds a share of the words, and gives the one at an address.
   *
   * @param bank it has the words whose number leaves this remainder when divided by {@code banks}
   * @param lowestBit it has their bits from this one on, as many as {@code d} has
   */
  int[] read(int bank, int banks, int lowestBit, int[] address, int[] d, int writes) {
    MemoryImage share = new MemoryImage(address.length);
    long mask = -1L >>> (Long.SIZE - d.length);
    contents
        .usedAddresses()
        .filter(at -> at % banks == bank)
        .forEach(at -> share.set(at / banks, (contents.ones(at) >>> lowestBit) & mask, 0));
    if ((unclocked || clear != ZERO) && isSmall(logic.part())) {
      return flipFlops(share, address, d, writes);
    }
    int stores = logic.and(writes, logic.not(clear));
    int[] word = memory(share, address, d, stores);
    if (clear != ZERO) {
      word = logic.masked(logic.and(logic.not(clear), isFresh(address, stores)), word);
    }
    return unclocked ? block.choose(stores, d, word) : word;
  }

  private int[] flipFlops(MemoryImage share, int[] address, int[] d, int writes) {
    int[] stores = logic.decoded(address, writes);
    List<int[]> words = new ArrayList<>();
    for (int at = 0; at < stores.length; at++) {
      BlockLogic.State state = block.state(d.length, BigInteger.valueOf(share.ones(at)));
      state.force(clear, filled(ZERO, d.length));
      if (unclocked) {
        state.force(stores[at], d);
      } else {
        state.clocked(
            block.choose(stores[at], d, state.q()), block.bit("clk", ZERO), logic.isFalling());
      }
      words.add(state.q());
    }
    return logic.selected(address, words);
  }

  /** Without a clock, the end of a write is the edge. */
  private int[] memory(MemoryImage words, int[] address, int[] d, int stores) {
    return block.memory(
        Component.RAM,
        Map.of(
            "bits",
            d.length,
            "addressBits",
            address.length,
            "edge",
            unclocked ? "falling" : logic.edge()),
        words,
        Map.of(
            "address",
            address,
            "d",
            d,
            "write",
            wordOf(unclocked ? ONE : stores),
            "clk",
            unclocked ? wordOf(stores) : logic.control("clk", ZERO)));
  }

  /**
   * Whether a word has been written since the last clear. A second memory notes for each word how
   * many clears there had been when it was written.
   */
  private int isFresh(int[] address, int stores) {
    if (clears == null) {
      clears =
          logic.output(
              "q", Component.COUNTER, Map.of("bits", CLEARS_BITS), Map.of("clk", wordOf(clear)));
    }
    int[] noted = memory(new MemoryImage(address.length), address, clears, stores);
    return logic
        .output(
            "eq",
            Component.COMPARATOR,
            Map.of("bits", CLEARS_BITS),
            Map.of("a", noted, "b", clears))[0];
  }
}
