package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.SymbolShape;

/** Which bits of a splitter go to which of its ends, and where those lie. */
final class SplitterLayout {
  private static final int NOWHERE = -1;

  /** How far in front of the anchor the bar and the ends lie. */
  private static final int BAR = 6;

  private static final int ENDS = 20;

  private SplitterLayout() {}

  /** Its first pin is the whole bus, and the ends follow. */
  static LogisimSymbol symbol(LogisimPart part) {
    int fanout = part.number("fanout");
    int[] widths = new int[fanout];
    int[] ends = ends(part);
    Arrays.stream(ends).filter(end -> end != NOWHERE).forEach(end -> widths[end]++);
    int gap = 10 * part.number("spacing");
    int span = gap * (fanout - 1);
    Facing facing = part.facing();
    boolean lies = facing.isHorizontal();
    // The top or left end. The left-hand side is up or to the left when it faces east or north.
    int nearest;
    if (part.is("appear", "center|legacy")) {
      nearest = -gap * (fanout / 2);
    } else {
      boolean before =
          part.is("appear", "left") == (facing == Facing.EAST || facing == Facing.NORTH);
      nearest = before ? -10 - span : 10;
    }
    LogisimSymbol symbol =
        LogisimSymbol.upright(part.anchor(), facing)
            .body(SymbolShape.SPLITTER, BAR, Math.min(nearest, 0), BAR, Math.max(nearest + span, 0))
            .pin("bus", 0, 0, part.number("incoming"), Role.PASSIVE);
    for (int end = 0; end < fanout; end++) {
      // End 0 is the top one, or the one on the right.
      int across = nearest + gap * (lies ? end : fanout - 1 - end);
      symbol.pin("end" + end, ENDS, across, widths[end], Role.PASSIVE, bitsOf(end, ends));
    }
    return symbol;
  }

  static Meaning meaning(LogisimPart part) {
    int[] ends = ends(part);
    int[] filled = new int[part.number("fanout")];
    List<Meaning.Join> joins = new ArrayList<>();
    for (int bit = 0; bit < ends.length; bit++) {
      if (ends[bit] != NOWHERE) {
        joins.add(new Meaning.Join(0, bit, ends[bit] + 1, filled[ends[bit]]++));
      }
    }
    return new Meaning.Splitter(joins);
  }

  /**
   * The end of each bit. One that the file leaves out goes to the end of its own number. If there
   * is none, it goes where it would if the bits were shared out evenly.
   */
  private static int[] ends(LogisimPart part) {
    int fanout = part.number("fanout");
    int[] ends = new int[part.number("incoming")];
    int share = ends.length / fanout;
    int inLongerEnds = (ends.length % fanout) * (share + 1);
    for (int bit = 0; bit < ends.length; bit++) {
      String typed = part.text("bit" + bit);
      if (typed.equals("none")) {
        ends[bit] = NOWHERE;
      } else if (part.gives("bit" + bit)) {
        if (!new LogisimDefaults.Rule("", "0.." + (fanout - 1)).accepts(typed)) {
          throw LogisimPart.badValue("bit" + bit, typed);
        }
        ends[bit] = Integer.parseInt(typed);
      } else if (bit < fanout) {
        ends[bit] = bit;
      } else {
        ends[bit] = bit < inLongerEnds ? bit / (share + 1) : (bit - ends.length % fanout) / share;
      }
    }
    return ends;
  }

  /** The bits of an end, as in {@code 0-3,7}. */
  private static String bitsOf(int end, int[] ends) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int bit = 0; bit < ends.length; bit++) {
      if (ends[bit] != end) {
        first = bit + 1;
      } else if (bit + 1 == ends.length || ends[bit + 1] != end) {
        runs.add(first == bit ? String.valueOf(bit) : first + "-" + bit);
      }
    }
    return String.join(",", runs);
  }
}
