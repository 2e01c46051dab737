package org.gatelab.internal.report.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.Rules;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Coverage;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;
import org.gatelab.internal.verify.result.Verdict;

/** The sentences about a check, which the text, the tables, the JSON and the XML all share. */
public final class VerdictWords {
  private static final int MAX_NAMES = 12;

  /** A row with more input ports than this shows only those that are not 0. */
  private static final int MAX_PORTS = 12;

  /** A failing input that takes more characters than this is left out of the one-line reason. */
  private static final int LONGEST_INPUTS = 60;

  /** A value wider than this is shown in hexadecimal. */
  private static final int WIDEST_BINARY = 64;

  /** A number of words with more bits than this is written as a power of two. */
  private static final int WIDEST_COUNT = 40;

  private static final Set<Caveat.Kind> PARTIAL =
      Set.of(Caveat.Kind.UNCHECKED, Caveat.Kind.IGNORED);

  private VerdictWords() {}

  /** One line that says why the circuit got its verdict. */
  public static String reason(Verification result, Controls controls) {
    List<String> parts = new ArrayList<>();
    if (result.finding().verdict() == Verdict.PASS && !result.breaches().isEmpty()) {
      boolean partly =
          result.caveats().stream().anyMatch(caveat -> PARTIAL.contains(caveat.kind()));
      String right = partly ? "the checked outputs" : "its outputs";
      parts.add(right + " are right, but " + result.breaches().get(0).message());
      result.breaches().stream().skip(1).map(Rules.Breach::message).forEach(parts::add);
    } else {
      parts.add(function(result, controls));
      result.breaches().stream().map(Rules.Breach::message).forEach(parts::add);
    }
    result.caveats().stream()
        .filter(caveat -> result.verdict() == Verdict.PASS || caveat.kind().qualifiesFailure())
        .forEach(caveat -> parts.add(caveat.message()));
    return String.join("; ", parts);
  }

  private static String function(Verification result, Controls controls) {
    Finding finding = result.finding();
    if (!result.tests().isEmpty()) {
      return ownTests(result, controls);
    } else if (finding instanceof Finding.Proved proved) {
      return "proved right for " + scope(proved, result);
    } else if (finding instanceof Finding.NoContention peace) {
      return "proved for "
          + scope(peace.proof(), result)
          + ": "
          + (peace.nets() == 1
              ? "the shared net is never"
              : "none of the " + Text.grouped(peace.nets()) + " shared nets is ever")
          + " driven both ways at rest";
    } else if (finding instanceof Finding.Contention fight) {
      return contention(fight, result);
    } else if (finding instanceof Finding.Refuted refuted) {
      return refuted(refuted, result);
    } else if (finding instanceof Finding.Tabulated table) {
      return tabulated(table, result);
    } else if (finding instanceof Finding.Oscillating loop) {
      return oscillating(loop);
    } else if (finding instanceof Finding.Undecided open) {
      return open.reason().in(controls);
    }
    return firstError(result, controls);
  }

  private static String ownTests(Verification result, Controls controls) {
    int all = result.tests().size();
    long passed =
        result.tests().stream().filter(test -> test.result().verdict() == Verdict.PASS).count();
    Verification.TestResult deciding = result.decidingTest().orElseThrow();
    String why = function(deciding.result(), controls);
    String whose = deciding.own() ? "its own " : "the specification's ";
    if (all == 1) {
      return (passed == 1 ? "it passes " : "it does not pass ") + whose + "test: " + why;
    }
    return passed == all
        ? "it passes " + whose + Text.count(all, "test")
        : "it passes "
            + Text.grouped(passed)
            + " of "
            + whose
            + Text.count(all, "test")
            + "; in "
            + Text.quoted(deciding.name())
            + ": "
            + why;
  }

  /** The inputs that a proof covers. */
  private static String scope(Finding.Proved proved, Verification result) {
    if (!proved.withState()) {
      int bits = Port.nets(result.inputs()).length;
      int withZ = result.shape().map(Verification.Shape::bidirectionalBits).orElse(0);
      return withZ == 0 ? allInputs(bits) : "all inputs, with 0, 1 and z on the bidirectional ones";
    }
    String change =
        result.finding() instanceof Finding.NoContention
            ? " starts at 0 and changes alone"
            : " changes alone";
    List<String> terms = new ArrayList<>();
    proved.clock().ifPresent(clock -> terms.add(clock + change));
    if (proved.specificationOscillates()) {
      terms.add("the specification does not oscillate");
    }
    return "every sequence of inputs from power-up"
        + (terms.isEmpty() ? "" : " in which " + String.join(" and ", terms));
  }

  private static String contention(Finding.Contention fight, Verification result) {
    List<byte[]> rows = fight.stimulus();
    String verb = !fight.certain() ? " may be" : fight.nets().size() == 1 ? " is" : " are";
    return Text.list(fight.nets(), MAX_NAMES / 2)
        + verb
        + " driven both ways "
        + (rows.size() > 1
            ? "after " + Text.count(rows.size(), "row")
            : result.inputs().isEmpty()
                ? "at power-up"
                : "for " + inputs(result.inputs(), rows.get(0)))
        + (fight.certain() ? "" : ", since an enable or a driver's value is x");
  }

