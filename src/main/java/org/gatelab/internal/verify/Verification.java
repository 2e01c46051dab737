package org.gatelab.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Repair;
import org.gatelab.internal.verify.result.Verdict;

/**
 * All that a check found out about one circuit. It holds no netlist, so a class of any size fits in
 * memory.
 *
 * @param circuit the circuit's name, as the user gave it
 * @param shape empty if the circuit could not be read
 * @param repairs changes of which any one mends the circuit
 * @param caveats what the verdict does not say, or hangs on
 * @param diagnostics the warnings, and the errors behind an {@link Finding.Refused}
 * @param tests the tests, if any were run; the finding is then that of the first with the worst
 *     verdict
 */
public record Verification(
    String circuit,
    Optional<Shape> shape,
    Finding finding,
    List<Repair> repairs,
    List<Rules.Breach> breaches,
    List<Caveat> caveats,
    List<Diagnostic> diagnostics,
    List<TestResult> tests) {

  /** The result of a check against one specification. */
  public Verification(
      String circuit,
      Optional<Shape> shape,
      Finding finding,
      List<Repair> repairs,
      List<Rules.Breach> breaches,
      List<Caveat> caveats,
      List<Diagnostic> diagnostics) {
    this(circuit, shape, finding, repairs, breaches, caveats, diagnostics, List.of());
  }

  /**
   * One test. Its result leaves the rules to that of the whole circuit.
   *
   * @param name its own name, or else its file or its number
   * @param file the file that holds its table, to which the lines of its result refer
   * @param own whether it is the circuit's own, and not the specification's
   */
  public record TestResult(String name, String file, boolean own, Verification result) {}

  /** The ports and the size of a circuit. */
  public record Shape(
      List<Port> inputs,
      List<Port> outputs,
      int gates,
      int depth,
      boolean isPlainLogic,
      int bidirectionalBits) {}

  static Verification unread(String circuit, Finding finding, List<Diagnostic> diagnostics) {
    return new Verification(
        circuit, Optional.empty(), finding, List.of(), List.of(), List.of(), diagnostics);
  }

  /** The verdict on a whole class: a pass only if every circuit passed. */
  public static Verdict overall(List<Verification> results) {
    return results.stream()
        .map(Verification::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.PASS);
  }

  /** The verdict on the function and the rules together. */
  public Verdict verdict() {
    Verdict function = finding.verdict();
    return breaches.isEmpty() || function == Verdict.ERROR ? function : Verdict.FAIL;
  }

  /** The test whose finding is the circuit's, if tests were run. */
  public Optional<TestResult> decidingTest() {
    return tests.stream().filter(test -> test.result().verdict() == finding.verdict()).findFirst();
  }

  /** The circuit's inputs; none if it could not be read. */
  public List<Port> inputs() {
    return shape.map(Shape::inputs).orElse(List.of());
  }

  /** The circuit's outputs; none if it could not be read. */
  public List<Port> outputs() {
    return shape.map(Shape::outputs).orElse(List.of());
  }
}
