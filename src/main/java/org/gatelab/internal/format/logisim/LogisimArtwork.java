package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;
import org.jspecify.annotations.Nullable;

/** Reads what authors draw and write freely: notes, and the shapes of a custom appearance. */
final class LogisimArtwork {
  private static final int USUAL_FONT = 12;
  private static final int LARGEST_FONT = 200;

  /** How many straight pieces stand for a curve. */
  private static final int CURVE_PIECES = 8;

  private LogisimArtwork() {}

  /** A {@code Text} part, line by line. */
  static PlacedElement note(XmlElement comp) {
    Map<String, String> given = LogisimXml.attributes(comp);
    LogisimSymbol symbol = LogisimSymbol.turned(LogisimXml.point(comp, "loc"), Facing.EAST);
    String font = given.getOrDefault("font", "");
    int size = fontSize(font.substring(font.lastIndexOf(' ') + 1));
    Artwork.Alignment alignment = alignment(given.getOrDefault("halign", "center"));
    int baseline = baseline(given.getOrDefault("valign", "base"), size);
    List<String> lines = given.getOrDefault("text", "").lines().toList();
    int pitch = size * 5 / 4;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        Coordinates at = symbol.at(0, baseline + i * pitch);
        symbol.draw(new Artwork.Lettering(lines.get(i), at, size, alignment, Facing.EAST));
      }
    }
    int letters = lines.stream().mapToInt(String::length).max().orElse(0);
    int width = Math.min(letters, 10_000) * size * 11 / 20;
    int left =
        switch (alignment) {
          case START -> 0;
          case MIDDLE -> -width / 2;
          case END -> -width;
        };
    int bottom = baseline + Math.max(lines.size() - 1, 0) * pitch + size / 4;
    return symbol
        .body(SymbolShape.ARTWORK, left, baseline - size, left + width, bottom)
        .place(comp, "", Facing.NORTH, new Meaning.Decoration());
  }

  /** A shape of a custom appearance. One that cannot be read is left out, as it is only drawn. */
  static Optional<Artwork> stroke(XmlElement shape) {
    try {
      return Optional.ofNullable(
          switch (shape.name()) {
            case "rect" -> rectangle(shape);
            case "ellipse" -> ellipse(shape);
            case "line" ->
                new Artwork.Polyline(
                    List.of(point(shape, "x1", "y1"), point(shape, "x2", "y2")), false);
            case "polyline" -> new Artwork.Polyline(points(shape, "points"), false);
            case "polygon" -> new Artwork.Polyline(points(shape, "points"), true);
            case "path" -> curve(points(shape, "d"));
            case "text" -> lettering(shape);
            default -> null;
          });
    } catch (UnreadablePart e) {
      return Optional.empty();
    }
  }

  /** The same artwork elsewhere, after some quarter turns against the clock. */
  static Artwork moved(Artwork artwork, Function<Coordinates, Coordinates> move, int quarters) {
    if (artwork instanceof Artwork.Polyline line) {
      return new Artwork.Polyline(line.points().stream().map(move).toList(), line.closed());
    } else if (artwork instanceof Artwork.Lettering text) {
      Facing runs = text.runs().turned(quarters);
      return new Artwork.Lettering(
          text.text(), move.apply(text.at()), text.size(), text.alignment(), runs);
    }
    List<Coordinates> corners = outline(artwork);
    return new Artwork.Oval(Bounds.between(move.apply(corners.get(0)), move.apply(corners.get(1))));
  }

  /** The points that a rectangle around some artwork must hold. */
  static List<Coordinates> outline(Artwork artwork) {
    if (artwork instanceof Artwork.Oval oval) {
      Bounds box = oval.bounds();
      return List.of(
          new Coordinates(box.left(), box.top()), new Coordinates(box.right(), box.bottom()));
    }
    return artwork instanceof Artwork.Polyline line
        ? line.points()
        : List.of(((Artwork.Lettering) artwork).at());
  }

  private static Artwork rectangle(XmlElement shape) {
    Coordinates corner = point(shape, "x", "y");
    Coordinates size = point(shape, "width", "height");
    return new Artwork.Polyline(
        List.of(corner, corner.plus(size.x(), 0), corner.plus(size), corner.plus(0, size.y())),
        true);
  }

  private static Artwork ellipse(XmlElement shape) {
    Coordinates centre = point(shape, "cx", "cy");
    Coordinates radii = point(shape, "rx", "ry");
    return new Artwork.Oval(
        Bounds.between(centre.plus(-radii.x(), -radii.y()), centre.plus(radii)));
  }

  /** Logisim's only path is a quadratic curve: a start, a control point and an end. */
  private static @Nullable Artwork curve(List<Coordinates> three) {
    if (three.size() != 3) {
      return null;
    }
    List<Coordinates> points = new ArrayList<>();
    for (int i = 0; i <= CURVE_PIECES; i++) {
      double t = (double) i / CURVE_PIECES;
      double[] weights = {(1 - t) * (1 - t), 2 * t * (1 - t), t * t};
      points.add(
          rounded(
              IntStream.range(0, 3).mapToDouble(k -> weights[k] * three.get(k).x()).sum(),
              IntStream.range(0, 3).mapToDouble(k -> weights[k] * three.get(k).y()).sum()));
    }
    return new Artwork.Polyline(points, false);
  }

  private static Artwork lettering(XmlElement shape) {
    int size = fontSize(shape.attribute("font-size").orElse(""));
    int baseline = baseline(shape.attribute("dominant-baseline").orElse(""), size);
    return new Artwork.Lettering(
        shape.text().strip(),
        point(shape, "x", "y").plus(0, baseline),
        size,
        alignment(shape.attribute("text-anchor").orElse("middle")),
        Facing.EAST);
  }

  private static Artwork.Alignment alignment(String word) {
    return switch (word) {
      case "left", "start" -> Artwork.Alignment.START;
      case "right", "end" -> Artwork.Alignment.END;
      default -> Artwork.Alignment.MIDDLE;
    };
  }

  /** How far below a text's point its baseline lies. */
  private static int baseline(String word, int size) {
    return switch (word) {
      case "top", "hanging", "text-before-edge" -> size;
      case "center", "central", "middle" -> size / 3;
      case "bottom", "ideographic", "text-after-edge" -> -size / 4;
      default -> 0;
    };
  }

  private static int fontSize(String typed) {
    return typed.matches("[1-9]\\d{0,5}")
        ? Math.min(Integer.parseInt(typed), LARGEST_FONT)
        : USUAL_FONT;
  }

  private static Coordinates point(XmlElement shape, String x, String y) {
    return rounded(LogisimXml.distance(shape, x), LogisimXml.distance(shape, y));
  }

  private static List<Coordinates> points(XmlElement shape, String key) {
    String[] numbers =
        shape.attribute(key).orElse("").replaceAll("[MQ,\\s]+", " ").strip().split(" ", -1);
    if (numbers.length < 4) {
      throw new UnreadablePart("a line needs two points");
    }
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(
            i ->
                rounded(
                    LogisimXml.distance(numbers[2 * i], shape),
                    LogisimXml.distance(numbers[2 * i + 1], shape)))
        .toList();
  }

  static Coordinates rounded(double x, double y) {
    return new Coordinates((int) Math.round(x), (int) Math.round(y));
  }
}
