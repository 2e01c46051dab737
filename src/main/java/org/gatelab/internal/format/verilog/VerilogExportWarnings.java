package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/** Warns of what a written circuit will do in other tools that it does not do in gatelab. */
public final class VerilogExportWarnings {
  private VerilogExportWarnings() {}

  public static void report(Netlist netlist, Diagnostics diagnostics) {
    warnOfMemories(netlist, diagnostics);
    warnOfFirst(
        netlist,
        cell -> netlist.type(cell).isGate() && netlist.init(cell) != Logic.X,
        "a Verilog gate has no init, so other tools start %s at X",
        "gatelab reads the value back from a comment; for other tools, add a reset input",
        diagnostics);
    warnOfFirst(
        netlist,
        cell -> !netlist.type(cell).isGate() && mayStartWithEdge(netlist, cell),
        "in Verilog a clock's first change from X is an edge, so %s may be clocked at power-up",
        "hold the circuit in reset until its clocks have values",
        diagnostics);
    warnOfFirst(
        netlist,
        cell ->
            !netlist.type(cell).isGate()
                && netlist.input(cell, Netlist.PIN_RESET) != Netlist.ZERO
                && netlist.input(cell, Netlist.PIN_SET) != Netlist.ZERO,
        "a Verilog simulator does not set %s when its reset ends while its set is still 1",
        "release set first, or both together; synthesis tools build it as gatelab does",
        diagnostics);
  }

  private static void warnOfMemories(Netlist netlist, Diagnostics diagnostics) {
    warnOfFirst(
        netlist.memories().stream()
            .filter(one -> one.memory().words() > Limit.LOOP_PASSES.max())
            .toList(),
        "gatelab does not read back an array of regs as large as that for %s",
        "keep the circuit as JSON too, which holds its memories",
        diagnostics);
    warnOfFirst(
        netlist.memories(),
        "with an x in the address of %s, a Verilog simulator reads all bits as x, and with an x there"
            + " or on write it skips the write; gatelab spoils just the bits that could differ",
        "give address and write known values before they are used",
        diagnostics);
    warnOfFirst(
        netlist.memories().stream()
            .filter(one -> one.memory().writable() && mayStartWithEdge(netlist, one.writePort()[0]))
            .toList(),
        "in Verilog a clock's first change from X is an edge, so %s may be written at power-up",
        "hold write at 0 until the clock has a value",
        diagnostics);
  }

  /** Warns of what only a file with parts does: its modules cannot see how they are connected. */
  public static void reportOfParts(Netlist netlist, Diagnostics diagnostics) {
    netlist.design().modules().stream()
        .skip(1)
        .forEach(one -> warnOfMixedOutputs(one, diagnostics));
    warnOfFirst(
        netlist,
        cell -> !netlist.type(cell).isGate() && meetsItsClockElsewhere(netlist, cell),
        "the D and the clock of %s are one net, so a Verilog simulator may take the clock's new level",
        "write the circuit flat, or put a BUF before D",
        diagnostics);
  }

  private static void warnOfMixedOutputs(DesignModule module, Diagnostics diagnostics) {
    for (Port port : module.outputs()) {
      if (Arrays.stream(port.nets()).anyMatch(module::isShared)
          && !PortDeclaration.isShared(module, port)) {
        diagnostics.warning(
            DiagnosticCode.NOT_KEPT,
            port.position(),
            "only some bits of the output "
                + Text.quoted(port.name())
                + " are tri-state, so a Verilog simulator may not make them one net with the outside",
            "write the circuit flat, or give those bits a port of their own");
      }
    }
  }

  /** Whether a flip-flop's D and clock are one net, which has two names in its module. */
  private static boolean meetsItsClockElsewhere(Netlist netlist, int cell) {
    Netlist.Origin origin = netlist.originOfCell(cell);
    int[] in = origin.scope().module().cell(origin.index()).in();
    return netlist.input(cell, Netlist.PIN_D) == netlist.input(cell, Netlist.PIN_CLOCK)
        && in[Netlist.PIN_D] != in[Netlist.PIN_CLOCK];
  }

  /** A rising-edge flip-flop on an input is safe, since clock inputs start at 0. */
  private static boolean mayStartWithEdge(Netlist netlist, int cell) {
    return netlist.fallingEdge(cell) || netlist.driver(netlist.input(cell, Netlist.PIN_CLOCK)) >= 0;
  }

  private static void warnOfFirst(
      List<MemoryInstance> memories, String message, String hint, Diagnostics diagnostics) {
    if (!memories.isEmpty()) {
      MemoryInstance first = memories.get(0);
      String which = "the memory " + Text.quoted(first.name()) + others(memories.size());
      diagnostics.warning(
          DiagnosticCode.NOT_KEPT, first.scope().position(), message.replace("%s", which), hint);
    }
  }

  private static String others(int count) {
    return count > 1 ? " and " + Text.grouped(count - 1L) + " more" : "";
  }

  private static void warnOfFirst(
      Netlist netlist,
      IntPredicate affected,
      String message,
      String hint,
      Diagnostics diagnostics) {
    int[] cells =
        IntStream.range(0, netlist.cellCount())
            .filter(affected)
            .filter(cell -> !netlist.isInMemory(cell))
            .toArray();
    if (cells.length > 0) {
      String which = Text.quoted(netlist.netName(netlist.output(cells[0]))) + others(cells.length);
      diagnostics.warning(
          DiagnosticCode.NOT_KEPT,
          netlist.options(cells[0]).position(),
          message.replace("%s", which),
          hint);
    }
  }
}
