package org.gatelab.internal.verify.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.format.table.FittedTable;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.RaceRule;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.verify.check.Check;
import org.gatelab.internal.verify.check.RaceLog;
import org.gatelab.internal.verify.result.CheckMethod;
import org.gatelab.internal.verify.result.Coverage;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;

/** Runs a circuit through a table: in order if it has state, and otherwise 64 rows at a time. */
public final class TableCheck implements Check {

  /** The wrong rows that a result holds. All are counted. */
  private static final int MAX_KEPT = 1000;

  private final Netlist circuit;
  private final String file;
  private final FittedTable checks;
  private final Table table;
  private final RunSettings settings;
  private final Diagnostics log;

  public TableCheck(
      Netlist circuit, String file, FittedTable checks, RunSettings settings, Diagnostics log) {
    this.circuit = circuit;
    this.file = file;
    this.checks = checks;
    this.settings = settings;
    this.log = log;
    table = checks.table();
  }

  @Override
  public RaceLog races() {
    return settings.races();
  }

  @Override
  public Check withRacesReversed() {
    RunSettings reversed = new RunSettings(settings.delayModel(), RaceRule.REVERSED, races());
    return new TableCheck(circuit, file, checks, reversed, log);
  }

  @Override
  public Finding run(Budget budget) {
    WordCounter counter = new WordCounter(circuit.inputBits());
    WrongRows wrong = new WrongRows(MAX_KEPT, false);
    try {
      if (!UnorderedRun.attempt(circuit, table, counter::add, wrong, budget)) {
        return withCoverage(
            new OrderedCheck(
                    circuit,
                    settings,
                    table,
                    () -> new WrongRows(MAX_KEPT, false),
                    checks.suitsSim(),
                    budget)
                .run(log));
      }
    } catch (UndecidedException e) {
      if (wrong.count() == 0) {
        return new Finding.Undecided(CheckMethod.TABLE, String.valueOf(e.getMessage()), 0);
      }
      log.note(
          DiagnosticCode.TABLE_UNFINISHED,
          Position.of(file),
          "the time ran out; later rows may be wrong too");
      return unordered(wrong, Optional.empty());
    }
    if (!checks.isSequence()) {
      Contradictions.reject(table, file, wrong.kept(), log);
    }
    return unordered(
        wrong, Optional.of(counter.coverage().withAnyValueOf(checks.unlisted().cardinality())));
  }

  @Override
  public Finding retry(Netlist edited, Budget budget) {
    WrongRows wrong = new WrongRows(1, true);
    return UnorderedRun.attempt(edited, table, row -> {}, wrong, budget)
        ? unordered(wrong, Optional.empty())
        : new OrderedCheck(edited, settings, table, () -> new WrongRows(1, true), true, budget)
            .run(new Diagnostics());
  }

  @Override
  public List<byte[]> rowsTo(Mismatch mismatch, Finding finding) {
    if (finding.stimulus().size() == mismatch.row() || mismatch.row() > MAX_KEPT) {
      return finding.stimulus();
    }
    List<byte[]> inputs = new ArrayList<>();
    try (Rows rows = table.rows()) {
      while (inputs.size() < mismatch.row() && rows.next()) {
        inputs.add(DontCares.fill(rows.inputs(), i -> false));
      }
    }
    return inputs;
  }

  /** Tri-state drivers and ROMs need the event engine, but the rows still cover input words. */
  private Finding withCoverage(Finding finding) {
    if (!(finding instanceof Finding.Tabulated found)
        || circuit.isPlainLogic()
        || !Levels.isCombinational(circuit)
        || IntStream.range(0, circuit.inputBits()).anyMatch(circuit::isBidirectional)) {
      return finding;
    }
    WordCounter counter = new WordCounter(circuit.inputBits());
    try (Rows rows = table.rows()) {
      while (rows.next()) {
        byte[] row = rows.inputs();
        if (IntStream.range(0, row.length).anyMatch(bit -> row[bit] > Logic.X)) {
          return finding;
        }
        counter.add(row);
      }
    }
    Coverage coverage = counter.coverage().withAnyValueOf(checks.unlisted().cardinality());
    return new Finding.Tabulated(
        found.rows(),
        found.wrongRows(),
        found.mismatches(),
        found.stimulus(),
        Optional.of(coverage));
  }

  private Finding unordered(WrongRows wrong, Optional<Coverage> coverage) {
    List<byte[]> simplest =
        wrong.kept().stream()
            .min(Comparator.comparingInt(Mismatch::ones))
            .map(Mismatch::in)
            .stream()
            .toList();
    return new Finding.Tabulated(table.rowCount(), wrong.count(), wrong.kept(), simplest, coverage);
  }
}
