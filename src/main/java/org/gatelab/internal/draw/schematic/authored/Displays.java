package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.PinMark;

/** Draws LEDs and displays of seven segments. */
final class Displays {
  /** The ends of the segments a to g, in a figure that is 1 wide and 2 high. */
  private static final int[][] ENDS = {
    {0, 0, 1, 0}, {1, 0, 1, 1}, {1, 1, 1, 2}, {0, 2, 1, 2}, {0, 1, 0, 2}, {0, 0, 0, 1}, {0, 1, 1, 1}
  };

  /** The hexadecimal digits that light each of them. */
  private static final List<String> DIGITS =
      List.of(
          "02356789acef",
          "01234789ad",
          "013456789abd",
          "0235689bcde",
          "0268abcdef",
          "045689abcef",
          "2345689abdef");

  private final Easel easel;
  private final Symbol symbol;
  private final Bounds body;

  Displays(Easel easel, Symbol symbol) {
    this.easel = easel;
    this.symbol = symbol;
    body = symbol.appearance().body();
  }

  void led() {
    openLight(0);
    BodySymbols.oval(easel, "lamp", body);
    easel.svg.close();
  }

  void sevenSegments() {
    easel.rect("pad", body, 3);
    for (int segment = 0; segment < ENDS.length; segment++) {
      openLight(segment);
      stroke("segment", path(segment), "");
      easel.svg.close();
    }
    point(ENDS.length);
  }

  /** Each segment lists its digits, so that the lab can light it for another value. */
  void hexDigit() {
    easel.rect("pad", body, 3);
    List<Integer> nets = nets(0);
    List<Integer> lowest = nets.subList(Math.max(0, nets.size() - 4), nets.size());
    String word = easel.word(lowest);
    easel.openNets("digit", lowest);
    for (int segment = 0; segment < ENDS.length; segment++) {
      boolean lit = word != null && DIGITS.get(segment).contains(WordText.hex(word));
      stroke(lit ? "segment lit" : "segment", path(segment), DIGITS.get(segment));
    }
    easel.svg.close();
    point(1);
  }

  /** Starts the group of what one pin lights: with a 1, or with a 0 if the pin has a bubble. */
  private void openLight(int pin) {
    boolean low = pin < symbol.pins().size() && symbol.pins().get(pin).mark() == PinMark.BUBBLE;
    easel.openNets(low ? "led low" : "led high", nets(pin));
  }

  private List<Integer> nets(int pin) {
    return pin < symbol.pins().size() ? symbol.pins().get(pin).nets() : List.of();
  }

  private void point(int pin) {
    openLight(pin);
    stroke("segment", Markup.join("M", x(1) + 1.5 * thickness(), y(2), "h 0.1"), "");
    easel.svg.close();
  }

  private void stroke(String style, String data, String digits) {
    List<Object> attributes =
        new ArrayList<>(List.of("class", style, "stroke-width", thickness(), "d", data));
    if (!digits.isEmpty()) {
      attributes.addAll(List.of("data-digits", digits));
    }
    easel.svg.empty("path", attributes.toArray());
  }

  private String path(int segment) {
    int[] ends = ENDS[segment];
    double across = (ends[2] - ends[0]) * thickness();
    double down = (ends[3] - ends[1]) * thickness();
    return Markup.join(
        "M", x(ends[0]) + across, y(ends[1]) + down, "L", x(ends[2]) - across, y(ends[3]) - down);
  }

  private double thickness() {
    return Math.min(body.width(), body.height()) / 10.0;
  }

  private double x(int column) {
    return body.left() + body.width() * (0.2 + 0.53 * column);
  }

  private double y(int row) {
    return body.top() + body.height() * (0.14 + 0.36 * row);
  }
}
