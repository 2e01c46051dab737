package org.gatelab.internal.report.circuit;

import java.io.PrintWriter;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.format.table.TableFormat;
import org.gatelab.internal.format.table.TableWriter;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.TabulateRequest;
import org.gatelab.internal.sim.packed.TruthTableBlock;
import tools.jackson.core.JsonGenerator;

/** Streams the truth table of a circuit without state. */
public final class TruthTableView {
  private final TabulateRequest table;
  private final Netlist netlist;
  private final Diagnostics diagnostics;

  /** Drivers that fight in some row get a warning in {@code diagnostics}. */
  public TruthTableView(TabulateRequest table, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.table = table;
    netlist = table.netlist();
  }

  /** Prints a table file. */
  public void print(PrintWriter out, TableFormat format) {
    TableWriter writer = new TableWriter(netlist, format, false);
    out.print(writer.header());
    if (netlist.isPlainLogic()) {
      table.run(writer::rows, out::write);
    } else {
      table.simulate(row -> out.print(writer.row(row.inputs(), row.outputs())), diagnostics);
    }
  }

  /** Writes the document of {@code table --json}. */
  public void json(JsonGenerator json) {
    json.writeStartObject();
    json.writeArrayPropertyStart("rows");
    if (netlist.isPlainLogic()) {
      table.run(block -> block, block -> rows(json, block));
    } else {
      table.simulate(row -> row(json, row.inputs(), row.outputs()), diagnostics);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void rows(JsonGenerator json, TruthTableBlock block) {
    for (int i = 0; i < block.size(); i++) {
      row(json, block.inputs(i), block.outputs(i));
    }
  }

  private void row(JsonGenerator json, byte[] inputs, byte[] outputs) {
    json.writeStartObject();
    JsonOutput.row(json, "in", netlist.inputs(), inputs);
    JsonOutput.row(json, "out", netlist.outputs(), outputs);
    json.writeEndObject();
  }
}
