package org.gatelab.internal.netlist;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A circuit whose author wrote don't-cares, read again with a true X for each of them in place of
 * the 0 that its gates have. That is done when it is first needed. Thread-safe.
 */
public final class ExactTwin {
  private final Supplier<Netlist> reader;
  private @Nullable Netlist netlist;

  public ExactTwin(Supplier<Netlist> reader) {
    this.reader = reader;
  }

  /** The circuit with X. It has the same ports, and a few cells more. */
  public synchronized Netlist get() {
    if (netlist == null) {
      netlist = reader.get();
    }
    return netlist;
  }
}
