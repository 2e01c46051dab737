package org.gatelab.internal.format.dot;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/**
 * Writes a circuit as a Graphviz graph, from the inputs on the left to the outputs on the right.
 */
public final class DotWriter {
  private static final List<String> FLIP_FLOP_PINS = List.of("d", "clk", "reset", "set");

  private static final List<String> TRI_STATE_PINS = List.of("data", "enable");

  private final Netlist netlist;
  private final Writer out;

  private DotWriter(Netlist netlist, Writer out) {
    this.netlist = netlist;
    this.out = out;
  }

  /** Writes the graph. Nodes are numbered, and the circuit's names appear only in labels. */
  public static void write(Netlist netlist, Writer out) throws IOException {
    new DotWriter(netlist, out).graph();
  }

  private void graph() throws IOException {
    out.write("digraph " + quoted(netlist.name()) + " {\n  rankdir=LR;\n  node [shape=box];\n");
    ports("source", "n", Netlist.ONE + 1, netlist.inputs());
    ports("sink", "o", 0, netlist.outputs());
    BitSet outputs = new BitSet();
    Arrays.stream(netlist.outputNets()).forEach(outputs::set);
    for (int net = 0; net < netlist.netCount(); net++) {
      if (netlist.driver(net) >= 0) {
        if (!netlist.isInMemory(netlist.driver(net))) {
          cell(netlist.driver(net));
        }
      } else if (netlist.inputBit(net) < 0 && (outputs.get(net) || isRead(net))) {
        out.write(
            "  n" + net + " [shape=plaintext, label=" + quoted(netlist.netName(net)) + "];\n");
      }
    }
    for (int i = 0; i < netlist.memories().size(); i++) {
      memory(netlist.memories().get(i), "m" + i);
    }
    for (int bit = 0; bit < netlist.outputBits(); bit++) {
      out.write("  n" + netlist.outputNet(bit) + " -> o" + bit + ";\n");
    }
    out.write("}\n");
  }

  private void ports(String rank, String prefix, int first, List<Port> ports) throws IOException {
    out.write("  {\n    rank=" + rank + ";\n    node [shape=ellipse];\n");
    int number = first;
    for (String bit : Port.bitNames(ports)) {
      out.write("    " + prefix + number++ + " [label=" + quoted(bit) + "];\n");
    }
    out.write("  }\n");
  }

  private boolean isRead(int net) {
    return IntStream.range(0, netlist.fanOut(net))
        .map(i -> netlist.reader(net, i))
        .anyMatch(
            cell ->
                IntStream.range(0, netlist.fanIn(cell))
                    .anyMatch(pin -> netlist.input(cell, pin) == net && isUsed(cell, pin)));
  }

  private boolean isUsed(int cell, int pin) {
    return netlist.type(cell).isGate()
        || pin < Netlist.PIN_RESET
        || netlist.input(cell, pin) != Netlist.ZERO;
  }

  private void cell(int cell) throws IOException {
    int net = netlist.output(cell);
    CellType type = netlist.type(cell);
    String style =
        switch (type) {
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF, MEMORY -> "";
          case DFF -> ", style=bold";
          case RESOLVER -> ", style=rounded";
        };
    List<String> pins =
        type == CellType.TRIBUF ? TRI_STATE_PINS : type.isGate() ? List.of() : FLIP_FLOP_PINS;
    out.write("  n" + net + " [label=" + quoted(label(cell)) + style + "];\n");
    for (int pin = 0; pin < netlist.fanIn(cell); pin++) {
      if (isUsed(cell, pin)) {
        String label = pins.isEmpty() ? "" : " [label=" + quoted(pins.get(pin)) + "]";
        out.write("  n" + netlist.input(cell, pin) + " -> n" + net + label + ";\n");
      }
    }
  }

  /** One box for a memory, and a node after it for each bit that it reads. */
  private void memory(MemoryInstance instance, String node) throws IOException {
    Memory memory = instance.memory();
    String label =
        memory.kind().toUpperCase(Locale.ROOT)
            + " "
            + memory.words()
            + " x "
            + memory.bits()
            + (memory.fallingEdge() ? ", falling" : "")
            + (memory.delay() == 1 ? "" : ", delay " + memory.delay());
    out.write(
        "  " + node + " [label=" + quoted(label + "\n" + instance.name()) + ", shape=box3d];\n");
    for (Port port : instance.scope().inputs()) {
      for (int i = 0; i < port.width(); i++) {
        out.write(
            "  n" + port.nets()[i] + " -> " + node + " [label=" + quoted(port.bitName(i)) + "];\n");
      }
    }
    Port q = instance.scope().outputs().get(0);
    for (int i = 0; i < q.width(); i++) {
      int net = q.nets()[i];
      out.write("  n" + net + " [shape=plaintext, label=" + quoted(netlist.netName(net)) + "];\n");
      out.write("  " + node + " -> n" + net + " [label=" + quoted(q.bitName(i)) + "];\n");
    }
  }

  private String label(int cell) {
    if (netlist.type(cell) == CellType.RESOLVER) {
      byte pull = netlist.pull(cell);
      return "shared net"
          + (pull == Logic.Z ? "" : ", pulled to " + pull)
          + "\n"
          + netlist.netName(netlist.output(cell));
    }
    int net = netlist.output(cell);
    byte usualInit =
        switch (netlist.type(cell)) {
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF -> Logic.X;
          case DFF -> Logic.ZERO;
          case TRIBUF, RESOLVER, MEMORY -> Logic.X;
        };
    return netlist.type(cell)
        + (netlist.fallingEdge(cell) ? ", falling" : "")
        + (netlist.delay(cell) == 1 ? "" : ", delay " + netlist.delay(cell))
        + (netlist.init(cell) == usualInit ? "" : ", init " + Logic.symbol(netlist.init(cell)))
        + "\n"
        + (netlist.type(cell) == CellType.TRIBUF
            ? netlist.netName(netlist.sharedNetOf(net))
            : netlist.netName(net));
  }

  /** Graphviz reads backslash codes and HTML entities even in plain labels. */
  private static String quoted(String text) {
    return '"'
        + Text.printable(text)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }
}
