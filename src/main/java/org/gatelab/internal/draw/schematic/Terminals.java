package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.List;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.SymbolKind.Terminal;

/** Draws ports. With values, a narrow bus has a cell for each bit, so that each can be clicked. */
final class Terminals {
  private static final int CELL = 13;

  /** The length of the arrowhead on each side of a bidirectional port. */
  private static final int ARROW = 8;

  private final Markup svg;
  private final NetStyles styles;

  Terminals(Markup svg, NetStyles styles) {
    this.svg = svg;
    this.styles = styles;
  }

  /** The width of the frame that shows a terminal's value. */
  static int width(Terminal terminal) {
    int bits = terminal.nets().size();
    int frame =
        bits == 1
            ? PAD
            : bits <= WordText.MAX_BINARY_BITS ? bits * CELL : WireTag.wordRoom(bits) + GAP;
    return frame + (terminal.bidirectional() ? 2 * ARROW : 0);
  }

  void draw(Symbol outer, Terminal terminal) {
    int arrow = terminal.bidirectional() ? ARROW : 0;
    Symbol at = new Symbol(terminal, outer.x() + arrow, outer.y(), outer.width() - 2 * arrow, PAD);
    List<Integer> nets = terminal.nets();
    String side =
        terminal.input() ? "data-input" : terminal.bit() < 0 ? "data-probe" : "data-output";
    if (nets.size() == 1) {
      styles.open(svg, "port", nets, side, terminal.bit());
    } else {
      styles.open(svg, "port", nets, side + "-bus", terminal.bit());
    }
    int reach = Svg.width(terminal.label(), Svg.FONT) + 2 * GAP;
    int left = outer.x() - (terminal.input() ? reach : GAP);
    Svg.rect(svg, "hit", left, at.y() - 3, reach + outer.width() + GAP, PART_PITCH, 4);
    String word = styles.word(nets);
    boolean cells = word != null && nets.size() > 1 && nets.size() <= WordText.MAX_BINARY_BITS;
    double pin = terminal.input() ? outer.right() - PAD / 2.0 : outer.x() + PAD / 2.0;
    if (word == null) {
      plainPad(pin, at.middle(), terminal);
    } else if (!cells) {
      Svg.rect(svg, "pad", at.x(), at.y(), at.width(), at.height(), terminal.input() ? 3 : 9);
      Svg.text(
          svg,
          "value",
          at.x() + at.width() / 2.0,
          at.middle(),
          Anchor.MIDDLE,
          WordText.shortened(word));
    }
    if (word != null && terminal.bidirectional()) {
      Svg.path(svg, "arrow", "M", outer.x(), at.middle(), "l 7 -6 v 12 Z");
      Svg.path(svg, "arrow", "M", outer.right(), at.middle(), "l -7 -6 v 12 Z");
    }
    if (terminal.input()) {
      double x = word == null ? pin - 10 - arrow : outer.x() - GAP;
      Svg.text(svg, "name", x, at.middle(), Anchor.END, terminal.label());
    } else {
      double x = word == null ? pin + 10 : outer.right() + GAP;
      Svg.text(svg, "name", x, at.middle(), Anchor.START, terminal.label());
    }
    svg.close();
    for (int i = 0; cells && i < nets.size(); i++) {
      styles.open(svg, "port", nets.subList(i, i + 1), side, terminal.bit() + i);
      Svg.rect(svg, "pad", at.x() + i * CELL, at.y(), CELL, PAD, terminal.input() ? 1 : 5);
      String digit = String.valueOf(styles.word(nets.subList(i, i + 1)));
      Svg.text(svg, "value", at.x() + (i + 0.5) * CELL, at.middle(), Anchor.MIDDLE, digit);
      svg.close();
    }
  }

  /** A ring or, for a bidirectional port, an outline that points both ways. */
  private void plainPad(double x, int y, Terminal terminal) {
    if (terminal.bidirectional()) {
      Svg.path(svg, "pad", "M", x + 9, y, "l -6 -6 h -10 l -6 6 6 6 h 10 Z");
    } else {
      Svg.circle(svg, "pad", x, y, terminal.nets().size() > 1 ? 4.5 : 3.5);
    }
  }
}
