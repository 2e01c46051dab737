package org.gatelab.internal.components;

import static org.gatelab.internal.components.Sketch.indexed;
import static org.gatelab.internal.components.Sketch.joined;
import static org.gatelab.internal.components.Sketch.one;
import static org.gatelab.internal.components.Sketch.repeated;
import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.OR;

import java.util.Arrays;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;

/**
 * Finds an adder's carries from the generate and propagate signals of its bits. {@code carries}
 * starts with the carry in, which may be the constant 0, and its other nets are driven here.
 */
final class CarryNetworks {
  /** The most bits, or groups of bits, that one look-ahead unit serves. */
  private static final int GROUP = 4;

  private CarryNetworks() {}

  /** Up to four bits are two levels of gates. Wider adders are a tree of look-ahead units. */
  static void lookAhead(Sketch s, int[] generate, int[] propagate, int[] carries) {
    lookAhead(s, generate, propagate, carries, 1);
  }

  private static void lookAhead(Sketch s, int[] g, int[] p, int[] carries, int level) {
    if (g.length <= GROUP) {
      for (int i = 1; i <= g.length; i++) {
        driveCarry(s, carries[i], "c" + i, Arrays.copyOf(g, i), p, carries[0]);
      }
      return;
    }
    int groups = (g.length + GROUP - 1) / GROUP;
    int[] groupG = new int[groups];
    int[] groupP = new int[groups];
    int[] groupCarries = new int[groups + 1];
    groupCarries[groups] = carries[g.length];
    for (int k = 0; k < groups; k++) {
      int from = k * GROUP;
      int to = Math.min(from + GROUP, g.length);
      groupCarries[k] = carries[from];
      if (to - from == 1) {
        groupG[k] = g[from];
        groupP[k] = p[from];
        continue;
      }
      // Nothing can pass through the lowest group of an adder without a carry in.
      boolean hasCarry = carries[from] != Netlist.ZERO;
      groupG[k] = s.net(indexed("group" + level + "_g", k, groups));
      groupP[k] = hasCarry ? s.net(indexed("group" + level + "_p", k, groups)) : Netlist.ZERO;
      s.part(
          "level" + level + "_group" + k,
          unit(s, to - from, hasCarry),
          Arrays.copyOfRange(g, from, to),
          Arrays.copyOfRange(p, from, to),
          hasCarry ? one(carries[from]) : new int[0],
          Arrays.copyOfRange(carries, from + 1, to),
          one(groupG[k]),
          hasCarry ? one(groupP[k]) : new int[0]);
    }
    lookAhead(s, groupG, groupP, groupCarries, level + 1);
  }

  /** Gives the carries inside a group, and says whether the group generates or propagates one. */
  private static DesignModule unit(Sketch outer, int width, boolean hasCarry) {
    return outer.block(
        "look_ahead_unit_" + width + (hasCarry ? "" : "_no_cin"),
        "Finds the carries within a group, and the group's own generate and propagate.",
        s -> {
          int[] g = s.input("g", width);
          int[] p = s.input("p", width);
          int carryIn = hasCarry ? s.input("cin", 1)[0] : Netlist.ZERO;
          int[] carries = Sketch.reversed(s.builder.output("c", width - 1, 1, s.at));
          for (int i = 1; i < width; i++) {
            driveCarry(s, carries[i - 1], "c" + i, Arrays.copyOf(g, i), p, carryIn);
          }
          driveCarry(s, s.output("group_g", 1)[0], "group_g", g, p, Netlist.ZERO);
          if (hasCarry) {
            s.drive(s.output("group_p", 1)[0], AND, p);
          }
        });
  }

  /** A carry comes out of the top of {@code g} if one arises anywhere and all above pass it on. */
  private static void driveCarry(Sketch s, int out, String name, int[] g, int[] p, int carryIn) {
    int[] products = new int[g.length + 1];
    for (int from = g.length - 1; from >= -1; from--) {
      int[] factors =
          joined(Arrays.copyOfRange(p, from + 1, g.length), from < 0 ? carryIn : g[from]);
      products[g.length - 1 - from] =
          s.gate(AND, name + "_from_" + (from < 0 ? "cin" : "g" + from), factors);
    }
    s.drive(out, OR, products);
  }

  /**
   * Sklansky's prefix network. At each level the blocks double in size, and each place in the upper
   * half of a block takes in the whole lower half. The carry in is a place below bit 0.
   */
  static void prefix(Sketch s, int[] generate, int[] propagate, int[] carries) {
    int below = carries[0] == Netlist.ZERO ? 0 : 1;
    int[] g = joined(repeated(carries[0], below), generate);
    int[] p = joined(repeated(Netlist.ZERO, below), propagate);
    if (below == 0) {
      s.wire(carries[1], g[0]);
    }
    for (int half = 1; half < g.length; half *= 2) {
      for (int place = half; place < g.length; place++) {
        if ((place & half) == 0) {
          continue;
        }
        int start = place & -(2 * half);
        int lower = start + half - 1;
        String span = (place - below) + "_to_" + (start < below ? "cin" : start - below);
        int passed = s.gate(AND, "passed" + span, p[place], g[lower]);
        int out = start == 0 ? carries[place + 1 - below] : s.net("g" + span);
        g[place] = s.drive(out, OR, g[place], passed);
        if (start > 0) {
          p[place] = s.gate(AND, "p" + span, p[place], p[lower]);
        }
      }
    }
  }
}
