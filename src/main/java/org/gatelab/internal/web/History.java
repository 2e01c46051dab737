package org.gatelab.internal.web;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.SimulationSession;
import tools.jackson.core.JsonGenerator;

/** The rows of inputs since power-up, in the form in which the page sends and receives them. */
final class History {
  private History() {}

  static List<byte[]> read(Netlist netlist, Request request) {
    List<String> rows = request.list("rows");
    if (rows.size() > SimulationSession.MAX_ROWS) {
      throw new InputException(
          DiagnosticCode.LIMIT,
          "this run is past the lab's limit of "
              + Text.grouped(SimulationSession.MAX_ROWS)
              + " rows",
          "press Restart");
    } else if (rows.isEmpty()
        || !rows.stream()
            .allMatch(row -> row.length() == netlist.inputBits() && row.matches("[01xzC]*"))) {
      throw Request.malformed("the rows of inputs");
    }
    return rows.stream().map(Logic::parse).toList();
  }

  static void write(JsonGenerator json, String key, List<byte[]> rows) {
    JsonOutput.strings(json, key, rows.stream().map(Logic::text).toList());
  }
}
