package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.filled;
import static org.gatelab.internal.format.logisim.PartLogic.resized;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;

/** What Logisim's counter does. Its goal is its maximum on the way up, and 0 on the way down. */
final class CounterLogic {
  private final PartLogic logic;
  private final LogisimPart part;
  private final BlockLogic block;
  private final BigInteger max;

  /** What the next edge does. Loading wins over counting. */
  private final int loads;

  private final int counts;
  private final int down;

  private CounterLogic(PartLogic logic) {
    this.logic = logic;
    part = logic.part();
    block = logic.block();
    max = part.word("max");
    int load = block.bit("load", ZERO);
    if (part.is("behavior", "old")) {
      counts = block.bit("count", ONE);
      loads = logic.and(load, logic.not(counts));
      down = logic.and(load, counts);
    } else if (part.is("behavior", "new")) {
      counts = block.bit("en", ONE);
      loads = logic.and(load, counts);
      down = block.bit("down", ZERO);
    } else {
      counts = block.bit("en", ONE);
      loads = load;
      down = logic.not(block.bit("up", ONE));
    }
  }

  static Meaning counter(LogisimPart part) {
    return PartLogic.of(
        part, RegisterLogic.REGISTER_STEPS, logic -> new CounterLogic(logic).build());
  }

  private void build() {
    boolean usual =
        part.is("ongoal", "wrap|continue") && max.signum() > 0 && block.isOpen("preset");
    int[] q = usual ? component() : flipFlops();
    block.drive("q", q);
    if (block.isUsed("carry")) {
      block.drive("carry", carry(q));
    }
  }

  /** It is 1 at the goal, whether or not the counter is enabled, but not during clear or preset. */
  private int carry(int[] q) {
    // Clear leaves it at 0, so it need only hold the carry back where that is the goal.
    int clear = down == ZERO && max.signum() > 0 ? ZERO : block.bit("clear", ZERO);
    int forced = logic.or(clear, block.bit("preset", ZERO));
    if (!part.is("behavior", "new") || counts == ONE || (down == ZERO && forced == ZERO)) {
      return logic.and(isAtGoal(q, down), logic.not(forced));
    }
    // Logisim-ITA's does not work its carry out anew until it is enabled.
    BlockLogic.State wasDown = block.state(1, BigInteger.ZERO);
    wasDown.force(counts, wordOf(down));
    BlockLogic.State wasForced = block.state(1, BigInteger.ZERO);
    wasForced.force(forced, wordOf(ONE));
    wasForced.force(counts, wordOf(ZERO));
    return logic.and(isAtGoal(q, wasDown.q()[0]), logic.not(wasForced.q()[0]));
  }

  private int[] component() {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("bits", part.width(), "edge", logic.edge()));
    if (part.is("ongoal", "wrap")) {
      parameters.put("modulus", max.add(BigInteger.ONE));
    }
    Map<String, int[]> inputs = new HashMap<>();
    inputs.put("clk", logic.control("clk", ZERO));
    inputs.put("en", wordOf(counts));
    inputs.put("reset", logic.control("clear", ZERO));
    inputs.put("down", wordOf(down));
    if (loads != ZERO) {
      inputs.put("load", wordOf(loads));
      inputs.put("d", loaded());
    }
    return logic.output("q", Component.COUNTER, parameters, inputs);
  }

  private int[] flipFlops() {
    int bits = part.width();
    BlockLogic.State state = RegisterLogic.cleared(logic, bits, ONE);
    int[] q = state.q();
    int[] stepped = logic.sum(q, resized(wordOf(ONE), bits, down));
    int[] fromGoal =
        switch (part.text("ongoal")) {
          case "wrap" -> logic.masked(down, BlockLogic.constant(max, bits));
          case "stay" -> q;
          case "load" -> loaded();
          default -> stepped;
        };
    int[] next = block.choose(counts, block.choose(isAtGoal(q, down), fromGoal, stepped), q);
    next = loads == ZERO ? next : block.choose(loads, loaded(), next);
    state.clocked(next, block.bit("clk", ZERO), logic.isFalling());
    return q;
  }

  private int isAtGoal(int[] q, int downwards) {
    return block
        .choose(downwards, wordOf(logic.equal(q, BigInteger.ZERO)), wordOf(logic.equal(q, max)))[0];
  }

  /** The word to load. One above the maximum keeps only the bits that the maximum has. */
  private int[] loaded() {
    int bits = part.width();
    boolean isConstant = block.isOpen("d") && !part.is("openBit", "X");
    int[] d = isConstant ? filled(part.number("openBit"), bits) : block.word("d");
    int[] limit = BlockLogic.constant(max, bits);
    boolean signed = CalculatorLogic.isSignedByChance(part);
    Map<String, Object> comparator = Map.of("bits", bits, "signed", signed);
    // If the maximum is all 1s from some bit down, a word within it loses nothing by the mask.
    int tooLarge =
        max.bitCount() == (signed ? bits : max.bitLength())
            ? ONE
            : logic.output("gt", Component.COMPARATOR, comparator, Map.of("a", d, "b", limit))[0];
    return IntStream.range(0, bits)
        .map(bit -> logic.and(d[bit], logic.or(limit[bit], logic.not(tooLarge))))
        .toArray();
  }
}
