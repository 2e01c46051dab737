package org.gatelab.internal.verify.equivalence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.Pairing;
import org.gatelab.internal.ports.PortNames;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Differences;
import org.gatelab.internal.sim.packed.Exhaustive;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.verify.check.Check;
import org.gatelab.internal.verify.check.RaceLog;
import org.gatelab.internal.verify.proof.Claim;
import org.gatelab.internal.verify.proof.Outcome;
import org.gatelab.internal.verify.proof.Prover;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.CheckMethod;
import org.gatelab.internal.verify.result.Finding;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Verdict;

/** Compares a circuit with another one, by trying every input or by proof. */
public final class CircuitCheck implements Check {

  /** Roughly how many evaluations of a gate the packed engine does in a second. */
  private static final double WORK_PER_SECOND = 0x1p38;

  /** Up to this many inputs, trying them all is the first choice if that takes about a second. */
  private static final int FEW_INPUTS = 24;

  /** Trying all inputs is never chosen automatically if it would take longer than this. */
  private static final double MAX_SECONDS_COUNTING = 300;

  /** How many of the lowest failing words are searched for the simplest. */
  private static final int KEPT = 1024;

  private static final Duration TIME_TO_SIMPLIFY = Duration.ofSeconds(2);

  /** Fewer ones first, and then the lower word. */
  private static final Comparator<Long> SIMPLEST =
      Comparator.comparingInt(Long::bitCount).thenComparing(Comparator.naturalOrder());

  private static final int MAX_NAMED = 8;

  private final Claim claim;
  private final Netlist circuit;
  private final Netlist model;
  private final Pairing pairing;
  private final Strategy strategy;
  private final BiFunction<Claim, Budget, Outcome> prover;
  private final RaceLog races;
  private final boolean withState;

  /** A check of {@code circuit} against {@code model}, whose ports have been paired. */
  public CircuitCheck(
      Netlist circuit, Netlist model, Pairing pairing, Strategy strategy, DelayModel delayModel) {
    this(
        new Claim(circuit, model, pairing.inputs(), pairing.outputs(), delayModel),
        strategy,
        Prover::prove,
        new RaceLog());
  }

  /** A check with a prover of its own, by which a test can offer a false proof. */
  CircuitCheck(
      Claim claim, Strategy strategy, BiFunction<Claim, Budget, Outcome> prover, RaceLog races) {
    this.claim = claim;
    this.strategy = strategy;
    this.prover = prover;
    this.races = races;
    circuit = claim.circuit();
    model = claim.specification();
    pairing = new Pairing(claim.inputs(), claim.outputs());
    withState = !Levels.isCombinational(circuit) || !Levels.isCombinational(model);
  }

  @Override
  public RaceLog races() {
    return races;
  }

  @Override
  public Check withRacesReversed() {
    return new CircuitCheck(claim.withRacesReversed(), strategy, prover, races);
  }

  @Override
  public List<Caveat> caveats(Finding finding, Budget budget) {
    if (finding instanceof Finding.Proved proved) {
      return proved.caveats();
    }
    boolean race =
        finding.stimulus().size() > 1
            && Lockstep.failsOnlyAtOnce(claim, finding.stimulus(), budget.atMost(TIME_TO_SIMPLIFY));
    String message = "this failure is a race: it goes away if the inputs change one at a time";
    return race ? List.of(new Caveat(Caveat.Kind.RACE, message)) : List.of();
  }

  @Override
  public Finding run(Budget budget) {
    // Without inputs there is nothing to count through.
    if (!heedsStrategy() || circuit.inputBits() == 0) {
      return withCause(retry(circuit, budget), budget);
    }
    return switch (strategy) {
      case AUTO -> byBestMethod(budget);
      case EXHAUSTIVE -> tryEveryInput(budget);
      case SAT -> retry(circuit, budget);
    };
  }

  @Override
  public boolean heedsStrategy() {
    return !withState && circuit.isPlainLogic() && model.isPlainLogic();
  }

  /**
   * The time for trying every input is known in advance, and that for a proof is not. So where both
   * might do, the prover first gets about as long as counting would take.
   */
  private Finding byBestMethod(Budget budget) {
    double work = Math.scalb(1.0 + circuit.cellCount() + model.cellCount(), circuit.inputBits());
    double seconds = work / WORK_PER_SECOND;
    long left = budget.remaining().toMillis();
    if (seconds <= 1 && circuit.inputBits() <= FEW_INPUTS) {
      return tryEveryInput(budget);
    } else if (seconds > Math.min(MAX_SECONDS_COUNTING, left / 1000.0)) {
      return retry(circuit, budget);
    }
    Duration share = Duration.ofMillis(Math.min((long) (1000 * Math.max(1, seconds)), left / 4));
    Finding proof = retry(circuit, budget.atMost(share));
    return proof.verdict() == Verdict.UNDECIDED ? tryEveryInput(budget) : proof;
  }

