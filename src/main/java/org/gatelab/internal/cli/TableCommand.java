package org.gatelab.internal.cli;

import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.TableFormat;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.TabulateRequest;
import org.gatelab.internal.report.circuit.TruthTableView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Print the truth table of a circuit.",
      "Rows count up, with the first input most significant. They are printed as they are worked"
          + " out, so a table of any size can go to a file or a pipe. Each bit of a bidirectional"
          + " port is driven with 0, 1 and z."
    },
    footer = {
      "  gatelab table binary-to-gray:3",
      "  gatelab table adder.json --format csv > adder.csv",
      "  gatelab table adder.v --format markdown"
    })
final class TableCommand extends OneCircuitCommand {
  /** From this many rows on, a table is more than anyone means to read on a screen. */
  private static final long MANY_ROWS = 1L << 25;

  @Mixin RowOptions rows = new RowOptions();
  @Mixin CircuitOptions loading = new CircuitOptions();

  TableCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() {
    TableFormat format = rows.format();
    Netlist netlist = loading.load(circuit, this);
    TabulateRequest table = new TabulateRequest(netlist, loading.words(circuit));
    Diagnostics diagnostics = new Diagnostics();
    TruthTableView view = new TruthTableView(table, diagnostics);
    if (table.rowCount() >= MANY_ROWS) {
      remark("note: this table has " + Text.grouped(table.rowCount()) + " rows");
    }
    if (rows.json) {
      printJson(view::json);
    } else {
      view.print(out(), format);
    }
    print(diagnostics);
    return Exit.OK;
  }
}
