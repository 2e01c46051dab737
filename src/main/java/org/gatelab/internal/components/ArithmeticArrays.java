package org.gatelab.internal.components;

import static org.gatelab.internal.components.Sketch.indexed;
import static org.gatelab.internal.components.Sketch.joined;
import static org.gatelab.internal.components.Sketch.one;
import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.NAND;
import static org.gatelab.internal.netlist.CellType.NOR;
import static org.gatelab.internal.netlist.CellType.OR;
import static org.gatelab.internal.netlist.CellType.XNOR;
import static org.gatelab.internal.netlist.CellType.XOR;

import java.util.Arrays;
import java.util.Map;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;

/** Wires the comparator, the multiplier and the divider. */
final class ArithmeticArrays {
  /** The most bits, or groups of bits, that a comparator looks at in one step. */
  private static final int GROUP = 4;

  private ArithmeticArrays() {}

  /**
   * The highest place where the words differ decides. Up to four bits are compared directly, and a
   * wider word is cut into at most four groups with a comparator each.
   */
  static void comparator(Sketch s, ComponentRequest request) {
    int bits = request.bits();
    int[] a = s.word("a");
    int[] b = s.word("b");
    int span = 1;
    while (span * GROUP < bits) {
      span *= GROUP;
    }
    int places = (bits + span - 1) / span;
    int[] same = places == 1 ? s.word("eq") : s.nets("same", places);
    int[][] less = new int[places][];
    int[][] greater = new int[places][];
    for (int k = 0; k < places; k++) {
      boolean holdsSign = request.isSigned() && k == places - 1;
      if (span == 1) {
        s.drive(same[k], XNOR, a[k], b[k]);
        int[] onlyA = {a[k], s.not(b[k])};
        int[] onlyB = {s.not(a[k]), b[k]};
        less[k] = holdsSign ? onlyA : onlyB;
        greater[k] = holdsSign ? onlyB : onlyA;
      } else {
        int from = k * span;
        int to = Math.min(from + span, bits);
        less[k] = one(s.net(indexed("less", k, places)));
        greater[k] = one(s.net(indexed("greater", k, places)));
        s.part(
            "group" + k,
            s.component(Component.COMPARATOR, Map.of("bits", to - from, "signed", holdsSign)),
            Arrays.copyOfRange(a, from, to),
            Arrays.copyOfRange(b, from, to),
            less[k],
            one(same[k]),
            greater[k]);
      }
    }
    decide(s, "lt", less, same);
    decide(s, "gt", greater, same);
    if (places > 1) {
      s.drive(s.bit("eq"), AND, same);
    }
  }

  /** Drives an output that is 1 if a place says so, and all places above it are the same. */
  private static void decide(Sketch s, String output, int[][] says, int[] same) {
    if (same.length == 1) {
      s.drive(s.bit(output), AND, says[0]);
      return;
    }
    int[] products = new int[same.length];
    for (int k = 0; k < same.length; k++) {
      int[] factors = joined(says[k], Arrays.copyOfRange(same, k + 1, same.length));
      products[k] = s.gate(AND, indexed(output + "_at", k, same.length), factors);
    }
    s.drive(s.bit(output), OR, products);
  }

  /**
   * Each row adds one partial product to the upper bits of the total so far. The signed form is
   * Baugh and Wooley's: products of one sign bit are inverted, and 1 is added at bit n and at the
   * top bit.
   */
  static void multiplier(Sketch s, ComponentRequest request) {
    int bits = request.bits();
    int[] product = s.word("product");
    int[] total =
        joined(partialProduct(s, request, 0), request.isSigned() ? Netlist.ONE : Netlist.ZERO);
    int rows = Math.min(bits, product.length);
    for (int row = 1; row < rows; row++) {
      s.wire(product[row - 1], total[0]);
      int[] addend = partialProduct(s, request, row);
      int[] sum = s.nets("total" + row, addend.length + 1);
      s.part(
          "row" + row,
          s.component(Component.ADDER, Map.of("bits", addend.length)),
          Arrays.copyOfRange(total, 1, addend.length + 1),
          addend,
          Arrays.copyOf(sum, addend.length),
          one(sum[addend.length]));
      total = sum;
    }
    for (int bit = rows - 1; bit < product.length; bit++) {
      int net = total[bit - rows + 1];
      s.wire(product[bit], request.isSigned() && bit == 2 * bits - 1 ? s.not(net) : net);
    }
  }

