package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.capture.BlockWords.port;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.filled;
import static org.gatelab.internal.format.logisim.PartLogic.joined;
import static org.gatelab.internal.format.logisim.PartLogic.resized;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.BlockWords;
import org.gatelab.internal.format.capture.Meaning;

/** What the parts of Logisim's library Arithmetic do. */
final class CalculatorLogic {
  /** The width at which some programs take a number for signed, since Java's int is. */
  private static final int INT_BITS = 32;

  private CalculatorLogic() {}

  static void add(PartLogic logic) {
    withCarry(logic, Component.ADDER, "sum", "cin", "cout");
  }

  static void subtract(PartLogic logic) {
    withCarry(logic, Component.SUBTRACTOR, "diff", "bin", "bout");
  }

  private static void withCarry(
      PartLogic logic, Component kind, String result, String in, String out) {
    BlockLogic block = logic.block();
    logic.drive(
        Map.of(result, "out", out, out),
        kind,
        Map.of("bits", logic.part().width()),
        Map.of("a", block.word("a"), "b", block.word("b"), in, logic.control(in, ZERO)));
  }

  static void negate(PartLogic logic) {
    int bits = logic.part().width();
    logic.drive(
        Map.of("diff", "out"),
        Component.SUBTRACTOR,
        Map.of("bits", bits),
        Map.of("a", filled(ZERO, bits), "b", logic.block().word("in")));
  }

  static void compare(PartLogic logic) {
    logic.drive(
        Map.of("lt", "lt", "eq", "eq", "gt", "gt"),
        Component.COMPARATOR,
        Map.of("bits", logic.part().width(), "signed", isSigned(logic.part())),
        Map.of("a", logic.block().word("a"), "b", logic.block().word("b")));
  }

  /** The carry is added to the product, whose upper half is the carry out. */
  static void multiply(PartLogic logic) {
    BlockLogic block = logic.block();
    int bits = logic.part().width();
    int kept = block.isUsed("cout") ? 2 * bits : bits;
    boolean signed = isSigned(logic.part()) || isSignedByChance(logic.part());
    int[] product =
        logic.output(
            "product",
            Component.MULTIPLIER,
            Map.of("bits", bits, "signed", signed, "productBits", kept),
            Map.of("a", block.word("a"), "b", block.word("b")));
    if (!block.isOpen("cin")) {
      product = logic.sum(product, widened(block.word("cin"), kept, signed));
    }
    block.drive("out", Arrays.copyOf(product, bits));
    if (kept > bits) {
      block.drive("cout", Arrays.copyOfRange(product, bits, kept));
    }
  }

  static Meaning divider(LogisimPart part, boolean hasUpper) {
    Meaning built = PartLogic.of(part, part.width() * (part.width() + 2), CalculatorLogic::divide);
    if (part.flag("extendsSign") && !isSigned(part) && part.width() <= INT_BITS) {
      return new Meaning.Approximate(
          built,
          "is unsigned here, but Logisim-evolution 4.1 takes an operand whose top bit is 1 for a"
              + " negative one",
          "keep the top bits at 0, or widen the divider by one bit");
    }
    return hasUpper && isSignedByChance(part)
        ? new Meaning.Approximate(
            built,
            "is unsigned here, but Logisim takes a dividend of 64 bits for a signed one",
            "keep the top bit of its upper input at 0")
        : built;
  }

  /** The dividend may have an upper half. Logisim divides by 1 in place of 0. */
  private static void divide(PartLogic logic) {
    BlockLogic block = logic.block();
    int bits = logic.part().width();
    boolean signed = isSigned(logic.part());
    int[] dividend = block.word("a");
    int[] divisor = block.word("b");
    divisor[0] = logic.or(divisor[0], logic.equal(divisor, BigInteger.ZERO));
    if (!block.isOpen("upper")) {
      int fill = signed && logic.part().flag("fillsUpper") ? dividend[bits - 1] : ZERO;
      dividend =
          joined(
              dividend,
              Arrays.stream(block.word("upper")).map(bit -> logic.or(bit, fill)).toArray());
    }
    Map<String, int[]> outputs =
        block.component(
            Component.DIVIDER,
            Map.of("bits", dividend.length, "signed", signed),
            Map.of("a", dividend, "b", widened(divisor, dividend.length, signed)));
    block.drive("out", Arrays.copyOf(port(outputs, "quotient"), bits));
    block.drive("rem", Arrays.copyOf(port(outputs, "remainder"), bits));
  }

  static void shift(PartLogic logic) {
    LogisimPart part = logic.part();
    int[] amount = logic.block().word("amount");
    String mode =
        part.is("shift", "rl|rr") ? "rotate" : part.is("shift", "ar") ? "arithmetic" : "logical";
    String direction = part.is("shift", "ll|rl") ? "left" : "right";
    logic.drive(
        Map.of("y", "out"),
        Component.SHIFTER,
        Map.of(
            "bits",
            part.width(),
            "direction",
            direction,
            "mode",
            mode,
            "amountBits",
            amount.length),
        Map.of("d", logic.block().word("in"), "amount", amount));
  }

  static void countOnes(PartLogic logic) {
    int[] bits =
        IntStream.range(0, logic.part().number("inputs"))
            .flatMap(i -> IntStream.of(logic.block().word("in" + i)))
            .toArray();
    logic.block().drive("out", BlockWords.countOnes(logic.block(), bits));
  }

  /** The lowest bit is the highest of the mirrored word, whose number is then inverted. */
  static void findBit(PartLogic logic) {
    LogisimPart part = logic.part();
    int[] in = logic.block().word("in");
    int size = 1 << LogisimPart.indexBits(in.length);
    int[] sought = resized(part.is("type", "low0|high0") ? logic.not(in) : in, size, ZERO);
    boolean lowest = part.is("type", "low0|low1");
    int[] asking = IntStream.range(0, size).map(i -> sought[lowest ? size - 1 - i : i]).toArray();
    Map<String, int[]> outputs =
        logic
            .block()
            .component(Component.PRIORITY_ENCODER, Map.of("bits", size), Map.of("d", asking));
    int present = port(outputs, "valid")[0];
    int[] index = port(outputs, "y");
    logic.block().drive("present", present);
    logic.block().drive("index", lowest ? logic.masked(present, logic.not(index)) : index);
  }

  private static boolean isSigned(LogisimPart part) {
    return part.is("mode", "twosComplement");
  }

  static boolean isSignedByChance(LogisimPart part) {
    return part.flag("signedAt32") && part.width() == INT_BITS;
  }

  private static int[] widened(int[] word, int bits, boolean signed) {
    return resized(word, bits, signed ? word[word.length - 1] : ZERO);
  }
}
