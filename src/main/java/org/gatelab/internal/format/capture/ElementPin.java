package org.gatelab.internal.format.capture;

import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.PinMark;

/**
 * Where wires attach to an element.
 *
 * @param name what its element's {@link Meaning} calls it; no two pins of an element have one name
 * @param caption what is written beside it, or empty
 * @param width its bits, or {@link #ANY_WIDTH}
 * @param mark a {@link PinMark#BUBBLE} on an input inverts it; all other marks are only drawn
 */
public record ElementPin(
    String name, String caption, Coordinates at, int width, Role role, PinMark mark) {
  /** The width of a pin that takes that of its wire, as a probe's does. */
  public static final int ANY_WIDTH = 0;

  /** What an element does with a pin. */
  public enum Role {
    /** It reads the pin, and leaving that open is a slip. */
    INPUT,
    /** It reads the pin, and leaving that open is usual, as with an enable. */
    OPTIONAL,
    /** It drives the pin. So the pin of an input port is an output. */
    OUTPUT,
    /** It reads the pin and may drive it, as a RAM does its data bus. */
    BIDIRECTIONAL,
    /** Neither, as with a splitter, a tunnel, a pull or a probe. */
    PASSIVE;

    boolean reads() {
      return this == INPUT || this == OPTIONAL || this == BIDIRECTIONAL;
    }

    boolean drives() {
      return this == OUTPUT || this == BIDIRECTIONAL;
    }
  }

  /** A pin without a caption or a mark. */
  public ElementPin(String name, Coordinates at, int width, Role role) {
    this(name, "", at, width, role, PinMark.NONE);
  }

  public ElementPin withCaption(String text) {
    return new ElementPin(name, text, at, width, role, mark);
  }

  public ElementPin withMark(PinMark other) {
    return new ElementPin(name, caption, at, width, role, other);
  }

  boolean isInverted() {
    return mark == PinMark.BUBBLE && role.reads();
  }
}
