package org.gatelab.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.KarnaughSvg;
import org.gatelab.internal.logic.minimize.Goal;
import org.gatelab.internal.logic.minimize.Minimized;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.DescribeRequest;
import org.gatelab.internal.operations.MinimizeRequest;
import org.gatelab.internal.operations.TabulateRequest;
import org.gatelab.internal.report.minimize.MinimizeText;
import tools.jackson.core.JsonGenerator;

/** A circuit without state as a truth table and as K-maps. */
final class FunctionHandler {
  private static final int PAGE_ROWS = 256;

  /** The page counts rows in JavaScript numbers, which are exact to 2^53. */
  private static final int MAX_INPUTS = 48;

  private static final int MAX_MAPS = 32;

  private FunctionHandler() {}

  /** One page of the table. */
  static void table(Netlist netlist, Request request, JsonGenerator json) {
    requireNoState(netlist, "truth table");
    // A bidirectional bit has three values, and so counts twice.
    long bits =
        netlist.inputBits()
            + IntStream.range(0, netlist.inputBits()).filter(netlist::isBidirectional).count();
    if (bits > MAX_INPUTS) {
      throw new InputException(
          DiagnosticCode.LIMIT,
          "the lab shows truth tables of up to "
              + MAX_INPUTS
              + " input bits, not "
              + bits
              + (bits > netlist.inputBits() ? " (a bidirectional bit counts twice)" : ""),
          "Verify checks a circuit of any width");
    }
    TabulateRequest table = new TabulateRequest(netlist, List.of());
    long total = table.rowCount();
    long first = request.number("first", total);
    json.writeNumberProperty("total", total);
    json.writeNumberProperty("pageRows", PAGE_ROWS);
    json.writeArrayPropertyStart("rows");
    long end = Math.min(total, first + PAGE_ROWS);
    for (TabulateRequest.Row row : table.page(first, end, request.budget())) {
      json.writeStartObject();
      json.writeStringProperty("in", Logic.text(row.inputs()));
      json.writeStringProperty("out", Logic.text(row.outputs()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A map for each output bit that has one, and the names of those that do not. */
  static void maps(Netlist netlist, Request request, JsonGenerator json) {
    requireNoState(netlist, "K-map");
    if (!netlist.isPlainLogic()) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          "this circuit has "
              + (netlist.memories().isEmpty() ? "tri-state drivers" : "a memory")
              + ", and the lab draws K-maps only for logic gates",
          "its truth table is under Table");
    }
    Goal goal = new Goal(request.flag("product"), request.flag("hazardFree"));
    List<String> names = Port.bitNames(netlist.outputs());
    List<String> unmapped = new ArrayList<>();
    json.writeArrayPropertyStart("maps");
    for (int bit = 0; bit < names.size(); bit++) {
      request.budget().check();
      Optional<Minimized> result =
          bit - unmapped.size() < MAX_MAPS
              ? MinimizeRequest.forMap(netlist, bit, goal, request.budget())
              : Optional.empty();
      if (result.isEmpty()) {
        unmapped.add(names.get(bit));
      } else {
        json.writeStartObject();
        json.writeStringProperty("svg", KarnaughSvg.of(List.of(result.get().karnaughMap())));
        json.writeStringProperty("text", MinimizeText.of(result.get(), true, LabControls.PAGE));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeStringProperty(
        "note",
        unmapped.isEmpty()
            ? ""
            : "No map for "
                + Text.list(unmapped, 8)
                + ": the lab shows up to "
                + MAX_MAPS
                + " maps, of 2 to 6 inputs each. 'gatelab minimize' takes more.");
  }

  private static void requireNoState(Netlist netlist, String view) {
    if (new DescribeRequest(netlist).run().hasState()) {
      boolean ram = netlist.memories().stream().anyMatch(one -> one.memory().writable());
      String state = ram ? "a RAM" : netlist.flipFlopCount() > 0 ? "flip-flops" : "a loop";
      throw new InputException(
          DiagnosticCode.HAS_STATE,
          "this circuit has "
              + state
              + ", so it has no "
              + view
              + ": its outputs can depend on earlier inputs",
          "change its inputs and watch the waveforms, or check a sequence of rows under Verify");
    }
  }
}