  /**
   * A loop that would oscillate stays X instead if it is never given a value. Coming to the failing
   * row from a neighbouring one gives it a value, and so shows the real fault.
   */
  private Finding withCause(Finding finding, Budget budget) {
    if (finding instanceof Finding.Refuted refuted
        && refuted.mismatch().isUnknown()
        && Levels.canOscillate(circuit)
        && Levels.isCombinational(model)) {
      byte[] failing = refuted.mismatch().in();
      for (int bit = 0; bit < failing.length && !budget.expired(); bit++) {
        byte[] before = failing.clone();
        before[bit] = Logic.of(failing[bit] == Logic.ZERO);
        List<byte[]> rows = List.of(before, failing);
        if (run(simulator(circuit), circuit, rows, finding.method()).orElse(finding)
            instanceof Finding.Oscillating loop) {
          return loop;
        }
      }
    }
    return finding;
  }

  @Override
  public Finding retry(Netlist edited, Budget budget) {
    Claim tried = claim.about(edited);
    // Most edits of the repair search are wrong, and never need a second opinion.
    Supplier<SecondOpinion> opinion =
        edited.equals(circuit)
            ? SecondOpinion.alongsideProof(tried, withState)
            : () -> SecondOpinion.on(tried, withState);
    Outcome proof = prover.apply(tried, budget);
    if (proof instanceof Outcome.Proved proved) {
      CheckMethod method = withState ? proved.method() : CheckMethod.SAT;
      return confirmed(edited, method, proved.terms(), opinion.get());
    } else if (proof instanceof Outcome.Refuted refuted) {
      CheckMethod method = withState ? refuted.method() : CheckMethod.SAT;
      return replay(edited, refuted, method, OptionalLong.empty());
    }
    Outcome.Undecided open = (Outcome.Undecided) proof;
    return new Finding.Undecided(
        withState ? CheckMethod.BOUNDED : CheckMethod.SAT, open.reason(), open.rows());
  }

  /** A proof counts only once a {@link SecondOpinion} has found nothing against it. */
  private Finding confirmed(
      Netlist tested, CheckMethod method, Outcome.Terms terms, SecondOpinion opinion) {
    List<byte[]> rows = opinion.failure();
    if (!rows.isEmpty()) {
      rows = withState ? rows : rows.subList(rows.size() - 1, rows.size());
      List<byte[]> modelRows = rows.stream().map(pairing::specificationInputs).toList();
      Outcome.Refuted found =
          new Outcome.Refuted(CheckMethod.SIMULATION, rows, modelRows, false, false);
      return replay(tested, found, CheckMethod.SIMULATION, OptionalLong.empty());
    }
    if (terms.mayRace()) {
      races.suspect();
    }
    List<Caveat> caveats = new ArrayList<>();
    if (!terms.unspecified().isEmpty()) {
      String names = names(model.outputs(), terms.unspecified());
      caveats.add(
          new Caveat(
              Caveat.Kind.UNKNOWN,
              "wherever the specification gives X for " + names + ", that goes unchecked"));
    }
    BitSet unknown = opinion.unknownAtFirst();
    terms.unknownAtFirst().stream().forEach(bit -> unknown.set(pairing.outputs()[bit]));
    if (!unknown.isEmpty()) {
      String names = names(circuit.outputs(), unknown);
      caveats.add(
          new Caveat(
              Caveat.Kind.UNKNOWN, names + " may be X until the first clock pulse has ended"));
    }
    Optional<String> clock =
        Clocks.single(model).stream()
            .map(bit -> pairing.inputs()[bit])
            .filter(bit -> bit != Pairing.NONE)
            .mapToObj(bit -> circuit.netName(circuit.inputNet(bit)))
            .findFirst();
    return new Finding.Proved(method, withState, clock, terms.specificationOscillates(), caveats);
  }

  private static String names(List<Port> ports, BitSet bits) {
    BitSet others = new BitSet();
    others.set(0, Port.nets(ports).length);
    others.andNot(bits);
    return Text.list(PortNames.missing(ports, others), MAX_NAMED);
  }

  private Simulator simulator(Netlist netlist) {
    return new Simulator(netlist, claim.delayModel(), claim.raceRule());
  }

