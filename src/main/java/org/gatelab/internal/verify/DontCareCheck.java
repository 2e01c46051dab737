package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.verify.result.Verdict;

/**
 * Gives a Verilog x its meaning in a check. In a specification, it leaves the output free. In a
 * circuit, the 0 that the gates give for it must not be what makes the circuit pass.
 */
final class DontCareCheck {
  private DontCareCheck() {}

  /** Checks a circuit as it is built, and if that passes, again with each don't-care as X. */
  static Verification check(
      Netlist circuit,
      Reference specification,
      BiFunction<Netlist, Reference, Verification> checker) {
    Reference exact =
        specification instanceof Reference.OfCircuit model
            ? model
                .netlist()
                .exactTwin()
                .<Reference>map(twin -> new Reference.OfCircuit(model.name(), twin.get()))
                .orElse(model)
            : specification;
    Verification built = checker.apply(circuit, exact);
    if (built.finding().verdict() != Verdict.PASS
        || circuit.exactTwin().isEmpty()
        || specification instanceof Reference.NoContention) {
      return built;
    }
    Verification unknown = checker.apply(circuit.exactTwin().get().get(), exact);
    if (unknown.finding().verdict() == Verdict.PASS) {
      return built;
    }
    List<Diagnostic> diagnostics = new ArrayList<>(built.diagnostics());
    unknown.diagnostics().stream()
        .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
        .forEach(diagnostics::add);
    diagnostics.add(
        new Diagnostic(
            Diagnostic.Severity.WARNING,
            DiagnosticCode.DONT_CARE,
            circuit.position(),
            "this verdict takes each don't-care as x; with the value that gatelab builds and simulates, the circuit would pass",
            "write 0 or 1 wherever the value matters"));
    return new Verification(
        built.circuit(),
        built.shape(),
        unknown.finding(),
        List.of(),
        built.breaches(),
        unknown.caveats(),
        diagnostics);
  }
}
