package org.gatelab.internal.logic.minimize;

import java.util.List;
import org.gatelab.internal.logic.Minterms;

/**
 * One output as a truth table. The first variable is the highest bit of a minterm's number.
 *
 * @param dontCares where either value will do; none of them is among the ones
 */
public record BooleanFunction(
    String name, List<String> variables, Minterms ones, Minterms dontCares) {
  /** Where the function must be 0. */
  public Minterms zeros() {
    return ones.or(dontCares).complement();
  }

  /** The same function, but for more don't-cares. */
  public BooleanFunction ignoring(Minterms more) {
    return new BooleanFunction(name, variables, ones.without(more), dontCares.or(more));
  }
}
