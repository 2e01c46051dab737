package org.gatelab.internal.format.json;

import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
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

  /** Writes the design. The format holds everything but a name that reads as a slice. */
  public static void write(Design design, Writer out, Diagnostics diagnostics) {
    ModuleNames modules = new ModuleNames(design, name -> name, JsonCircuitWriter::legal, true);
    modules.of(design.top()).nets().warnOfRenamedPorts(CircuitFormat.JSON, diagnostics);
    List<String> used = design.modules().stream().skip(1).map(one -> text(one, modules)).toList();
    JsonOutput.write(
        out,
        json -> {
          json.writeStartObject().writeNumberProperty("format", 1);
          new JsonCircuitWriter(design.top(), modules, json).members();
          if (!used.isEmpty()) {
            json.writeName("modules").writeRawValue("[\n" + String.join(",\n", used) + "\n  ]");
          }
          json.writeEndObject();
        });
  }

  /** An entry of {@code modules}, which is laid out like a file of its own and then indented. */
  private static String text(DesignModule module, ModuleNames modules) {
    String text =
        JsonOutput.text(
            json -> {
              new JsonCircuitWriter(module, modules, json.writeStartObject()).members();
              json.writeEndObject();
            });
    return text.indent(4).stripTrailing();
  }

  private static String legal(String name) {
    return name.isEmpty() || Slice.parse(name).isPresent() ? name + "_" : name;
  }

  private void members() {
    optional("name", modules.of(module).name());
    optional("description", module.description());
    JsonOutput.strings(json, "inputs", names.inputs().stream().map(Port::declaration).toList());
    JsonOutput.strings(json, "outputs", names.outputs().stream().map(Port::declaration).toList());
    order("inputOrder", names.inputs(), module.inputOrder());
    order("outputOrder", names.outputs(), module.outputOrder());
    wires();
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
  }

  /** No wire names another wire, which a reader could take for a bus of the same name. */
  private void wires() {
    int[] origins = module.wireOrigins();
    Map<String, Integer> sources = new LinkedHashMap<>(names.aliases());
    module.wires().forEach(wire -> sources.put(names.of(wire.net()), wire.source()));
    if (!sources.isEmpty()) {
      json.writeObjectPropertyStart("wires");
      sources.forEach((name, source) -> net(name, origins[source]));
      json.writeEndObject();
    }
  }

  /** Writes the declared order where it matters, with runs of bits as slices. */
  private void order(String key, List<Port> ports, DeclaredOrder declared) {
    if (!declared.mustBeWritten(ports)) {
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

  private void cell(DesignModule.Cell cell) {
    json.writeStartObject();
    json.writeStringProperty("type", cell.type().name());
    CellOptions defaults =
        switch (cell.type()) {
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF -> {
            gatePins(cell.in());
            yield CellOptions.GATE;
          }
          case RESOLVER, MEMORY -> throw cell.type().notAGate();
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
    ModuleNames.Named used = modules.of(part.module());
    json.writeStartObject().writeStringProperty("use", used.name());
    optional("name", part.name());
    json.writeObjectPropertyStart("connect");
    used.nets().inputs().forEach(port -> connect(port, port.of(part.in())));
    used.nets().outputs().forEach(port -> connect(port, port.of(part.out())));
    json.writeEndObject().writeEndObject();
  }

  /** Connects a port as a whole, or bit by bit if some of its bits are open. */
  private void connect(Port port, int[] nets) {
    if (nets.length == 1 || Arrays.stream(nets).anyMatch(net -> net == ModuleBuilder.OPEN)) {
      IntStream.range(0, nets.length)
          .filter(i -> nets[i] != ModuleBuilder.OPEN)
          .forEach(i -> net(port.bitName(i), nets[i]));
      return;
    }
    List<NetNames.Run> runs = names.runs(nets);
    json.writeName(port.name());
    if (runs.size() == 1) {
      run(runs.get(0));
    } else {
      json.writeStartArray();
      runs.forEach(this::run);
      json.writeEndArray();
    }
  }

  private void run(NetNames.Run run) {
    run.slice().ifPresentOrElse(slice -> json.writeString(slice.toString()), () -> net(run.net()));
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
    if (net <= Netlist.ONE) {
      json.writeNumber(net);
    } else {
      json.writeString(names.of(net));
    }
  }
}
