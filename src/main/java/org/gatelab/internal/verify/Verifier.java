package org.gatelab.internal.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.logic.expr.Equations;
import org.gatelab.internal.logic.expr.Expressions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Structure;

/** The one entry point of verification, for the command line, the lab and the Java API alike. */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks a circuit and, if it is wrong, looks for a repair. A specification that does not fit the
   * circuit, an oscillation and a spent budget are all results, never exceptions.
   *
   * @param name what the result calls the circuit
   * @param diagnostics the warnings from reading the circuit; the result holds them and its own
   */
  public static Verification verify(
      String name,
      Netlist circuit,
      Specification specification,
      VerifyOptions options,
      Budget budget,
      Diagnostics diagnostics) {
    Structure structure = Structure.of(circuit);
    Finding finding;
    List<Repair> repairs = List.of();
    List<Diagnostic> errors = List.of();
    try {
      Check check = fit(circuit, specification, options, diagnostics);
      finding = check.run(budget);
      if (finding.verdict() == Verdict.FAIL) {
        repairs = RepairSearch.run(circuit, check, finding, options.rules().allowed(), budget);
      }
    } catch (InputException e) {
      finding = new Finding.Refused();
      errors = e.diagnostics();
    }
    Verification.Shape shape =
        new Verification.Shape(
            circuit.inputs(), circuit.outputs(), structure.cost().gates(), structure.depth());
    return new Verification(
        name,
        Optional.of(shape),
        finding,
        repairs,
        options.rules().breaches(circuit, structure),
        Stream.concat(diagnostics.all().stream(), errors.stream()).distinct().toList());
  }

  private static Check fit(
      Netlist circuit, Specification specification, VerifyOptions options, Diagnostics log) {
    if (circuit.outputBits() == 0) {
      throw log.fatal(
          "checks-nothing",
          circuit.position(),
          "the circuit has no outputs, so there is nothing to check",
          "declare the nets that matter as outputs");
    }
    if (specification instanceof Specification.OfCircuit model) {
      Pairing pairing = Pairing.of(circuit, model.netlist(), options.matching(), log);
      return new CircuitCheck(circuit, model.netlist(), pairing, options.strategy());
    }
    Map<String, String> map = options.matching().map();
    Renaming renamed = Renaming.of(circuit, map, log);
    if (specification instanceof Specification.OfTable source) {
      Table table =
          source.file().checks(renamed.inputs(), renamed.outputs(), Clocks.single(circuit), log);
      return new TableCheck(circuit, source.name(), table, map.isEmpty(), log);
    }
    Source text = ((Specification.OfExpressions) specification).text();
    Equations equations = Expressions.forPorts(text, renamed.inputs(), renamed.outputs(), log);
    Pairing pairing = Pairing.aligned(circuit, equations.defined(), log);
    return new CircuitCheck(circuit, equations.netlist(), pairing, options.strategy());
  }
}
