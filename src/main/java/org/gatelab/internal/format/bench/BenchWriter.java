package org.gatelab.internal.format.bench;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.bitlevel.BitWriter;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Clocks;

/** Writes an ISCAS .bench file, in the dialect that ABC reads. */
public final class BenchWriter extends BitWriter {
  private BenchWriter(Netlist netlist, Writer out, Diagnostics diagnostics) {
    super(netlist, CircuitFormat.BENCH, out, diagnostics);
  }

  /** Writes the circuit, with a warning for each thing that is lost. */
  public static void write(Netlist netlist, Writer out, Diagnostics diagnostics)
      throws IOException {
    BenchWriter writer = new BenchWriter(netlist, out, diagnostics);
    writer.warnOfFlipFlops();
    writer.circuit();
  }

  private void warnOfFlipFlops() {
    int clock =
        Arrays.stream(netlist.flipFlops())
            .map(cell -> netlist.input(cell, Netlist.PIN_CLOCK))
            .findFirst()
            .orElse(Netlist.ZERO);
    warn(
        DiagnosticCode.CLOCK_LOST,
        "a falling edge, or any clock but one input",
        "the file is a different circuit, with all flip-flops on one rising edge",
        cell ->
            !netlist.type(cell).isGate()
                && (netlist.fallingEdge(cell)
                    || netlist.input(cell, Netlist.PIN_CLOCK) != clock
                    || netlist.inputBit(clock) < 0));
    warn(
        DiagnosticCode.INIT_LOST,
        "a flip-flop that starts at X",
        "it will start at 0",
        cell -> !netlist.type(cell).isGate() && netlist.init(cell) == Logic.X);
  }

  /** ABC takes any line that starts with INPUT or OUTPUT for a port. */
  @Override
  protected boolean mustEscape(String name, int index) {
    return !BenchLine.isNamePart(name.charAt(index))
        || (index == 0 && (name.startsWith("INPUT") || name.startsWith("OUTPUT")));
  }

  @Override
  protected int widestParity() {
    return 2;
  }

  @Override
  protected void ports(List<String> inputs, List<String> outputs) throws IOException {
    int[] clocks = Clocks.inputs(netlist);
    if (clocks.length > 0 && addedClock < 0) {
      remarkOnClock(netlist.inputNet(Clocks.single(netlist).orElse(clocks[0])));
    }
    for (String input : inputs) {
      out.write("INPUT(" + input + ")\n");
    }
    for (String output : outputs) {
      out.write("OUTPUT(" + output + ")\n");
    }
    out.write("\n");
  }

  @Override
  protected void constant(String net, boolean one) throws IOException {
    out.write(net + (one ? " = vdd\n" : " = gnd\n"));
  }

  @Override
  protected void gate(CellType type, String net, List<String> in) throws IOException {
    String keyword =
        switch (type) {
          case BUF -> "BUFF";
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, DFF -> type.name();
          case TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
        };
    out.write(net + " = " + keyword + "(" + String.join(", ", in) + ")\n");
  }

  /** A DFF starts at 0, so one that must start at 1 holds the complement. */
  @Override
  protected void flipFlop(int cell, String d, String q) throws IOException {
    if (netlist.init(cell) == Logic.ONE) {
      String inverse = helper(cell, CellType.NOT, List.of(d));
      gate(CellType.NOT, q, List.of(helper(cell, CellType.DFF, List.of(inverse))));
    } else {
      gate(CellType.DFF, q, List.of(d));
    }
  }
}
