package org.gatelab.internal.components;

import static org.gatelab.internal.components.Sketch.indexed;
import static org.gatelab.internal.components.Sketch.joined;
import static org.gatelab.internal.components.Sketch.one;
import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.OR;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;

/** Wires the components that steer bits: multiplexers, decoders, the encoder and the shifter. */
final class Selectors {
  private Selectors() {}

  /** An AND for each input, and an OR. The bits of a word share one decoder. */
  static void multiplexer(Sketch s, ComponentRequest request) {
    int[] select = s.word("s");
    int[] y = s.word("y");
    int[][] d = new int[1 << select.length][];
    Arrays.setAll(d, way -> s.word("d" + way));
    if (select.length == 1) {
      for (int i = 0; i < y.length; i++) {
        s.choose(y[i], select[0], d[1][i], d[0][i]);
      }
      return;
    }
    int[][] conditions = conditions(s, request.bits());
    for (int i = 0; i < y.length; i++) {
      int[] products = new int[d.length];
      for (int way = 0; way < d.length; way++) {
        String name = indexed("pass" + way, i, y.length);
        products[way] = s.gate(AND, name, joined(conditions[way], d[way][i]));
      }
      s.drive(y[i], OR, products);
    }
  }

  static void demultiplexer(Sketch s, ComponentRequest request) {
    int[] d = s.word("d");
    int[][] conditions = conditions(s, request.bits());
    for (int way = 0; way < conditions.length; way++) {
      int[] y = s.word("y" + way);
      for (int i = 0; i < d.length; i++) {
        s.drive(y[i], AND, joined(conditions[way], d[i]));
      }
    }
  }

  /** For each value of s, the nets that are all 1 just when s has it. */
  private static int[][] conditions(Sketch s, int bits) {
    int[] select = s.word("s");
    int[][] conditions = new int[1 << select.length][];
    if (bits == 1 || select.length == 1) {
      Arrays.setAll(conditions, way -> literals(s, select, way));
    } else {
      int[] lines = s.nets("selected", conditions.length);
      DesignModule decoder = s.component(Component.DECODER, Map.of("selectBits", select.length));
      s.part("decode", decoder, select, lines);
      Arrays.setAll(conditions, way -> one(lines[way]));
    }
    return conditions;
  }

  /** Each bit of a word or its complement, from the highest, as in the minterm of a value. */
  private static int[] literals(Sketch s, int[] word, int value) {
    return Sketch.reversed(
        IntStream.range(0, word.length)
            .map(i -> (value >> i & 1) == 1 ? word[i] : s.not(word[i]))
            .toArray());
  }

  static void decoder(Sketch s, ComponentRequest request) {
    int[] select = s.word("s");
    int[] y = s.word("y");
    for (int value = 0; value < 1 << request.count(ComponentParameter.SELECT_BITS); value++) {
      s.drive(y[value], AND, joined(literals(s, select, value), s.bit("en")));
    }
  }

  /** A chain from the top lets only the highest 1 through, and ORs turn its place into a number. */
  static void priorityEncoder(Sketch s, ComponentRequest request) {
    int bits = request.bits();
    int[] d = s.word("d");
    int[] highest = new int[bits];
    int clear = s.bit("en");
    for (int i = bits - 1; i > 0; i--) {
      highest[i] = s.gate(AND, indexed("highest", i, bits), clear, d[i]);
      if (i > 1) {
        clear = s.gate(AND, indexed("none_above", i - 1, bits), clear, s.not(d[i]));
      }
    }
    int[] y = s.word("y");
    for (int bit = 0; bit < y.length; bit++) {
      int weight = 1 << bit;
      IntStream places = IntStream.range(0, bits).filter(i -> (i & weight) != 0);
      s.drive(y[bit], OR, places.map(i -> highest[i]).toArray());
    }
    if (s.has("en")) {
      s.drive(s.bit("valid"), AND, s.bit("en"), s.gate(OR, "any", d));
    } else {
      s.drive(s.bit("valid"), OR, d);
    }
  }

  /** Bit k of the amount moves the word by 2^k places. The bits that move it out share one row. */
  static void shifter(Sketch s, ComponentRequest request) {
    int bits = request.bits();
    boolean rotates = request.is(ComponentParameter.MODE, "rotate");
    int[] amount = s.word("amount");
    IntList selects = new IntList();
    IntList distances = new IntList();
    for (int k = 0, distance = 1; k < amount.length; k++, distance *= 2) {
      distance = rotates ? distance % bits : distance;
      if (distance >= bits) {
        selects.add(s.gate(OR, "too_far", Arrays.copyOfRange(amount, k, amount.length)));
        distances.add(bits);
        break;
      } else if (distance > 0) {
        selects.add(amount[k]);
        distances.add(distance);
      }
    }
    int[] word = s.word("d");
    if (selects.isEmpty()) {
      s.wire(s.bit("y"), word[0]);
    }
    for (int row = 0; row < selects.size(); row++) {
      int[] out = row == selects.size() - 1 ? s.word("y") : s.nets("shifted" + row, bits);
      int[] moved = moved(request, word, distances.get(row), s.word("d")[bits - 1]);
      word = s.multiplex("row" + row, out, selects.get(row), moved, word);
    }
  }

  private static int[] moved(ComponentRequest request, int[] word, int distance, int sign) {
    boolean left = request.is(ComponentParameter.DIRECTION, "left");
    boolean rotates = request.is(ComponentParameter.MODE, "rotate");
    int fill = !left && request.is(ComponentParameter.MODE, "arithmetic") ? sign : Netlist.ZERO;
    return IntStream.range(0, word.length)
        .map(i -> left ? i - distance : i + distance)
        .map(from -> rotates ? Math.floorMod(from, word.length) : from)
        .map(from -> from >= 0 && from < word.length ? word[from] : fill)
        .toArray();
  }
}
