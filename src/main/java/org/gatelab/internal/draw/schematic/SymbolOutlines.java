package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.List;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Draws the distinctive shapes of IEEE Std 91, flip-flops and the boxes of parts. */
final class SymbolOutlines {
  private SymbolOutlines() {}

  static void gate(Markup svg, Symbol at, CellType type) {
    int tip = at.right() - (type.inverts() ? BUBBLE : 0);
    Runnable body =
        switch (type) {
          case AND, NAND -> () -> and(svg, at, tip);
          case OR, NOR -> () -> or(svg, at, at.x(), tip);
          case XOR, XNOR -> () -> xor(svg, at, tip);
          case BUF, NOT -> () -> triangle(svg, at, tip);
          case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
        };
    body.run();
    if (type.inverts()) {
      bubble(svg, tip, at.middle());
    }
  }

  private static void triangle(Markup svg, Symbol at, int tip) {
    Svg.path(svg, "body", "M", at.x(), at.y(), "L", tip, at.middle(), at.x(), at.bottom(), "Z");
  }

  private static void xor(Markup svg, Symbol at, int tip) {
    or(svg, at, at.x() + XOR_GAP, tip);
    Svg.path(svg, "line", "M", at.x(), at.bottom(), back(at, at.x()));
  }

  private static void and(Markup svg, Symbol at, int tip) {
    int radius = Math.min(at.height() / 2, (tip - at.x()) * 2 / 3);
    String arc = Markup.join("A", radius, at.height() / 2, "0 0 1", tip - radius, at.bottom());
    Svg.path(svg, "body", "M", at.x(), at.y(), "H", tip - radius, arc, "H", at.x(), "Z");
  }

  private static void or(Markup svg, Symbol at, int x, int tip) {
    double shoulder = x + 0.45 * (tip - x);
    double nose = x + 0.8 * (tip - x);
    double drop = 0.08 * at.height();
    String upper = Markup.join("C", shoulder, at.y(), nose, at.y() + drop, tip, at.middle());
    String lower =
        Markup.join("C", nose, at.bottom() - drop, shoulder, at.bottom(), x, at.bottom());
    Svg.path(svg, "body", "M", x, at.y(), upper, lower, back(at, x), "Z");
  }

  /** The hollow back, from the bottom up. A quadratic curve goes half way to its control point. */
  private static String back(Symbol at, int x) {
    return Markup.join("Q", x + 2 * HOLLOW, at.middle(), x, at.y());
  }

  private static void bubble(Markup svg, int left, int y) {
    Svg.circle(svg, "body", left + BUBBLE / 2.0, y, BUBBLE / 2.0);
  }

  static void flipFlop(Markup svg, Symbol at, boolean falling, boolean reset, boolean set) {
    int data = at.y() + FLIP_FLOP_INSET;
    double centre = at.x() + at.width() / 2.0;
    int clock = at.bottom() - FLIP_FLOP_INSET;
    Svg.rect(svg, "body", at.x(), at.y(), at.width(), at.height(), 2);
    Svg.path(svg, "line", "M", at.x(), clock - 6, "l 10 6 -10 6");
    Svg.text(svg, "name", at.x() + 5, data, Anchor.START, "D");
    Svg.text(svg, "name", at.right() - 5, data, Anchor.END, "Q");
    if (falling) {
      bubble(svg, at.x() - BUBBLE, clock);
    }
    if (reset) {
      Svg.text(svg, "pin", centre, at.bottom() - 9, Anchor.MIDDLE, "R");
    }
    if (set) {
      Svg.text(svg, "pin", centre, at.y() + 9, Anchor.MIDDLE, "S");
    }
  }

  static void part(Markup svg, Symbol at, Scope scope) {
    double centre = at.x() + at.width() / 2.0;
    Svg.rect(svg, "body", at.x(), at.y(), at.width(), at.height(), 4);
    Svg.path(svg, "rule", "M", at.x() + 1, at.y() + PART_HEADER, "H", at.right() - 1);
    Svg.text(svg, "note", centre, at.y() - 9, Anchor.MIDDLE, Svg.label(scope.name()));
    Svg.text(svg, "name", centre, at.y() + 13, Anchor.MIDDLE, Svg.label(scope.moduleName()));
    pinNames(svg, scope.inputs(), at.x() + GAP, at.y(), Anchor.START);
    pinNames(svg, scope.outputs(), at.right() - GAP, at.y(), Anchor.END);
  }

  private static void pinNames(Markup svg, List<Port> ports, int x, int top, Anchor anchor) {
    int[] heights = partPins(ports);
    List<String> names = Port.bitNames(ports);
    for (int pin = 0; pin < heights.length; pin++) {
      Svg.text(svg, "pin", x, top + heights[pin] - 1, anchor, Svg.label(names.get(pin)));
    }
  }
}
