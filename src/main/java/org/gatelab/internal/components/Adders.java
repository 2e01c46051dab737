package org.gatelab.internal.components;

import static org.gatelab.internal.components.Sketch.indexed;
import static org.gatelab.internal.components.Sketch.one;
import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.OR;
import static org.gatelab.internal.netlist.CellType.XOR;

import java.util.Arrays;
import java.util.Map;
import org.gatelab.internal.netlist.Netlist;

/** Wires the adders and the subtractor. */
final class Adders {
  private Adders() {}

  /** The half adder, and the full adder, which is two half adders and an OR. */
  static void oneBit(Sketch s, ComponentRequest request) {
    int a = s.bit("a");
    int b = s.bit("b");
    if (request.component() == Component.HALF_ADDER) {
      s.drive(s.bit("sum"), XOR, a, b);
      s.drive(s.bit("cout"), AND, a, b);
      return;
    }
    int propagate = s.gate(XOR, "propagate", a, b);
    int generate = s.gate(AND, "generate", a, b);
    s.drive(s.bit("sum"), XOR, propagate, s.bit("cin"));
    s.drive(s.bit("cout"), OR, generate, s.gate(AND, "carried", propagate, s.bit("cin")));
  }

  static void adder(Sketch s, ComponentRequest request) {
    int bits = request.bits();
    int[] a = s.word("a");
    int[] b = s.word("b");
    int[] sum = s.word("sum");
    // The carry into each bit, and then the carry out.
    int[] carries = new int[bits + 1];
    Arrays.setAll(
        carries, i -> i == 0 ? s.bit("cin") : i == bits ? s.bit("cout") : s.net("c[" + i + "]"));
    if (request.style() == AdderStyle.RIPPLE) {
      ripple(s, a, b, sum, carries);
      return;
    }
    int[] generate = new int[bits];
    int[] propagate = new int[bits];
    for (int i = 0; i < bits; i++) {
      generate[i] = s.gate(AND, indexed("g", i, bits), a[i], b[i]);
      propagate[i] = s.gate(XOR, indexed("p", i, bits), a[i], b[i]);
    }
    if (request.style() == AdderStyle.LOOK_AHEAD) {
      CarryNetworks.lookAhead(s, generate, propagate, carries);
    } else {
      CarryNetworks.prefix(s, generate, propagate, carries);
    }
    for (int i = 0; i < bits; i++) {
      s.drive(sum[i], XOR, propagate[i], carries[i]);
    }
  }

  private static void ripple(Sketch s, int[] a, int[] b, int[] sum, int[] carries) {
    for (int i = 0; i < sum.length; i++) {
      boolean half = carries[i] == Netlist.ZERO;
      s.part(
          "bit" + i,
          s.component(half ? Component.HALF_ADDER : Component.FULL_ADDER, Map.of()),
          one(a[i]),
          one(b[i]),
          half ? new int[0] : one(carries[i]),
          one(sum[i]),
          one(carries[i + 1]));
    }
  }

  /** In two's complement a - b is a + b' + 1, and a borrow is the lack of a carry. */
  static void subtractor(Sketch s, ComponentRequest request) {
    Map<String, ?> parameters = Map.of("bits", request.bits(), "style", request.style().label());
    int carry = s.net("cout");
    s.part(
        "add",
        s.component(Component.ADDER, parameters, "cin"),
        s.word("a"),
        Arrays.stream(s.word("b")).map(s::not).toArray(),
        one(s.not(s.bit("bin"))),
        s.word("diff"),
        one(carry));
    s.invert(s.bit("bout"), carry);
  }
}
