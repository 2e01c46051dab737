package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.capture.BlockWords.countOnes;
import static org.gatelab.internal.format.capture.BlockWords.decode;
import static org.gatelab.internal.format.capture.BlockWords.port;
import static org.gatelab.internal.format.capture.BlockWords.select;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** The logic of Digital's plexers and arithmetic. */
final class DigitalArithmetic {
  private final BlockLogic block;
  private final GatePlan gates;
  private final DigitalAttributes attributes;
  private final int bits;

  DigitalArithmetic(BlockLogic block, DigitalAttributes attributes) {
    this.block = block;
    this.attributes = attributes;
    gates = block.gates();
    bits = attributes.bits();
  }

  void multiplexer() {
    int ways = 1 << attributes.count(DigitalKey.SELECTOR_BITS);
    List<int[]> words = IntStream.range(0, ways).mapToObj(way -> block.word("in_" + way)).toList();
    block.drive("out", select(block, block.word("sel"), words));
  }

  void bitSelector() {
    List<int[]> ways = Arrays.stream(block.word("in")).mapToObj(bit -> new int[] {bit}).toList();
    block.drive("out", select(block, block.word("sel"), ways));
  }

  void decoder() {
    int[] lines = decode(block, block.word("sel"), Netlist.ONE);
    for (int way = 0; way < lines.length; way++) {
      block.drive("out_" + way, lines[way]);
    }
  }

  /** The outputs that are not selected have a value that the author chose. */
  void demultiplexer() {
    int[] idle = BlockLogic.constant(attributes.word(DigitalKey.DEFAULT), bits);
    int[] select = block.word("sel");
    Map<String, int[]> outputs =
        block.component(
            Component.DEMUX,
            Map.of("bits", bits, "selectBits", select.length),
            Map.of("d", xor(block.word("in"), idle), "s", select));
    for (int way = 0; way < 1 << select.length; way++) {
      block.drive("out_" + way, xor(port(outputs, "y" + way), idle));
    }
  }

  void priorityEncoder() {
    int ways = 1 << attributes.count(DigitalKey.SELECTOR_BITS);
    int[] requests = IntStream.range(0, ways).map(way -> block.bit("in" + way)).toArray();
    Map<String, int[]> outputs =
        block.component(Component.PRIORITY_ENCODER, Map.of("bits", ways), Map.of("d", requests));
    block.drive("num", port(outputs, "y"));
    block.drive("any", port(outputs, "valid"));
  }

  void add() {
    Map<String, int[]> outputs = sum(block.word("a"), block.word("b"), block.bit("c_i"));
    block.drive("s", port(outputs, "sum"));
    block.drive("c_o", port(outputs, "cout"));
  }

  void subtract() {
    Map<String, int[]> outputs = difference(block.word("a"), block.word("b"), block.bit("c_i"));
    block.drive("s", port(outputs, "diff"));
    block.drive("c_o", port(outputs, "bout"));
  }

  void negate() {
    block.drive("out", negative(block.word("in")));
  }

  void multiply() {
    block.drive("mul", port(onOperands(Component.MULTIPLIER), "product"));
  }

  void compare() {
    Map<String, int[]> outputs = onOperands(Component.COMPARATOR);
    block.drive(">", port(outputs, "gt"));
    block.drive("=", port(outputs, "eq"));
    block.drive("<", port(outputs, "lt"));
  }

  /** Digital divides by 1 in place of 0, and by default keeps a signed remainder from 0 up. */
  void divide() {
    int[] divisor = block.word("b");
    Map<String, int[]> outputs = onOperands(Component.DIVIDER);
    int[] quotient = port(outputs, "quotient");
    int[] remainder = port(outputs, "remainder");
    if (attributes.flag(DigitalKey.SIGNED) && attributes.flag(DigitalKey.POSITIVE_REMAINDER)) {
      int below = remainder[bits - 1];
      int sign = divisor[bits - 1];
      int[] magnitude = xor(divisor, filled(sign));
      int[] nextQuotient = port(sum(quotient, filled(gates.not(sign)), sign), "sum");
      quotient = block.choose(below, nextQuotient, quotient);
      remainder = block.choose(below, port(sum(remainder, magnitude, sign), "sum"), remainder);
    }
    int byZero = gates.gate(CellType.NOR, divisor);
    block.drive("q", block.choose(byZero, block.word("a"), quotient));
    block.drive("r", block.choose(byZero, new int[bits], remainder));
  }

  /** A signed amount below 0 shifts the other way. */
  void shift() {
    boolean left = attributes.text(DigitalKey.SHIFT_DIRECTION).equals("left");
    int[] amount = block.word("shift");
    int[] result = shifted(left, amount);
    if (attributes.flag(DigitalKey.SIGNED_SHIFT)) {
      result = block.choose(amount[amount.length - 1], shifted(!left, negative(amount)), result);
    }
    block.drive("out", result);
  }

  private int[] shifted(boolean left, int[] amount) {
    String mode = attributes.text(DigitalKey.SHIFT_MODE);
    Map<String, ?> parameters =
        Map.of(
            "bits",
            bits,
            "direction",
            left ? "left" : "right",
            "mode",
            mode,
            "amountBits",
            amount.length);
    Map<String, int[]> inputs = Map.of("d", block.word("in"), "amount", amount);
    return port(block.component(Component.SHIFTER, parameters, inputs), "y");
  }

  void countBits() {
    block.drive("out", countOnes(block, block.word("in")));
  }

  private Map<String, int[]> onOperands(Component kind) {
    return block.component(
        kind,
        Map.of("bits", bits, "signed", attributes.flag(DigitalKey.SIGNED)),
        Map.of("a", block.word("a"), "b", block.word("b")));
  }

  private Map<String, int[]> sum(int[] a, int[] b, int carry) {
    return block.component(
        Component.ADDER,
        Map.of("bits", a.length),
        Map.of("a", a, "b", b, "cin", new int[] {carry}));
  }

  private Map<String, int[]> difference(int[] a, int[] b, int borrow) {
    return block.component(
        Component.SUBTRACTOR,
        Map.of("bits", a.length),
        Map.of("a", a, "b", b, "bin", new int[] {borrow}));
  }

  private int[] negative(int[] word) {
    return port(difference(new int[word.length], word, Netlist.ZERO), "diff");
  }

  private int[] xor(int[] one, int[] other) {
    return IntStream.range(0, bits).map(i -> gates.gate(CellType.XOR, one[i], other[i])).toArray();
  }

  private int[] filled(int value) {
    return IntStream.range(0, bits).map(bit -> value).toArray();
  }
}
