package org.gatelab.internal.format.json;

import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.writing.ModuleNames;
import org.gatelab.internal.format.writing.NetNames;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.DeclaredOrder;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import tools.jackson.core.JsonGenerator;

/** Writes a design as one circuit file: a gate or a part a line, with every default left out. */
public final class JsonCircuitWriter {
  private final DesignModule module;
  private final ModuleNames modules;
  private final NetNames names;
  private final JsonGenerator json;

  private JsonCircuitWriter(DesignModule module, ModuleNames modules, JsonGenerator json) {
    this.module = module;
    this.modules = modules;
    this.json = json;
    names = modules.of(module).nets();
  }

  /**
   * Writes the design, in format 1 if that can hold it. The format holds everything but a name that
   * reads as a slice. Data and tables from other files are copied in.
   */
  public static void write(Design design, Writer out, Diagnostics diagnostics) {
    ModuleNames modules = new ModuleNames(design, name -> name, JsonCircuitWriter::legal, true);
    modules.of(design.top()).nets().warnOfRenamedPorts(CircuitFormat.JSON, diagnostics);
    List<DesignModule> own = ownModules(design);
    int format = own.stream().anyMatch(JsonCircuitWriter::needsFormat2) ? 2 : 1;
    JsonOutput.write(
        out,
        json -> {
          json.writeStartObject().writeNumberProperty("format", format);
          new JsonCircuitWriter(design.top(), modules, json).members(diagnostics);
          if (own.size() > 1) {
            json.writeName("modules").writeRawValue("[");
            for (int i = 1; i < own.size(); i++) {
              json.writeRaw(i > 1 ? ",\n    " : "\n    ").flush();
              writeModule(own.get(i), modules, out, diagnostics);
            }
            json.writeRaw("\n  ]");
          }
          json.writeEndObject();
        });
  }

  /** The modules to write, from the top: all but the components and what is inside them. */
  private static List<DesignModule> ownModules(Design design) {
    return design.modules(module -> module.component().isEmpty());
  }

  private static boolean needsFormat2(DesignModule module) {
    return IntStream.range(0, module.netCount()).anyMatch(module::isShared)
        || module.parts().stream().anyMatch(part -> part.module().component().isPresent())
        || !module.tests().isEmpty()
        || new LayoutWriter(module).hasPlaces();
  }

  /** An entry of {@code modules}, which is laid out like a file of its own. */
  private static void writeModule(
      DesignModule module, ModuleNames modules, Writer out, Diagnostics diagnostics) {
    JsonOutput.write(
        out,
        4,
        json -> {
          new JsonCircuitWriter(module, modules, json.writeStartObject()).members(diagnostics);
          json.writeEndObject();
        });
  }

  private static String legal(String name) {
    return name.isEmpty() || Slice.parse(name).isPresent() ? name + "_" : name;
  }

  private void members(Diagnostics diagnostics) {
    optional("name", modules.of(module).name());
    optional("description", module.description());
    ports("inputs", names.inputs(), false);
    ports("outputs", names.outputs(), false);
    if (names.inputs().stream().anyMatch(module::isBidirectional)) {
      ports("inouts", names.inputs(), true);
    }
    order("inputOrder", names.inputs(), module.inputOrder());
    order("outputOrder", names.outputs(), module.outputOrder());
    wires();
    pulls();
    if (module.cellCount() > 0 || module.parts().isEmpty()) {
      json.writeArrayPropertyStart("gates");
      IntStream.range(0, module.cellCount()).mapToObj(module::cell).forEach(this::cell);
      json.writeEndArray();
    }
    if (!module.parts().isEmpty()) {
      json.writeArrayPropertyStart("parts");
      module.parts().forEach(this::part);
      json.writeEndArray();
    }
    TestWriter.write(module.tests(), json, diagnostics);
    new LayoutWriter(module).write(modules, json);
  }

  private void ports(String key, List<Port> side, boolean bidirectional) {
    JsonOutput.strings(
        json,
        key,
        side.stream()
            .filter(port -> module.isBidirectional(port) == bidirectional)
            .map(Port::declaration)
            .toList());
  }

  private void pulls() {
    Map<Integer, Byte> pulls = module.pulls();
    if (pulls.isEmpty()) {
      return;
    }
    json.writeObjectPropertyStart("pulls");
    for (byte value : new byte[] {Logic.ZERO, Logic.ONE}) {
      int[] nets =
          pulls.entrySet().stream()
              .filter(pull -> pull.getValue() == value)
              .mapToInt(Map.Entry::getKey)
              .toArray();
      for (NetNames.Run run : names.runs(nets)) {
        json.writeNumberProperty(
            run.slice().map(Slice::toString).orElse(names.of(run.net())), value);
      }
    }
    json.writeEndObject();
  }

  /** No wire names another wire, which a reader could take for a bus of the same name. */
  private void wires() {
    int[] origins = module.wireOrigins();
    Map<String, Integer> sources = new LinkedHashMap<>(names.aliases());
    module.wires().forEach(wire -> sources.put(names.of(wire.net()), wire.source()));
    if (!sources.isEmpty()) {
      json.writeObjectPropertyStart("wires");
      // A reader takes the bits of buses first. In that order a drawing is written alike again.
      boolean drawn = module.drawing().isPresent();
      sources.entrySet().stream()
          .sorted(Comparator.comparing(wire -> drawn && !wire.getKey().endsWith("]")))
          .forEach(wire -> net(wire.getKey(), origins[wire.getValue()]));
      json.writeEndObject();
    }
  }

