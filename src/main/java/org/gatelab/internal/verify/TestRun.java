package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.structure.Structure;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Verdict;

/** Runs tests on a circuit, each from power-up, and gives one verdict for them. */
public final class TestRun {
  private final String name;
  private final Netlist circuit;
  private final VerifyOptions options;
  private final Budget budget;
  private final Diagnostics ofLoading;
  private final List<Verification.TestResult> results = new ArrayList<>();
  private final Set<Rules.Breach> breaches = new LinkedHashSet<>();

  TestRun(
      String name, Netlist circuit, VerifyOptions options, Budget budget, Diagnostics ofLoading) {
    this.name = name;
    this.circuit = circuit;
    this.options = options;
    this.budget = budget;
    this.ofLoading = ofLoading;
  }

  /** The table behind one of the {@link Verification#tests} that this specification gave. */
  public static Reference tableOf(
      int index, Netlist circuit, Reference specification, VerifyOptions options) {
    if (specification instanceof Reference.OfTests given) {
      Renaming names = given.suite().ports.namesFor(circuit, options.matching(), new Diagnostics());
      return given.suite().tests.get(index).tableFor(circuit, Optional.of(names));
    }
    Reference.OwnTests own = (Reference.OwnTests) specification;
    return NamedTest.picked(NamedTest.allOf(circuit, own.radix()), own.wanted(), Position.NONE)
        .get(index)
        .tableFor(circuit, Optional.empty());
  }

  /** Runs the circuit's own tests. */
  Verification run(Reference.OwnTests own) {
    List<NamedTest> all = NamedTest.allOf(circuit, own.radix());
    if (all.isEmpty()) {
      ofLoading.error(
          DiagnosticCode.NO_TESTS,
          Position.of(name),
          "this circuit has no tests of its own, so nothing says what it should do",
          "add \"tests\" to its file, or name a specification");
      return Verification.unread(name, new Finding.Refused(), ofLoading.all());
    }
    List<NamedTest> tests;
    try {
      tests = NamedTest.picked(all, own.wanted(), Position.of(name));
    } catch (InputException unknown) {
      return refused(unknown);
    }
    tests.forEach(test -> add(test, Optional.empty()));
    return together(NamedTest.leftOut(all, tests));
  }

  /** Runs another circuit's tests. */
  Verification run(TestSuite suite) {
    Renaming names;
    try {
      names = suite.ports.namesFor(circuit, options.matching(), ofLoading);
    } catch (InputException unpaired) {
      return refused(unpaired);
    }
    suite.tests.forEach(test -> add(test, Optional.of(names)));
    return together(suite.leftOut);
  }

  private Verification refused(InputException cause) {
    return new Verification(
        name,
        Optional.of(Verifier.shape(circuit, Structure.of(circuit))),
        new Finding.Refused(),
        List.of(),
        List.of(),
        List.of(),
        Stream.concat(ofLoading.all().stream(), cause.diagnostics().stream()).distinct().toList());
  }

  private Verification together(Optional<String> leftOut) {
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
        Stream.of(
                all.stream().flatMap(one -> one.caveats().stream()).distinct(),
                Caveat.ofUnlikeness(ofLoading.all()).stream(),
                leftOut.map(tests -> new Caveat(Caveat.Kind.IGNORED, tests)).stream())
            .flatMap(some -> some)
            .toList(),
        Stream.concat(
                ofLoading.all().stream(), all.stream().flatMap(one -> one.diagnostics().stream()))
            .distinct()
            .toList(),
        List.copyOf(results));
  }

  private void add(NamedTest test, Optional<Renaming> names) {
    String file = test.position.file();
    Verification result;
    try {
      Reference.OfTable table = test.tableFor(circuit, names);
      file = table.name();
      result = Verifier.verify(name, circuit, table, options, budget, new Diagnostics());
    } catch (InputException unreadable) {
      result = Verification.unread(name, new Finding.Refused(), unreadable.diagnostics());
    }
    breaches.addAll(result.breaches());
    results.add(
        new Verification.TestResult(test.name, file, names.isEmpty(), withoutRules(result)));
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
