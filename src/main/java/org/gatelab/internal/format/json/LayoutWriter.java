package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatelab.internal.format.writing.ModuleNames;
import org.gatelab.internal.format.writing.NetNames;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Port;
import tools.jackson.core.JsonGenerator;

/**
 * Writes {@code layout}: the places of all that the module has, and so no stale entry, and its
 * drawing.
 */
final class LayoutWriter {
  /** The place of one owner, or of each driver of a shared net, under the name that is written. */
  private record Entry(Function<NetNames, String> name, List<Optional<Coordinates>> places) {}

  private final DesignModule module;
  private final Map<Coordinates.Kind, List<Entry>> groups = new EnumMap<>(Coordinates.Kind.class);

  LayoutWriter(DesignModule module) {
    this.module = module;
    if (module.hasCoordinates()) {
      addPorts();
      addCells();
      module
          .parts()
          .forEach(part -> add(Coordinates.Kind.PART, part.name(), 1, names -> part.name()));
    }
  }

  private void addPorts() {
    for (int i = 0; i < module.inputs().size(); i++) {
      int index = i;
      Port port = module.inputs().get(i);
      Coordinates.Kind kind =
          module.isBidirectional(port) ? Coordinates.Kind.INOUT : Coordinates.Kind.INPUT;
      add(kind, port.name(), 1, names -> names.inputs().get(index).name());
    }
    for (int i = 0; i < module.outputs().size(); i++) {
      int index = i;
      Port port = module.outputs().get(i);
      if (!module.isBidirectional(port)) {
        add(Coordinates.Kind.OUTPUT, port.name(), 1, names -> names.outputs().get(index).name());
      }
    }
  }

  private void addCells() {
    Map<Integer, Integer> drivers = new LinkedHashMap<>();
    for (int cell = 0; cell < module.cellCount(); cell++) {
      drivers.merge(module.cell(cell).out(), 1, Integer::sum);
    }
    drivers.forEach(
        (net, count) ->
            add(Coordinates.Kind.CELL, module.netName(net), count, names -> names.of(net)));
  }

  private void add(
      Coordinates.Kind kind, String name, int owners, Function<NetNames, String> written) {
    List<Optional<Coordinates>> places =
        IntStream.range(0, owners)
            .mapToObj(driver -> module.coordinates(new Coordinates.Owner(kind, name, driver)))
            .toList();
    if (places.stream().anyMatch(Optional::isPresent)) {
      groups.computeIfAbsent(kind, first -> new ArrayList<>()).add(new Entry(written, places));
    }
  }

  boolean hasPlaces() {
    return !groups.isEmpty() || module.drawing().isPresent();
  }

  /** Writes the key and its value, if anything has a place. */
  void write(ModuleNames modules, JsonGenerator json) {
    NetNames names = modules.of(module).nets();
    if (!hasPlaces()) {
      return;
    }
    json.writeObjectPropertyStart("layout");
    groups.forEach(
        (kind, entries) -> {
          JsonOutput.newLine(json, 2);
          json.writeObjectPropertyStart(LayoutParser.key(kind));
          for (Entry entry : entries) {
            JsonOutput.newLine(json, 3);
            places(entry.places(), json.writeName(entry.name().apply(names)));
          }
          JsonOutput.newLine(json, 2);
          json.writeEndObject();
        });
    module.drawing().ifPresent(drawing -> new DrawingWriter(module, modules, json).write(drawing));
    JsonOutput.newLine(json, 1);
    json.writeEndObject();
  }

  private static void places(List<Optional<Coordinates>> places, JsonGenerator json) {
    if (places.size() == 1) {
      place(places.get(0), json);
      return;
    }
    json.writeStartArray();
    places.forEach(place -> place(place, json));
    json.writeEndArray();
  }

  private static void place(Optional<Coordinates> place, JsonGenerator json) {
    json.writeStartObject();
    place.ifPresent(at -> json.writeNumberProperty("x", at.x()).writeNumberProperty("y", at.y()));
    json.writeEndObject();
  }
}
