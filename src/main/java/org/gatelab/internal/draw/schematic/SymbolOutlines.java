package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.List;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.CellType;

/** Draws the distinctive shapes of IEEE Std 91, flip-flops, pulls and splitters. */
public final class SymbolOutlines {
  private SymbolOutlines() {}

  /** A gate that points to the right and fills a rectangle, with its bubble if it has one. */
  public static void gate(Markup svg, Bounds at, CellType type) {
    int tip = at.right() - (type.inverts() ? BUBBLE : 0);
    Runnable body =
        switch (type) {
          case AND, NAND -> () -> and(svg, at, tip);
          case OR, NOR -> () -> or(svg, at, at.left(), tip);
          case XOR, XNOR -> () -> xor(svg, at, tip);
          case BUF, NOT -> () -> triangle(svg, at, tip);
          case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
        };
    body.run();
    if (type.inverts()) {
      bubble(svg, tip, at.centre().y());
    }
  }

  private static void triangle(Markup svg, Bounds at, int tip) {
    Svg.path(
        svg,
        "body",
        "M",
        at.left(),
        at.top(),
        "L",
        tip,
        at.centre().y(),
        at.left(),
        at.bottom(),
        "Z");
  }

  private static void xor(Markup svg, Bounds at, int tip) {
    or(svg, at, at.left() + XOR_GAP, tip);
    Svg.path(svg, "line", "M", at.left(), at.bottom(), back(at, at.left()));
  }

  private static void and(Markup svg, Bounds at, int tip) {
    int radius = Math.min(at.height() / 2, (tip - at.left()) * 2 / 3);
    String arc = Markup.join("A", radius, at.height() / 2, "0 0 1", tip - radius, at.bottom());
    Svg.path(svg, "body", "M", at.left(), at.top(), "H", tip - radius, arc, "H", at.left(), "Z");
  }

  private static void or(Markup svg, Bounds at, int x, int tip) {
    double shoulder = x + 0.45 * (tip - x);
    double nose = x + 0.8 * (tip - x);
    double drop = 0.08 * at.height();
    String upper =
        Markup.join("C", shoulder, at.top(), nose, at.top() + drop, tip, at.centre().y());
    String lower =
        Markup.join("C", nose, at.bottom() - drop, shoulder, at.bottom(), x, at.bottom());
    Svg.path(svg, "body", "M", x, at.top(), upper, lower, back(at, x), "Z");
  }

  /** The hollow back, from the bottom up. A quadratic curve goes half way to its control point. */
  private static String back(Bounds at, int x) {
    return Markup.join("Q", x + 2 * HOLLOW, at.centre().y(), x, at.top());
  }

  /** How far inside its rectangle a gate's back lies, at a share of the way from top to bottom. */
  public static double depthOfBack(CellType type, double share) {
    return type == CellType.OR || type == CellType.XOR ? 4 * HOLLOW * share * (1 - share) : 0;
  }

  static void bubble(Markup svg, int left, int y) {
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

  static void triState(Markup svg, Symbol at) {
    triangle(svg, at.bounds(), at.right());
  }

  /** A resistor, with a bar marked 1 above it or the sign for ground below. */
  public static void pull(Markup svg, Bounds at, boolean up) {
    double centre = at.left() + at.width() / 2.0;
    String zigzag = "v 5 l 5 2 -10 4 10 4 -10 4 10 4 -5 2 v 7";
    if (up) {
      Svg.text(svg, "pin", centre, at.top() + 7, Anchor.MIDDLE, "1");
      Svg.path(svg, "line", "M", at.left() + 2, at.top() + 16, "h 16 m -8 0", zigzag);
    } else {
      Svg.path(svg, "line", "M", centre, at.top(), zigzag, "m -9 0 h 18 m -15 4 h 12 m -8 4 h 4");
    }
  }

  /** A bar, with the bit numbers of each leg above that leg. */
  static void splitter(Markup svg, Symbol at, SymbolKind.Splitter splitter) {
    Svg.rect(svg, "bar", at.x(), at.y(), at.width(), at.height(), 2);
    List<String> legs = splitter.legs();
    int pitch = (at.height() - 14) / Math.max(1, legs.size() - 1);
    int x = splitter.joins() ? at.x() - 3 : at.right() + 3;
    for (int leg = 0; leg < legs.size(); leg++) {
      Anchor anchor = splitter.joins() ? Anchor.END : Anchor.START;
      Svg.text(svg, "bits", x, at.y() + leg * pitch - 2, anchor, legs.get(leg));
    }
  }

  /** A flag that points at its pin. */
  static void netLabel(Markup svg, Symbol at, String name) {
    Svg.path(
        svg, "flag", "M", at.x(), at.y() - 1, "H", at.right() - 6, "l 6 7 -6 7 H", at.x(), "Z");
    Svg.text(svg, "note", at.right() - 7, at.middle() - 1, Anchor.END, name);
  }
}
