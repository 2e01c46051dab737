package org.gatelab.internal.components;

import static org.gatelab.internal.components.Sketch.indexed;
import static org.gatelab.internal.components.Sketch.joined;
import static org.gatelab.internal.components.Sketch.one;
import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.NAND;
import static org.gatelab.internal.netlist.CellType.NOR;
import static org.gatelab.internal.netlist.CellType.OR;
import static org.gatelab.internal.netlist.CellType.XOR;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Wires the components that hold a value: flip-flops, the latch, registers and the counter. */
final class Storage {
  private Storage() {}

  /**
   * The next state is j while q is 0, and not k while q is 1. That is a multiplexer, whose third
   * product lets j set a flip-flop that holds X.
   */
  static void jk(Sketch s, ComponentRequest request) {
    s.invert(s.bit("qn"), s.bit("q"));
    int stays = s.gate(NAND, "not_clear", s.bit("k"), s.bit("en"));
    int sets = s.gate(AND, "j_enabled", s.bit("j"), s.bit("en"));
    flipFlop(s, request, s.choose(s.net("next"), s.bit("q"), stays, sets));
  }

  static void toggle(Sketch s, ComponentRequest request) {
    s.invert(s.bit("qn"), s.bit("q"));
    int toggles = s.gate(AND, "t_enabled", s.bit("t"), s.bit("en"));
    flipFlop(s, request, s.gate(XOR, "next", s.bit("q"), toggles));
  }

  /** The characteristic equation, next = s + r'q. */
  static void sr(Sketch s, ComponentRequest request) {
    s.invert(s.bit("qn"), s.bit("q"));
    int sets = s.gate(AND, "s_enabled", s.bit("s"), s.bit("en"));
    int stays = s.gate(NAND, "not_clear", s.bit("r"), s.bit("en"));
    flipFlop(s, request, s.gate(OR, "next", sets, s.gate(AND, "hold", stays, s.bit("q"))));
  }

  private static void flipFlop(Sketch s, ComponentRequest request, int next) {
    store(s, request, one(next), s.bit("set"));
  }

  /**
   * Earle's latch: a multiplexer that reads its own output. Only the last gate of the loop takes
   * time, so no pulse can chase itself around the loop when d and en change together.
   */
  static void latch(Sketch s, ComponentRequest request) {
    int[] d = s.word("d");
    int[] q = s.word("q");
    int open = s.bit("en");
    if (s.delay == 0) {
      instantLatch(s, request);
      return;
    }
    int closed = s.net("not_en");
    CellOptions instant = s.options().withDelay(0);
    s.builder.gate(CellType.NOT, closed, one(open), instant);
    for (int i = 0; i < q.length; i++) {
      int pass = s.net(indexed("pass", i, q.length));
      int hold = s.net(indexed("hold", i, q.length));
      int both = s.net(indexed("both", i, q.length));
      s.builder.gate(AND, pass, new int[] {open, d[i]}, instant);
      s.builder.gate(AND, hold, new int[] {closed, q[i]}, instant);
      s.builder.gate(AND, both, new int[] {d[i], q[i]}, instant);
      CellOptions last = s.options().withInit(init(request, i));
      s.builder.gate(OR, q[i], new int[] {pass, hold, both}, last);
    }
  }

  /**
   * A loop that takes no time could catch a glitch. So here each bit is a flip-flop that is only
   * set and reset, and that waits until the gates before it are at rest.
   */
  private static void instantLatch(Sketch s, ComponentRequest request) {
    int[] d = s.word("d");
    int[] q = s.word("q");
    for (int i = 0; i < q.length; i++) {
      int set = s.gate(AND, indexed("set", i, q.length), s.bit("en"), d[i]);
      int reset = s.gate(AND, indexed("reset", i, q.length), s.bit("en"), s.not(d[i]));
      s.builder.flipFlop(
          q[i],
          Netlist.ZERO,
          Netlist.ZERO,
          reset,
          set,
          false,
          s.options().withInit(init(request, i)));
    }
  }

  static void register(Sketch s, ComponentRequest request) {
    store(s, request, enabled(s, s.word("d")), Netlist.ZERO);
  }

