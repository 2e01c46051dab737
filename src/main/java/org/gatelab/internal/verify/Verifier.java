package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.format.io.PowerUpAdvice;
import org.gatelab.internal.format.table.FittedTable;
import org.gatelab.internal.logic.expr.Equations;
import org.gatelab.internal.logic.expr.Expressions;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RaceRule;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Reconvergence;
import org.gatelab.internal.structure.Structure;
import org.gatelab.internal.verify.check.Check;
import org.gatelab.internal.verify.check.RaceLog;
import org.gatelab.internal.verify.equivalence.CircuitCheck;
import org.gatelab.internal.verify.equivalence.ContentionCheck;
import org.gatelab.internal.verify.equivalence.Strategy;
import org.gatelab.internal.verify.repair.RepairSearch;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Repair;
import org.gatelab.internal.verify.result.Verdict;
import org.gatelab.internal.verify.tables.RunSettings;
import org.gatelab.internal.verify.tables.TableCheck;

/** The one entry point of verification, for the command line, the lab and the Java API alike. */
public final class Verifier {
  private static final int MAX_NAMED = 12;

  private Verifier() {}

  /**
   * Checks a circuit and, if it is wrong, looks for a repair. A specification that does not fit the
   * circuit, an oscillation and a spent budget are all results, never exceptions.
   *
   * @param name what the result calls the circuit
   * @param diagnostics the warnings from reading the circuit; the result holds them and its own
   */
  public static Verification verify(
      String name,
      Netlist circuit,
      Reference specification,
      VerifyOptions options,
      Budget budget,
      Diagnostics diagnostics) {
    if (specification instanceof Reference.OwnTests own) {
      return new TestRun(name, circuit, options, budget, diagnostics).run(own);
    } else if (specification instanceof Reference.OfTests given) {
      return new TestRun(name, circuit, options, budget, diagnostics).run(given.suite());
    }
    return DontCareCheck.check(
        circuit,
        specification,
        (netlist, wanted) -> asBuilt(name, netlist, wanted, options, budget, diagnostics));
  }

  private static Verification asBuilt(
      String name,
      Netlist circuit,
      Reference specification,
      VerifyOptions options,
      Budget budget,
      Diagnostics diagnostics) {
    Structure structure = Structure.of(circuit);
    Finding finding;
    List<Repair> repairs = List.of();
    List<Diagnostic> further = List.of();
    List<Caveat> caveats = new ArrayList<>();
    Gaps gaps = new Gaps(options.matching(), diagnostics);
    try {
      Check check = fit(circuit, specification, options, gaps, diagnostics);
      gaps.warnOfUnknownNames();
      caveats.addAll(leftUnchecked(gaps));
      if (options.strategy() != Strategy.AUTO && !check.heedsStrategy()) {
        diagnostics.note(
            DiagnosticCode.METHOD_IGNORED,
            Position.NONE,
            Setting.METHOD
                .named()
                .then(
                    " does not apply to a table or to a circuit with state"
                        + (circuit.isPlainLogic() ? "" : ", tri-state or a memory")));
      }
      finding = check.run(budget);
      if (finding instanceof Finding.Undecided open && budget.expired()) {
        finding = new Finding.Undecided(open.method(), open.reason(), open.bound(), true);
      }
      caveats.addAll(check.caveats(finding, budget));
      check.races().caveat(check, circuit, finding.verdict(), budget).ifPresent(caveats::add);
      Caveat.ofUnlikeness(diagnostics.all()).ifPresent(caveats::add);
      clockAsData(circuit).ifPresent(caveats::add);
      if (specification instanceof Reference.OfCircuit model) {
        clockAsData(model.netlist())
            .filter(found -> !caveats.contains(found))
            .ifPresent(caveats::add);
      }
      if (finding instanceof Finding.Refuted) {
        Fight.warnAfter(finding.stimulus(), circuit, options.delayModel(), diagnostics);
      }
      if (finding.verdict() == Verdict.FAIL && !(specification instanceof Reference.NoContention)) {
        repairs =
            RepairSearch.run(
                circuit,
                check,
                finding,
                options.rules().allowedTypes(),
                options.delayModel(),
                budget);
        Optional<Diagnostic> advice = waysOutOfX(circuit, check, finding, options, budget);
        if (advice.isEmpty() && repairs.isEmpty()) {
          advice =
              finding.mismatches().stream()
                  .findFirst()
                  .flatMap(first -> WrongLine.of(circuit, first));
        }
        further = advice.stream().toList();
      }
    } catch (InputException e) {
      finding = new Finding.Refused();
      further =
          Stream.concat(e.diagnostics().stream(), pairingAdvice(circuit, options, e).stream())
              .toList();
    }
    return new Verification(
        name,
        Optional.of(shape(circuit, structure)),
        finding,
        repairs,
        options.rules().breaches(circuit, structure, gaps.all()),
        caveats,
        Stream.concat(diagnostics.all().stream(), further.stream()).distinct().toList());
  }

  static Verification.Shape shape(Netlist circuit, Structure structure) {
    return new Verification.Shape(
        circuit.inputs(),
        circuit.outputs(),
        structure.cost().gates(),
        structure.depth(),
        circuit.isPlainLogic(),
        (int) IntStream.range(0, circuit.inputBits()).filter(circuit::isBidirectional).count());
  }

