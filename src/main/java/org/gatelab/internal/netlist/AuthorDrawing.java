package org.gatelab.internal.netlist;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;

/**
 * A module as its author drew it: every symbol, wire and note in its place. It changes no result.
 * Nets are the module's own, from the most significant bit.
 *
 * @param grid the distance between neighbouring points on which pins and wires can lie
 * @param typeset whether its texts ask for subscripts and bars, as in {@code C_in} and {@code ~Q}
 */
public record AuthorDrawing(int grid, List<Symbol> symbols, List<Segment> wires, boolean typeset) {
  /** A drawing whose texts are shown as they are, unless its module's language says otherwise. */
  public AuthorDrawing(int grid, List<Symbol> symbols, List<Segment> wires) {
    this(grid, symbols, wires, false);
  }

  /** Whether its texts are typeset in a module of this language. Digital's always are. */
  public boolean isTypesetIn(Language language) {
    return typeset || language == Language.DIGITAL;
  }

  /** A straight piece of wire. It has no nets if it touches no pin. */
  public record Segment(Coordinates from, Coordinates to, List<Integer> nets) {}

  /**
   * Where wires attach to a symbol.
   *
   * @param caption what is written beside it, inside the symbol, or empty
   * @param nets empty if it carries nothing
   */
  public record Pin(String caption, Coordinates at, PinMark mark, List<Integer> nets) {}

  /**
   * A gate, a port, a part or a note.
   *
   * @param kind what the author's program calls it, such as {@code AND Gate}
   * @param anchor the point by which that program places it
   * @param cells the module's cells that it stands for: for a gate on a bus, one for each bit
   * @param part the index of the module's part that it stands for, or {@link #NO_PART}
   */
  public record Symbol(
      String kind,
      Coordinates anchor,
      Appearance appearance,
      List<Pin> pins,
      List<Integer> cells,
      int part,
      Position position) {
    public static final int NO_PART = -1;

    /** How messages name it, as in {@code the AND Gate 'carry' at (490,310)}. */
    public String description() {
      return describe(kind, appearance.label(), anchor);
    }
  }

  /**
   * The same drawing on other nets. A wire loses the bits that become {@link ModuleBuilder#OPEN}. A
   * pin then loses all, since the rest would show a wrong number.
   */
  public AuthorDrawing onNets(IntUnaryOperator other) {
    return new AuthorDrawing(
        grid,
        symbols.stream().map(symbol -> onNets(symbol, other)).toList(),
        wires.stream().map(w -> new Segment(w.from, w.to, mapped(w.nets, other))).toList(),
        typeset);
  }

  private static Symbol onNets(Symbol s, IntUnaryOperator other) {
    List<Pin> pins = s.pins.stream().map(pin -> onNets(pin, other)).toList();
    return new Symbol(s.kind, s.anchor, s.appearance, pins, s.cells, s.part, s.position);
  }

  private static Pin onNets(Pin pin, IntUnaryOperator other) {
    List<Integer> nets = mapped(pin.nets, other);
    return new Pin(
        pin.caption, pin.at, pin.mark, nets.size() == pin.nets.size() ? nets : List.of());
  }

  private static List<Integer> mapped(List<Integer> nets, IntUnaryOperator other) {
    return nets.stream().map(other::applyAsInt).filter(net -> net != ModuleBuilder.OPEN).toList();
  }

  /** How messages name a symbol. The label may be empty. */
  public static String describe(String kind, String label, Coordinates anchor) {
    return "the " + kind + (label.isBlank() ? "" : " " + Text.quoted(label)) + " at " + anchor;
  }
}
