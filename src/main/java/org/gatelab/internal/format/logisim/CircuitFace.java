package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/**
 * How a circuit looks where it is a sub-circuit, in coordinates of its own.
 *
 * @param anchor the point that a use places
 * @param facing the way that a use faces if it is not turned
 * @param caption what is written in a plain box
 */
record CircuitFace(
    SymbolShape shape,
    Bounds body,
    Coordinates anchor,
    Facing facing,
    String caption,
    List<Spot> spots,
    List<Artwork> artwork) {
  /** A {@code Pin} of the circuit, with the name that a use gives its pin for it. */
  record InnerPin(String id, LogisimPart part) {
    String label() {
      return part.text("label");
    }
  }

  /** Where an inner pin is on the face, and what is written beside it. */
  record Spot(InnerPin pin, Coordinates at, String caption) {}

  /** A face that its author drew. Of two ports at one point, the later one counts. */
  static CircuitFace custom(XmlElement appear, List<InnerPin> pins) {
    Map<Coordinates, List<InnerPin>> unplaced = new HashMap<>();
    pins.forEach(
        pin -> unplaced.computeIfAbsent(pin.part().anchor(), at -> new ArrayList<>()).add(pin));
    Map<Coordinates, Spot> spots = new LinkedHashMap<>();
    List<Artwork> artwork = new ArrayList<>();
    Coordinates anchor = new Coordinates(0, 0);
    Facing facing = Facing.EAST;
    for (XmlElement shape : appear.children()) {
      if (shape.name().equals("circ-anchor") || shape.name().equals("circ-origin")) {
        String word = shape.attribute("facing").orElse("east");
        anchor = centre(shape);
        facing = LogisimXml.facing(word).orElseThrow(() -> LogisimPart.badValue("facing", word));
      } else if (shape.name().equals("circ-port")) {
        List<InnerPin> there = unplaced.getOrDefault(LogisimXml.point(shape, "pin"), List.of());
        if (!there.isEmpty()) {
          InnerPin pin = there.remove(meantBy(shape, there));
          spots.put(centre(shape), new Spot(pin, centre(shape), ""));
        }
      } else {
        LogisimArtwork.stroke(shape).ifPresent(artwork::add);
      }
    }
    Bounds body =
        Stream.concat(
                artwork.stream().flatMap(stroke -> LogisimArtwork.outline(stroke).stream()),
                spots.keySet().stream())
            .map(point -> Bounds.between(point, point))
            .reduce(Bounds::union)
            .orElse(Bounds.between(anchor, anchor));
    return new CircuitFace(
        SymbolShape.ARTWORK, body, anchor, facing, "", List.copyOf(spots.values()), artwork);
  }

  /** Which of the pins at one point a port stands for. An output's port is drawn larger. */
  private static int meantBy(XmlElement port, List<InnerPin> there) {
    boolean output =
        port.attribute("dir")
            .map("out"::equals)
            .orElseGet(() -> LogisimXml.distance(port, "width") > 9);
    return IntStream.range(0, there.size())
        .filter(i -> there.get(i).part().isOutputPin() == output)
        .findFirst()
        .orElse(0);
  }

  private static Coordinates centre(XmlElement mark) {
    return LogisimArtwork.rounded(
        LogisimXml.distance(mark, "x") + LogisimXml.distance(mark, "width") / 2,
        LogisimXml.distance(mark, "y") + LogisimXml.distance(mark, "height") / 2);
  }

  /** The points that each use adds to a drawing. */
  long size() {
    return spots.size() + artwork.stream().mapToLong(a -> LogisimArtwork.outline(a).size()).sum();
  }

  /** The symbol of a use. */
  LogisimSymbol symbol(Coordinates at, Facing way) {
    int quarters = IntStream.range(0, 4).filter(n -> facing.turned(n) == way).sum();
    LogisimSymbol symbol = LogisimSymbol.turned(at, Facing.EAST.turned(quarters));
    int left = anchor.x();
    int top = anchor.y();
    symbol
        .body(shape, body.left() - left, body.top() - top, body.right() - left, body.bottom() - top)
        .caption(caption)
        .pointing(way);
    for (Spot spot : spots) {
      LogisimPart pin = spot.pin().part();
      Role role = pin.isOutputPin() ? Role.OUTPUT : Role.INPUT;
      symbol.pin(
          spot.pin().id(),
          spot.at().x() - left,
          spot.at().y() - top,
          pin.width(),
          role,
          spot.caption());
    }
    for (Artwork stroke : artwork) {
      symbol.draw(
          LogisimArtwork.moved(stroke, p -> symbol.at(p.x() - left, p.y() - top), quarters));
    }
    return symbol;
  }
}
