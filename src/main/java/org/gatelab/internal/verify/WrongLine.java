package org.gatelab.internal.verify;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.verify.result.Mismatch;

/**
 * Points to the Verilog statement, or to the symbol in a drawing, that is behind a wrong output.
 */
final class WrongLine {
  private WrongLine() {}

  /** A note at the last statement or symbol that the first wrong bit went through. */
  static Optional<Diagnostic> of(Netlist circuit, Mismatch mismatch) {
    OptionalInt bit =
        IntStream.range(0, circuit.outputBits()).filter(mismatch::isWrong).findFirst();
    int cell = bit.isEmpty() ? -1 : circuit.driver(circuit.outputNet(bit.getAsInt()));
    if (cell < 0) {
      return Optional.empty();
    }
    String name = Text.quoted(Port.bitNames(circuit.outputs()).get(bit.getAsInt()));
    Optional<DrawnPlace> drawn = DrawnPlace.ofCell(circuit, cell);
    if (drawn.isPresent()) {
      return note(
          drawn.get().symbol().position(), name, drawn.get().description() + "; check that");
    }
    Position at = circuit.options(cell).position();
    Scope scope = circuit.scopeOf(cell);
    while (scope.module().component().isPresent() && scope.parent().isPresent()) {
      at = scope.position();
      scope = scope.parent().get();
    }
    return scope.language() == Language.VERILOG
        ? note(at, name, "here; check this statement")
        : Optional.empty();
  }

  private static Optional<Diagnostic> note(Position at, String output, String source) {
    String message =
        "the wrong value of " + output + " comes from " + source + ", and then what it reads";
    return Optional.of(
        new Diagnostic(Diagnostic.Severity.NOTE, DiagnosticCode.WRONG_VALUE, at, message, ""));
  }
}
