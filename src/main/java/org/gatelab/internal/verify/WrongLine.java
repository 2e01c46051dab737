package org.gatelab.internal.verify;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.verify.result.Mismatch;

/** Points to the statement behind a wrong output of a Verilog circuit, whose gates nobody wrote. */
final class WrongLine {
  private WrongLine() {}

  /** A note at the last statement that the first wrong bit went through. */
  static Optional<Diagnostic> of(Netlist circuit, Mismatch mismatch) {
    OptionalInt bit =
        IntStream.range(0, circuit.outputBits()).filter(mismatch::isWrong).findFirst();
    int cell = bit.isEmpty() ? -1 : circuit.driver(circuit.outputNet(bit.getAsInt()));
    if (cell < 0) {
      return Optional.empty();
    }
    Position at = circuit.options(cell).position();
    Scope scope = circuit.scopeOf(cell);
    while (scope.module().component().isPresent() && scope.parent().isPresent()) {
      at = scope.position();
      scope = scope.parent().get();
    }
    if (scope.language() != Language.VERILOG) {
      return Optional.empty();
    }
    String name = Text.quoted(Port.bitNames(circuit.outputs()).get(bit.getAsInt()));
    return Optional.of(
        new Diagnostic(
            Diagnostic.Severity.NOTE,
            DiagnosticCode.WRONG_VALUE,
            at,
            "the wrong value of "
                + name
                + " comes from here; check this statement, and then what it reads",
            ""));
  }
}
