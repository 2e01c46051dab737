package org.gatelab.internal.format.io;

import java.io.IOException;
import java.io.Writer;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.bench.BenchWriter;
import org.gatelab.internal.format.blif.BlifWriter;
import org.gatelab.internal.format.dot.DotWriter;
import org.gatelab.internal.format.json.JsonCircuitWriter;
import org.gatelab.internal.format.verilog.VerilogExportWarnings;
import org.gatelab.internal.format.verilog.VerilogWriter;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TimeScale;

/** Writes a circuit in any format. */
public final class CircuitWriter {
  private CircuitWriter() {}

  /** Writes the flat circuit, with a warning for each thing that the format cannot hold. */
  public static void write(
      Netlist netlist, CircuitFormat format, Writer out, Diagnostics diagnostics)
      throws IOException {
    if (format != CircuitFormat.DOT) {
      requirePorts(netlist.design().top(), "this circuit");
    }
    if (format == CircuitFormat.BENCH || format == CircuitFormat.BLIF) {
      requirePlainLogic(netlist, format);
    }
    switch (format) {
      case BENCH -> BenchWriter.write(netlist, out, diagnostics);
      case BLIF -> BlifWriter.write(netlist, out, diagnostics);
      case DOT -> DotWriter.write(netlist, out);
      case LOGISIM, DIGITAL -> throw format.notWritable();
      case JSON, VERILOG -> write(Design.flattened(netlist), netlist, format, out, diagnostics);
    }
  }

  /**
   * Writes the design that a circuit was lowered from, with all its modules in one file.
   *
   * @throws InputException if the format is neither JSON nor Verilog
   */
  public static void writeWithParts(
      Netlist netlist, CircuitFormat format, Writer out, Diagnostics diagnostics)
      throws IOException {
    requirePorts(netlist.design().top(), "this circuit");
    write(netlist.design(), netlist, format, out, diagnostics);
  }

  private static void write(
      Design design, Netlist lowered, CircuitFormat format, Writer out, Diagnostics diagnostics)
      throws IOException {
    switch (format) {
      case JSON -> {
        JsonCircuitWriter.write(design, out, diagnostics);
        warnOfTimeScale(lowered, diagnostics);
      }
      case VERILOG -> {
        // A Verilog module without ports would be read back as a test bench.
        design.modules().forEach(one -> requirePorts(one, "the module " + Text.quoted(one.name())));
        VerilogWriter.write(design, out, diagnostics);
        VerilogExportWarnings.report(lowered, diagnostics);
        if (design.equals(lowered.design()) && !design.top().parts().isEmpty()) {
          VerilogExportWarnings.reportOfParts(lowered, diagnostics);
        }
      }
      case LOGISIM, DIGITAL -> throw format.notWritable();
      case BENCH, BLIF, DOT ->
          throw new InputException(
              DiagnosticCode.USAGE,
              "gatelab writes " + format.title() + " only flat, so it cannot keep the parts",
              "write JSON or Verilog, which keep them");
    }
  }

  private static void requirePlainLogic(Netlist netlist, CircuitFormat format) {
    if (!netlist.memories().isEmpty()) {
      MemoryInstance first = netlist.memories().get(0);
      throw cannotHold(
          format,
          "the memory " + Text.quoted(first.name()),
          first.scope().position(),
          "build it from flip-flops and gates");
    } else if (!netlist.isPlainLogic()) {
      int first = netlist.resolvers()[0];
      throw cannotHold(
          format,
          "the tri-state net " + Text.quoted(netlist.netName(netlist.output(first))),
          netlist.options(first).position(),
          "choose between its drivers with a multiplexer");
    }
  }

  private static InputException cannotHold(
      CircuitFormat format, String what, Position at, String otherWay) {
    return new InputException(
        DiagnosticCode.UNSUPPORTED,
        at,
        format.title() + " has only gates and flip-flops, so it cannot hold " + what,
        "write JSON or Verilog, which keep it, or " + otherWay);
  }

  private static void requirePorts(DesignModule module, String what) {
    if (module.inputs().isEmpty() && module.outputs().isEmpty()) {
      throw new InputException(
          DiagnosticCode.NO_PORTS,
          what + " has no ports, so there is nothing to write",
          "list its \"inputs\" and \"outputs\"");
    }
  }

  private static void warnOfTimeScale(Netlist netlist, Diagnostics diagnostics) {
    TimeScale step = netlist.timeScale().orElse(TimeScale.NANOSECOND);
    if (!step.equals(TimeScale.NANOSECOND)) {
      diagnostics.warning(
          DiagnosticCode.TIMESCALE_LOST,
          netlist.position(),
          "JSON counts delays in steps, and does not say that a step is " + step,
          "write Verilog to keep the unit");
    }
  }
}