  /** The word a if bit {@code row} of b is 1, without the bits that fall outside the product. */
  private static int[] partialProduct(Sketch s, ComponentRequest request, int row) {
    int[] a = s.word("a");
    int factor = s.word("b")[row];
    int sign = a.length - 1;
    int[] word = s.nets("partial" + row, Math.min(a.length, request.productBits() - row));
    for (int i = 0; i < word.length; i++) {
      boolean negative = request.isSigned() && (i == sign) != (row == sign);
      s.drive(word[i], negative ? NAND : AND, a[i], factor);
    }
    return word;
  }

  /** The signed form divides the magnitudes, and then gives the results their signs. */
  static void divider(Sketch s, ComponentRequest request) {
    if (!request.isSigned()) {
      longDivision(s, request.bits());
      return;
    }
    int bits = request.bits();
    int[] a = s.word("a");
    int[] b = s.word("b");
    int[] sizeOfA = s.nets("abs_a", bits);
    int[] sizeOfB = s.nets("abs_b", bits);
    int[] quotient = s.nets("abs_quotient", bits);
    int[] remainder = s.nets("abs_remainder", bits);
    DesignModule negator = negator(s, bits);
    s.part("magnitude_a", negator, a, one(a[bits - 1]), sizeOfA);
    s.part("magnitude_b", negator, b, one(b[bits - 1]), sizeOfB);
    DesignModule unsigned = s.component(Component.DIVIDER, Map.of("bits", bits));
    s.part("divide", unsigned, sizeOfA, sizeOfB, quotient, remainder);
    // A division by 0 keeps its quotient of all 1s.
    int signsDiffer = s.gate(XOR, "signs_differ", a[bits - 1], b[bits - 1]);
    int negative = s.gate(AND, "negative", signsDiffer, s.gate(OR, "b_nonzero", b));
    s.part("sign_quotient", negator, quotient, one(negative), s.word("quotient"));
    s.part("sign_remainder", negator, remainder, one(a[bits - 1]), s.word("remainder"));
  }

  /**
   * Each row brings down one bit of a, and subtracts b if that fits. The rest has only as many bits
   * as have been brought down, so b fits only if its bits above those are 0.
   */
  private static void longDivision(Sketch s, int bits) {
    int[] a = s.word("a");
    int[] b = s.word("b");
    int[] quotient = s.word("quotient");
    int[] rest = new int[0];
    for (int bit = bits - 1; bit >= 0; bit--) {
      int[] trial = joined(one(a[bit]), rest);
      int width = trial.length;
      int[] difference = s.nets("diff" + bit, width);
      int borrow = s.net(indexed("borrow", bit, bits));
      DesignModule subtractor = s.component(Component.SUBTRACTOR, Map.of("bits", width));
      s.part("subtract" + bit, subtractor, trial, Arrays.copyOf(b, width), difference, one(borrow));
      s.drive(quotient[bit], NOR, joined(Arrays.copyOfRange(b, width, bits), borrow));
      rest = bit == 0 ? s.word("remainder") : s.nets("rest" + bit, width);
      s.multiplex("restore" + bit, rest, quotient[bit], difference, trial);
    }
  }

  private static DesignModule negator(Sketch outer, int bits) {
    return outer.block(
        "negator_" + bits,
        "Gives -d while negate is 1, by inverting the bits above the lowest 1.",
        s -> {
          int[] d = s.input("d", bits);
          int negate = s.input("negate", 1)[0];
          int[] y = s.output("y", bits);
          s.wire(y[0], d[0]);
          int oneBelow = Netlist.ZERO;
          for (int i = 1; i < bits; i++) {
            oneBelow = s.gate(OR, indexed("one_below", i, bits), oneBelow, d[i - 1]);
            s.drive(y[i], XOR, d[i], s.gate(AND, indexed("invert", i, bits), negate, oneBelow));
          }
        });
  }
}
