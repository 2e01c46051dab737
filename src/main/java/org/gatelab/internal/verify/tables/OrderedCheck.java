package org.gatelab.internal.verify.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Checks a table whose rows must run in order. A don't-care input can change the state, so a pass
 * must hold for every way of filling in all of them. The cheapest sound way to show that is taken.
 */
final class OrderedCheck {
  private static final int MAX_DONT_CARES_TRIED = 12;
  private static final int RANDOM_FILLINGS = 16;

  private final Netlist circuit;
  private final RunSettings settings;
  private final Table table;
  private final Supplier<WrongRows> tally;
  private final boolean ownNames;
  private final Budget budget;

  /** The inputs that are a don't-care in some row. */
  private final BitSet open = new BitSet();

  /** Those that are one in the first row, in which the circuit powers up. */
  private @Nullable BitSet openAtPowerUp;

  OrderedCheck(
      Netlist circuit,
      RunSettings settings,
      Table table,
      Supplier<WrongRows> tally,
      boolean ownNames,
      Budget budget) {
    this.circuit = circuit;
    this.settings = settings;
    this.table = table;
    this.tally = tally;
    this.ownNames = ownNames;
    this.budget = budget;
  }

  /** The finding, with a warning in {@code log} for each race and each fight. */
  Finding run(Diagnostics log) {
    OrderedRun withX = start(this::unfilled);
    Finding finding = withX.run();
    withX.races().forEach(race -> race.warn(circuit, log));
    Fight.warn(withX.fights(), circuit, log);
    if (open.isEmpty() || (finding.verdict() == Verdict.PASS && unknownsAreSafe())) {
      return finding;
    }
    finding = start(OrderedCheck::everyFilling).run();
    return finding.verdict() == Verdict.UNDECIDED ? sampledFailure().orElse(finding) : finding;
  }

  private OrderedRun start(Function<byte[], List<byte[]>> fillings) {
    return new OrderedRun(circuit, settings, table, fillings, tally.get(), ownNames, budget);
  }

  private List<byte[]> unfilled(byte[] row) {
    for (int bit = 0; bit < row.length; bit++) {
      if (row[bit] == Logic.X) {
        open.set(bit);
      }
    }
    if (openAtPowerUp == null) {
      openAtPowerUp = (BitSet) open.clone();
    }
    return List.of(row);
  }

  /**
   * Whether an X stands for both values here. It does so in logic that is only read at rest. But an
   * X that stays X hides the edges and glitches that real values would make, so it must not reach a
   * loop of gates, a clock, or the gates before a reset or a set. And at power-up an X does not
   * replace an initial value, whereas a real value would.
   */
  private boolean unknownsAreSafe() {
    if (Levels.gateOrder(circuit)
        .filter(gates -> Arrays.stream(gates).allMatch(g -> circuit.init(g) == Logic.X))
        .isEmpty()) {
      return false;
    }
    IntList guarded = new IntList();
    for (int cell : circuit.flipFlops()) {
      if (circuit.inputBit(circuit.input(cell, Netlist.PIN_CLOCK)) < 0) {
        // A late edge may find D in the middle of a glitch.
        return false;
      }
      guarded.add(circuit.input(cell, Netlist.PIN_CLOCK));
      for (int pin : new int[] {Netlist.PIN_RESET, Netlist.PIN_SET}) {
        int input = circuit.inputBit(circuit.input(cell, pin));
        if (input < 0 || Objects.requireNonNullElse(openAtPowerUp, open).get(input)) {
          guarded.add(circuit.input(cell, pin));
        }
      }
    }
    BitSet cone = circuit.cone(guarded.toArray());
    return open.stream().map(circuit::inputNet).noneMatch(cone::get);
  }

  private static List<byte[]> everyFilling(byte[] row) {
    if (DontCares.count(row) > MAX_DONT_CARES_TRIED) {
      throw OrderedRun.tooManyFillings();
    }
    return DontCares.all(row);
  }

  /** Tries all zeros, all ones and some random values. This can show a failure, never a pass. */
  private Optional<Finding> sampledFailure() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.concat(
            Stream.<IntPredicate>of(i -> false, i -> true),
            Collections.<IntPredicate>nCopies(RANDOM_FILLINGS, i -> random.nextBoolean()).stream())
        .map(values -> start(row -> List.of(DontCares.fill(row, values))).run())
        .filter(finding -> finding.verdict() == Verdict.FAIL)
        .findFirst();
  }
}
