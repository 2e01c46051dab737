package org.gatelab.internal.operations;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.verify.Grader;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.VerifyOptions;

/**
 * Loads and verifies any number of circuits, on all cores.
 *
 * @param submissions finds the circuit with a name; it is called from several threads
 * @param timeEach the time for one circuit, which includes reading it
 */
public record GradeRequest(
    List<String> circuits,
    Function<String, LoadRequest> submissions,
    SpecificationFile specification,
    VerifyOptions options,
    Duration timeEach) {
  /**
   * A result for each circuit, in order. A broken file shows in its own result alone. {@code
   * filesUsed} is told, from several threads, of the files that the circuits pull in.
   */
  public List<Verification> run(Budget budget, Consumer<String> filesUsed) {
    Grader.Loader loader = (name, diagnostics) -> load(name, filesUsed, diagnostics);
    return new Grader(loader, options, timeEach).grade(circuits, budget);
  }

  /**
   * The schematic of a circuit that {@link #run} has judged, with the values of its first wrong
   * row.
   */
  public String draw(Verification result, List<Mark> marks, Budget budget) {
    Grader.Submission again = load(result.circuit(), file -> {}, new Diagnostics());
    VerifyRequest check =
        new VerifyRequest(result.circuit(), again.circuit(), again.specification(), options)
            .replaying(result);
    List<byte[]> rows =
        result.finding().mismatches().stream()
            .findFirst()
            .map(first -> check.replay(result.finding(), first))
            .orElse(List.of());
    DrawRequest picture = new DrawRequest(again.circuit()).withMarks(marks);
    Budget time = budget.atMost(timeEach);
    return (rows.isEmpty() ? picture.run(time) : picture.run(rows, options.delayModel(), time))
        .svg();
  }

  private Grader.Submission load(String name, Consumer<String> filesUsed, Diagnostics diagnostics) {
    LoadRequest request = submissions.apply(name);
    Netlist circuit = request.run(diagnostics);
    circuit.design().files().forEach(filesUsed);
    return new Grader.Submission(circuit, specification.of(circuit, request, diagnostics));
  }
}
