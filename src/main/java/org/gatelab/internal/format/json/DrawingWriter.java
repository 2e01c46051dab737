package org.gatelab.internal.format.json;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gatelab.internal.format.writing.ModuleNames;
import org.gatelab.internal.format.writing.NetNames;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Artwork;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Pin;
import org.gatelab.internal.netlist.AuthorDrawing.Segment;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.Port;
import tools.jackson.core.JsonGenerator;

/**
 * Writes a layout's {@code drawing}, with a line for each symbol and each wire. All points of a
 * symbol count from its anchor, so that one change moves it.
 */
final class DrawingWriter {
  private final DesignModule module;
  private final ModuleNames modules;
  private final NetNames names;
  private final JsonGenerator json;
  private final int[] origins;
  private final int[] drivers;

  /** The nets that the rest of the file names. No other is there when it is read again. */
  private final BitSet named = new BitSet();

  DrawingWriter(DesignModule module, ModuleNames modules, JsonGenerator json) {
    this.module = module;
    this.modules = modules;
    this.json = json;
    names = modules.of(module).nets();
    origins = module.wireOrigins();
    drivers = DrawingChecksum.driverNumbers(module);
    note(Netlist.ZERO, Netlist.ONE);
    note(Port.nets(module.inputs()));
    note(Port.nets(module.outputs()));
    module.pulls().keySet().forEach(this::note);
    module.wires().forEach(wire -> note(wire.source()));
    for (int cell = 0; cell < module.cellCount(); cell++) {
      note(module.cell(cell).in());
      note(module.cell(cell).out());
    }
    for (DesignModule.Part part : module.parts()) {
      note(part.in());
      note(part.out());
    }
  }

  private void note(int... nets) {
    Arrays.stream(nets)
        .filter(net -> net != ModuleBuilder.OPEN)
        .forEach(net -> named.set(origins[net]));
  }

  /** How a file spells a constant of an enum, as in {@code seven-segment}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes the key and its value. */
  void write(AuthorDrawing own) {
    AuthorDrawing drawing =
        own.onNets(net -> named.get(origins[net]) ? origins[net] : ModuleBuilder.OPEN);
    JsonOutput.newLine(json, 2);
    json.writeObjectPropertyStart("drawing");
    JsonOutput.newLine(json, 3);
    json.writeNumberProperty("grid", drawing.grid());
    if (drawing.isTypesetIn(module.language())) {
      JsonOutput.newLine(json, 3);
      json.writeBooleanProperty("typeset", true);
    }
    JsonOutput.newLine(json, 3);
    json.writeStringProperty(
        "checksum", new DrawingChecksum(module, names::of, this::spelt).of(drawing));
    lines("symbols", drawing.symbols(), this::symbol);
    lines("wires", drawing.wires(), this::wire);
    JsonOutput.newLine(json, 2);
    json.writeEndObject();
  }

  private DrawingChecksum.Spelt spelt(DesignModule any) {
    ModuleNames.Named written = modules.of(any);
    return new DrawingChecksum.Spelt(
        written.name(), written.nets().inputs(), written.nets().outputs());
  }

  private <T> void lines(String key, List<T> items, Consumer<T> members) {
    if (items.isEmpty()) {
      return;
    }
    JsonOutput.newLine(json, 3);
    json.writeArrayPropertyStart(key);
    for (T item : items) {
      JsonOutput.newLine(json, 4);
      object(item, members);
    }
    JsonOutput.newLine(json, 3);
    json.writeEndArray();
  }

  private <T> void objects(String key, List<T> items, Consumer<T> members) {
    if (!items.isEmpty()) {
      json.writeArrayPropertyStart(key);
      items.forEach(item -> object(item, members));
      json.writeEndArray();
    }
  }

  private <T> void object(T item, Consumer<T> members) {
    json.writeStartObject();
    members.accept(item);
    json.writeEndObject();
  }

  private void wire(Segment wire) {
    points("from", DrawingParser.ORIGIN, List.of(wire.from()));
    points("to", DrawingParser.ORIGIN, List.of(wire.to()));
    nets("net", wire.nets());
  }

  private void symbol(Symbol symbol) {
    Appearance look = symbol.appearance();
    Coordinates anchor = symbol.anchor();
    text("kind", symbol.kind());
    points("at", DrawingParser.ORIGIN, List.of(anchor));
    text("label", look.label());
    choice("labelSide", look.label().isEmpty() ? Facing.NORTH : look.labelSide(), Facing.NORTH);
    text("caption", look.caption());
    text("shape", word(look.shape()));
    choice("facing", look.facing(), Facing.EAST);
    corners("body", anchor, look.body());
    gates(symbol.cells());
    if (symbol.part() != Symbol.NO_PART) {
      json.writeStringProperty("part", module.parts().get(symbol.part()).name());
    }
    objects("pins", symbol.pins(), pin -> pin(pin, anchor));
    objects("artwork", look.artwork(), stroke -> artwork(stroke, anchor));
  }

  /** A gate goes by the net that it drives, and by its number among the drivers of that net. */
  private void gates(List<Integer> cells) {
    nets("gates", cells.stream().map(cell -> module.cell(cell).out()).toList());
    int[] numbers = cells.stream().mapToInt(cell -> drivers[cell]).toArray();
    if (Arrays.stream(numbers).anyMatch(number -> number > 0)) {
      json.writeName("drivers").writeArray(numbers, 0, numbers.length);
    }
  }

  private void pin(Pin pin, Coordinates anchor) {
    points("at", anchor, List.of(pin.at()));
    text("caption", pin.caption());
    choice("mark", pin.mark(), PinMark.NONE);
    nets("net", pin.nets());
  }

  private void artwork(Artwork stroke, Coordinates anchor) {
    if (stroke instanceof Artwork.Polyline line) {
      points(line.closed() ? "polygon" : "line", anchor, line.points());
    } else if (stroke instanceof Artwork.Oval oval) {
      corners("oval", anchor, oval.bounds());
    } else if (stroke instanceof Artwork.Lettering text) {
      json.writeStringProperty("text", text.text());
      points("at", anchor, List.of(text.at()));
      json.writeNumberProperty("size", text.size());
      choice("align", text.alignment(), Artwork.Alignment.START);
      choice("runs", text.runs(), Facing.EAST);
    }
  }

  private void nets(String key, List<Integer> nets) {
    if (!nets.isEmpty()) {
      JsonCircuitWriter.signal(
          nets.stream().mapToInt(net -> net).toArray(), names, json.writeName(key));
    }
  }

  private void corners(String key, Coordinates origin, Bounds box) {
    points(
        key,
        origin,
        List.of(
            new Coordinates(box.left(), box.top()), new Coordinates(box.right(), box.bottom())));
  }

  private void points(String key, Coordinates origin, List<Coordinates> points) {
    json.writeArrayPropertyStart(key);
    points.forEach(at -> json.writeNumber(at.x() - origin.x()).writeNumber(at.y() - origin.y()));
    json.writeEndArray();
  }

  private void text(String key, String text) {
    if (!text.isEmpty()) {
      json.writeStringProperty(key, text);
    }
  }

  private <E extends Enum<E>> void choice(String key, E value, E usual) {
    text(key, value == usual ? "" : word(value));
  }
}
