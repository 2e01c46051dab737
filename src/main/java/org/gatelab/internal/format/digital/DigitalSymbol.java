package org.gatelab.internal.format.digital;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gatelab.internal.format.capture.CaptureTool;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.Artwork.Alignment;
import org.gatelab.internal.netlist.Artwork.Lettering;
import org.gatelab.internal.netlist.Artwork.Polyline;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** The look and the pins of an element, with its anchor at the origin and before it is turned. */
record DigitalSymbol(Appearance look, List<ElementPin> pins) {
  static final int GRID = CaptureTool.DIGITAL.grid();
  static final Coordinates ORIGIN = new Coordinates(0, 0);

  DigitalSymbol withLook(Appearance other) {
    return new DigitalSymbol(other, pins);
  }

  DigitalSymbol withBody(Bounds body) {
    return withLook(resized(look, body));
  }

  static Appearance resized(Appearance look, Bounds body) {
    return new Appearance(
        look.shape(),
        body,
        look.facing(),
        look.caption(),
        look.label(),
        look.labelSide(),
        look.artwork());
  }

  /** The same with one pin changed. */
  DigitalSymbol withPin(String name, UnaryOperator<ElementPin> change) {
    return new DigitalSymbol(
        look, pins.stream().map(pin -> pin.name().equals(name) ? change.apply(pin) : pin).toList());
  }

  static ElementPin moved(ElementPin pin, Coordinates to) {
    return new ElementPin(pin.name(), pin.caption(), to, pin.width(), pin.role(), pin.mark());
  }

  /** The element that stands in the drawing. Mirroring, about the x axis, comes before turning. */
  PlacedElement place(VisualElement element, String kind, Meaning meaning) {
    Placement placement =
        new Placement(
            element.anchor(),
            element.attributes().flag(DigitalKey.MIRROR),
            element.attributes().rotation());
    Appearance placed =
        new Appearance(
            look.shape(),
            placement.of(look.body()),
            placement.of(look.facing()),
            look.caption(),
            look.label(),
            placement.of(look.labelSide()),
            look.artwork().stream().map(placement::of).toList());
    return new PlacedElement(
        kind,
        element.anchor(),
        element.position(),
        placed,
        pins.stream().map(pin -> moved(pin, placement.of(pin.at()))).toList(),
        meaning);
  }

  private record Placement(Coordinates anchor, boolean mirrored, int turns) {
    Coordinates of(Coordinates offset) {
      Coordinates flipped = mirrored ? new Coordinates(offset.x(), -offset.y()) : offset;
      return anchor.plus(Facing.EAST.turned(turns).turn(flipped));
    }

    Facing of(Facing side) {
      return (mirrored && !side.isHorizontal() ? side.opposite() : side).turned(turns);
    }

    Bounds of(Bounds bounds) {
      return Bounds.between(
          of(new Coordinates(bounds.left(), bounds.top())),
          of(new Coordinates(bounds.right(), bounds.bottom())));
    }

    Artwork of(Artwork artwork) {
      if (artwork instanceof Polyline line) {
        return new Polyline(line.points().stream().map(this::of).toList(), line.closed());
      } else if (artwork instanceof Artwork.Oval oval) {
        return new Artwork.Oval(of(oval.bounds()));
      }
      return of((Lettering) artwork);
    }

    /** Text covers the same ground as it would if it were turned, but is never upside down. */
    private Lettering of(Lettering text) {
      int half = DigitalArtwork.halfHeight(text.size());
      Coordinates middle = of(text.at().plus(text.runs().turn(new Coordinates(0, -half))));
      Facing runs = of(text.runs());
      Alignment alignment = text.alignment();
      if (runs == Facing.WEST) {
        runs = Facing.EAST;
        alignment =
            switch (alignment) {
              case START -> Alignment.END;
              case MIDDLE -> Alignment.MIDDLE;
              case END -> Alignment.START;
            };
      }
      Coordinates baseline = middle.plus(runs.turn(new Coordinates(0, half)));
      return new Lettering(text.text(), baseline, text.size(), alignment, runs);
    }
  }
}
