package org.gatelab.internal.sim;

import org.gatelab.internal.netlist.Netlist;

/**
 * The next state of a flip-flop, written once for any kind of value: 0, 1 and X in the event
 * engine, words of 64 lanes in the repair search, and formulas in the prover. An edge stores D, set
 * overrides that, and reset overrides set. When an edge happens, and which D it sees, is for the
 * caller to say.
 *
 * @param <V> the kind of value
 */
public record FlipFlopRule<V>(V zero, V one, Selector<V> selector) {
  /** A multiplexer on such values. For a condition of X it gives X, unless both choices agree. */
  public interface Selector<V> {
    V select(V condition, V ifOne, V ifZero);
  }

  /** The net that a cell stores. A new kind of cell with state needs a rule of its own here. */
  public static int dataNet(Netlist netlist, int cell) {
    return switch (netlist.type(cell)) {
      case DFF -> netlist.input(cell, Netlist.PIN_D);
      case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF, RESOLVER, MEMORY ->
          throw new IllegalArgumentException("a gate stores nothing");
    };
  }

  /** The next state, where {@code edge} is 1 if the clock has just had its active edge. */
  public V next(V state, V edge, V data, V set, V reset) {
    return forced(selector.select(edge, data, state), set, reset);
  }

  /** The next state without an edge. */
  public V forced(V state, V set, V reset) {
    return selector.select(reset, zero, selector.select(set, one, state));
  }
}