  private Finding tryEveryInput(Budget budget) {
    int bits = circuit.inputBits();
    if (bits > Exhaustive.MAX_INPUTS) {
      Phrase reason =
          Phrase.of(
              "2^" + bits + " inputs are too many to try; ",
              Setting.METHOD.leaveOut(CheckMethod.EXHAUSTIVE.label()));
      return new Finding.Undecided(CheckMethod.EXHAUSTIVE, reason, 0, false);
    }
    // An unpaired input of the model reaches no output, so any bit may drive it.
    int[] inputs = Arrays.stream(pairing.inputs()).map(bit -> Math.max(bit, 0)).toArray();
    Differences found = Exhaustive.compare(circuit, model, inputs, pairing.outputs(), KEPT, budget);
    if (found.count() > 0) {
      return refutation(found, budget);
    }
    String tried = Text.grouped(found.checked()) + " of " + Text.count(found.total(), "input");
    return found.complete()
        ? confirmed(
            circuit,
            CheckMethod.EXHAUSTIVE,
            new Outcome.Proved(CheckMethod.EXHAUSTIVE).terms(),
            SecondOpinion.on(claim, withState))
        : new Finding.Undecided(CheckMethod.EXHAUSTIVE, "the time ran out after " + tried, 0);
  }

  private Finding refutation(Differences found, Budget budget) {
    long word = Arrays.stream(found.lowest()).boxed().min(SIMPLEST).orElseThrow();
    byte[] row = Logic.word(word, circuit.inputBits());
    boolean minimal = (found.complete() && found.count() <= KEPT) || Long.bitCount(word) <= 1;
    if (!minimal
        && retry(circuit, budget.atMost(TIME_TO_SIMPLIFY)) instanceof Finding.Refuted simpler
        && simpler.mismatch().ones() <= Long.bitCount(word)) {
      row = simpler.mismatch().ones() < Long.bitCount(word) ? simpler.mismatch().in() : row;
      minimal = simpler.minimal();
    }
    List<byte[]> modelRows = List.of(pairing.specificationInputs(row));
    return replay(
        circuit,
        new Outcome.Refuted(CheckMethod.EXHAUSTIVE, List.of(row), modelRows, minimal, false),
        CheckMethod.EXHAUSTIVE,
        found.complete() ? OptionalLong.of(found.count()) : OptionalLong.empty());
  }

  /** Runs a counterexample on the event engine, whose values are the only ones reported. */
  private Finding replay(
      Netlist tested, Outcome.Refuted claimed, CheckMethod method, OptionalLong wrongInputs) {
    List<byte[]> rows = claimed.circuitRows();
    Simulator actual = simulator(tested);
    Optional<Finding> restless = run(actual, tested, rows, method);
    races.add(tested, actual);
    if (restless.isPresent()) {
      return restless.get();
    }
    byte[] expected =
        pairing.expectedOutputs(modelOutputs(claimed.specificationRows()), tested.outputBits());
    if (Mismatch.meets(actual.outputs(), expected)) {
      return new Finding.Undecided(
          method, "the circuits differ without delays, but not when simulated with them", 0);
    }
    Mismatch mismatch =
        new Mismatch(rows.get(rows.size() - 1), expected, actual.outputs(), rows.size(), 0);
    return new Finding.Refuted(
        method, mismatch, rows, wrongInputs, claimed.minimal(), claimed.betweenEdges());
  }

  /** Runs the rows, and gives a finding if one of them does not come to rest. */
  private static Optional<Finding> run(
      Simulator simulator, Netlist tested, List<byte[]> rows, CheckMethod method) {
    for (int i = 0; i < rows.size(); i++) {
      try {
        simulator.run(rows.get(i));
      } catch (OscillationException e) {
        return Optional.of(
            Finding.Oscillating.of(method, tested, e, i + 1, 0, List.of(), rows.subList(0, i + 1)));
      } catch (UndecidedException e) {
        return Optional.of(new Finding.Undecided(method, String.valueOf(e.getMessage()), i));
      }
    }
    return Optional.empty();
  }

  private byte[] modelOutputs(List<byte[]> rows) {
    Simulator wanted = simulator(model);
    try {
      rows.forEach(wanted::run);
      races.add(model, wanted);
      return wanted.outputs();
    } catch (OscillationException | UndecidedException e) {
      throw new InputException(
          DiagnosticCode.SPECIFICATION_OSCILLATES,
          model.position(),
          "the specification is at fault: " + e.getMessage(),
          "check against a table that avoids these inputs");
    }
  }
}
