package org.gatelab.internal.draw.schematic;

import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * What is written along a level piece of a wire: the slash and the width of a bus, the name, and
 * the value. The layout keeps {@link #room} free for it, whether values are shown or not.
 */
public final class WireTag {
  /** How far a tag reaches above its wire, and below. */
  static final int ABOVE = 22;

  static final int BELOW = 16;

  /** The length that the value of one bit takes. */
  static final int BIT_ROOM = 12;

  private static final int DIGIT = 7;

  private WireTag() {}

  /** The length of the slash and the width of a bus, or 0 for one bit. */
  static int slashRoom(Signal signal) {
    return signal.isBus() ? 14 + DIGIT * Integer.toString(signal.width()).length() : 0;
  }

  /** The width of the frame around the value of a bus. */
  public static int wordRoom(int bits) {
    // Bold digits are a little wider than plain ones.
    return 8 + (int) (1.1 * DIGIT * WordText.shortened("0".repeat(bits)).length());
  }

  /** The length of a whole tag. */
  static int room(Signal signal) {
    int name = Svg.width(signal.label(), Svg.SMALL_FONT);
    return signal.isBus()
        ? slashRoom(signal) + Math.max(name, wordRoom(signal.width()))
        : BIT_ROOM + (name > 0 ? name + 6 : 0);
  }

  /** The same after an input port, which shows its value itself. */
  static int roomAfterPort(Signal signal) {
    return signal.label().isEmpty() || signal.shared() ? slashRoom(signal) : room(signal);
  }

  static void slash(Markup svg, Signal signal, Point start) {
    if (signal.isBus()) {
      double x = start.x() + slashRoom(signal) / 2.0;
      Svg.path(svg, "slash", "M", x - 4, start.y() + 6, "l 8 -12");
      Svg.text(svg, "width", x, start.y() - 12, Anchor.MIDDLE, Integer.toString(signal.width()));
    }
  }

  /** The value of a bus in its frame, which starts at a point of the wire. */
  public static void word(Markup svg, int x, int y, String word) {
    int width = wordRoom(word.length());
    Svg.rect(svg, "word", x, y - 7, width, 14, 7);
    Svg.text(svg, "value", x + width / 2.0, y - 0.5, Anchor.MIDDLE, WordText.shortened(word));
  }

  /** Writes the name and, unless it is null, the value. */
  static void draw(Markup svg, Signal signal, Point start, @Nullable String word) {
    int x = start.x() + (signal.isBus() ? slashRoom(signal) : 4);
    if (!signal.label().isEmpty()) {
      int above = signal.isBus() && word != null ? 15 : 8;
      Svg.text(svg, "note", x, start.y() - above, Anchor.START, signal.label());
    }
    if (word != null && signal.isBus()) {
      word(svg, x, start.y(), word);
    } else if (word != null && !signal.label().isEmpty()) {
      // Below the wire, it would seem to belong to the name of the next one.
      Svg.text(svg, "value", start.x() + room(signal) - 4, start.y() - 8, Anchor.MIDDLE, word);
    } else if (word != null) {
      Svg.text(svg, "value", start.x() + 8, start.y() + 10, Anchor.MIDDLE, word);
    }
  }
}
