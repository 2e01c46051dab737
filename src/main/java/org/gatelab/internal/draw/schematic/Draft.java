package org.gatelab.internal.draw.schematic;

import java.util.List;

/** A symbol before it is wired, with the names that each of its pins is connected to. */
record Draft(SymbolKind shape, List<Draft.Bits> inputs, List<Draft.Bits> outputs) {
  /**
   * The bits of one pin, from the most significant.
   *
   * @param names for each bit, one of the sheet's {@link Names}, or {@link Sheet#UNUSED}
   * @param nets for each bit, its flat net, also if it is unused
   * @param left the number of its first bit
   * @param right the number of its last bit
   */
  record Bits(List<Integer> names, List<Integer> nets, int left, int right) {
    int width() {
      return names.size();
    }

    boolean isUnused() {
      return names.stream().allMatch(name -> name == Sheet.UNUSED);
    }
  }
}
