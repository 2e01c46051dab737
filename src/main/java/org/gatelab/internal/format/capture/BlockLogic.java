package org.gatelab.internal.format.capture;

import java.math.BigInteger;
import java.util.Map;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.MemoryImage;

/**
 * The means to say what a {@link Meaning.Block} does. A <em>value</em> is one of {@link #gates}, or
 * a constant. A <em>word</em> is an array of values from the least significant bit.
 *
 * <p>All that is built takes no time, apart from flip-flops, memories and one last step at each
 * output. So the block switches as one, and sends out no glitch of its own.
 */
public interface BlockLogic {
  /** Flip-flops whose inputs may depend on their own outputs. */
  interface State {
    /** What they hold. */
    int[] q();

    /** Makes them store {@code d} at an edge. Without this call they have no clock. */
    void clocked(int[] d, int clock, boolean falling);

    /** Makes them take a word at once while {@code active} is 1. An earlier call wins. */
    void force(int active, int[] word);
  }

  /** Plans gates between the pins and the components. */
  GatePlan gates();

  /** The word on a pin. A bit that nothing drives is Z. */
  int[] word(String pin);

  /** The same with a constant for each bit that nothing drives. */
  int[] word(String pin, int whenOpen);

  /** The value on a pin of one bit, which is Z if nothing drives it. */
  default int bit(String pin) {
    return word(pin)[0];
  }

  /** The same with a constant if nothing drives it, or if the element has no such pin. */
  default int bit(String pin, int whenOpen) {
    return isOpen(pin) ? whenOpen : bit(pin);
  }

  /** Whether the element has no such pin, or nothing drives any of its bits. */
  boolean isOpen(String pin);

  /** Whether the element has this output, and something is attached to it. */
  boolean isUsed(String pin);

  /**
   * Adds a component, and gives the word of each output by its name. An optional input is left open
   * if {@code inputs} lacks it, or has its inactive constant.
   */
  Map<String, int[]> component(
      Component kind, Map<String, ?> parameters, Map<String, int[]> inputs);

  /** The same for a ROM or a RAM, which gives its {@code q}. */
  int[] memory(
      Component kind, Map<String, ?> parameters, MemoryImage data, Map<String, int[]> inputs);

  /** Adds flip-flops that hold {@code init} at power-up. */
  State state(int bits, BigInteger init);

  /** The word {@code select ? ifOne : ifZero}. */
  int[] choose(int select, int[] ifOne, int[] ifZero);

  /** Drives an output. Nothing is built if the element has no such pin, or nothing is attached. */
  void drive(String pin, int... word);

  /** The same with a pin that is Z while {@code enable} is 0. */
  void driveWhile(int enable, String pin, int... word);

  /** A number as a word of constants, cut to a width. */
  static int[] constant(BigInteger number, int bits) {
    int[] word = new int[bits];
    for (int bit = 0; bit < bits; bit++) {
      word[bit] = number.testBit(bit) ? 1 : 0;
    }
    return word;
  }
}