  /** Writes the declared order where it matters, with runs of bits as slices. */
  private void order(String key, List<Port> ports, DeclaredOrder declared) {
    if (!declared.mustBeWritten(ports) && !movesBidirectional(ports)) {
      return;
    }
    int[] order = declared.places();
    List<Port> portOfBit =
        ports.stream().flatMap(port -> Collections.nCopies(port.width(), port).stream()).toList();
    json.writeArrayPropertyStart(key);
    int start = 0;
    while (start < order.length) {
      Port port = portOfBit.get(order[start]);
      int end = start;
      while (end + 1 < order.length
          && Math.abs(order[end + 1] - order[end]) == 1
          && portOfBit.get(order[end + 1]).equals(port)) {
        end++;
      }
      int first = order[start] - port.offset();
      Slice run = new Slice(port.name(), port.index(first), port.index(order[end] - port.offset()));
      json.writeString(end == start ? port.bitName(first) : run.toString());
      start = end + 1;
    }
    json.writeEndArray();
  }

  /** Whether a bidirectional port stands before another port, which it will be read after. */
  private boolean movesBidirectional(List<Port> side) {
    return side.stream()
        .dropWhile(port -> !module.isBidirectional(port))
        .anyMatch(port -> !module.isBidirectional(port));
  }

  private void cell(DesignModule.Cell cell) {
    json.writeStartObject();
    json.writeStringProperty("type", cell.type().name());
    CellOptions defaults =
        switch (cell.type()) {
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF -> {
            gatePins(cell.in());
            yield CellOptions.GATE;
          }
          case RESOLVER, MEMORY ->
              throw new IllegalArgumentException("no circuit file holds a " + cell.type());
          case DFF -> {
            flipFlopPins(cell.in(), cell.fallingEdge());
            yield CellOptions.FLIP_FLOP;
          }
        };
    CellOptions options = cell.options();
    net("out", cell.out());
    optional("name", options.name());
    if (options.delay() != defaults.delay()) {
      json.writeNumberProperty("delay", options.delay());
    }
    if (options.init() != defaults.init() && options.init() == Logic.X) {
      json.writeStringProperty("init", "x");
    } else if (options.init() != defaults.init()) {
      json.writeNumberProperty("init", options.init());
    }
    json.writeEndObject();
  }

  private void gatePins(int[] in) {
    json.writeArrayPropertyStart("in");
    for (int net : in) {
      net(net);
    }
    json.writeEndArray();
  }

  private void flipFlopPins(int[] in, boolean fallingEdge) {
    net("d", in[Netlist.PIN_D]);
    net("clk", in[Netlist.PIN_CLOCK]);
    optional("edge", fallingEdge ? "falling" : "");
    if (in[Netlist.PIN_RESET] != Netlist.ZERO) {
      net("reset", in[Netlist.PIN_RESET]);
    }
    if (in[Netlist.PIN_SET] != Netlist.ZERO) {
      net("set", in[Netlist.PIN_SET]);
    }
  }

  private void part(DesignModule.Part part) {
    DesignModule used = part.module();
    ModuleNames.Named named = modules.of(used);
    json.writeStartObject();
    if (used.component().isPresent()) {
      ComponentWriter.parameters(used, json);
    } else {
      json.writeStringProperty("use", named.name());
    }
    optional("name", part.name());
    json.writeObjectPropertyStart("connect");
    named.nets().inputs().forEach(port -> connect(port, port.of(part.in())));
    named.nets().outputs().forEach(port -> connect(port, port.of(part.out())));
    json.writeEndObject();
    used.memory().ifPresent(memory -> ComponentWriter.data(memory, json));
    json.writeEndObject();
  }

  /** Connects a port as a whole, or bit by bit if some of its bits are open. */
  private void connect(Port port, int[] nets) {
    if (nets.length == 1 || Arrays.stream(nets).anyMatch(net -> net == ModuleBuilder.OPEN)) {
      IntStream.range(0, nets.length)
          .filter(i -> nets[i] != ModuleBuilder.OPEN)
          .forEach(i -> net(port.bitName(i), nets[i]));
      return;
    }
    signal(nets, names, json.writeName(port.name()));
  }

  /** Writes some nets as a name, a slice, a constant, or a list of those. */
  static void signal(int[] nets, NetNames names, JsonGenerator json) {
    List<NetNames.Run> runs = names.runs(nets);
    if (runs.size() > 1) {
      json.writeStartArray();
    }
    for (NetNames.Run run : runs) {
      run.slice()
          .ifPresentOrElse(
              slice -> json.writeString(slice.toString()), () -> net(run.net(), names, json));
    }
    if (runs.size() > 1) {
      json.writeEndArray();
    }
  }

  private void optional(String key, String text) {
    if (!text.isEmpty()) {
      json.writeStringProperty(key, text);
    }
  }

  private void net(String key, int net) {
    json.writeName(key);
    net(net);
  }

  private void net(int net) {
    net(net, names, json);
  }

  private static void net(int net, NetNames names, JsonGenerator json) {
    if (net <= Netlist.ONE) {
      json.writeNumber(net);
    } else {
      json.writeString(names.of(net));
    }
  }
}
