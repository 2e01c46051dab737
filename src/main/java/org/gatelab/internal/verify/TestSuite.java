package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;

/**
 * The tests of one circuit, as a specification for others. Of that circuit only the ports count, so
 * it may be unfinished. Thread-safe.
 */
public final class TestSuite {
  final List<NamedTest> tests;
  final Optional<String> leftOut;
  final TestedPorts ports;
  private final List<String> files;

  /**
   * Reads the tests against their own circuit, so that a mistake in one is reported once, and not
   * for each circuit that is checked.
   *
   * @param wanted the names of the tests to run, or none for all
   * @param ignored the columns that the user leaves out
   * @throws InputException if there is no test, or one cannot be used
   */
  public TestSuite(Netlist owner, List<String> wanted, Radix radix, Set<String> ignored) {
    Position file = Position.of(owner.position().file());
    List<NamedTest> all = NamedTest.allOf(owner, radix);
    if (all.isEmpty()) {
      throw new InputException(
          DiagnosticCode.NO_TESTS,
          file,
          Phrase.of("the specification has no tests"),
          Setting.TESTS.leaveOut().then(" to compare with its circuit"));
    }
    tests = NamedTest.picked(all, wanted, file);
    files = owner.design().files();
    leftOut = NamedTest.leftOut(all, tests);
    Matching columns = new Matching(false, Map.of(), ignored);
    ports = new TestedPorts(owner, tests.stream().map(test -> read(test, owner, columns)).toList());
  }

  /** The files that hold the tests and their circuit. */
  public List<String> files() {
    return files;
  }

  private Table read(NamedTest test, Netlist owner, Matching columns) {
    Diagnostics log = new Diagnostics();
    try {
      return test.tableFor(owner, Optional.empty())
          .fit(owner, columns, new Gaps(columns, log), log)
          .table();
    } catch (InputException e) {
      List<Diagnostic> found = new ArrayList<>(e.diagnostics());
      found.removeIf(one -> one.severity() != Diagnostic.Severity.ERROR);
      if (tests.size() > 1) {
        found.add(
            new Diagnostic(
                Diagnostic.Severity.NOTE,
                DiagnosticCode.TESTS_NOT_RUN,
                test.position,
                Phrase.of("this is in the test " + Text.quoted(test.name)),
                Phrase.of("to run others without it, name them with ", Setting.TEST_NAME.named())));
      }
      throw new InputException(found);
    }
  }
}
