package org.gatelab.internal.draw.schematic;

import java.util.List;

/**
 * What one wire of a schematic carries: a net or a bus, as the author of the module sees it. The
 * two sides of a wire that runs through a part are two signals on the same nets.
 *
 * @param nets its flat nets, from the most significant
 * @param left the number of its first bit, by which splitters count
 * @param right the number of its last bit
 * @param label the name that is written on it, or empty
 * @param shared whether tri-state drivers may share it
 */
public record Signal(List<Integer> nets, int left, int right, String label, boolean shared) {
  public int width() {
    return nets.size();
  }

  public boolean isBus() {
    return nets.size() > 1;
  }

  /** The number of the {@code i}th bit from the most significant. */
  int index(int i) {
    return left >= right ? left - i : left + i;
  }

  /** Some of its bits, without a name. */
  Signal slice(int from, int length) {
    return new Signal(
        nets.subList(from, from + length), index(from), index(from + length - 1), "", false);
  }

  /** The numbers of its bits, such as {@code 7:4}, or {@code 7} for one bit. */
  String range() {
    return isBus() ? left + ":" + right : Integer.toString(left);
  }
}
