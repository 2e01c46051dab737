package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TestTable;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.structure.Levels;

/** A test under the name that reports give it. Its table is read once, for any number of checks. */
final class NamedTest {
  private static final int MAX_LISTED = 12;

  final String name;
  final Position position;
  private final TestTable test;
  private final Radix radix;
  private final boolean mayNeedState;
  private final Map<Supplier<Source>, Reference.OfTable> tables = new ConcurrentHashMap<>();

  private NamedTest(TestTable test, int number, Radix usualRadix, boolean forState) {
    this.test = test;
    String unnamed = test.path().isEmpty() ? "test " + number : test.path();
    name = test.name().isEmpty() ? unnamed : test.name();
    position = test.position();
    radix =
        test.radix().isEmpty() ? usualRadix : Radix.valueOf(test.radix().toUpperCase(Locale.ROOT));
    mayNeedState = forState || test.checkedRows().isPresent();
  }

  /** A circuit's tests. {@code usualRadix} is for those that name none. */
  static List<NamedTest> allOf(Netlist owner, Radix usualRadix) {
    List<NamedTest> tests = new ArrayList<>();
    boolean forState = !Levels.isCombinational(owner);
    for (TestTable test : owner.design().top().tests()) {
      tests.add(new NamedTest(test, tests.size() + 1, usualRadix, forState));
    }
    return tests;
  }

  /** The tests with these names, or all if no name is given. A name that none has is an error. */
  static List<NamedTest> picked(List<NamedTest> all, List<String> wanted, Position file) {
    List<String> names = all.stream().map(test -> test.name).distinct().toList();
    for (String name : wanted) {
      if (!names.contains(name)) {
        String listed = Text.list(names.stream().map(Text::quoted).toList(), MAX_LISTED);
        throw new InputException(
            DiagnosticCode.UNKNOWN_NAME,
            file,
            "there is no test " + Text.quoted(name),
            Spelling.hint(name, names, "this file has " + listed));
      }
    }
    return all.stream().filter(test -> wanted.isEmpty() || wanted.contains(test.name)).toList();
  }

  /** What a pass does not cover, if only some of the tests were picked. */
  static Optional<String> leftOut(List<NamedTest> all, List<NamedTest> picked) {
    List<String> others =
        all.stream().filter(t -> !picked.contains(t)).map(t -> Text.quoted(t.name)).toList();
    String tests = others.size() == 1 ? "the test " : "the tests ";
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of("left out as asked: " + tests + Text.list(others, MAX_LISTED));
  }

  /**
   * The table that this circuit must pass, or an {@link InputException}.
   *
   * @param names the circuit's ports as the test calls them, if the test is another circuit's
   */
  Reference.OfTable tableFor(Netlist circuit, Optional<Renaming> names) {
    Supplier<Source> rows =
        test.checkedRows().filter(some -> Levels.isCombinational(circuit)).orElse(test.table());
    Reference.OfTable table = tables.computeIfAbsent(rows, this::open);
    return new Reference.OfTable(table.name(), table.file(), names, mayNeedState);
  }

  private Reference.OfTable open(Supplier<Source> rows) {
    return new Reference.OfTable(rows.get(), radix);
  }
}