  static void shiftRegister(Sketch s, ComponentRequest request) {
    int[] q = s.word("q");
    int[] shifted =
        request.is(ComponentParameter.DIRECTION, "left")
            ? joined(s.word("sin"), Arrays.copyOf(q, q.length - 1))
            : joined(Arrays.copyOfRange(q, 1, q.length), s.bit("sin"));
    store(s, request, loaded(s, enabled(s, shifted)), Netlist.ZERO);
  }

  /** A bit toggles when all the bits below it are 1, or on the way down when they are all 0. */
  static void counter(Sketch s, ComponentRequest request) {
    int[] q = s.word("q");
    int bits = q.length;
    int down = s.bit("down");
    Optional<BigInteger> last =
        request
            .value(ComponentParameter.MODULUS)
            .map(modulus -> ((BigInteger) modulus).subtract(BigInteger.ONE))
            .filter(value -> value.bitCount() < bits);
    int[] counted = new int[bits];
    int toggles = s.bit("en");
    for (int i = 0; i < bits; i++) {
      counted[i] = s.gate(XOR, indexed("counted", i, bits), q[i], toggles);
      if (i < bits - 1 || last.isEmpty()) {
        int passes = s.gate(XOR, indexed("passes", i, bits), q[i], down);
        toggles =
            i < bits - 1
                ? s.gate(AND, indexed("toggles", i + 1, bits), toggles, passes)
                : s.drive(s.bit("carry"), AND, toggles, passes);
      }
    }
    int[] next = last.isPresent() ? wrapped(s, counted, last.get()) : counted;
    store(s, request, loaded(s, next), Netlist.ZERO);
  }

  /**
   * Drives the carry of a counter that ends early, which leads from its last value to 0 and back.
   */
  private static int[] wrapped(Sketch s, int[] counted, BigInteger last) {
    int[] q = s.word("q");
    int down = s.bit("down");
    int[] literals =
        IntStream.range(0, q.length).map(i -> last.testBit(i) ? q[i] : s.not(q[i])).toArray();
    int atEnd = s.gate(AND, "at_last", literals);
    if (s.has("down")) {
      atEnd = s.choose(s.net("at_end"), down, s.gate(NOR, "at_zero", q), atEnd);
    }
    int carry = s.drive(s.bit("carry"), AND, s.bit("en"), atEnd);
    int[] next = s.nets("wrapped", q.length);
    for (int i = 0; i < q.length; i++) {
      if (last.testBit(i) && s.has("down")) {
        s.choose(next[i], carry, down, counted[i]);
      } else {
        s.drive(next[i], AND, s.not(carry), counted[i]);
      }
    }
    return next;
  }

  /** The word, or q while en is 0. */
  private static int[] enabled(Sketch s, int[] word) {
    return s.has("en")
        ? s.multiplex("enable", s.nets("enabled", word.length), s.bit("en"), word, s.word("q"))
        : word;
  }

  /** The word, or d while load is 1. Without d that is a synchronous clear. */
  private static int[] loaded(Sketch s, int[] word) {
    if (!s.has("load")) {
      return word;
    }
    int[] next = s.nets("next", word.length);
    if (s.has("d")) {
      return s.multiplex("loader", next, s.bit("load"), s.word("d"), word);
    }
    for (int i = 0; i < word.length; i++) {
      s.drive(next[i], AND, s.not(s.bit("load")), word[i]);
    }
    return next;
  }

  /** Adds the flip-flops that drive q. */
  private static void store(Sketch s, ComponentRequest request, int[] next, int set) {
    int[] q = s.word("q");
    for (int i = 0; i < q.length; i++) {
      CellOptions options = s.options().withDelay(request.delay()).withInit(init(request, i));
      s.builder.flipFlop(
          q[i], next[i], s.bit("clk"), s.bit("reset"), set, request.isFalling(), options);
    }
  }

  private static byte init(ComponentRequest request, int bit) {
    return request.init().map(word -> Logic.of(word.testBit(bit))).orElse(Logic.X);
  }
}
