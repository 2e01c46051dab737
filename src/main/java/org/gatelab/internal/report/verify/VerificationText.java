package org.gatelab.internal.report.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.report.TextTable;
import org.gatelab.internal.verify.Rules;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.result.CheckMethod;
import org.gatelab.internal.verify.result.Coverage;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;
import org.gatelab.internal.verify.result.Verdict;

/**
 * The result of one check for a person: the verdict, where it goes wrong, and what would mend it.
 */
public final class VerificationText {

  private static final int MAX_WRONG_BITS = 8;

  /** Of a longer failing sequence only the end is shown. */
  private static final int MAX_STEPS = 16;

  private final Verification result;
  private final Controls controls;
  private final List<String> paragraphs = new ArrayList<>();

  private VerificationText(Verification result, Controls controls) {
    this.controls = controls;
    this.result = result;
  }

  /** The report, with its last line end. Diagnostics are left to the caller. */
  public static String of(Verification result, Audience audience) {
    VerificationText text = new VerificationText(result, audience.controls());
    text.verdict();
    if (result.tests().size() > 1) {
      text.tests(audience);
    } else {
      text.details(audience);
    }
    return String.join("\n", text.paragraphs);
  }

  private void details(Audience audience) {
    evidence();
    repairs();
    audience.replay().apply(result).ifPresent(line -> add("To see it for yourself:\n  " + line));
  }

  /** A line for each of the circuit's own tests, and then the details of each that fails. */
  private void tests(Audience audience) {
    TextTable table = new TextTable(List.of("test", "verdict", "reason"));
    for (Verification.TestResult test : result.tests()) {
      Verification own = test.result();
      table.add(
          List.of(
              test.name().replace("\n", "\\n"),
              own.verdict().label(),
              VerdictWords.reason(own, controls)));
    }
    add(indented(table));
    for (Verification.TestResult test : result.tests()) {
      VerificationText own = new VerificationText(test.result(), controls);
      own.details(audience);
      if (!own.paragraphs.isEmpty()) {
        add(
            "In "
                + Text.quoted(test.name())
                + (test.name().equals(test.file()) ? "" : " (" + test.file() + ")")
                + ":");
        paragraphs.addAll(own.paragraphs);
      }
    }
  }

  private void add(String paragraph) {
    paragraphs.add(Text.printable(paragraph.stripTrailing()) + "\n");
  }

  private void verdict() {
    StringBuilder text = new StringBuilder(result.circuit());
    text.append(": ").append(result.verdict().label()).append(": ");
    text.append(VerdictWords.reason(result, controls));
    if (result.shape().isPresent() && result.verdict() == Verdict.PASS) {
      Verification.Shape shape = result.shape().get();
      text.append("\n  ").append(Text.count(shape.gates(), "gate"));
      text.append(", depth ").append(Text.grouped(shape.depth()));
      text.append(", method ").append(result.finding().method().label());
    } else if (result.verdict() == Verdict.UNDECIDED) {
      text.append("\n  No mistake was found, but this is no proof.");
      if (result.finding() instanceof Finding.Undecided open && open.outOfTime()) {
        text.append(" A larger " + Setting.TIMEOUT.named().in(controls) + " may settle it.");
      }
    }
    for (Rules.Breach breach : result.breaches()) {
      if (breach.position().hasLine()) {
        text.append("\n  The first that is not allowed is ");
        breach.drawn().ifPresent(drawn -> text.append(drawn.description()).append(", "));
        text.append("at ").append(breach.position().file());
        text.append(':').append(breach.position().line()).append('.');
      }
    }
    add(text.toString());
  }

  private void evidence() {
    Finding finding = result.finding();
    if (finding instanceof Finding.Refuted refuted) {
      counterexample(refuted);
    } else if (!finding.mismatches().isEmpty()) {
      add(indented(wrongRows(finding.mismatches())));
    }
    if (finding instanceof Finding.Tabulated table && table.wrongRows() > 0) {
      long more = table.wrongRows() - table.mismatches().size();
      if (more > 0) {
        add(Text.count(more, "further wrong row") + (more == 1 ? " is" : " are") + " left out.");
      }
      table
          .coverage()
          .filter(coverage -> !coverage.complete())
          .ifPresent(coverage -> add("The table covers " + VerdictWords.covered(coverage) + "."));
    } else if ((finding instanceof Finding.Oscillating && !finding.stimulus().isEmpty())
        || (finding instanceof Finding.Contention && finding.stimulus().size() > 1)) {
      add("These inputs lead there from power-up:\n" + indented(steps(finding.stimulus())));
    }
    if (finding.mismatches().stream().anyMatch(Mismatch::isUnknown)) {
      add(
          result.shape().filter(Verification.Shape::isPlainLogic).isPresent()
              ? "An x is an unknown value. It comes from a loop or a flip-flop that nothing has set yet."
              : "An x is an unknown value, as from drivers that disagree or a gate that reads a z.");
    }
  }

