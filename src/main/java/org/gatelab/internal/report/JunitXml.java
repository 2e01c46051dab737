package org.gatelab.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.verify.Verdict;
import org.gatelab.internal.verify.Verification;

/** The results of a class in JUnit's XML, which CI servers and autograders read. */
public final class JunitXml {
  private static final String SUITE = "gatelab verify";

  private JunitXml() {}

  /** A test case for each circuit. An undecided one is an error: a skipped one would look green. */
  public static String of(List<Verification> results, Replay replay) {
    Object[] totals = {
      "name",
      SUITE,
      "tests",
      results.size(),
      "failures",
      GradeSheet.count(results, Verdict.FAIL),
      "errors",
      GradeSheet.count(results, Verdict.ERROR) + GradeSheet.count(results, Verdict.UNDECIDED)
    };
    Markup xml = new Markup().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.open("testsuites", totals).raw("\n").open("testsuite", totals).raw("\n");
    results.forEach(result -> testCase(xml, result, replay));
    return xml.finish();
  }

  private static void testCase(Markup xml, Verification result, Replay replay) {
    xml.open("testcase", "classname", "gatelab.verify", "name", result.circuit());
    if (result.shape().isPresent()) {
      xml.open("properties");
      xml.empty("property", "name", "gates", "value", result.shape().get().gates());
      xml.empty("property", "name", "depth", "value", result.shape().get().depth());
      xml.close();
    }
    Verdict verdict = result.verdict();
    if (verdict == Verdict.PASS) {
      xml.open("system-out");
    } else {
      String tag = verdict == Verdict.FAIL ? "failure" : "error";
      xml.open(tag, "type", verdict.label(), "message", VerdictWords.reason(result));
    }
    Stream.concat(
            Stream.of(VerificationText.of(result, replay)),
            result.diagnostics().stream().map(Diagnostic::toString))
        .flatMap(String::lines)
        .forEach(line -> xml.text(line).raw("\n"));
    xml.close().close();
  }
}
