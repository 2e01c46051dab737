package org.gatelab.internal.report.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.report.CostJson;
import org.gatelab.internal.structure.Cost;
import org.gatelab.internal.structure.Structure;
import tools.jackson.core.JsonGenerator;

/** A circuit's ports, size, depth and loops, for people and as JSON. */
public final class InfoView {
  private static final int MAX_PORTS = 16;
  private static final int MAX_NETS = 24;
  private static final int MAX_LOOPS = 8;
  private static final int LABEL_WIDTH = 15;

  private InfoView() {}

  /** A few lines, in which long lists are cut short. */
  public static String text(Netlist netlist, Structure structure) {
    Cost cost = structure.cost();
    StringBuilder text = new StringBuilder(netlist.name()).append('\n');
    netlist.description().lines().forEach(line -> text.append(line).append('\n'));
    text.append('\n');
    line(text, "inputs", ports(netlist.inputs(), netlist.inputBits()));
    line(text, "outputs", ports(netlist.outputs(), netlist.outputBits()));
    line(text, "gates", Text.grouped(cost.gates()) + byType(cost));
    line(text, "gate inputs", Text.grouped(cost.gateInputs()));
    line(text, "flip-flops", Text.grouped(cost.flipFlops()));
    if (cost.memoryBits() > 0) {
      List<String> memories = netlist.memories().stream().map(InfoView::memory).toList();
      line(
          text,
          "memory bits",
          Text.grouped(cost.memoryBits()) + " (" + Text.list(memories, MAX_LOOPS) + ")");
    }
    line(
        text,
        "depth",
        (structure.depthIsExact() ? "" : "at least ") + Text.count(structure.depth(), "gate"));
    line(text, "critical path", path(netlist, structure.criticalPath()));
    List<int[]> loops = structure.loops();
    line(text, "loops", loops.isEmpty() ? "none" : Text.grouped(loops.size()));
    for (int[] loop : loops.subList(0, Math.min(loops.size(), MAX_LOOPS))) {
      line(text, "", "through " + Text.list(netlist.netNames(loop), MAX_NETS));
    }
    if (loops.size() > MAX_LOOPS) {
      line(text, "", "and " + Text.grouped(loops.size() - MAX_LOOPS) + " more");
    }
    return Text.printable(text.toString());
  }

  private static String memory(MemoryInstance instance) {
    Memory memory = instance.memory();
    return instance.name()
        + ": "
        + Text.grouped(memory.words())
        + " x "
        + memory.bits()
        + (memory.writable() ? " RAM" : " ROM");
  }

  private static void line(StringBuilder text, String label, String value) {
    text.append(label).append(" ".repeat(LABEL_WIDTH - label.length())).append(value).append('\n');
  }

  private static String ports(List<Port> ports, int bits) {
    return ports.isEmpty()
        ? "none"
        : Text.list(declarations(ports), MAX_PORTS) + " (" + Text.count(bits, "bit") + ")";
  }

  /** Such as " (2 AND, 1 OR)", or nothing for a circuit without gates. */
  public static String byType(Cost cost) {
    StringJoiner types = new StringJoiner(", ", " (", ")").setEmptyValue("");
    cost.byType().forEach((type, count) -> types.add(Text.grouped(count) + " " + type));
    return types.toString();
  }

  private static String path(Netlist netlist, int[] nets) {
    if (nets.length <= MAX_NETS) {
      return nets.length == 0 ? "none" : String.join(" -> ", netlist.netNames(nets));
    }
    int end = MAX_NETS / 4;
    return path(netlist, Arrays.copyOf(nets, end))
        + " -> ("
        + Text.grouped(nets.length - 2L * end)
        + " more) -> "
        + path(netlist, Arrays.copyOfRange(nets, nets.length - end, nets.length));
  }

  /** Writes one object with everything in full. */
  public static void json(JsonGenerator json, Netlist netlist, Structure structure) {
    json.writeStartObject();
    json.writeStringProperty("name", netlist.name());
    JsonOutput.strings(json, "inputs", declarations(netlist.inputs()));
    JsonOutput.strings(json, "outputs", declarations(netlist.outputs()));
    CostJson.write(json, structure.cost());
    json.writeNumberProperty("depth", structure.depth());
    json.writeBooleanProperty("depthExact", structure.depthIsExact());
    JsonOutput.strings(json, "criticalPath", netlist.netNames(structure.criticalPath()));
    json.writeArrayPropertyStart("loops");
    for (int[] loop : structure.loops()) {
      json.writeStartArray();
      netlist.netNames(loop).forEach(json::writeString);
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static List<String> declarations(List<Port> ports) {
    return ports.stream().map(Port::declaration).toList();
  }
}
