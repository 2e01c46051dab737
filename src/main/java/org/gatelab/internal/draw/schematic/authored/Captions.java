package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** Writes inside a symbol, as far as there is room: at its pins, its caption, and its word. */
final class Captions {
  private static final int CAPTION_FONT = 14;
  private static final int SIGN_FONT = 24;
  private static final int INSET = 4;
  private static final int WEDGE = 8;
  private static final int WORD_HEIGHT = 16;

  private final Easel easel;
  private final Symbol symbol;
  private final Bounds body;

  /** Where something is written so far. */
  private final List<Bounds> taken = new ArrayList<>();

  /** Whether the captions at the top and the bottom have room side by side. */
  private boolean level = true;

  Captions(Easel easel, Symbol symbol) {
    this.easel = easel;
    this.symbol = symbol;
    body = symbol.appearance().body();
  }

  /** Writes the captions of all pins, at the largest size at which none touches another. */
  void writePins() {
    List<Lead> leads = symbol.pins().stream().map(pin -> Lead.of(symbol, pin)).toList();
    List<Lead> named = leads.stream().filter(lead -> !lead.pin().caption().isBlank()).toList();
    level = fit(named, Svg.SMALL_FONT - 1);
    int size = Svg.SMALL_FONT + 1;
    while (size > Easel.LEAST_FONT && !fit(named, size)) {
      size--;
    }
    for (Lead lead : named) {
      Bounds room = room(lead, size);
      if (isFree(room, taken)) {
        taken.add(room);
        Facing runs = runs(lead);
        boolean along = runs.isHorizontal() == lead.side().isHorizontal();
        Anchor anchor = !along ? Anchor.MIDDLE : runs == lead.side() ? Anchor.END : Anchor.START;
        Coordinates at = along ? Sides.middle(room, lead.side()) : room.centre();
        easel.writeLevel(caption(lead), at, size, anchor, runs);
      }
    }
    leads.stream()
        .filter(Lead::hasWedge)
        .map(lead -> Sides.step(lead.contact(), lead.side(), -WEDGE / 2))
        .forEach(at -> taken.add(Bounds.between(at, at).grown(WEDGE / 2)));
  }

  private boolean fit(List<Lead> leads, int size) {
    List<Bounds> rooms = new ArrayList<>();
    return leads.stream()
        .map(lead -> room(lead, size))
        .allMatch(room -> isFree(room, rooms) && rooms.add(room));
  }

  private static String caption(Lead lead) {
    return Svg.label(lead.pin().caption());
  }

  private Facing runs(Lead lead) {
    return level || lead.side().isHorizontal() ? Facing.EAST : Facing.NORTH;
  }

  private Bounds room(Lead lead, int size) {
    Bounds text = around(new Coordinates(0, 0), easel.width(caption(lead), size), size, runs(lead));
    int depth = INSET + (lead.hasWedge() ? WEDGE : 0) + Sides.length(text, lead.side()) / 2;
    Coordinates centre = Sides.step(lead.contact(), lead.side(), -depth);
    if (BodySymbols.slope(symbol.appearance()) > 0) {
      // The corners of a trapezoid are cut off, so its captions move towards its axis.
      Facing across = lead.side().turned(1);
      int offset =
          Sides.beyond(body, across, centre) - Sides.beyond(body, across.opposite(), centre);
      centre = Sides.step(centre, across, -Integer.signum(offset / 2) * INSET);
    }
    return around(centre, text.width(), text.height(), Facing.EAST);
  }

  private static Bounds around(Coordinates centre, int length, int height, Facing runs) {
    Coordinates half = runs.turn(new Coordinates(length / 2, height / 2));
    return Bounds.between(centre.plus(half), centre.plus(-half.x(), -half.y()));
  }

  private boolean isFree(Bounds room, List<Bounds> others) {
    return body.union(room).equals(body)
        && others.stream().noneMatch(other -> Sides.overlap(room, other));
  }

  /** The free place for a text that is nearest to the middle, and then takes it. */
  private Optional<Bounds> take(int length, int height, Facing runs) {
    Coordinates centre = body.centre();
    int steps = Math.min(body.height() / 4, 200);
    Optional<Bounds> found =
        IntStream.rangeClosed(0, 2 * steps)
            .map(i -> i % 2 == 0 ? i : -i - 1)
            .mapToObj(down -> around(centre.plus(0, down), length, height, runs))
            .filter(room -> isFree(room, taken))
            .findFirst();
    found.ifPresent(taken::add);
    return found;
  }

  /** Writes the value of some nets, if values are shown and it fits. */
  void writeWord(List<Integer> nets) {
    String word = easel.word(nets);
    if (word == null) {
      return;
    }
    for (WordStyle style : WordStyle.values()) {
      Optional<Bounds> room = take(style.room(nets.size()), WORD_HEIGHT, Facing.EAST);
      if (room.isPresent()) {
        easel.openNets("stored", nets);
        easel.rect("word", room.get(), 3);
        style.write(easel.svg, word, room.get().centre());
        easel.svg.close();
        return;
      }
    }
  }

  /** Writes the caption inside if it can be read there, and else outside, opposite the label. */
  void writeCaption() {
    Appearance look = symbol.appearance();
    String text = Svg.label(look.caption().replaceAll("\\R", " "));
    if (text.isBlank()
        || writeInside(text, Facing.EAST, 10)
        || writeInside(text, Facing.NORTH, 10)
        || writeInside(text, Facing.EAST, Easel.LEAST_FONT)) {
      return;
    }
    boolean labelAbove = !look.label().isBlank() && look.labelSide() == Facing.NORTH;
    easel.writeBeside(text, body, labelAbove ? Facing.SOUTH : Facing.NORTH, Svg.SMALL_FONT);
  }

  private boolean writeInside(String text, Facing runs, int leastSize) {
    boolean isSign = text.length() == 1 && !Character.isLetterOrDigit(text.charAt(0));
    for (int size = isSign ? SIGN_FONT : CAPTION_FONT; size >= leastSize; size--) {
      Optional<Bounds> room = take(easel.width(text, size) + 6, size + 2, runs);
      if (room.isPresent()) {
        easel.writeLevel(text, room.get().centre(), size, Anchor.MIDDLE, runs);
        return true;
      }
    }
    return false;
  }
}
