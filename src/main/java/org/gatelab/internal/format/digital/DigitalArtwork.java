package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.digital.DigitalDrawing.part;
import static org.gatelab.internal.format.digital.DigitalSymbol.GRID;
import static org.gatelab.internal.format.digital.DigitalSymbol.ORIGIN;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Artwork.Alignment;
import org.gatelab.internal.netlist.Artwork.Lettering;
import org.gatelab.internal.netlist.Artwork.Polyline;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** The strokes and the lettering of notes, frames and custom shapes. */
final class DigitalArtwork {
  static final int SMALL_FONT = 14;

  /** The straight pieces that stand for one curve. */
  private static final int CURVE_PIECES = 8;

  private static final Pattern PATH_WORD = Pattern.compile("[A-DF-Z]|[-+0-9.][-+0-9.E]*");

  /** One translation of a text, as in <code>{{de Takt}}</code>. */
  private static final Pattern TRANSLATION = Pattern.compile("\\{\\{(\\w\\w)([^{}]*+)}}");

  private DigitalArtwork() {}

  /** From the middle of a line of text to its baseline. */
  static int halfHeight(int size) {
    return size * 7 / 20;
  }

  /** A text without its translations, or else its English one. */
  static String untranslated(String text) {
    int start = text.indexOf("{{");
    if (start < 0 || !text.substring(0, start).isBlank()) {
      return start < 0 ? text : text.substring(0, start).strip();
    }
    return TRANSLATION
        .matcher(text)
        .results()
        .filter(translation -> translation.group(1).equalsIgnoreCase("en"))
        .map(translation -> translation.group(2).strip())
        .findFirst()
        .orElse(text);
  }