  private static String refuted(Finding.Refuted refuted, Verification result) {
    String outputs = wrongOutputs(List.of(refuted.mismatch()), result);
    if (refuted.stimulus().size() > 1) {
      return outputs + " wrong after " + Text.count(refuted.stimulus().size(), "row");
    } else if (refuted.wrongInputs().isEmpty()) {
      String inputs = inputs(result.inputs(), refuted.mismatch().in());
      return outputs + " wrong for " + (inputs.length() > LONGEST_INPUTS ? "some inputs" : inputs);
    }
    return "wrong for "
        + Text.grouped(refuted.wrongInputs().getAsLong())
        + " of "
        + number(BigInteger.ONE.shiftLeft(refuted.mismatch().in().length))
        + " inputs";
  }

  private static String tabulated(Finding.Tabulated table, Verification result) {
    String rows = Text.count(table.rows(), "row");
    if (table.wrongRows() > 0) {
      boolean allKept = table.wrongRows() == table.mismatches().size();
      String subject = allKept ? wrongOutputs(table.mismatches(), result) + " " : "";
      return subject + "wrong in " + Text.grouped(table.wrongRows()) + " of " + rows;
    }
    String right = "right in " + (table.rows() == 1 ? "the " : "all ") + rows;
    return right
        + table
            .coverage()
            .map(
                c ->
                    ", covering " + covered(c) + (c.complete() ? "" : "; the others are unchecked"))
            .orElse(", run in order; other sequences are unchecked");
  }

  /** "all 8 inputs" or "5 of 8 inputs". */
  static String covered(Coverage coverage) {
    return coverage.complete()
        ? allInputs(coverage.inputBits())
        : (coverage.exact() ? "" : "at least ")
            + number(coverage.words())
            + " of "
            + number(coverage.possible())
            + " inputs";
  }

  private static String allInputs(int bits) {
    return bits == 0 ? "its one case" : "all " + number(BigInteger.ONE.shiftLeft(bits)) + " inputs";
  }

  private static String number(BigInteger count) {
    if (count.bitLength() > WIDEST_COUNT && count.bitCount() == 1) {
      return "2^" + count.getLowestSetBit();
    }
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String oscillating(Finding.Oscillating loop) {
    return "it oscillates in row "
        + loop.row()
        + (loop.line() > 0 ? " (line " + loop.line() + ")" : "")
        + ": the loop through "
        + Text.list(loop.nets(), MAX_NAMES)
        + (loop.period() == 0
            ? " has no delay and never comes to rest"
            : " repeats every " + Text.count(loop.period(), "step"));
  }

  /** "y is" or "sum and carry are". */
  private static String wrongOutputs(List<Mismatch> mismatches, Verification result) {
    List<String> names =
        result.outputs().stream()
            .filter(port -> mismatches.stream().anyMatch(row -> row.isWrong(port)))
            .map(Port::name)
            .toList();
    return Text.list(names, MAX_NAMES / 2) + (names.size() == 1 ? " is" : " are");
  }

  private static String firstError(Verification result, Controls controls) {
    Diagnostic error =
        result.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .findFirst()
            .orElseThrow();
    Position at = error.position();
    String place = at + ": ";
    if (at.file().isEmpty() || at.file().equals(result.circuit())) {
      place = at.hasLine() ? "line " + at.line() + ": " : "";
    }
    return place + error.message().in(controls).lines().findFirst().orElse("");
  }

  /** A row of inputs as {@code a=1 b=0110}. Of very many ports, only those that are not 0. */
  static String inputs(List<Port> ports, byte[] row) {
    List<String> shown = new ArrayList<>();
    for (Port port : ports) {
      if (ports.size() <= MAX_PORTS || port.text(row).chars().anyMatch(bit -> bit != '0')) {
        shown.add(port.name() + "=" + value(port, row));
      }
    }
    if (shown.isEmpty()) {
      return ports.isEmpty() ? "no input" : "0 on every input";
    }
    return String.join(" ", shown) + (shown.size() < ports.size() ? ", all others 0" : "");
  }

  /** A port's bits, or for a very wide one their number in hexadecimal. */
  public static String value(Port port, byte[] row) {
    String bits = port.text(row);
    return bits.length() > WIDEST_BINARY && bits.chars().allMatch(c -> c == '0' || c == '1')
        ? "0x" + new BigInteger(bits, 2).toString(16)
        : bits;
  }

  /** What to change, as an order: "change the OR gate that drives 'y' (a.json:7) to XOR". */
  public static String repair(Repair repair) {
    if (repair instanceof Repair.GateType gate) {
      Position at = gate.position();
      String written =
          gate.name().isEmpty()
              ? "that drives " + Text.quoted(gate.net())
              : Text.quoted(gate.name());
      return "change "
          + gate.drawn()
              .map(DrawnPlace::description)
              .orElse("the " + gate.from() + " gate " + written)
          + (at.hasLine() ? " (" + at.file() + ":" + at.line() + ")" : "")
          + " to "
          + gate.to()
          + (needsParity(gate) ? " with odd parity" : "")
          + (gate.copies() > 1 ? ", in all " + gate.copies() + " uses of its module" : "");
    }
    Repair.ReversedBuses buses = (Repair.ReversedBuses) repair;
    List<String> names =
        Stream.concat(
                buses.inputs().stream().map(name -> "the input " + name),
                buses.outputs().stream().map(name -> "the output " + name))
            .toList();
    return "the bits of " + Text.list(names, MAX_NAMES) + " are in reversed order";
  }

  /** In Logisim an XOR of more than two inputs is by default another function than gatelab's. */
  private static boolean needsParity(Repair.GateType gate) {
    return gate.to().base() == CellType.XOR
        && gate.drawn().stream()
                .flatMap(place -> place.symbol().pins().stream())
                .filter(pin -> !pin.nets().isEmpty())
                .count()
            > 3;
  }
}
