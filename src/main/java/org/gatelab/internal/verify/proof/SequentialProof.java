package org.gatelab.internal.verify.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.sim.RaceRule;
import org.gatelab.internal.structure.Clocks;

/**
 * Decides a claim about circuits with state. Synchronous ones go to a {@link MachineProof}, and all
 * others to an {@link EventSearch}.
 *
 * <p>The first search makes every row a whole clock pulse, as that gives the plainest failures. But
 * such rows cannot tell a wire or a latch from a flip-flop, so a second search also compares the
 * outputs between the edges.
 */
final class SequentialProof {
  /**
   * What the search with one kind of move found.
   *
   * @param demandsValue whether some row demands a value of all these compared outputs at once
   */
  private record Stage(Outcome outcome, Predicate<int[]> demandsValue) {}

  private static final Duration TIME_FOR_TERMS = Duration.ofSeconds(2);

  private final Miter miter;
  private final Budget budget;
  private final BitSet clocks = new BitSet();
  private final SynchronyCheck circuit;
  private final SynchronyCheck specification;
  private final boolean synchronous;
  private final boolean mayRace;

  private SequentialProof(Miter miter, Budget budget) {
    this.miter = miter;
    this.budget = budget;
    // The specification alone says which input is the clock. A clock never changes together with
    // other inputs, so a circuit that could choose one would narrow what it is tried on.
    Miter.Side side = miter.specification;
    Clocks.single(side.netlist()).ifPresent(bit -> clocks.set(side.inputs()[bit]));
    circuit = new SynchronyCheck(miter.circuit, clocks);
    specification = new SynchronyCheck(side, clocks);
    boolean both = circuit.isSynchronous() && specification.isSynchronous();
    mayRace = both && (circuit.mayRace() || specification.mayRace());
    // The model without delays lets the old value win every race.
    synchronous = both && (!mayRace || miter.raceRule == RaceRule.USUAL);
  }

  static Outcome decide(Miter miter, Budget budget) {
    try {
      return new SequentialProof(miter, budget).decide();
    } catch (UndecidedException e) {
      return new Outcome.Undecided(String.valueOf(e.getMessage()), 0);
    }
  }

  private Outcome decide() {
    List<Stage> stages = new ArrayList<>(List.of(search(Moves.Kind.PULSES)));
    if (!clocks.isEmpty() && stages.get(0).outcome() instanceof Outcome.Proved) {
      stages.add(search(bothUseOneEdge() ? Moves.Kind.CYCLES : Moves.Kind.LEVELS));
    }
    Outcome last = stages.get(stages.size() - 1).outcome();
    return last instanceof Outcome.Proved ? undecidedIfNothingCompared(stages).orElse(last) : last;
  }

  private boolean bothUseOneEdge() {
    return synchronous
        && ((circuit.usesOnlyEdge(true) && specification.usesOnlyEdge(true))
            || (circuit.usesOnlyEdge(false) && specification.usesOnlyEdge(false)));
  }

  private Stage search(Moves.Kind kind) {
    Moves moves = new Moves(kind, miter, clocks);
    if (synchronous) {
      ProductMachineBuilder model = new ProductMachineBuilder(moves);
      Outcome outcome = MachineProof.settle(model.mismatch(), budget).outcome(moves);
      return new Stage(
          withTerms(outcome, () -> termsOfModel(model)),
          outputs -> reaches(model.expectation(Arrays.stream(outputs))));
    }
    EventSearch search = new EventSearch(moves, budget);
    return new Stage(
        withTerms(search.settle().outcome(moves), search::terms),
        outputs -> Arrays.stream(outputs).allMatch(search::wasSpecified));
  }

  private static Outcome withTerms(Outcome outcome, Supplier<Outcome.Terms> terms) {
    return outcome instanceof Outcome.Proved proved
        ? new Outcome.Proved(proved.method(), terms.get())
        : outcome;
  }

  /**
   * What a proof on the {@link ProductMachineBuilder} leaves open. It never sees single rows, so
   * every output that the wiring connects to an unknown flip-flop is reported as possibly X. So are
   * all, if the specification may have a fight or read a Z.
   */
  private Outcome.Terms termsOfModel(ProductMachineBuilder model) {
    BitSet unspecified = miter.specification.behindUnknownState();
    if (miter.specification.makesUnknowns()
        && !MachineProof.settle(model.anyUnspecified(), budget.atMost(TIME_FOR_TERMS)).isProved()) {
      unspecified.set(0, miter.checked.length);
    }
    BitSet unknownAtFirst = miter.excused();
    unknownAtFirst.andNot(unspecified);
    return new Outcome.Terms(
        false, miter.outputBits(unspecified), miter.outputBits(unknownAtFirst), mayRace);
  }

  private boolean reaches(ProductMachine machine) {
    return machine.goal() == Aig.TRUE || MachineProof.settle(machine, budget).isRefuted();
  }

  /** Any circuit matches an output that is always X, so a proof of that is worth nothing. */
  private Optional<Outcome> undecidedIfNothingCompared(List<Stage> stages) {
    int[] all = IntStream.range(0, miter.checked.length).toArray();
    if (stages.get(0).demandsValue().test(all)) {
      return Optional.empty();
    }
    return Arrays.stream(all)
        .filter(i -> stages.stream().noneMatch(stage -> stage.demandsValue().test(new int[] {i})))
        .mapToObj(miter::outputName)
        .findFirst()
        .map(
            name ->
                new Outcome.Undecided(
                    "no row was found in which the specification's "
                        + name
                        + " is other than X, so nothing was compared there; give its flip-flops"
                        + " or latches an init value or a reset",
                    0));
  }
}
