package org.gatelab.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.sim.MemoryContents.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads and writes with X, against an array that is searched word by word. */
class MemoryContentsTest {
  private static Word word(Random random, int bits, int oneUnknownIn) {
    long unknowns = 0;
    for (int bit = 0; bit < bits; bit++) {
      unknowns |= random.nextInt(oneUnknownIn) == 0 ? 1L << bit : 0;
    }
    // Few different ones, so that reads meet the writes.
    return new Word(
        random.nextLong() & 0b11_1000_0000_0011L & ~unknowns & ((1L << bits) - 1), unknowns);
  }

  private static String text(Word word) {
    return Logic.text(new byte[] {word.bit(1), word.bit(0)});
  }

  private static String merged(String one, String other) {
    return ""
        + (one.charAt(0) == other.charAt(0) ? one.charAt(0) : 'x')
        + (one.charAt(1) == other.charAt(1) ? one.charAt(1) : 'x');
  }

  private static IntStream reached(Word address, int words) {
    return IntStream.range(0, words).filter(at -> (at & ~address.unknowns()) == address.ones());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 14})
  void anUnknownSpoilsOnlyWhatItCouldReach(int addressBits) {
    Random random = new Random(addressBits);
    for (int run = 0; run < 60; run++) {
      MemoryImage data = new MemoryImage(addressBits);
      data.set(1, 2, 0);
      MemoryContents contents =
          new MemoryContents(new Memory(2, addressBits, true, false, 1, data));
      String[] model = new String[1 << addressBits];
      Arrays.fill(model, "00");
      model[1] = "10";
      for (int step = 0; step < 30; step++) {
        Word to = word(random, addressBits, 12);
        Word value = word(random, 2, 12);
        boolean certain = random.nextInt(4) > 0;
        contents.write(to, value, certain);
        boolean replaces = certain && to.unknowns() == 0;
        reached(to, model.length)
            .forEach(at -> model[at] = replaces ? text(value) : merged(model[at], text(value)));
        Word from = word(random, addressBits, 12);
        assertThat(text(contents.read(from)))
            .isEqualTo(
                reached(from, model.length)
                    .mapToObj(at -> model[at])
                    .reduce(MemoryContentsTest::merged)
                    .orElseThrow());
      }
      assertThat(data.usedAddresses()).containsExactly(1);
    }
  }

  @Test
  void anUncertainWriteReachesHalfOfSixteenMillionWords() {
    MemoryContents contents =
        new MemoryContents(new Memory(64, 24, true, false, 1, new MemoryImage(24)));
    contents.write(new Word(0, (1 << 23) - 1), new Word(Long.MIN_VALUE, 0), true);
    assertThat(contents.read(new Word(12_345, 0))).isEqualTo(new Word(0, Long.MIN_VALUE));
    assertThat(contents.read(new Word(1 << 23, 0))).isEqualTo(Word.ZERO);
  }
}
