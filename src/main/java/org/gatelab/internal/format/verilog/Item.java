package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.jspecify.annotations.Nullable;

/** One thing that a module does. A delay is the values after {@code #}, or empty. */
sealed interface Item {
  /** A primitive, with its outputs first. Its name may be empty. */
  record Gate(
      CellType type,
      String name,
      List<Expression> delay,
      byte init,
      List<Expression> terminals,
      Position at)
      implements Item {}

  /** {@code bufif0}, {@code bufif1}, {@code notif0} or {@code notif1}: output, data and enable. */
  record TriStateGate(Gate gate, boolean invertsData, boolean activeLow) implements Item {}

  /** From {@code pullup} or {@code tri1} with the value 1, and their opposites with 0. */
  record Pull(Expression target, byte value) implements Item {}

  record Assign(Expression target, List<Expression> delay, Expression value) implements Item {}

  record Instance(Token module, Token name, List<Argument> parameters, List<Argument> connections)
      implements Item {}

  /** {@code .name(value)}, or with an empty name a value that is matched by position. */
  record Argument(String name, @Nullable Expression value, Position at) {}

  record Always(List<Edge> edges, Statement body, Position at) implements Item {}

  record Edge(boolean falling, Expression signal) {}

  /**
   * A power-up value, from the declaration of a reg, from an {@code initial} block, or from an
   * {@code init} attribute. An attribute counts only where a gate drives the net.
   */
  record Initial(Expression target, Expression value, boolean attribute) implements Item {}
}