  /**
   * Advice for a drawn circuit whose pins do not pair with a table, as those without labels cannot.
   */
  private static Optional<Diagnostic> pairingAdvice(
      Netlist circuit, VerifyOptions options, InputException refusal) {
    boolean unpaired =
        refusal.has(DiagnosticCode.UNMATCHED_COLUMN)
            || refusal.has(DiagnosticCode.NO_HEADER)
            || refusal.has(DiagnosticCode.MISSING_INPUT);
    if (!unpaired || options.matching().byPosition() || !circuit.root().language().isDrawn()) {
      return Optional.empty();
    }
    Phrase advice =
        Phrase.of(
            "to pair the pins by where they are drawn, and not by their labels, ",
            Setting.MATCH.use("position"));
    return Optional.of(
        new Diagnostic(
            Diagnostic.Severity.NOTE,
            DiagnosticCode.PORTS_DIFFER,
            Position.of(circuit.position().file()),
            advice,
            Phrase.EMPTY));
  }

  private static List<Caveat> leftUnchecked(Gaps gaps) {
    List<Caveat> caveats = new ArrayList<>();
    gaps.all().forEach(gap -> caveats.add(new Caveat(Caveat.Kind.UNCHECKED, gap)));
    if (!gaps.ignored().isEmpty()) {
      String names = Text.list(gaps.ignored(), MAX_NAMED);
      caveats.add(new Caveat(Caveat.Kind.IGNORED, "left out as asked: " + names));
    }
    return caveats;
  }

  /**
   * Gates show a flip-flop its own clock as it was before the edge, and Verilog may show it as it
   * is after. The readers see to the plain cases, and this names the ones that are left.
   */
  private static Optional<Caveat> clockAsData(Netlist netlist) {
    return Clocks.single(netlist).stream()
        .flatMap(
            bit -> Arrays.stream(Reconvergence.clockedAndFedBy(netlist, netlist.inputNet(bit))))
        .mapToObj(cell -> Text.quoted(netlist.netName(netlist.output(cell))))
        .findFirst()
        .map(
            name ->
                new Caveat(
                    Caveat.Kind.RACE,
                    "a race may decide this: the clock of " + name + " also reaches its D"));
  }

  /** Advice for a circuit that fails because it stays X. */
  private static Optional<Diagnostic> waysOutOfX(
      Netlist circuit, Check check, Finding finding, VerifyOptions options, Budget budget) {
    try {
      return finding.mismatches().stream()
          .filter(Mismatch::isUnknown)
          .findFirst()
          .map(mismatch -> check.rowsTo(mismatch, finding))
          .filter(rows -> !rows.isEmpty())
          .flatMap(rows -> PowerUpAdvice.after(circuit, rows, options.delayModel(), budget));
    } catch (UndecidedException | OscillationException e) {
      return Optional.empty();
    }
  }

  private static Check fit(
      Netlist circuit, Reference specification, VerifyOptions options, Gaps gaps, Diagnostics log) {
    circuit.requireFinished();
    if (specification instanceof Reference.NoContention) {
      return ContentionCheck.of(circuit, options.delayModel(), log);
    } else if (circuit.outputBits() == 0) {
      throw log.fatal(
          DiagnosticCode.CHECKS_NOTHING,
          circuit.position(),
          "the circuit has no outputs, so there is nothing to check",
          "declare the nets that matter as outputs");
    }
    if (specification instanceof Reference.OfCircuit model) {
      model.netlist().requireFinished();
      Netlist fitted = OptionalInputs.fit(circuit, model.netlist(), options.matching(), gaps, log);
      Pairing pairing = Pairing.of(circuit, fitted, options.matching(), gaps, log);
      return new CircuitCheck(circuit, fitted, pairing, options.strategy(), options.delayModel());
    }
    if (specification instanceof Reference.OfTable table) {
      return fitTable(circuit, table, options, gaps, log);
    }
    Renaming renamed = Renaming.of(circuit, options.matching().map(), log);
    Source text = ((Reference.OfExpressions) specification).text();
    Equations equations =
        Expressions.forPorts(text, renamed.inputs(), renamed.outputs(), gaps, log);
    Position file = Position.of(circuit.position().file());
    Phrase addEquations = Phrase.of("add an ", Setting.EQUATION.named()).then(" for each output");
    if (equations.checked().isEmpty()) {
      throw log.fatal(
          DiagnosticCode.CHECKS_NOTHING, file, "no equation is left to check", addEquations);
    }
    gaps.addUnmentioned(
        renamed.outputs(), equations.defined(), file, "there is no expression", addEquations);
    Pairing pairing = Pairing.aligned(circuit, equations.checked());
    return new CircuitCheck(
        circuit, equations.netlist(), pairing, options.strategy(), options.delayModel());
  }

  private static Check fitTable(
      Netlist circuit, Reference.OfTable table, VerifyOptions options, Gaps gaps, Diagnostics log) {
    Matching matching = options.matching();
    if (matching.byPosition() && !matching.map().isEmpty() && table.names().isEmpty()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Position.NONE,
          Phrase.of("a table pairs by ", Setting.MATCH.with("position"))
              .then(" or by ")
              .then(Setting.MAP.named())
              .then(", not by both"),
          Phrase.of("give one of them"));
    }
    FittedTable checks = table.fit(circuit, matching, gaps, log);
    RunSettings settings = new RunSettings(options.delayModel(), RaceRule.USUAL, new RaceLog());
    return new TableCheck(circuit, table.name(), checks, settings, log);
  }
}
