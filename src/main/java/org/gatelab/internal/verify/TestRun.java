package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TestTable;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Verdict;

/** Runs all of a circuit's own tests, each from power-up, and gives one verdict for them. */
final class TestRun {
  private final String name;
  private final Netlist circuit;
  private final Radix usualRadix;
  private final VerifyOptions options;
  private final List<Verification.TestResult> results = new ArrayList<>();
  private final Set<Rules.Breach> breaches = new LinkedHashSet<>();

  TestRun(String name, Netlist circuit, Radix usualRadix, VerifyOptions options) {
    this.name = name;
    this.circuit = circuit;
    this.usualRadix = usualRadix;
    this.options = options;
  }

  Verification run(Budget budget, Diagnostics ofLoading) {
    List<TestTable> tests = circuit.design().top().tests();
    if (tests.isEmpty()) {
      ofLoading.error(
          DiagnosticCode.NO_TESTS,
          Position.of(name),
          "this circuit has no tests of its own, so nothing says what it should do",
          "add \"tests\" to its file, or name a specification");
      return Verification.unread(name, new Finding.Refused(), ofLoading.all());
    }
    tests.forEach(test -> add(test, budget));
    List<Verification> all = results.stream().map(Verification.TestResult::result).toList();
    Verdict worst = Verification.overall(all);
    Verification deciding =
        all.stream().filter(one -> one.verdict() == worst).findFirst().orElseThrow();
    return new Verification(
        name,
        all.stream().flatMap(one -> one.shape().stream()).findFirst(),
        deciding.finding(),
        // A change that passes one test may fail another.
        all.size() == 1 ? deciding.repairs() : List.of(),
        List.copyOf(breaches),
        all.stream().flatMap(one -> one.caveats().stream()).distinct().toList(),
        Stream.concat(
                ofLoading.all().stream(), all.stream().flatMap(one -> one.diagnostics().stream()))
            .distinct()
            .toList(),
        List.copyOf(results));
  }

  private void add(TestTable test, Budget budget) {
    String file = test.position().file();
    Verification result;
    try {
      Source table = test.table().get();
      file = table.name();
      Radix radix =
          test.radix().isEmpty()
              ? usualRadix
              : Radix.valueOf(test.radix().toUpperCase(Locale.ROOT));
      result =
          Verifier.verify(
              name,
              circuit,
              new Reference.OfTable(table, radix),
              options,
              budget,
              new Diagnostics());
    } catch (InputException unreadable) {
      result = Verification.unread(name, new Finding.Refused(), unreadable.diagnostics());
    }
    breaches.addAll(result.breaches());
    results.add(new Verification.TestResult(label(test), file, withoutRules(result)));
  }

  private String label(TestTable test) {
    if (!test.name().isEmpty()) {
      return test.name();
    }
    return test.path().isEmpty() ? "test " + (results.size() + 1) : test.path();
  }

  private static Verification withoutRules(Verification result) {
    return new Verification(
        result.circuit(),
        result.shape(),
        result.finding(),
        result.repairs(),
        List.of(),
        result.caveats(),
        result.diagnostics());
  }
}
