package org.gatelab.internal.components;

import org.gatelab.internal.netlist.Netlist;

/**
 * A port of a component.
 *
 * @param bus whether it is {@code name[width-1:0]}, and not one plain bit
 * @param optional whether this input may be left open
 */
public record ComponentPort(String name, int width, boolean bus, boolean input, boolean optional) {
  /** The value of each bit of an optional input that is left open: 1 for an enable, else 0. */
  public int inactive() {
    return name.equals("en") ? Netlist.ONE : Netlist.ZERO;
  }

  /** The port as a circuit file declares it. */
  public String declaration() {
    return bus ? name + "[" + (width - 1) + ":0]" : name;
  }
}
