package org.gatelab.internal.web;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.Explainer;
import org.gatelab.internal.operations.SimulationSession;
import org.gatelab.internal.report.sim.UnknownView;
import org.gatelab.internal.sim.CauseTracer.Change;
import tools.jackson.core.JsonGenerator;

/** Why a net has its value at some step: its last change, followed back to an input or power-up. */
final class CauseHandler {
  private static final int MAX_LINKS = 200;

  private CauseHandler() {}

  static void write(SimulationSession session, Request request, JsonGenerator json) {
    Netlist netlist = session.netlist();
    List<byte[]> rows = History.read(netlist, request);
    int net = net(netlist, request);
    Explainer.Explanation why =
        session.explain(rows, net, request.number("time", Long.MAX_VALUE), request.budget());
    json.writeNumberProperty("net", net);
    json.writeStringProperty("name", netlist.netName(net));
    json.writeStringProperty("value", String.valueOf(Logic.symbol(why.value())));
    json.writeStringProperty(
        "unknown", why.origins().isEmpty() ? "" : UnknownView.reasons(netlist, why.origins()));
    json.writeStringProperty("drivers", new CauseWords(netlist).drivers(net, why.drivers()));
    json.writeStringProperty("wayOut", why.wayOut());
    json.writeArrayPropertyStart("links");
    String rest = links(netlist, why.chain(), json);
    json.writeEndArray();
    json.writeStringProperty("rest", rest);
  }

  private static int net(Netlist netlist, Request request) {
    String name = request.text("name");
    if (name.isEmpty()) {
      return (int) request.number("net", netlist.netCount());
    }
    return netlist
        .findNet(name)
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.UNKNOWN_NET,
                    "there is no net " + Text.quoted(name),
                    Spelling.hint(
                        name,
                        IntStream.range(0, netlist.netCount()).mapToObj(netlist::netName).toList(),
                        "name one bit, such as g[0], or a net in a part, such as low.carry")));
  }

  /** Writes the chain of causes, and says why if it stops short of its beginning. */
  private static String links(Netlist netlist, List<Explainer.Link> chain, JsonGenerator json) {
    CauseWords words = new CauseWords(netlist);
    Set<String> told = new HashSet<>();
    for (Explainer.Link link : chain) {
      Change change = link.change();
      if (!told.add(words.describe(change))) {
        return "The change has come round a loop: " + words.describe(change) + " before, too.";
      } else if (told.size() > MAX_LINKS) {
        return "The chain goes on. To follow it, go to step %s and ask about %s."
            .formatted(change.time(), netlist.netName(words.shownNet(change.net())));
      }

      json.writeStartObject();
      json.writeNumberProperty("net", words.shownNet(change.net()));
      json.writeNumberProperty("time", change.time());
      json.writeStringProperty("change", words.describe(change));
      json.writeStringProperty("reason", words.reason(change, link.causes()));
      json.writeEndObject();
    }
    return "";
  }
}
