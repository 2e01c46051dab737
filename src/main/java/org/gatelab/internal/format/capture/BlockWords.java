package org.gatelab.internal.format.capture;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatelab.internal.components.Component;

/** Operations on words that the blocks of both programs need, built from components. */
public final class BlockWords {
  private BlockWords() {}

  /** One output of a component. */
  public static int[] port(Map<String, int[]> outputs, String name) {
    return Objects.requireNonNull(outputs.get(name), name);
  }

  /** One of some words, by its number. */
  public static int[] select(BlockLogic block, int[] number, List<int[]> words) {
    Map<String, int[]> inputs = new HashMap<>(Map.of("s", number));
    for (int way = 0; way < words.size(); way++) {
      inputs.put("d" + way, words.get(way));
    }
    Map<String, ?> size = Map.of("bits", words.get(0).length, "selectBits", number.length);
    return port(block.component(Component.MUX, size, inputs), "y");
  }

  /** A word in which bit {@code number} is {@code enable}, and all others are 0. */
  public static int[] decode(BlockLogic block, int[] number, int enable) {
    Map<String, int[]> inputs = Map.of("s", number, "en", new int[] {enable});
    return port(
        block.component(Component.DECODER, Map.of("selectBits", number.length), inputs), "y");
  }

  /** The number of 1s in a word, just wide enough for them all. It is a tree of adders. */
  public static int[] countOnes(BlockLogic block, int[] word) {
    if (word.length <= 1) {
      return word;
    }
    // Each adder takes one bit of the word as its carry.
    int bits = BigInteger.valueOf(word.length).bitLength() - 1;
    int half = (word.length + 1) / 2;
    int[] a = Arrays.copyOf(countOnes(block, Arrays.copyOfRange(word, 1, half)), bits);
    int[] b = Arrays.copyOf(countOnes(block, Arrays.copyOfRange(word, half, word.length)), bits);
    Map<String, int[]> total =
        block.component(
            Component.ADDER,
            Map.of("bits", bits),
            Map.of("a", a, "b", b, "cin", new int[] {word[0]}));
    int[] count = Arrays.copyOf(port(total, "sum"), bits + 1);
    count[bits] = port(total, "cout")[0];
    return count;
  }
}
