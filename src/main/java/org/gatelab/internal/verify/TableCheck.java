package org.gatelab.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;

/** Runs a circuit through a table: in order if it has state, and otherwise 64 rows at a time. */
final class TableCheck implements Check {

  /** The wrong rows that a result holds. All are counted. */
  private static final int MOST_KEPT = 1000;

  private final Netlist circuit;
  private final String file;
  private final Table table;
  private final boolean ownNames;
  private final DelayModel delayModel;
  private final Diagnostics log;

  /** {@code ownNames} says that the table uses the circuit's names, so that sim can read it. */
  TableCheck(
      Netlist circuit,
      String file,
      Table table,
      boolean ownNames,
      DelayModel delayModel,
      Diagnostics log) {
    this.circuit = circuit;
    this.file = file;
    this.table = table;
    this.ownNames = ownNames;
    this.delayModel = delayModel;
    this.log = log;
  }

  @Override
  public Finding run(Budget budget) {
    WordCounter counter = new WordCounter(circuit.inputBits());
    WrongRows wrong = new WrongRows(MOST_KEPT, false);
    try {
      if (!UnorderedRun.attempt(circuit, table, counter::add, wrong, budget)) {
        return new OrderedCheck(
                circuit, delayModel, table, () -> new WrongRows(MOST_KEPT, false), ownNames, budget)
            .run(log);
      }
    } catch (UndecidedException e) {
      if (wrong.count() == 0) {
        return new Finding.Undecided(Finding.TABLE, String.valueOf(e.getMessage()), 0);
      }
      log.note(
          "table-unfinished", Position.of(file), "the time ran out; later rows may be wrong too");
      return unordered(wrong, Optional.empty());
    }
    Contradictions.reject(table, file, wrong.kept(), log);
    return unordered(wrong, Optional.of(counter.coverage()));
  }

  @Override
  public Finding retry(Netlist edited, Budget budget) {
    WrongRows wrong = new WrongRows(1, true);
    return UnorderedRun.attempt(edited, table, row -> {}, wrong, budget)
        ? unordered(wrong, Optional.empty())
        : new OrderedCheck(edited, delayModel, table, () -> new WrongRows(1, true), true, budget)
            .run(new Diagnostics());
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
