package org.gatelab.internal.verify.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.GateChange;
import org.gatelab.internal.verify.check.Check;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Repair;
import org.gatelab.internal.verify.result.Verdict;

/**
 * Looks for one small change that mends a wrong circuit. A change is reported only once the changed
 * circuit has passed the whole check. Each failed try gives a row that rules out further changes.
 */
public final class RepairSearch {
  private static final Duration MAX_TIME = Duration.ofSeconds(3);
  private static final int MAX_GATES = 5;

  /** Up to this many buses are tried in every combination. */
  private static final int MAX_COMBINED = 5;

  /**
   * How many of a table's wrong rows are used to filter the candidates before the first full check.
   */
  private static final int MAX_CLUES = 8;

  private final Netlist circuit;
  private final Check check;
  private final Finding failure;
  private final Optional<Witness> witness;
  private final DelayModel delayModel;
  private final Budget budget;
  private final List<Repair> found = new ArrayList<>();

  private RepairSearch(
      Netlist circuit, Check check, Finding failure, DelayModel delayModel, Budget budget) {
    this.circuit = circuit;
    this.check = check;
    this.failure = failure;
    this.delayModel = delayModel;
    this.budget = budget;
    witness = Witness.of(failure);
  }

  /** The repairs that were found in time: a reversal of buses, or else changes of a gate's type. */
  public static List<Repair> run(
      Netlist circuit,
      Check check,
      Finding failure,
      Set<CellType> allowed,
      DelayModel delayModel,
      Budget budget) {
    RepairSearch search =
        new RepairSearch(
            circuit,
            check,
            failure,
            delayModel,
            budget.atMost(MAX_TIME).reportingTo((task, done, all) -> {}));
    try {
      if (circuit.isPlainLogic()) {
        search.reverseBuses();
      }
      if (search.found.isEmpty()) {
        search.changeGates(allowed);
      }
    } catch (UndecidedException e) {
      // The verdict stands without an explanation, and what was found so far has been checked.
    }
    return List.copyOf(search.found);
  }

  private void reverseBuses() {
    List<Port> inputs = buses(circuit.inputs());
    List<Port> outputs = buses(circuit.outputs());
    for (List<Port> buses : combinations(inputs, outputs)) {
      budget.check();
      List<Port> in = inputs.stream().filter(buses::contains).toList();
      List<Port> out = outputs.stream().filter(buses::contains).toList();
      if (witness
              .filter(rows -> rows.reversed(in, out).refutes(circuit, delayModel, budget))
              .isEmpty()
          && check.retry(CircuitEdit.reverse(circuit, Set.copyOf(buses)), budget).verdict()
              == Verdict.PASS) {
        found.add(new Repair.ReversedBuses(names(in), names(out)));
        return;
      }
    }
  }

  private static List<Port> buses(List<Port> ports) {
    return ports.stream().filter(port -> port.width() > 1).toList();
  }

  private static List<String> names(List<Port> ports) {
    return ports.stream().map(Port::name).toList();
  }

  /** The sets of buses to try, the smallest first. */
  private static List<List<Port>> combinations(List<Port> inputs, List<Port> outputs) {
    List<Port> all = Stream.concat(outputs.stream(), inputs.stream()).toList();
    Stream<List<Port>> sets =
        all.size() > MAX_COMBINED
            ? Stream.concat(all.stream().map(List::of), Stream.of(outputs, inputs, all))
            : IntStream.range(0, 1 << all.size()).mapToObj(mask -> subset(all, mask));
    return sets.filter(set -> !set.isEmpty()).sorted(Comparator.comparingInt(List::size)).toList();
  }

  private static List<Port> subset(List<Port> all, int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().mapToObj(all::get).toList();
  }

  private void changeGates(Set<CellType> allowed) {
    RepairCandidates candidates = new RepairCandidates(circuit, wrongNets(), allowed);
    narrow(candidates, failure);
    for (Optional<GateChange> next = candidates.next();
        next.isPresent() && found.size() < MAX_GATES;
        next = candidates.next()) {
      attempt(next.get(), candidates);
    }
  }

  private void attempt(GateChange change, RepairCandidates candidates) {
    budget.check();
    Netlist edited = CircuitEdit.retype(circuit, change);
    if (witness.isPresent() && witness.get().refutes(edited, delayModel, budget)) {
      return;
    }
    Finding finding = check.retry(edited, budget);
    if (finding.verdict() == Verdict.PASS) {
      found.add(describe(change));
    } else {
      narrow(candidates, finding);
    }
  }

  /**
   * Filters the candidates by a failure. Without state each wrong row can be tried alone, and with
   * state only a whole sequence from power-up.
   */
  private void narrow(RepairCandidates candidates, Finding finding) {
    Stream<Witness> clues =
        circuit.flipFlopCount() > 0
            ? Witness.of(finding).stream()
            : finding.mismatches().stream()
                .map(row -> new Witness(List.of(row.in()), row.expected()));
    clues.limit(MAX_CLUES).forEach(clue -> candidates.keepThoseRightOn(clue, budget));
  }

  /** One wrong output, which every repair must reach, or all outputs after an oscillation. */
  private int[] wrongNets() {
    if (failure.mismatches().isEmpty()) {
      return circuit.outputNets();
    }
    return IntStream.range(0, circuit.outputBits())
        .filter(failure.mismatches().get(0)::isWrong)
        .limit(1)
        .map(circuit::outputNet)
        .toArray();
  }

  private Repair describe(GateChange change) {
    int gate = change.gates().get(0);
    Optional<DrawnPlace> drawn = DrawnPlace.ofCell(circuit, gate);
    return new Repair.GateType(
        circuit.cellName(gate),
        circuit.netName(circuit.output(gate)),
        circuit.options(gate).position(),
        circuit.type(gate),
        change.type(),
        (int) change.gates().stream().map(circuit::scopeOf).distinct().count(),
        drawn);
  }
}
