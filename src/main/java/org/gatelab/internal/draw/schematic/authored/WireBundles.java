package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.SchematicSvg;
import org.gatelab.internal.draw.schematic.WireTag;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.SymbolShape;

/** Draws the wires and the leads of a drawing, with one group for all that carry the same nets. */
final class WireBundles {
  /** What stays free at each end of a wire with a word, where a splitter may have its numbers. */
  private static final int WORD_MARGIN = 20;

  private static final int MOST_PIECES_TRIED = 4;

  private final Easel easel;
  private final Netlist netlist;
  private final Map<List<Integer>, List<Segment>> bundles = new LinkedHashMap<>();

  /** How many pins lie on each point. */
  private final Map<Coordinates, Integer> pins = new HashMap<>();

  private final Set<Coordinates> wireEnds = new HashSet<>();
  private final Map<List<Integer>, List<Segment>> leads = new HashMap<>();

  /** The upright wires by their x. A word keeps clear of them. */
  private final TreeMap<Integer, List<Bounds>> upright = new TreeMap<>();

  /** The buses whose word a port or a constant shows. */
  private final Set<List<Integer>> shownElsewhere = new HashSet<>();

  WireBundles(Easel easel, Netlist netlist, AuthorDrawing drawing) {
    this.easel = easel;
    this.netlist = netlist;
    for (Segment wire : drawing.wires()) {
      bundles.computeIfAbsent(wire.nets(), first -> new ArrayList<>()).add(wire);
      wireEnds.add(wire.from());
      wireEnds.add(wire.to());
      Bounds piece = Bounds.between(wire.from(), wire.to());
      if (piece.width() == 0) {
        upright.computeIfAbsent(piece.left(), first -> new ArrayList<>()).add(piece);
      }
    }
    for (Symbol symbol : drawing.symbols()) {
      symbol.pins().forEach(pin -> pins.merge(pin.at(), 1, Integer::sum));
      switch (symbol.appearance().shape()) {
        case INPUT, OUTPUT, PROBE, CONSTANT -> shownElsewhere.add(Sides.firstNets(symbol));
        default -> {}
      }
    }
    drawing.symbols().forEach(symbol -> symbol.pins().forEach(pin -> addLead(symbol, pin)));
  }

  private void addLead(Symbol symbol, Pin pin) {
    Coordinates contact = Lead.of(symbol, pin).contact();
    // The lead of an open pin is pale, but a splitter's leg still shows its bits.
    boolean isLeg = symbol.appearance().shape() == SymbolShape.SPLITTER;
    List<Integer> nets = isOpen(pin) && !isLeg ? List.of() : pin.nets();
    if (!contact.equals(pin.at())) {
      bundles.computeIfAbsent(nets, first -> new ArrayList<>());
      leads
          .computeIfAbsent(nets, first -> new ArrayList<>())
          .add(new Segment(pin.at(), contact, nets));
    }
  }

  /** Whether no wire and no other pin touches a pin. */
  boolean isOpen(Pin pin) {
    return !wireEnds.contains(pin.at()) && pins.getOrDefault(pin.at(), 0) < 2;
  }

  void draw() {
    bundles.forEach(this::bundle);
  }

  private void bundle(List<Integer> nets, List<Segment> wires) {
    boolean live = !nets.isEmpty();
    easel.openNets("net", nets);
    if (live) {
      easel.svg.element("title", SchematicSvg.title(netlist, nets));
    }
    List<Segment> all = new ArrayList<>(wires);
    all.addAll(leads.getOrDefault(nets, List.of()));
    all.forEach(wire -> easel.cover(Bounds.between(wire.from(), wire.to())));
    Svg.path(easel.svg, live ? "wire" : "loose", path(all));
    for (Coordinates dot : junctions(wires)) {
      Svg.circle(easel.svg, "dot", dot.x(), dot.y(), nets.size() > 1 ? 5.5 : 4);
    }
    easel.svg.close();
  }

  /** Writes the word of each bus that nothing else shows on a level piece, if it fits. */
  void writeWords() {
    bundles.forEach(
        (nets, wires) -> {
          String word = nets.size() < 2 || shownElsewhere.contains(nets) ? null : easel.word(nets);
          if (word != null) {
            writeWord(nets, wires, word);
          }
        });
  }

  private void writeWord(List<Integer> nets, List<Segment> wires, String word) {
    int room = WireTag.wordRoom(nets.size());
    wires.stream()
        .map(wire -> Bounds.between(wire.from(), wire.to()))
        .filter(piece -> piece.height() == 0 && piece.width() >= room + 2 * WORD_MARGIN)
        .sorted(Comparator.comparingInt(Bounds::width).reversed())
        .limit(MOST_PIECES_TRIED)
        .flatMap(piece -> placesOn(piece, room))
        .filter(place -> !isCrossed(place.grown(6)))
        .findFirst()
        .ifPresent(
            place -> {
              easel.openNets("tag", nets);
              WireTag.word(easel.svg, place.left(), place.top(), word);
              easel.svg.close();
            });
  }

  /** Stretches of a level piece of wire: in its middle, and then towards its ends. */
  private static Stream<Bounds> placesOn(Bounds piece, int length) {
    int slack = piece.width() - length - 2 * WORD_MARGIN;
    return IntStream.of(2, 1, 3, 0, 4)
        .map(quarters -> piece.left() + WORD_MARGIN + slack / 4 * quarters)
        .mapToObj(left -> new Bounds(left, piece.top(), left + length, piece.top()));
  }

  private boolean isCrossed(Bounds place) {
    return upright.subMap(place.left(), place.right()).values().stream()
        .flatMap(List::stream)
        .anyMatch(piece -> piece.top() < place.bottom() && piece.bottom() > place.top());
  }

  /** Path data for some pieces of wire. */
  static String path(List<Segment> wires) {
    return wires.stream()
        .map(
            wire ->
                Markup.join("M" + wire.from().x(), wire.from().y(), wire.to().x(), wire.to().y()))
        .collect(Collectors.joining());
  }

  /** The points at which two wires meet a third, or a pin. */
  private List<Coordinates> junctions(List<Segment> wires) {
    Map<Coordinates, Integer> ends = new LinkedHashMap<>();
    for (Segment wire : WirePieces.split(wires, List.of())) {
      ends.merge(wire.from(), 1, Integer::sum);
      ends.merge(wire.to(), 1, Integer::sum);
    }
    return ends.entrySet().stream()
        .filter(end -> end.getValue() > 1)
        .filter(end -> end.getValue() + pins.getOrDefault(end.getKey(), 0) > 2)
        .map(Map.Entry::getKey)
        .toList();
  }
}
