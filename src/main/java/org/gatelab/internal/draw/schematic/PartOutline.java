package org.gatelab.internal.draw.schematic;

import static org.gatelab.internal.draw.schematic.Sizes.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.ComponentLook.Form;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.SymbolKind.PartPin;
import org.gatelab.internal.netlist.DesignModule;

/**
 * The size of a part's symbol and the places of its pins, from its top left corner. Outputs are on
 * the right. An input is on the left, or alone on the upper or the lower edge.
 *
 * @param slant how far each slanted edge of a trapezoid climbs
 */
record PartOutline(
    Form form, int width, int height, int slant, List<Point> inputs, List<Point> outputs) {
  /** The distance between a bus's output and its neighbours, which leaves room for its name. */
  static final int BUS_PITCH = 34;

  static final int SELECTOR_WIDTH = 36;

  static PartOutline of(SymbolKind.Part part) {
    DesignModule module = part.scope().module();
    return switch (ComponentLook.form(module)) {
      case BOX -> box(part, module);
      case FLIP_FLOP -> flipFlop(part, module);
      case MULTIPLEXER -> selector(part, Form.MULTIPLEXER);
      case DEMULTIPLEXER -> selector(part, Form.DEMULTIPLEXER);
      case ADDER -> adder(part);
    };
  }

  private static PartOutline box(SymbolKind.Part part, DesignModule module) {
    int[] in = part.buses() ? inputsWithControlLast(part, module) : bitHeights(part.inputs());
    int[] out =
        part.buses() ? heights(part.outputs(), PART_HEADER + 14) : bitHeights(part.outputs());
    int lowest = IntStream.concat(Arrays.stream(in), Arrays.stream(out)).max().orElse(PART_HEADER);
    int pinNames = widest(part.inputs()) + widest(part.outputs()) + 3 * TRACK;
    int heading = Svg.width(ComponentLook.title(module), Svg.FONT) + 2 * TRACK;
    int name = Svg.width(Svg.label(part.name()), part.buses() ? Svg.FONT : Svg.SMALL_FONT);
    int width = Math.max(pinNames, Math.max(heading, name));
    List<Point> inputs = new ArrayList<>();
    for (int pin = 0; pin < in.length; pin++) {
      inputs.add(onLeft(module, part.inputs().get(pin), in[pin]));
    }
    return new PartOutline(Form.BOX, width, lowest + TRACK + 2, 0, inputs, column(width, out));
  }

  /** A clock that acts on its falling edge ends at a bubble. */
  private static Point onLeft(DesignModule module, PartPin pin, int y) {
    boolean bubble =
        ComponentLook.isClock(module, pin.port()) && ComponentLook.hasFallingEdge(module);
    return new Point(bubble ? -BUBBLE : 0, y);
  }

  private static List<Point> column(int x, int[] heights) {
    return Arrays.stream(heights).mapToObj(y -> new Point(x, y)).toList();
  }

  private static int widest(List<PartPin> pins) {
    return pins.stream().mapToInt(pin -> Svg.width(pin.label(), Svg.SMALL_FONT)).max().orElse(0);
  }

  /** The heights of pins that are single bits. Those of a bus are set off by a gap. */
  private static int[] bitHeights(List<PartPin> pins) {
    int[] heights = new int[pins.size()];
    int y = PART_HEADER + PART_PITCH / 2 + 2;
    for (int i = 0; i < heights.length; i++, y += PART_PITCH) {
      boolean first = i > 0 && !pins.get(i).port().equals(pins.get(i - 1).port());
      y += first && (pins.get(i).ofBus() || pins.get(i - 1).ofBus()) ? TRACK : 0;
      heights[i] = y;
    }
    return heights;
  }

  private static int[] heights(List<PartPin> outputs, int first) {
    int[] heights = new int[outputs.size()];
    for (int i = 0; i < heights.length; i++) {
      boolean bus = i > 0 && outputs.get(i).width() + outputs.get(i - 1).width() > 2;
      heights[i] = i == 0 ? first : heights[i - 1] + (bus ? BUS_PITCH : PART_PITCH);
    }
    return heights;
  }

  private static int[] inputsWithControlLast(SymbolKind.Part part, DesignModule module) {
    int[] heights = new int[part.inputs().size()];
    Comparator<Integer> controlLast =
        Comparator.comparing(
            (Integer pin) -> part.inputs().get(pin).port(),
            Comparator.comparing(
                port ->
                    ComponentLook.isClock(module, port) || ComponentLook.isReset(module, port)));
    int y = PART_HEADER + 14;
    for (int pin : IntStream.range(0, heights.length).boxed().sorted(controlLast).toList()) {
      heights[pin] = y;
      y += PART_PITCH;
    }
    return heights;
  }

  /** J, the clock and K from the top, with set above and reset below as on a D flip-flop. */
  private static PartOutline flipFlop(SymbolKind.Part part, DesignModule module) {
    List<String> left =
        Stream.of("j", "t", "s", "clk", "k", "r", "en")
            .filter(port -> part.inputs().stream().anyMatch(pin -> pin.port().equals(port)))
            .toList();
    int inset = FLIP_FLOP_INSET;
    int pitch = left.size() == 2 ? 32 : 20;
    int height = 2 * inset + (left.size() - 1) * pitch;
    int width = 64;
    List<Point> inputs = new ArrayList<>();
    for (PartPin pin : part.inputs()) {
      int place = left.indexOf(pin.port());
      inputs.add(
          place >= 0
              ? onLeft(module, pin, inset + place * pitch)
              : new Point(width / 2, pin.port().equals("set") ? 0 : height));
    }
    return new PartOutline(
        Form.FLIP_FLOP, width, height, 0, inputs, column(width, new int[] {inset, height - inset}));
  }

  /** A trapezoid, whose select comes from below. */
  private static PartOutline selector(SymbolKind.Part part, Form form) {
    int width = SELECTOR_WIDTH;
    int slant = 16;
    boolean gathers = form == Form.MULTIPLEXER;
    int[] out = heights(part.outputs(), slant + 4);
    long data = part.inputs().stream().filter(pin -> !isSelect(pin)).count();
    int height =
        gathers ? 2 * (slant + 4) + ((int) data - 1) * PART_PITCH : out[out.length - 1] + slant + 4;
    List<Point> inputs = new ArrayList<>();
    int y = gathers ? slant + 4 : height / 2;
    for (PartPin pin : part.inputs()) {
      if (isSelect(pin)) {
        inputs.add(new Point(width / 2, height - slant / 2));
      } else {
        inputs.add(new Point(0, y));
        y += PART_PITCH;
      }
    }
    return new PartOutline(
        form, width, height, slant, inputs, column(width, gathers ? new int[] {height / 2} : out));
  }

  private static boolean isSelect(PartPin pin) {
    return pin.port().equals("s");
  }

  /** The operands enter on both sides of the notch, and the carry from below. */
  private static PartOutline adder(SymbolKind.Part part) {
    int width = 68;
    int height = 108;
    int slant = 24;
    List<Point> inputs = new ArrayList<>(column(0, new int[] {22, height - 22}));
    if (part.inputs().size() > 2) {
      inputs.add(new Point(width / 2, height - slant / 2));
    }
    return new PartOutline(
        Form.ADDER, width, height, slant, inputs, column(width, new int[] {40, 68}));
  }
}
