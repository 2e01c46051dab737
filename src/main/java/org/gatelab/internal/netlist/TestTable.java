package org.gatelab.internal.netlist;

import java.util.Optional;
import java.util.function.Supplier;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;

/**
 * One of a module's own tests: a table that it should pass from power-up. The table is read only
 * when it is needed, so a test that is broken or missing does not keep the circuit from running.
 *
 * @param name what its author calls it, or empty
 * @param radix how its plain digits are read, as a circuit file spells that, or empty
 * @param path the table's file as the author names it, or empty if it stands in the circuit's file
 * @param table gives the table, or throws an {@link InputException}
 * @param checkedRows only for a test that is expanded from a script: its table without the rows
 *     that merely lead up to others, such as power-up, which a circuit without state does not need
 */
public record TestTable(
    String name,
    String radix,
    String path,
    Supplier<Source> table,
    Position position,
    Optional<Supplier<Source>> checkedRows) {

  /** A test that its author wrote as a table. */
  public TestTable(
      String name, String radix, String path, Supplier<Source> table, Position position) {
    this(name, radix, path, table, position, Optional.empty());
  }
}
