package org.gatelab.internal.web;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.ConvertRequest;
import org.gatelab.internal.operations.DescribeRequest;
import org.gatelab.internal.operations.LoadRequest;
import org.gatelab.internal.operations.SimulationSession;
import org.gatelab.internal.report.CostJson;
import org.gatelab.internal.report.DiagnosticsJson;
import tools.jackson.core.JsonGenerator;

/**
 * The circuits that pages have loaded lately, each under its own id and with its own simulation.
 * This is all that the server remembers, and a page that finds its circuit gone loads it again.
 */
final class LoadedCircuits {
  /** The most gates and flip-flops in a circuit of the lab. */
  static final int MAX_CELLS = 200_000;

  private static final LoadRequest.SizeLimit LIMIT =
      new LoadRequest.SizeLimit(
          MAX_CELLS,
          "this is past the lab's limit of " + Text.grouped(MAX_CELLS) + " gates and flip-flops",
          "the command line takes larger circuits");

  private static final int KEPT = 12;

  /** A circuit, and how it was loaded. */
  record Loaded(SimulationSession session, LoadRequest origin) {}

  private final ServedFolder folder;
  private final Map<String, Loaded> circuits = new LinkedHashMap<>(KEPT, 1, true);

  LoadedCircuits(ServedFolder folder) {
    this.folder = folder;
  }

  /** Reads the editor's text. The paths in a file of the folder are relative to that file. */
  void load(Request request, JsonGenerator json) {
    String name = request.text("fileName");
    Path path = request.flag("inFolder") ? folder.resolve(name) : null;
    Source source = Source.of(name, path, request.text("text").getBytes(StandardCharsets.UTF_8));
    LoadOptions options = folder.options(request.optional("top"), request.list("libraries"));
    Diagnostics diagnostics = new Diagnostics();
    LoadRequest origin = limited(source, options);
    Netlist netlist = origin.run(diagnostics);
    json.writeStringProperty("id", keep(netlist, origin));
    json.writeStringProperty("name", netlist.name());
    json.writeStringProperty("description", netlist.description());
    DescribeRequest.Description description = new DescribeRequest(netlist).run();
    CostJson.write(json, description.cost());
    ports(json, "inputs", netlist.inputs(), netlist::isBidirectional);
    ports(json, "outputs", netlist.outputs(), bit -> false);
    json.writeNumberProperty("clock", description.clock().orElse(-1));
    int tests = netlist.design().top().tests().size();
    json.writeNumberProperty("tests", tests);
    boolean hasParts = !netlist.root().children().isEmpty();
    json.writeBooleanProperty("hasParts", hasParts);
    boolean usesFiles = hasParts || tests > 0 || !options.libraries().isEmpty();
    json.writeStringProperty("partsVersion", usesFiles ? version(netlist) : "");
    DiagnosticsJson.write(json, diagnostics.all(), LabControls.PAGE);
  }

  /** A digest of the flat circuit, by which the page notices that a used file has changed. */
  private static String version(Netlist netlist) {
    return ConvertRequest.digest(netlist);
  }

  /**
   * The request for a circuit, which is refused before it is flattened if it is too large for the
   * lab.
   */
  static LoadRequest limited(Source source, LoadOptions options) {
    return new LoadRequest(new Input.OfFile(source), options, Optional.of(LIMIT));
  }

  Netlist get(Request request) {
    return session(request).netlist();
  }

  SimulationSession session(Request request) {
    return loaded(request).session();
  }

  synchronized Loaded loaded(Request request) {
    Loaded loaded = circuits.get(request.text("id"));
    if (loaded == null) {
      throw new InputException(
          DiagnosticCode.NOT_LOADED, "the lab no longer has this circuit", "reload the page");
    }
    return loaded;
  }

  private synchronized String keep(Netlist netlist, LoadRequest origin) {
    if (circuits.size() == KEPT) {
      circuits.remove(circuits.keySet().iterator().next());
    }
    String id = UUID.randomUUID().toString();
    circuits.put(id, new Loaded(new SimulationSession(netlist), origin));
    return id;
  }

  private static void ports(
      JsonGenerator json, String key, List<Port> ports, IntPredicate bidirectional) {
    json.writeArrayPropertyStart(key);
    for (Port port : ports) {
      json.writeStartObject();
      json.writeStringProperty("name", port.name());
      json.writeNumberProperty("offset", port.offset());
      json.writeBooleanProperty("bidirectional", bidirectional.test(port.offset()));
      JsonOutput.strings(json, "bits", Port.bitNames(List.of(port)));
      json.writeName("nets").writeArray(port.nets(), 0, port.width());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
