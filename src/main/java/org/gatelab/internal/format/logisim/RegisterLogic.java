package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.filled;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;

/**
 * What Logisim's flip-flops and registers do. They start at 0, clear beats preset, and they keep
 * their value while a data input is open, apart from the register of evolution.
 */
final class RegisterLogic {
  /** How many gate delays each takes in Logisim. */
  private static final int FLIP_FLOP_STEPS = 5;

  static final int REGISTER_STEPS = 8;
  private static final int SHIFT_STEPS = 4;

  private RegisterLogic() {}

  static Meaning dataFlipFlop(LogisimPart part) {
    return PartLogic.of(
        part,
        FLIP_FLOP_STEPS,
        logic ->
            driveBoth(
                logic, stored(logic, logic.block().word("d", ZERO), enable(logic, "d"), ONE)[0]));
  }

  /** A T or a JK flip-flop, whose inputs have the names of the component's. */
  static Meaning flipFlop(LogisimPart part, Component kind, String... inputs) {
    return PartLogic.of(
        part,
        FLIP_FLOP_STEPS,
        logic -> {
          Map<String, int[]> words = new HashMap<>();
          Arrays.stream(inputs).forEach(pin -> words.put(pin, logic.control(pin, ZERO)));
          clocked(logic, kind, words, enable(logic, inputs));
        });
  }

  /** It keeps its value while both inputs are 1. */
  static Meaning setResetFlipFlop(LogisimPart part) {
    return PartLogic.of(
        part,
        FLIP_FLOP_STEPS,
        logic -> {
          int s = logic.block().bit("s", ZERO);
          int r = logic.block().bit("r", ZERO);
          int sets = logic.and(s, logic.not(r));
          int resets = logic.and(r, logic.not(s));
          int enable = enable(logic, "s", "r");
          if (logic.isTransparent()) {
            BlockLogic.State state = cleared(logic, 1, ONE);
            int open = logic.and(enable, logic.isOpenForData());
            state.force(logic.and(open, resets), wordOf(ZERO));
            state.force(logic.and(open, sets), wordOf(ONE));
            driveBoth(logic, state.q()[0]);
          } else {
            clocked(logic, Component.SR, Map.of("s", wordOf(sets), "r", wordOf(resets)), enable);
          }
        });
  }

  /** Logisim-ITA's has a chip select, without which it ignores all else and lets go of q. */
  static Meaning register(LogisimPart part) {
    return PartLogic.of(
        part,
        REGISTER_STEPS,
        logic -> {
          int selected = logic.isSelected();
          boolean keeps = logic.block().isOpen("d") && !part.flag("storesUndefined");
          int enable = keeps ? ZERO : logic.and(selected, enable(logic));
          int[] d = keeps ? filled(ZERO, part.width()) : logic.block().word("d");
          logic.block().driveWhile(selected, "q", stored(logic, d, enable, selected));
        });
  }

  /** Each bit of the stages is a shift register of its own. */
  static Meaning shiftRegister(LogisimPart part) {
    return PartLogic.of(part, SHIFT_STEPS, RegisterLogic::shift);
  }

  private static void shift(PartLogic logic) {
    BlockLogic block = logic.block();
    int length = logic.part().number("length");
    int[] in = block.word("in");
    int[][] stages = new int[length][in.length];
    for (int bit = 0; bit < in.length; bit++) {
      Map<String, int[]> inputs = new HashMap<>();
      inputs.put("sin", wordOf(in[bit]));
      inputs.put("clk", logic.control("clk", ZERO));
      inputs.put("en", logic.control("shift", ONE));
      inputs.put("reset", logic.control("clear", ZERO));
      if (!block.isOpen("load")) {
        int own = bit;
        inputs.put("load", block.word("load"));
        inputs.put("d", IntStream.range(0, length).map(i -> block.word("d" + i)[own]).toArray());
      }
      int[] q =
          logic.output(
              "q", Component.SHIFT_REGISTER, Map.of("bits", length, "edge", logic.edge()), inputs);
      for (int i = 0; i < length; i++) {
        stages[i][bit] = q[i];
      }
    }
    IntStream.range(0, length).forEach(i -> block.drive("q" + i, stages[i]));
    block.drive("out", stages[length - 1]);
  }

  /** A word that takes {@code d} as the trigger says. Clear and preset need {@code selected}. */
  private static int[] stored(PartLogic logic, int[] d, int enable, int selected) {
    BlockLogic block = logic.block();
    int clock = logic.isTransparent() ? ZERO : block.bit("clk", ZERO);
    if (!logic.isTransparent() && block.isOpen("preset")) {
      int clear = logic.and(selected, block.bit("clear", ZERO));
      return logic.output(
          "q",
          Component.REGISTER,
          Map.of("bits", d.length, "edge", logic.edge()),
          Map.of("d", d, "clk", wordOf(clock), "en", wordOf(enable), "reset", wordOf(clear)));
    }
    BlockLogic.State state = cleared(logic, d.length, selected);
    if (logic.isTransparent()) {
      state.force(logic.and(enable, logic.isOpenForData()), d);
    } else {
      state.clocked(block.choose(enable, d, state.q()), clock, logic.isFalling());
    }
    return state.q();
  }

  /** Flip-flops with the part's clear and preset. */
  static BlockLogic.State cleared(PartLogic logic, int bits, int selected) {
    BlockLogic block = logic.block();
    BlockLogic.State state = block.state(bits, BigInteger.ZERO);
    state.force(logic.and(selected, block.bit("clear", ZERO)), filled(ZERO, bits));
    state.force(logic.and(selected, block.bit("preset", ZERO)), filled(ONE, bits));
    return state;
  }

  private static void clocked(
      PartLogic logic, Component kind, Map<String, int[]> data, int enable) {
    Map<String, int[]> inputs = new HashMap<>(data);
    inputs.put("clk", logic.control("clk", ZERO));
    inputs.put("en", wordOf(enable));
    inputs.put("reset", logic.control("clear", ZERO));
    inputs.put("set", logic.control("preset", ZERO));
    driveBoth(logic, logic.output("q", kind, Map.of("edge", logic.edge()), inputs)[0]);
  }

  private static void driveBoth(PartLogic logic, int q) {
    logic.block().drive("q", q);
    logic.block().drive("qn", logic.not(q));
  }

  /** The enable, which is 0 if one of the data inputs is open. */
  private static int enable(PartLogic logic, String... data) {
    return Arrays.stream(data).anyMatch(logic.block()::isOpen)
        ? ZERO
        : logic.block().bit("en", ONE);
  }
}
