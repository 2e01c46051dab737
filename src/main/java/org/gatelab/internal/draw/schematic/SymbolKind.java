package org.gatelab.internal.draw.schematic;

import java.util.List;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Scope;

/**
 * What a symbol stands for. Nets and cells have their numbers in the flat netlist, and those of a
 * bus are listed from the most significant.
 */
public sealed interface SymbolKind {
  /** A logic gate or a flip-flop. {@code label} is the name shown at its output, or empty. */
  record Cell(int cell, CellType type, int net, String label) implements SymbolKind {}

  /** A tri-state driver, or a bank of them that have one enable and together drive one bus. */
  record TriState(List<Integer> cells) implements SymbolKind {}

  /**
   * A part, with its pins. A bidirectional port is among the outputs alone.
   *
   * @param index its place among the parts of the scope that is drawn; -1 if it cannot be opened
   * @param buses whether each port is one pin, however wide
   */
  record Part(
      int index,
      String name,
      Scope scope,
      boolean buses,
      List<PartPin> inputs,
      List<PartPin> outputs)
      implements SymbolKind {}

  /**
   * A pin of a part: a port, or one bit of it.
   *
   * @param offset where its first bit stands in the part's row of inputs or outputs
   */
  record PartPin(
      String port, String label, int offset, int width, boolean ofBus, boolean bidirectional) {}

  /**
   * A port, or one bit of it. A bidirectional one counts as an input. At the top its {@code nets}
   * are what the outside drives, and its wire shows what comes of that.
   *
   * @param bit where its first bit stands in the row of inputs or outputs; -1 for an inner net
   */
  record Terminal(boolean input, boolean bidirectional, int bit, List<Integer> nets, String label)
      implements SymbolKind {}

  /** A constant or an undriven net, shown beside the one pin that reads it. */
  record Tie(List<Integer> nets, String label) implements SymbolKind {}

  /** The name of a net beside a pin that reads it, in place of a long wire. */
  record NetLabel(int net, String name) implements SymbolKind {}

  /** A resistor that pulls each of these shared nets to 1, or else to 0. */
  record Pull(List<Integer> nets, boolean up) implements SymbolKind {}

  /**
   * Takes slices from a bus or, if it {@code joins}, puts them together into one.
   *
   * @param number tells it from others that look the same
   * @param legs the bit numbers of each slice within the bus, such as {@code 7:4}
   */
  record Splitter(int number, boolean joins, List<String> legs) implements SymbolKind {}
}
