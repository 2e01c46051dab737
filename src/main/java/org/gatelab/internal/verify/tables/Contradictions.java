package org.gatelab.internal.verify.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.result.Mismatch;

/**
 * Finds rows of a table that ask for different outputs on one input. A circuit without state must
 * fail one of any two such rows, so only its wrong rows need to be compared with the others.
 */
final class Contradictions {
  private static final int MAX_PORTS_SHOWN = 8;
  private static final int MAX_REPORTED = 5;

  private final Table table;
  private final String file;
  private final Diagnostics log;
  private final Map<String, List<Mismatch>> byInput;

  private Contradictions(Table table, String file, List<Mismatch> wrong, Diagnostics log) {
    this.table = table;
    this.file = file;
    this.log = log;
    byInput =
        wrong.stream()
            .collect(
                Collectors.groupingBy(
                    mismatch -> Logic.text(mismatch.in()),
                    LinkedHashMap::new,
                    Collectors.toList()));
  }

  /** Throws an {@link InputException} if some row contradicts one of the wrong rows. */
  static void reject(Table table, String file, List<Mismatch> wrong, Diagnostics log) {
    if (!wrong.isEmpty()) {
      new Contradictions(table, file, wrong, log).search(wrong);
      log.throwIfErrors();
    }
  }

  private void search(List<Mismatch> wrong) {
    Set<Set<Integer>> reported = new HashSet<>();
    try (Rows rows = table.rows()) {
      while (reported.size() < MAX_REPORTED && rows.next()) {
        List<Mismatch> near =
            DontCares.count(rows.inputs()) > 0
                ? wrong
                : byInput.getOrDefault(Logic.text(rows.inputs()), List.of());
        for (Mismatch other : near) {
          int bit = conflict(rows.outputs(), other.expected());
          if (bit >= 0
              && reported.size() < MAX_REPORTED
              && Mismatch.meets(other.in(), rows.inputs())
              && reported.add(Set.copyOf(List.of(rows.line(), other.line())))) {
            report(rows, other, bit);
          }
        }
      }
    }
  }

  private static int conflict(byte[] one, byte[] other) {
    for (int bit = 0; bit < one.length; bit++) {
      if (one[bit] != Logic.X && other[bit] == Logic.not(one[bit])) {
        return bit;
      }
    }
    return -1;
  }

  private void report(Rows rows, Mismatch other, int bit) {
    boolean isLater = rows.line() > other.line();
    byte later = isLater ? rows.outputs()[bit] : other.expected()[bit];
    List<String> inputs =
        table.inputs().stream().map(port -> port.name() + "=" + port.text(other.in())).toList();
    log.error(
        DiagnosticCode.CONTRADICTION,
        new Position(file, Math.max(rows.line(), other.line()), 0),
        "this row contradicts line "
            + Math.min(rows.line(), other.line())
            + ": for "
            + Text.list(inputs, MAX_PORTS_SHOWN)
            + " it expects "
            + Port.bitNames(table.outputs()).get(bit)
            + " to be "
            + later
            + ", and that line expects "
            + Logic.not(later),
        log.all().stream().anyMatch(warning -> warning.code() == DiagnosticCode.UNKNOWN_COLUMN)
            ? "if an ignored column tells them apart, the circuit lacks that input"
            : "correct one of the two; only a circuit with a flip-flop or a latch could give both");
  }
}
