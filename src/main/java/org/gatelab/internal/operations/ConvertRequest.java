package org.gatelab.internal.operations;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.io.CircuitWriter;
import org.gatelab.internal.format.json.JsonCircuitWriter;
import org.gatelab.internal.logic.rewrite.GateSet;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TestTable;

/**
 * Writes a circuit in a file format, after rewriting it into {@code gates}.
 *
 * @param keepParts whether the hierarchy is written; a rewritten circuit has none left
 */
public record ConvertRequest(
    Netlist netlist, GateSet gates, CircuitFormat format, boolean keepParts) {
  /** A request for the flat circuit. */
  public ConvertRequest(Netlist netlist, GateSet gates, CircuitFormat format) {
    this(netlist, gates, format, false);
  }

  /** Writes the circuit, with a warning for each thing that the format cannot hold. */
  public void run(Writer out, Diagnostics diagnostics) throws IOException {
    if (keepParts) {
      CircuitWriter.writeWithParts(gates.apply(netlist), format, out, diagnostics);
    } else {
      CircuitWriter.write(gates.apply(netlist), format, out, diagnostics);
    }
    List<TestTable> tests = netlist.design().top().tests();
    if (!tests.isEmpty() && format != CircuitFormat.JSON && format != CircuitFormat.DOT) {
      diagnostics.warning(
          DiagnosticCode.NOT_KEPT,
          tests.get(0).position(),
          format.title() + " cannot hold the circuit's own tests",
          "write JSON to keep them");
    }
    if (format == CircuitFormat.JSON && !keepParts) {
      netlist.design().modules().stream()
          .skip(1)
          .filter(module -> !module.tests().isEmpty())
          .forEach(
              module ->
                  diagnostics.warning(
                      DiagnosticCode.NOT_KEPT,
                      module.tests().get(0).position(),
                      "a flat circuit cannot hold the tests of its part "
                          + Text.quoted(module.name()),
                      "keep the parts to keep their tests"));
    }
  }

  /** A digest of the flat circuit with its data and its tests. Their text is never held whole. */
  public static String digest(Netlist netlist) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      OutputStream bytes = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
      try (Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
        JsonCircuitWriter.write(Design.flattened(netlist), text, new Diagnostics());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException("every Java has SHA-256, and nothing is written", e);
    }
  }

  /** A circuit as the text of a flat JSON file. */
  public static String json(Netlist netlist) {
    StringWriter text = new StringWriter();
    JsonCircuitWriter.write(Design.flattened(netlist), text, new Diagnostics());
    return text.toString();
  }
}