  /**
   * The lines of a text.
   *
   * @param anchor which point of the first line lies at {@code at}, such as {@code LEFTTOP}
   */
  static List<Artwork> lines(String text, Coordinates at, int size, String anchor, Facing runs) {
    Alignment alignment =
        anchor.startsWith("LEFT")
            ? Alignment.START
            : anchor.startsWith("RIGHT") ? Alignment.END : Alignment.MIDDLE;
    int down =
        anchor.endsWith("TOP") ? size * 4 / 5 : anchor.endsWith("CENTER") ? halfHeight(size) : 0;
    List<Artwork> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (down > Limit.COORDINATE.max()) {
        throw new ElementRefusal("its text has too many lines");
      } else if (!line.isBlank()) {
        Coordinates baseline = at.plus(runs.turn(new Coordinates(0, down)));
        lines.add(new Lettering(line.replace("\\_", "_"), baseline, size, alignment, runs));
      }
      down += size * 5 / 4;
    }
    return lines;
  }

  static List<Artwork> note(DigitalAttributes attributes) {
    String text = untranslated(attributes.text(DigitalKey.DESCRIPTION));
    return lines(
        text.isEmpty() ? "Text" : text,
        ORIGIN,
        attributes.count(DigitalKey.FONT_SIZE),
        attributes.text(DigitalKey.TEXT_ANCHOR),
        Facing.EAST);
  }

  /** A rectangle with a title at one corner. The title "-" stands for none. */
  static List<Artwork> frame(DigitalAttributes attributes) {
    int width = attributes.count(DigitalKey.FRAME_WIDTH) * GRID;
    int height = attributes.count(DigitalKey.FRAME_HEIGHT) * GRID;
    boolean right = attributes.flag(DigitalKey.TITLE_RIGHT);
    boolean atBottom = attributes.flag(DigitalKey.TITLE_BELOW);
    boolean underLine = attributes.flag(DigitalKey.TITLE_INSIDE) != atBottom;
    List<Artwork> artwork = new ArrayList<>(List.of(outline(new Bounds(0, 0, width, height))));
    artwork.addAll(
        lines(
            attributes.label().equals("-") ? "" : untranslated(attributes.label()),
            new Coordinates(right ? width - 2 : 2, (atBottom ? height : 0) + (underLine ? 3 : -3)),
            attributes.count(DigitalKey.FONT_SIZE),
            (right ? "RIGHT" : "LEFT") + (underLine ? "TOP" : "BOTTOM"),
            Facing.EAST));
    return artwork;
  }

  static List<Artwork> cross(Bounds box) {
    List<Coordinates> corners = outline(box).points();
    return List.of(line(corners.get(0), corners.get(2)), line(corners.get(1), corners.get(3)));
  }

  static Polyline line(Coordinates from, Coordinates to) {
    return new Polyline(List.of(from, to), false);
  }

  static Polyline outline(Bounds box) {
    return new Polyline(
        List.of(
            new Coordinates(box.left(), box.top()),
            new Coordinates(box.right(), box.top()),
            new Coordinates(box.right(), box.bottom()),
            new Coordinates(box.left(), box.bottom())),
        true);
  }

  /** The points of a stroke, or the one that a text hangs on. */
  static List<Coordinates> points(Artwork artwork) {
    if (artwork instanceof Polyline line) {
      return line.points();
    }
    return artwork instanceof Artwork.Oval oval
        ? outline(oval.bounds()).points()
        : List.of(((Lettering) artwork).at());
  }

  /** The smallest rectangle around some artwork and some pins. */
  static Bounds bounds(List<Artwork> artwork, List<ElementPin> pins) {
    return Stream.concat(
            artwork.stream().flatMap(item -> points(item).stream()),
            pins.stream().map(ElementPin::at))
        .map(point -> Bounds.between(point, point))
        .reduce(Bounds::union)
        .orElse(Bounds.between(ORIGIN, ORIGIN));
  }

  /** What a custom shape draws. A filled outline is in the file twice, and here once. */
  static List<Artwork> custom(XmlElement shape) {
    Set<Artwork> artwork = new LinkedHashSet<>();
    for (XmlElement item : part(shape, "drawables").children()) {
      switch (item.name()) {
        case "poly" -> item.child("poly").ifPresent(path -> artwork.addAll(path(path)));
        case "line" -> artwork.add(line(point(item, "p1"), point(item, "p2")));
        case "circle" ->
            artwork.add(new Artwork.Oval(Bounds.between(point(item, "p1"), point(item, "p2"))));
        case "text" -> artwork.addAll(text(item));
        default -> throw item.damaged("a shape cannot hold <" + item.name() + ">");
      }
    }
    return List.copyOf(artwork);
  }

  static Coordinates point(XmlElement parent, String name) {
    return DigitalDrawing.point(part(parent, name), 1);
  }

  /** A text runs from its first point towards its second. */
  private static List<Artwork> text(XmlElement item) {
    Coordinates from = point(item, "p1");
    Coordinates to = point(item, "p2");
    Facing runs =
        from.y() == to.y() ? Facing.EAST : from.y() < to.y() ? Facing.SOUTH : Facing.NORTH;
    String size = part(item, "size").text().strip();
    if (!size.matches("[0-9]{1,4}")) {
      throw item.damaged(DigitalAttributes.quoted(size) + " is no size of a font");
    }
    String anchor = part(item, "orientation").text();
    return lines(part(item, "text").text(), from, Integer.parseInt(size), anchor, runs);
  }

  /** A path as in SVG, of which Digital writes only M, L, Q, C and Z, with absolute points. */
  private static List<Artwork> path(XmlElement xml) {
    List<Artwork> strokes = new ArrayList<>();
    List<Coordinates> stroke = new ArrayList<>();
    Matcher words = PATH_WORD.matcher(xml.required("path"));
    while (words.find()) {
      String command = words.group();
      int degree = "LQC".indexOf(command) + 1;
      if (command.equals("M") || command.equals("Z")) {
        strokes.add(new Polyline(List.copyOf(stroke), command.equals("Z")));
        stroke =
            command.equals("M") ? new ArrayList<>(List.of(next(words, xml))) : new ArrayList<>();
      } else if (degree == 0) {
        throw xml.damaged("a path cannot hold " + DigitalAttributes.quoted(command));
      } else {
        List<Coordinates> controls =
            new ArrayList<>(stroke.subList(Math.max(0, stroke.size() - 1), stroke.size()));
        IntStream.range(0, degree).forEach(i -> controls.add(next(words, xml)));
        int pieces = degree == 1 ? 1 : CURVE_PIECES;
        for (int piece = 1; piece <= pieces; piece++) {
          stroke.add(onCurve(controls, (double) piece / pieces));
        }
      }
    }
    strokes.add(new Polyline(List.copyOf(stroke), false));
    return strokes.stream().filter(item -> points(item).size() > 1).toList();
  }

  private static Coordinates next(Matcher words, XmlElement xml) {
    int[] point = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      try {
        double value = Double.parseDouble(words.find() ? words.group() : "");
        Limit.COORDINATE.check((long) Math.abs(value), xml.position());
        point[axis] = (int) Math.round(value);
      } catch (NumberFormatException e) {
        throw xml.damaged("a path lacks a number");
      }
    }
    return new Coordinates(point[0], point[1]);
  }

  /** A point of a Bézier curve, by De Casteljau's method. */
  private static Coordinates onCurve(List<Coordinates> controls, double along) {
    double[] x = controls.stream().mapToDouble(Coordinates::x).toArray();
    double[] y = controls.stream().mapToDouble(Coordinates::y).toArray();
    for (int count = x.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        x[i] += (x[i + 1] - x[i]) * along;
        y[i] += (y[i + 1] - y[i]) * along;
      }
    }
    return new Coordinates((int) Math.round(x[0]), (int) Math.round(y[0]));
  }
}