  private void counterexample(Finding.Refuted refuted) {
    TextTable outputs = new TextTable(List.of("output", "expected", "actual", ""));
    wrongColumns(refuted.mismatch()).forEach(outputs::add);
    String inputs = VerdictWords.inputs(result.inputs(), refuted.mismatch().in());
    if (refuted.stimulus().size() > 1) {
      add("These inputs lead there from power-up:\n" + indented(steps(refuted.stimulus())));
      add("After the last row:\n" + indented(outputs));
    } else {
      add("The simplest failing input found is " + inputs + ":\n" + indented(outputs));
    }
    if (refuted.stimulus().size() > 1 && !refuted.minimal()) {
      add("The time did not allow a full search, so a shorter sequence may fail too.");
    }
    if (refuted.betweenEdges()) {
      add(
          """
          The outputs are right after every whole clock pulse, but wrong at other times. Check the
          power-up values, the clock's edge, whether a reset should wait for the clock, and whether
          an output comes from a gate or a latch where it should come from a flip-flop.
          """);
    }
  }

  private TextTable steps(List<byte[]> rows) {
    TextTable table = new TextTable(List.of("row", "inputs"));
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      if (to == rows.size() || !Arrays.equals(rows.get(to), rows.get(from))) {
        String range = to == from + 1 ? Integer.toString(to) : (from + 1) + "-" + to;
        if (from == 0 || to > rows.size() - MAX_STEPS) {
          table.add(List.of(range, VerdictWords.inputs(result.inputs(), rows.get(from))));
        } else if (to == rows.size() - MAX_STEPS) {
          table.add(List.of("...", ""));
        }
        from = to;
      }
    }
    return table;
  }

  private TextTable wrongRows(List<Mismatch> mismatches) {
    TextTable table = new TextTable(List.of("line", "inputs", "output", "expected", "actual", ""));
    for (Mismatch row : mismatches) {
      List<String> start =
          List.of(Integer.toString(row.line()), VerdictWords.inputs(result.inputs(), row.in()));
      for (List<String> column : wrongColumns(row)) {
        table.add(Stream.concat(start.stream(), column.stream()).toList());
        start = List.of("", "");
      }
    }
    return table;
  }

  /** For each wrong output: its name, the expected and the actual value, and its wrong bits. */
  private List<List<String>> wrongColumns(Mismatch row) {
    List<List<String>> columns = new ArrayList<>();
    for (Port port : result.outputs()) {
      List<String> bits =
          IntStream.range(0, port.width())
              .filter(i -> row.isWrong(port.offset() + i))
              .mapToObj(port::bitName)
              .toList();
      if (!bits.isEmpty()) {
        columns.add(
            List.of(
                port.name(),
                VerdictWords.value(port, row.expected()),
                VerdictWords.value(port, row.actual()),
                port.width() == 1 ? "" : "at " + Text.list(bits, MAX_WRONG_BITS)));
      }
    }
    return columns;
  }

  private void repairs() {
    List<String> repairs = result.repairs().stream().map(VerdictWords::repair).toList();
    if (repairs.isEmpty()) {
      return;
    }
    // A repair that was tried on only some inputs is not known to make the circuit right.
    boolean partial =
        result.finding().method() == CheckMethod.TABLE
            && !(result.finding() instanceof Finding.Tabulated table
                && table.coverage().filter(Coverage::complete).isPresent());
    String aim = partial ? "To pass this table, " : "To mend it, ";
    if (result.repairs().get(0) instanceof Repair.ReversedBuses) {
      add((partial ? "It would pass, but " : "The logic is right, but ") + repairs.get(0) + ".");
    } else if (repairs.size() == 1) {
      add(aim + repairs.get(0) + ".");
    } else {
      add(aim + "do any one of these:\n  " + String.join("\n  ", repairs));
    }
  }

  private static String indented(TextTable table) {
    return table.toString().indent(2);
  }
}
