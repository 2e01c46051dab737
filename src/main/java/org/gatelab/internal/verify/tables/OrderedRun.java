package org.gatelab.internal.verify.tables;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Race;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.verify.result.CheckMethod;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.jspecify.annotations.Nullable;

/**
 * One pass through a table on the event engine. Where a row has several fillings of its don't-cares
 * the run branches, and branches that reach the same state join again.
 */
final class OrderedRun {
  /** How much branching may cost, in rows that are run, times the nets that each one copies. */
  private static final long MAX_BRANCH_WORK = 1L << 27;

  /** A longer way to a failure is replayed from the table itself, if that can be done. */
  private static final int SHORT_STIMULUS = 16;

  private static final int LONGEST_STIMULUS = 1000;

  /** The rows that led to a state, the last one first. */
  private record History(byte[] row, @Nullable History before) {}

  /** A state of the circuit. Before power-up it is empty. */
  private record Branch(byte[] state, @Nullable History history) {}

  private final Netlist circuit;
  private final RunSettings settings;
  private final Table table;
  private final Function<byte[], List<byte[]>> fillings;
  private final WrongRows wrong;
  private final Budget budget;
  private Simulator simulator;

  /** All branches, or none while there is one only, which is then in the simulator. */
  private List<Branch> branches = List.of();

  private @Nullable History history;
  private boolean tableReplays;
  private List<byte[]> stimulus = List.of();
  private long row;
  private int line;
  private long branchWork;
  private boolean raceLogged;

  OrderedRun(
      Netlist circuit,
      RunSettings settings,
      Table table,
      Function<byte[], List<byte[]>> fillings,
      WrongRows wrong,
      boolean ownNames,
      Budget budget) {
    this.circuit = circuit;
    this.settings = settings;
    this.table = table;
    this.fillings = fillings;
    this.wrong = wrong;
    this.budget = budget;
    tableReplays = ownNames;
    simulator = poweredDown();
  }

  static UndecidedException tooManyFillings() {
    return new UndecidedException("the don't-care inputs have too many values to try");
  }

  Finding run() {
    try (Rows rows = table.rows()) {
      while (!wrong.enough() && rows.next()) {
        row++;
        line = rows.line();
        budget.check();
        budget.progress("checking the table", row, table.rowCount());
        advance(rows);
      }
    } catch (OscillationException e) {
      return Finding.Oscillating.of(
          CheckMethod.TABLE, circuit, e, row, line, wrong.kept(), rowsSoFar());
    } catch (UndecidedException e) {
      if (wrong.count() == 0) {
        return new Finding.Undecided(
            CheckMethod.TABLE, e.getMessage() + " at line " + line, row - 1);
      }
      return tabulated(row - 1);
    }
    return tabulated(table.rowCount());
  }

  List<Race> races() {
    return simulator.races();
  }

  List<Fight> fights() {
    return simulator.fights();
  }

  private Finding tabulated(long rows) {
    return new Finding.Tabulated(
        Math.max(rows, wrong.count()), wrong.count(), wrong.kept(), stimulus, Optional.empty());
  }

  private void advance(Rows rows) {
    List<byte[]> words = fillings.apply(rows.inputs());
    tableReplays &= Arrays.equals(words.get(0), rows.inputs());
    if (branches.isEmpty() && words.size() == 1) {
      step(words.get(0), rows.outputs());
      return;
    }
    if (branches.isEmpty()) {
      branches = List.of(new Branch(row == 1 ? new byte[0] : simulator.save(), history));
    }
    branchWork += (long) branches.size() * words.size() * (circuit.netCount() + Long.SIZE);
    if (branchWork > MAX_BRANCH_WORK) {
      throw tooManyFillings();
    }
    Map<ByteBuffer, Branch> reached = new LinkedHashMap<>();
    for (Branch branch : branches) {
      for (byte[] word : words) {
        resume(branch);
        step(word, rows.outputs());
        byte[] state = simulator.save();
        reached.putIfAbsent(ByteBuffer.wrap(state), new Branch(state, history));
      }
    }
    branches = reached.size() == 1 ? List.of() : List.copyOf(reached.values());
  }

  private void resume(Branch branch) {
    history = branch.history();
    if (branch.state().length == 0) {
      simulator = poweredDown();
    } else {
      simulator.restore(branch.state());
    }
  }

  private Simulator poweredDown() {
    Simulator fresh = new Simulator(circuit, settings.delayModel(), settings.raceRule());
    fresh.limit(budget);
    return fresh;
  }

  private void step(byte[] word, byte[] expected) {
    history = row > LONGEST_STIMULUS ? null : new History(word.clone(), history);
    simulator.run(word);
    if (!raceLogged && simulator.hasRaced()) {
      raceLogged = true;
      settings.races().add(circuit, simulator);
    }
    byte[] actual = simulator.outputs();
    if (!Mismatch.meets(actual, expected)) {
      stimulus = wrong.count() == 0 ? rowsSoFar() : stimulus;
      wrong.add(row, () -> new Mismatch(word.clone(), expected.clone(), actual, row, line));
    }
  }

  private List<byte[]> rowsSoFar() {
    Deque<byte[]> rows = new ArrayDeque<>();
    if (row <= SHORT_STIMULUS || !tableReplays) {
      for (History at = history; at != null; at = at.before()) {
        rows.addFirst(at.row());
      }
    }
    return List.copyOf(rows);
  }
}
