package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.digital.DigitalSymbol.GRID;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;

/** The outline that most elements share: inputs down the left side, and outputs down the right. */
final class StandardBox {
  private StandardBox() {}

  /**
   * Places the pins. A lone output lies level with the middle of the inputs, and an even number of
   * them leave that row free. A bubble moves its input one step to the left.
   *
   * @param width in steps of the grid
   */
  static DigitalSymbol of(
      Appearance look,
      List<ElementPin> inputs,
      List<ElementPin> outputs,
      int width,
      Set<String> inverted) {
    boolean centred = outputs.size() == 1;
    int middle = inputs.size() / 2;
    List<ElementPin> pins = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      int row = centred && inputs.size() % 2 == 0 && i >= middle ? i + 1 : i;
      ElementPin pin = inputs.get(i);
      pins.add(
          inverted.contains(pin.name())
              ? DigitalSymbol.moved(withBubble(pin), new Coordinates(-GRID, row * GRID))
              : DigitalSymbol.moved(pin, new Coordinates(0, row * GRID)));
    }
    for (int i = 0; i < outputs.size(); i++) {
      int row = centred ? middle : i;
      pins.add(DigitalSymbol.moved(outputs.get(i), new Coordinates(width * GRID, row * GRID)));
    }
    int lowest = pins.stream().mapToInt(pin -> pin.at().y()).max().orElse(0);
    return new DigitalSymbol(look, pins)
        .withBody(new Bounds(0, -GRID / 2, width * GRID, lowest + GRID / 2));
  }

  /** The same with the name of each pin beside it, and the caption below the box. */
  static DigitalSymbol captioned(
      Appearance look,
      List<ElementPin> inputs,
      List<ElementPin> outputs,
      int width,
      Set<String> inverted) {
    DigitalSymbol box = of(look, named(inputs), named(outputs), width, inverted);
    return box.withLook(withCaptionBelow(box.look()));
  }

  static Appearance withCaptionBelow(Appearance look) {
    Bounds body = look.body();
    Coordinates below = new Coordinates((body.left() + body.right()) / 2, body.bottom() + 4);
    return look.withCaption("")
        .withArtwork(
            Stream.concat(
                    look.artwork().stream(),
                    DigitalArtwork.lines(
                        look.caption(), below, DigitalArtwork.SMALL_FONT, "CENTERTOP", Facing.EAST)
                        .stream())
                .toList());
  }

  static List<ElementPin> named(List<ElementPin> pins) {
    return pins.stream().map(pin -> pin.withCaption(pin.name())).toList();
  }

  private static ElementPin withBubble(ElementPin pin) {
    if (pin.role() == Role.PASSIVE) {
      return pin;
    }
    return pin.withMark(pin.mark() == PinMark.CLOCK ? PinMark.FALLING_CLOCK : PinMark.BUBBLE);
  }
}
