package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.NetStyles;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.jspecify.annotations.Nullable;

/** The markup of a drawing so far, with the room that it takes. */
final class Easel {
  /** The size of labels. */
  static final int LABEL_FONT = 16;

  /** The smallest text that is worth writing. */
  static final int LEAST_FONT = 8;

  private static final int LARGEST_FONT = 1_000;
  private static final int LABEL_GAP = 5;

  final Markup svg = new Markup();
  final NetStyles styles;
  private final boolean typeset;
  private @Nullable Bounds extent;

  Easel(NetStyles styles, boolean typeset) {
    this.typeset = typeset;
    this.styles = styles;
  }

  /** Notes that something is drawn in a rectangle. */
  void cover(Bounds box) {
    extent = extent == null ? box : extent.union(box);
  }

  Bounds extent() {
    return extent == null ? new Bounds(0, 0, 0, 0) : extent;
  }

  /** Starts a group that shows the value of some nets, or a plain one if they lead nowhere. */
  void openNets(String style, List<Integer> nets, Object... more) {
    if (!nets.isEmpty()) {
      styles.open(svg, style, nets, more);
    } else {
      svg.open("g", "class", style);
    }
  }

  /** The value of some nets, or null if there is none to show. */
  @Nullable String word(List<Integer> nets) {
    return nets.isEmpty() ? null : styles.word(nets);
  }

  /** Starts a group whose origin is a point, and whose x axis runs in a direction. */
  void openTurned(Coordinates origin, Facing way) {
    String turn = way == Facing.EAST ? "" : " rotate(" + degrees(way) + ")";
    svg.open("g", "transform", "translate(" + Markup.join(origin.x(), origin.y()) + ")" + turn);
  }

  private static int degrees(Facing way) {
    return switch (way) {
      case EAST -> 0;
      case NORTH -> -90;
      case WEST -> 180;
      case SOUTH -> 90;
    };
  }

  void rect(String style, Bounds box, int corner) {
    cover(box);
    Svg.rect(svg, style, box.left(), box.top(), box.width(), box.height(), corner);
  }

  void lines(String style, List<Coordinates> points, boolean closed) {
    points.forEach(point -> cover(Bounds.between(point, point)));
    String data =
        points.stream().map(at -> at.x() + " " + at.y()).collect(Collectors.joining("L", "M", ""));
    Svg.path(svg, style, data + (closed ? "Z" : ""));
  }

  /** Writes a line of text on its baseline. */
  void write(String text, Coordinates at, int size, Anchor anchor, Facing runs) {
    if (text.isBlank()) {
      return;
    }
    int font = Math.max(1, Math.min(size, LARGEST_FONT));
    int width = Math.min(width(text, font), (int) Limit.COORDINATE.max());
    int start = anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? -width / 2 : -width;
    cover(
        Bounds.between(
            at.plus(runs.turn(new Coordinates(start, -font))),
            at.plus(runs.turn(new Coordinates(start + width, font / 4)))));
    List<Object> attributes = new ArrayList<>(List.of("x", at.x(), "y", at.y(), "font-size", font));
    if (anchor != Anchor.START) {
      attributes.addAll(List.of("text-anchor", anchor.name().toLowerCase(Locale.ROOT)));
    }
    if (runs != Facing.EAST) {
      attributes.addAll(
          List.of("transform", "rotate(" + Markup.join(degrees(runs), at.x(), at.y()) + ")"));
    }
    if (text.contains("  ") || text.startsWith(" ")) {
      // Authors line up the columns of a table with spaces.
      attributes.addAll(List.of("xml:space", "preserve"));
    }
    Typesetting.write(svg.open("text", attributes.toArray()), spans(text), font);
    svg.close();
  }

  private List<Typesetting.Span> spans(String text) {
    String line = text.replace('\t', ' ');
    return typeset ? Typesetting.spans(line) : List.of(new Typesetting.Span(line, 0, false));
  }

  /** The length that a text takes. */
  int width(String text, int font) {
    return spans(text).stream().mapToInt(span -> Svg.width(span.text(), span.size(font))).sum();
  }

  /** Writes a line of text whose capitals have their middle at a point. */
  void writeLevel(String text, Coordinates at, int size, Anchor anchor, Facing runs) {
    int drop = Math.round(size * 0.35f);
    write(text, at.plus(runs.turn(new Coordinates(0, drop))), size, anchor, runs);
  }

  /** Writes a label on one side of a rectangle. */
  void writeBeside(String label, Bounds box, Facing side, int size) {
    String text = Svg.label(label.replaceAll("\\R", " "));
    int gap = LABEL_GAP + (side.isHorizontal() ? 0 : size / 2);
    Coordinates at = Sides.middle(box, side).plus(side.turn(new Coordinates(gap, 0)));
    Anchor anchor =
        side == Facing.EAST ? Anchor.START : side == Facing.WEST ? Anchor.END : Anchor.MIDDLE;
    writeLevel(text, at, size, anchor, Facing.EAST);
  }
}
