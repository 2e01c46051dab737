package org.gatelab.internal.format.table;

import java.util.BitSet;

/**
 * A table that has been fitted to one circuit, as its specification.
 *
 * @param unlisted the circuit's inputs that have no column and reach no checked output; they are 0
 * @param suitsSim whether {@code sim} would take the same inputs from the file
 * @param isSequence whether its rows may ask for different outputs on equal inputs
 */
public record FittedTable(Table table, BitSet unlisted, boolean suitsSim, boolean isSequence) {
  /**
   * The same table as a test that stands inside a circuit's file, where {@code sim} cannot read it.
   */
  public FittedTable asSequence() {
    return new FittedTable(table, unlisted, false, true);
  }
}
