package org.gatelab.internal.report.verify;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;

/** What to point out in the schematic of a circuit that failed. */
public final class MistakeMarks {
  private MistakeMarks() {}

  /** The wrong outputs of the first failing row, the repairs, the broken rules and the warnings. */
  public static List<Mark> of(Verification result, Controls controls) {
    List<Mark> marks = new ArrayList<>();
    for (Mismatch row : result.finding().mismatches().stream().limit(1).toList()) {
      for (Port port : result.outputs().stream().filter(row::isWrong).toList()) {
        String text =
            "%s is %s for %s, and should be %s"
                .formatted(
                    port.name(),
                    VerdictWords.value(port, row.actual()),
                    VerdictWords.inputs(result.inputs(), row.in()),
                    VerdictWords.value(port, row.expected()));
        marks.add(Mark.at(port.position(), text));
      }
    }
    String lead = result.repairs().size() > 1 ? "one way to pass: " : "to pass, ";
    for (Repair repair : result.repairs()) {
      if (repair instanceof Repair.GateType gate) {
        marks.add(Mark.at(gate.position(), lead + VerdictWords.repair(gate)));
      }
    }
    result.breaches().forEach(breach -> marks.add(Mark.at(breach.position(), breach.message())));
    for (Diagnostic said : result.diagnostics()) {
      if (said.severity() == Diagnostic.Severity.WARNING
          || said.code() == DiagnosticCode.WRONG_VALUE
          || said.code() == DiagnosticCode.EXACTLY_ONE) {
        marks.add(Mark.at(said.position(), said.message().in(controls)));
      }
    }
    return marks;
  }
}
