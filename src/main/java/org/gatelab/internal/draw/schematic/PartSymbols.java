package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.Locale;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.schematic.ComponentLook.Form;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.SymbolKind.PartPin;
import org.gatelab.internal.netlist.DesignModule;

/** Draws a part: a component as its usual symbol, and any other as a box with a heading. */
final class PartSymbols {
  private final Markup svg;
  private final Symbol at;
  private final SymbolKind.Part part;
  private final DesignModule module;
  private final PartOutline outline;
  private final double centre;

  PartSymbols(Markup svg, Symbol at, SymbolKind.Part part) {
    this.svg = svg;
    this.at = at;
    this.part = part;
    module = part.scope().module();
    outline = PartOutline.of(part);
    centre = at.x() + at.width() / 2.0;
  }

  void draw() {
    if (module.component().isPresent()) {
      svg.element("title", part.name() + ": " + describe());
    }
    Runnable body =
        switch (outline.form()) {
          case BOX -> this::box;
          case FLIP_FLOP -> () -> Svg.rect(svg, "body", at.x(), at.y(), at.width(), at.height(), 2);
          case MULTIPLEXER -> () -> trapezoid(0, outline.slant(), "");
          case DEMULTIPLEXER -> () -> trapezoid(outline.slant(), 0, "");
          case ADDER -> this::adder;
        };
    body.run();
    if (outline.form() != Form.BOX) {
      name();
    }
    for (int pin = 0; pin < part.inputs().size(); pin++) {
      input(part.inputs().get(pin), outline.inputs().get(pin));
    }
    for (int pin = 0; pin < part.outputs().size(); pin++) {
      output(part.outputs().get(pin), at.y() + outline.outputs().get(pin).y());
    }
  }

  private String describe() {
    return module
        .memory()
        .map(memory -> ComponentLook.title(module) + ", stored as words, delay " + memory.delay())
        .orElse(module.description().isEmpty() ? module.name() : module.description());
  }

  /** The part's own name stands above it, to the right of a wire that enters there. */
  private void name() {
    boolean aside = hasInputOnTop(outline);
    Svg.text(
        svg,
        part.buses() ? "instance" : "note",
        aside ? centre + 5 : centre,
        at.y() - 9,
        aside ? Anchor.START : Anchor.MIDDLE,
        Svg.label(part.name()));
  }

  static boolean hasInputOnTop(PartOutline outline) {
    return outline.inputs().stream().anyMatch(pin -> pin.x() > 0 && 2 * pin.y() < outline.height());
  }

  private void box() {
    Svg.rect(svg, "body", at.x(), at.y(), at.width(), at.height(), 4);
    Svg.path(svg, "rule", "M", at.x() + 1, at.y() + PART_HEADER, "H", at.right() - 1);
    name();
    Svg.text(svg, "name", centre, at.y() + 13, Anchor.MIDDLE, ComponentLook.title(module));
  }

  /** An outline whose left and right edges are cut short by so much at both ends. */
  private void trapezoid(int left, int right, String notch) {
    String upper = Markup.join("M", at.x(), at.y() + left, "L", at.right(), at.y() + right);
    String lower = Markup.join("V", at.bottom() - right, "L", at.x(), at.bottom() - left);
    Svg.path(svg, "body", upper, lower, notch + "Z");
  }

  private void adder() {
    trapezoid(0, outline.slant(), Markup.join("V", at.middle() + 11, "l 15 -11 -15 -11 "));
    Svg.text(svg, "sign", at.x() + 29, at.middle() + 2, Anchor.MIDDLE, ComponentLook.sign(module));
  }

  private void input(PartPin pin, Point place) {
    int y = at.y() + place.y();
    if (ComponentLook.isClock(module, pin.port())) {
      Svg.path(svg, "line", "M", at.x(), y - 6, "l 10 6 -10 6");
      if (place.x() < 0) {
        SymbolOutlines.bubble(svg, at.x() - BUBBLE, y);
      }
    } else if (place.x() > 0 && outline.width() <= PartOutline.SELECTOR_WIDTH) {
      // There is no room for the name of a select inside, so it stands beside its wire.
      Svg.text(svg, "pin", at.x() + place.x() + 5, y + 11, Anchor.START, caption(pin));
    } else if (place.x() > 0) {
      int inward = 2 * place.y() < at.height() ? 9 : -10;
      Svg.text(svg, "pin", at.x() + place.x(), y + inward, Anchor.MIDDLE, caption(pin));
    } else if (isLetterOfFlipFlop(pin)) {
      Svg.text(svg, "name", at.x() + 5, y, Anchor.START, caption(pin));
    } else {
      Svg.text(svg, "pin", at.x() + GAP, y - 1, Anchor.START, caption(pin));
    }
  }

  private void output(PartPin pin, int y) {
    if (outline.form() != Form.FLIP_FLOP) {
      Svg.text(svg, "pin", at.right() - GAP, y - 1, Anchor.END, caption(pin));
      return;
    }
    Svg.text(svg, "name", at.right() - 5, y, Anchor.END, "Q");
    if (pin.port().equals("qn")) {
      Svg.path(svg, "overbar", "M", at.right() - 15, y - 8.5, "h 9");
    }
  }

  private boolean isLetterOfFlipFlop(PartPin pin) {
    return outline.form() == Form.FLIP_FLOP && pin.port().length() == 1;
  }

  private String caption(PartPin pin) {
    String port = pin.port();
    return switch (outline.form()) {
      case BOX, ADDER -> pin.label();
      case FLIP_FLOP -> isLetterOfFlipFlop(pin) ? port.toUpperCase(Locale.ROOT) : port;
      // A data pin bears the value of the select that chooses it.
      case MULTIPLEXER, DEMULTIPLEXER -> port.equals("s") ? port : port.substring(1);
    };
  }
}
