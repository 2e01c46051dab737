package org.gatelab.internal.format.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;

/** Recognises the parts of other simulators' tests that are programs, not tables. */
final class TestScripts {
  static final Phrase WAY_OUT =
      Phrase.of("keep the test in its .dig file and use ", Setting.TESTS.named())
          .then("; or write the rows out in full, or check every input ")
          .then(Setting.EQUATION.byOneOf());

  private static final Pattern DIGITAL =
      Pattern.compile(
          "^\\s*(?:(let|declare|init|memory)\\s+\\S+\\s*=|(loop|repeat|while|program)\\s*\\(|(resetRandom))"
              + "|^[^#\"]*\\b(bits)\\s*\\(\\s*\\d+\\s*,");

  private static final Set<String> LOGISIM = Set.of("<set>", "<seq>", "<iter>");

  private TestScripts() {}

  /** Throws if a line is a statement of Digital's test language. */
  static void rejectStatement(String line, Position at, Diagnostics diagnostics) {
    Matcher statement = DIGITAL.matcher(line);
    boolean found = statement.find();
    for (int group = 1; found && group <= statement.groupCount(); group++) {
      if (statement.group(group) != null) {
        throw diagnostics.fatal(
            DiagnosticCode.SCRIPTING,
            at,
            Text.quoted(statement.group(group))
                + " belongs to Digital's test scripts, which gatelab runs only inside a .dig file",
            WAY_OUT);
      }
    }
  }

  /** Throws if a column orders and resets the rows, as in Logisim-evolution's sequential tests. */
  static void rejectColumn(String name, Position at, Diagnostics diagnostics) {
    if (LOGISIM.contains(name.toLowerCase(Locale.ROOT))) {
      throw diagnostics.fatal(
          DiagnosticCode.SCRIPTING,
          at,
          "the column "
              + Text.quoted(name)
              + " scripts a Logisim-evolution test, and gatelab reads only plain tables",
          "put each set in a file of its own, in the order of <seq>, and remove these columns;"
              + " state carries on from row to row");
    }
  }
}
