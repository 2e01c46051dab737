package org.gatelab.internal.format.table;

import org.gatelab.internal.netlist.Port;

/**
 * The bits that a column stands for.
 *
 * @param name the port, bit or slice, for messages
 * @param bits their places in a row of inputs or of outputs, most significant first
 */
record Target(String name, boolean output, int[] bits) {
  /** The bits of a port from its {@code first} to its {@code last}, in either direction. */
  static Target of(String name, Port port, boolean output, int first, int last) {
    int[] bits = new int[Math.abs(last - first) + 1];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = port.offset() + (first <= last ? first + i : first - i);
    }
    return new Target(name, output, bits);
  }

  int width() {
    return bits.length;
  }
}
