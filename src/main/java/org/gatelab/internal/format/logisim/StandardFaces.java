package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** The boxes that Logisim makes for a circuit whose author has drawn none. */
final class StandardFaces {
  private static final Comparator<CircuitFace.InnerPin> DOWNWARDS =
      Comparator.<CircuitFace.InnerPin>comparingInt(pin -> pin.part().anchor().y())
          .thenComparingInt(pin -> pin.part().anchor().x());

  private static final Comparator<CircuitFace.InnerPin> RIGHTWARDS =
      Comparator.<CircuitFace.InnerPin>comparingInt(pin -> pin.part().anchor().x())
          .thenComparingInt(pin -> pin.part().anchor().y());

  /** The width of a letter in evolution's box, and that of the box if it has a fixed size. */
  private static final int LETTER = 8;

  private static final int FIXED_WIDTH = 220;

  /** The letters of each width, from 2 on, in the box of Holy Cross. All others are 8 wide. */
  private static final List<String> LETTERS_BY_WIDTH =
      List.of(
          "ijl",
          " ',./:;IJ\\|",
          "!()-[]frt",
          "\"*?T_`cksz",
          "$0123456789FLXZabdeghnopquvxy{}",
          "ABEKPRSVY",
          "",
          "&MW",
          "%m",
          "@");

  private StandardFaces() {}

  /**
   * Each pin is on the side opposite to its facing, and the pins of a side are centred on those of
   * the side across. The anchor is the first pin in the east, the north, the west or the south.
   */
  static CircuitFace classic(List<CircuitFace.InnerPin> pins, String caption) {
    Map<Facing, List<CircuitFace.InnerPin>> sides = new EnumMap<>(Facing.class);
    for (Facing side : Facing.values()) {
      sides.put(
          side,
          pins.stream()
              .filter(pin -> pin.part().facing() == side.opposite())
              .sorted(side.isHorizontal() ? DOWNWARDS : RIGHTWARDS)
              .toList());
    }
    Function<Facing, Integer> most =
        side ->
            Math.max(
                sides.getOrDefault(side, List.of()).size(),
                sides.getOrDefault(side.opposite(), List.of()).size());
    int width = classicLength(most.apply(Facing.NORTH), most.apply(Facing.EAST));
    int height = classicLength(most.apply(Facing.EAST), most.apply(Facing.NORTH));
    List<CircuitFace.Spot> spots = new ArrayList<>();
    sides.forEach(
        (side, own) -> {
          int longest = most.apply(side);
          boolean free = most.apply(side.turned(1)) == 0;
          int margin = !free || longest == 2 ? 10 : longest < 2 ? 15 : 5;
          for (int i = 0; i < own.size(); i++) {
            int along = margin + 10 * ((longest - own.size()) / 2 + i);
            Coordinates at =
                side.isHorizontal()
                    ? new Coordinates(side == Facing.EAST ? width : 0, along)
                    : new Coordinates(along, side == Facing.SOUTH ? height : 0);
            spots.add(new CircuitFace.Spot(own.get(i), at, ""));
          }
        });
    return box(new Bounds(0, 0, width, height), caption, spots);
  }

  private static int classicLength(int pinsAlong, int pinsAcross) {
    return pinsAlong < 3 ? 30 : 10 * pinsAlong + (pinsAcross == 0 ? 0 : 10);
  }

  /** Inputs are in the west and outputs in the east, each on a short lead. */
  static CircuitFace evolution(List<CircuitFace.InnerPin> pins, String name, boolean fixedSize) {
    int labels = widest(pins, label -> LETTER * label.length());
    int text = Math.max(labels + 35, LETTER * Math.min(name.length(), 10_000) + 15);
    int width = fixedSize ? FIXED_WIDTH : text / 10 * 10 + 20;
    int height = Math.max(20 * rows(pins), 10) + 20;
    return box(new Bounds(10, 0, width - 10, height), name, twoColumns(pins, width, 10, 20));
  }

  /** What evolution starts a custom appearance with. */
  static CircuitFace blank(List<CircuitFace.InnerPin> pins, String name) {
    Bounds body = new Bounds(0, 0, FIXED_WIDTH, 10 * rows(pins) + 10);
    return box(body, name, twoColumns(pins, FIXED_WIDTH, 10, 10));
  }

  static CircuitFace holyCross(List<CircuitFace.InnerPin> pins, String name) {
    int labels = widest(pins, label -> label.chars().map(StandardFaces::letterWidth).sum());
    int width = Math.max(100, (labels + 34) / 10 * 10);
    Bounds body = new Bounds(0, 0, width, Math.max(40, 10 * rows(pins) + 35));
    return box(body, name, twoColumns(pins, width, 30, 10));
  }

  private static int letterWidth(int letter) {
    for (int i = 0; i < LETTERS_BY_WIDTH.size(); i++) {
      if (LETTERS_BY_WIDTH.get(i).indexOf(letter) >= 0) {
        return 2 + i;
      }
    }
    return 8;
  }

  /** The width of the widest label of an input and that of an output together. */
  private static int widest(List<CircuitFace.InnerPin> pins, Function<String, Integer> width) {
    int sum = 0;
    for (boolean outputs : new boolean[] {false, true}) {
      for (CircuitFace.InnerPin pin : column(pins, outputs)) {
        Limit.COORDINATE.check(11L * pin.label().length(), pin.part().xml().position());
      }
      sum +=
          column(pins, outputs).stream().mapToInt(pin -> width.apply(pin.label())).max().orElse(0);
    }
    return sum;
  }

  private static int rows(List<CircuitFace.InnerPin> pins) {
    return Math.max(column(pins, true).size(), column(pins, false).size());
  }

  private static List<CircuitFace.InnerPin> column(
      List<CircuitFace.InnerPin> pins, boolean outputs) {
    return pins.stream()
        .filter(pin -> pin.part().isOutputPin() == outputs)
        .sorted(DOWNWARDS)
        .toList();
  }

  /** The outputs, and then the inputs. */
  private static List<CircuitFace.Spot> twoColumns(
      List<CircuitFace.InnerPin> pins, int width, int top, int pitch) {
    List<CircuitFace.Spot> spots = new ArrayList<>();
    for (boolean outputs : new boolean[] {true, false}) {
      int y = top;
      for (CircuitFace.InnerPin pin : column(pins, outputs)) {
        spots.add(new CircuitFace.Spot(pin, new Coordinates(outputs ? width : 0, y), pin.label()));
        y += pitch;
      }
    }
    return spots;
  }

  /** A box whose anchor is its first pin. */
  private static CircuitFace box(Bounds body, String caption, List<CircuitFace.Spot> spots) {
    Coordinates anchor = spots.isEmpty() ? new Coordinates(0, 0) : spots.get(0).at();
    return new CircuitFace(SymbolShape.BOX, body, anchor, Facing.EAST, caption, spots, List.of());
  }
}
