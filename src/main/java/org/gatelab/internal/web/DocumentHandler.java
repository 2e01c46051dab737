package org.gatelab.internal.web;

import java.util.Base64;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Shipped;
import org.gatelab.internal.catalog.Starter;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentParameter;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.ConvertRequest;
import org.gatelab.internal.operations.LoadRequest;
import org.gatelab.internal.report.DiagnosticsJson;
import tools.jackson.core.JsonGenerator;

/** The texts that the editor can show: designs, shipped circuits, and the user's files. */
final class DocumentHandler {
  private final ServedFolder folder;

  DocumentHandler(ServedFolder folder) {
    this.folder = folder;
  }

  void gallery(JsonGenerator json) {
    json.writeStringProperty("folder", folder.identity());
    json.writeNumberProperty("maxBytes", ServedFolder.MAX_FILE_BYTES);
    json.writeArrayPropertyStart("designs");
    for (BuiltInDesign design : BuiltInDesign.values()) {
      json.writeStartObject();
      json.writeStringProperty("name", design.label());
      json.writeNumberProperty("maxBits", design.maxBits());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("components");
    for (Component component : Component.values()) {
      if (component.grayDesign().isEmpty()) {
        json.writeStartObject();
        json.writeStringProperty("name", component.label());
        json.writeNumberProperty(
            "minBits", component.width().map(ComponentParameter::min).orElse(1));
        json.writeNumberProperty(
            "maxBits", component.width().map(ComponentParameter::max).orElse(1));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    JsonOutput.strings(json, "shipped", Shipped.NAMES);
    JsonOutput.strings(json, "files", folder.list());
    JsonOutput.strings(json, "libraries", folder.libraryNames());
  }

  void open(Request request, JsonGenerator json) {
    String name = request.text("name");
    switch (request.text("kind")) {
      case "design" -> write(design(name), ServedFolder.ABSENT, json);
      case "shipped" -> {
        write(Shipped.circuit(name), ServedFolder.ABSENT, json);
        json.writeStringProperty("table", Shipped.table(name).text());
      }
      case "file" -> {
        ServedFolder.Content content = folder.read(name);
        write(Source.of(name, null, content.bytes()), content.version(), json);
      }
      default -> throw Request.malformed("the kind of document");
    }
  }

  /** The text of a dropped file, whose encoding is worked out as for any other. */
  static void decode(Request request, JsonGenerator json) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(request.text("base64"));
    } catch (IllegalArgumentException e) {
      throw Request.malformed("the file's bytes");
    }
    Source source = Source.of(request.text("name"), null, bytes);
    LoadRequest.FileKind kind = LoadRequest.identify(source);
    if (kind == LoadRequest.FileKind.UNKNOWN) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_FORMAT,
          Text.quoted(source.name()) + " is neither a circuit nor a table that gatelab reads",
          "a circuit is JSON, Verilog, Logisim, Digital, .bench, BLIF or Yosys JSON");
    }
    json.writeBooleanProperty("isTable", kind == LoadRequest.FileKind.TABLE);
    write(source, ServedFolder.ABSENT, json);
  }

  void save(Request request, JsonGenerator json) {
    String name = request.text("name");
    // Text in another format would cost an author the drawing that a file holds.
    boolean drawn = CircuitFormat.byEnding(name).filter(format -> !format.isWritable()).isPresent();
    if (drawn || request.text("version").equals(ServedFolder.ABSENT)) {
      checkEnding(name, request.text("text"));
    }
    Optional<String> saved = folder.save(name, request.text("text"), request.text("version"));
    json.writeBooleanProperty("saved", saved.isPresent());
    json.writeStringProperty("version", saved.orElseGet(() -> folder.version(name)));
  }

  /** Other programs go by a file's ending, so it must not name another format. */
  private static void checkEnding(String name, String text) {
    Optional<CircuitFormat> named = CircuitFormat.byEnding(name);
    Optional<CircuitFormat> written = CircuitFormat.detect(Source.of("text", text));
    if (named.isPresent() && written.isPresent() && !named.equals(written)) {
      throw new InputException(
          DiagnosticCode.OTHER_FORMAT,
          "this text is " + written.get().title() + ", and saving does not convert it",
          "end the name in " + written.get().ending() + "; 'gatelab convert' writes other formats");
    }
  }

  /** The design that {@code word} names as {@code NAME:BITS}. */
  static Netlist builtIn(String word) {
    return Circuits.builtIn(word).orElseThrow(() -> Circuits.unknown(word));
  }

  /** A Gray design as its gates, or a component as the one part of a circuit. */
  private static Source design(String word) {
    Optional<Starter> starter =
        Circuits.design(word).isPresent() ? Optional.empty() : Starter.of(word);
    if (starter.isPresent()) {
      return Source.of(starter.get().name() + ".json", starter.get().text());
    }
    Netlist netlist = builtIn(word);
    return Source.of(netlist.name() + ".json", ConvertRequest.json(netlist));
  }

  private static void write(Source source, String version, JsonGenerator json) {
    ServedFolder.checkSize(source.name(), (int) source.size());
    Diagnostics diagnostics = new Diagnostics();
    source.warnIfGuessed(diagnostics);
    json.writeStringProperty("fileName", source.name());
    json.writeStringProperty("text", source.text());
    json.writeStringProperty("version", version);
    DiagnosticsJson.write(json, diagnostics.all(), LabControls.PAGE);
  }
}
