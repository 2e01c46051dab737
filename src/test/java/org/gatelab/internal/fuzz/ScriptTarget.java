package org.gatelab.internal.fuzz;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.digital.script.TestScript;
import org.gatelab.internal.format.digital.script.TestScript.Signal;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.TestTable;

/** Digital's test language under fuzzing. */
final class ScriptTarget {
  private ScriptTarget() {}

  /** The tables of a script. Once it has been expanded, the table reader must take them. */
  static List<Table> expand(Source script, Netlist circuit) {
    List<Signal> ports =
        Stream.concat(
                circuit.inputs().stream().map(port -> signal(port, true)),
                circuit.outputs().stream().map(port -> signal(port, false)))
            .toList();
    var unused = TestScript.signalsNamedBy(script.text());
    TestTable test = TestScript.table("", script.text(), script.at(1, 1), ports);
    return Stream.of(test.table(), test.checkedRows().orElseThrow())
        .map(rows -> read(rows.get(), circuit))
        .toList();
  }

  private static Signal signal(Port port, boolean input) {
    BigInteger start = BigInteger.valueOf(port.offset() % 2);
    return new Signal(port.name(), port.name(), port.width(), input, false, start);
  }

  private static Table read(Source table, Netlist circuit) {
    try {
      return new TableFile(table, Radix.BINARY).checks(circuit, new Diagnostics());
    } catch (InputException refusal) {
      if (refusal.getMessage().contains("but the circuit has it as an input")) {
        // Only the built circuit shows whether b_out names an input that is bidirectional.
        throw refusal;
      }
      throw new AssertionError("expanded to a table that is refused", refusal);
    }
  }
}
