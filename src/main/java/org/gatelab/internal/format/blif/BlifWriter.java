package org.gatelab.internal.format.blif;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.bitlevel.BitWriter;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Writes one flat BLIF model, with a cover for each gate. */
public final class BlifWriter extends BitWriter {
  private static final int LINE_LENGTH = 100;

  /** The cover of a parity gate doubles with each input. */
  private static final int WIDEST_PARITY = 8;

  private BlifWriter(Netlist netlist, Writer out, Diagnostics diagnostics) {
    super(netlist, CircuitFormat.BLIF, out, diagnostics);
  }

  /** Writes the circuit, with a warning for each thing that is lost. */
  public static void write(Netlist netlist, Writer out, Diagnostics diagnostics)
      throws IOException {
    new BlifWriter(netlist, out, diagnostics).circuit();
    out.write(".end\n");
  }

  @Override
  protected boolean mustEscape(String name, int index) {
    char c = name.charAt(index);
    return isSpace(c)
        || c == '#'
        || c == '='
        || c == '\\'
        || (index == 0 && (c == '.' || name.equals("NIL")));
  }

  @Override
  protected int widestParity() {
    return WIDEST_PARITY;
  }

  @Override
  protected void ports(List<String> inputs, List<String> outputs) throws IOException {

    String model = netlist.name().replaceAll("[\\x00-\\x20\\xa0#=\\\\]", "_");
    out.write(".model " + (model.isEmpty() ? "circuit" : model) + "\n");
    list(".inputs", inputs);
    list(".outputs", outputs);
  }

  private void list(String keyword, List<String> words) throws IOException {
    out.write(keyword);
    int length = keyword.length();
    for (String word : words) {
      if (length > keyword.length() && length + word.length() + " \\".length() >= LINE_LENGTH) {
        out.write(" \\\n");
        length = 0;
      }
      out.write(" " + word);
      length += word.length() + 1;
    }
    out.write("\n");
  }

  @Override
  protected void constant(String net, boolean one) throws IOException {
    out.write(".names " + net + (one ? "\n1\n" : "\n"));
  }

  @Override
  protected void gate(CellType type, String net, List<String> in) throws IOException {
    list(".names", Stream.concat(in.stream(), Stream.of(net)).toList());
    out.write(
        switch (type) {
          case AND, BUF -> "1".repeat(in.size()) + " 1\n";
          case NAND -> "1".repeat(in.size()) + " 0\n";
          case NOR, NOT -> "0".repeat(in.size()) + " 1\n";
          case OR -> "0".repeat(in.size()) + " 0\n";
          case XOR -> parity(in.size(), true);
          case XNOR -> parity(in.size(), false);
          case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
        });
  }

  /** The rows of a cover in which an odd number of inputs are 1, or else an even number. */
  private static String parity(int inputs, boolean odd) {
    return IntStream.range(0, 1 << inputs)
        .filter(row -> (Integer.bitCount(row) % 2 == 1) == odd)
        .mapToObj(row -> Logic.text(Logic.word(row, inputs)) + " 1\n")
        .collect(Collectors.joining());
  }

  @Override
  protected void flipFlop(int cell, String d, String q) throws IOException {
    int clock = netlist.input(cell, Netlist.PIN_CLOCK);
    String control =
        clock == addedClock ? "" : (netlist.fallingEdge(cell) ? " fe " : " re ") + net(clock);
    String init = netlist.init(cell) == Logic.X ? "3" : Byte.toString(netlist.init(cell));
    out.write(".latch " + d + " " + q + control + " " + init + "\n");
  }
}
