package org.gatelab.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.catalog.Shipped;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.verify.equivalence.Strategy;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shipped circuit with a student's slips must get the verdict that brute force gives. */
class StudentSlipsTest {
  /** No gate is allowed as a repair, which saves the search for one and changes no finding. */
  private static final Rules NO_REPAIRS =
      new Rules(
          Optional.of(new AllowList(Set.of(), Set.of())),
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          false);

  static List<String> names() {
    // The processor has too many states for brute force.
    return Shipped.NAMES.stream().filter(name -> !name.equals("processor")).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void verifyPassesJustWhatBruteForcePasses(String name) {
    Netlist model = Shipped.load(name);
    Reference asCircuit = new Reference.OfCircuit(name, model);
    Reference asTable = new Reference.OfTable(name, new TableFile(Shipped.table(name), Radix.AUTO));
    List<String> csv = Shipped.table(name).text().lines().toList();
    String flat = Run.of("convert", "circuits/" + name + ".json", "--format", "json").ok().out();
    Set<Boolean> outcomes = new HashSet<>();
    StudentSlips.of(flat, new Random(11))
        .forEach(
            (slip, text) -> {
              Netlist circuit =
                  CircuitReader.read(
                      Source.of("slip", text), LoadOptions.DEFAULT, new Diagnostics());
              for (boolean byPosition : new boolean[] {false, true}) {
                boolean equal = BruteForceJudge.isEqual(circuit, model, byPosition);
                outcomes.add(equal);
                expect(equal, circuit, asCircuit, byPosition, slip);
                expect(
                    BruteForceJudge.givesRows(circuit, model, csv, byPosition),
                    circuit,
                    asTable,
                    byPosition,
                    slip);
              }
            });
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  private static void expect(
      boolean right, Netlist circuit, Reference wanted, boolean byPosition, String slip) {
    VerifyOptions options =
        new VerifyOptions(
            new Matching(byPosition, Map.of(), Set.of()),
            Strategy.AUTO,
            NO_REPAIRS,
            DelayModel.INERTIAL);
    Finding finding =
        Verifier.verify("slip", circuit, wanted, options, Budget.UNLIMITED, new Diagnostics())
            .finding();
    assertThat(finding.verdict())
        .as("%s against %s, by position: %s", slip, wanted.getClass().getSimpleName(), byPosition)
        .isIn(right ? List.of(Verdict.PASS) : List.of(Verdict.FAIL, Verdict.ERROR));
  }
}
