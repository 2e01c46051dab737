package org.gatelab.internal.format;

import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.CircuitBuilder;

/** The input that is added for flip-flops whose format gives them no clock. */
public final class ImpliedClock {
  /** Its name, unless the file uses that for something else. */
  public static final String NAME = "clk";

  private ImpliedClock() {}

  /** Adds the input to {@code ports} and gives its net. Call this when all other nets are named. */
  public static int add(
      CircuitBuilder builder, BitPorts ports, Position at, Diagnostics diagnostics) {
    int clock = builder.freshNet(NAME, at);
    String name = builder.netName(clock);
    if (!name.equals(NAME)) {
      diagnostics.note(
          "clock-renamed",
          at,
          "this file has a net 'clk' of its own, so the clock added for its flip-flops is "
              + Text.quoted(name));
    }
    ports.add(true, name, at);
    return clock;
  }
}
