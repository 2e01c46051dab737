package org.gatelab.internal.gray.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.gray.compare.Measurement.Check;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.gray.designs.BuiltInDesign.Job;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.packed.Batch;
import org.gatelab.internal.sim.packed.EngineChoice;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.sim.packed.TimedRunner;
import org.gatelab.internal.sim.packed.TransitionSet;
import org.gatelab.internal.structure.Structure;
import org.gatelab.internal.verify.proof.Claim;
import org.gatelab.internal.verify.proof.Outcome;
import org.gatelab.internal.verify.proof.Prover;

/** Measures a circuit without state over pairs of input words, and checks it against arithmetic. */
final class ConverterTrial {
  private static final int ALWAYS_EXHAUSTIVE_BITS = 8;
  private static final int MAX_EXHAUSTIVE_BITS = 12;

  /** The most transitions times gates times depth that are worth the wait. */
  private static final double MAX_WORK = 1e11;

  /** The most transitions times nets in a sample, and the most random bits in the check. */
  private static final int MAX_SAMPLED_NETS = 1 << 25;

  private static final int MAX_CHECKED_BITS = 1 << 18;
  private static final int MAX_SAMPLES = 1 << 16;
  private static final int MIN_SAMPLES = 1 << 6;
  private static final Duration SEARCH_TIME = Duration.ofSeconds(5);

  private final ComparedCircuit entrant;
  private final Netlist netlist;
  private final Structure structure;
  private final Comparison setup;
  private final PortBitOrder inputs;
  private final PortBitOrder outputs;
  private final int bits;
  private final long affordable;
  private final boolean exhaustive;

  ConverterTrial(ComparedCircuit entrant, Comparison setup) {
    this.entrant = entrant;
    this.setup = setup;
    netlist = entrant.netlist();
    structure = Structure.of(netlist);
    inputs = new PortBitOrder(netlist.inputs());
    outputs = new PortBitOrder(netlist.outputs());
    bits = netlist.inputBits();
    double work = (netlist.cellCount() + 1.0) * (structure.depth() + 1);
    affordable =
        (long) (MAX_WORK / work / (TimedRunner.packs(netlist, EngineChoice.AUTO) ? 1 : 256));
    exhaustive =
        bits <= ALWAYS_EXHAUSTIVE_BITS
            || (bits <= MAX_EXHAUSTIVE_BITS && 1L << (2 * bits) <= affordable);
  }

  Measurement measure() {
    Optional<AdderCheck> adder = entrant.amongAdders() ? AdderCheck.of(netlist) : Optional.empty();
    Optional<Check> asAdder = adder.flatMap(this::checkSums);
    adder = adder.filter(any -> asAdder.isPresent());
    Tally tally = new Tally();
    try (TimedRunner runner = runner(tally)) {
      runner.pairs(exhaustive ? TransitionSet.all(bits) : sample(adder));
      runner.finish();
    }
    return new Measurement(
        entrant.name(),
        adder.map(AdderCheck::bits).orElse(netlist.outputBits()),
        structure.cost(),
        structure.depth(),
        Measurement.Steps.of(tally, exhaustive),
        asAdder.or(this::check),
        Optional.empty());
  }

  private TransitionSet sample(Optional<AdderCheck> adder) {
    List<byte[][]> worst =
        adder
            .map(AdderCheck::longestCarries)
            .orElseGet(
                () ->
                    knownWorst().stream()
                        .map(pair -> new byte[][] {inputs.row(pair[0]), inputs.row(pair[1])})
                        .toList());
    return TransitionSet.random(bits, samples(), bits)
        .followedBy(
            worst.stream().map(pair -> pair[0]).toList(),
            worst.stream().map(pair -> pair[1]).toList());
  }

  private int samples() {
    long wanted = Math.min(affordable / 8, MAX_SAMPLED_NETS / netlist.netCount());
    return Integer.highestOneBit((int) Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, wanted)));
  }

  private TimedRunner runner(Consumer<Batch> sink) {
    return new TimedRunner(netlist, setup.model(), setup.engine(), setup.budget(), sink);
  }

  /**
   * The pairs of words that are the worst for the built-in converters in any basis. The top bits
   * have the longest way to go, and an XOR made of simpler gates is slowest when its other input is
   * 1: all ones for the chain, and a 1 at each power of two from the top for the tree.
   */
  private List<byte[][]> knownWorst() {
    List<IntPredicate> backgrounds = List.of(i -> false, i -> true, i -> Integer.bitCount(i) == 1);
    List<IntPredicate> changes = List.of(i -> i == 0, i -> i == 1, i -> i < 2, i -> true);
    List<byte[][]> pairs = new ArrayList<>();
    for (IntPredicate background : backgrounds) {
      for (IntPredicate change : changes) {
        byte[] one = word(background);
        byte[] other = word(i -> background.test(i) ^ change.test(i));
        pairs.add(new byte[][] {one, other});
        pairs.add(new byte[][] {other, one});
      }
    }
    return pairs;
  }

  private byte[] word(IntPredicate isOne) {
    byte[] word = new byte[bits];
    for (int i = 0; i < bits; i++) {
      word[i] = Logic.of(isOne.test(i));
    }
    return word;
  }

  /** The check for the job that the circuit claims, or else for one that it turns out to do. */
  private Optional<Check> check() {
    if (bits == 0 || bits != netlist.outputBits()) {
      return Optional.empty();
    }
    Optional<Job> claim = entrant.claim();
    for (Job job : claim.map(List::of).orElse(List.of(Job.ENCODER, Job.DECODER))) {
      Optional<String> fault = fault(job);
      if (fault.isEmpty() || claim.isPresent()) {
        return Optional.of(new Check(job, fault));
      }
    }
    return Optional.empty();
  }

  /** The check as an adder, for a circuit that claims to be one or turns out to be one. */
  private Optional<Check> checkSums(AdderCheck adder) {
    Supplier<List<byte[]>> suspects =
        () -> {
          List<byte[]> rows = new ArrayList<>();
          if (!entrant.isBuiltIn()) {
            refutation(adder.claim()).ifPresent(refuted -> rows.addAll(refuted.circuitRows()));
          }
          adder.longestCarries().forEach(pair -> rows.add(pair[1]));
          return rows;
        };
    return Optional.of(new Check(Job.ADDER, firstFault(wordsToCheck(suspects), adder::fault)))
        .filter(check -> check.fault().isEmpty() || adder.isClaimed());
  }

  private Optional<String> fault(Job job) {
    Supplier<List<byte[]>> suspects =
        () ->
            Stream.concat(suspects(job).stream(), knownWorst().stream().map(pair -> pair[1]))
                .toList();
    return firstFault(
        wordsToCheck(suspects).stream().map(inputs::row).toList(),
        (in, out) -> {
          byte[] word = inputs.word(in);
          return PortBitOrder.fault(job, word, outputs.word(out))
              .map(fault -> "for " + Logic.text(word) + " " + fault);
        });
  }

  /** Runs the rows, and shows {@code judge} the inputs and the outputs of each until it objects. */
  private Optional<String> firstFault(
      List<byte[]> rows, BiFunction<byte[], byte[], Optional<String>> judge) {
    List<String> faults = new ArrayList<>();
    Consumer<Batch> sink =
        batch -> {
          for (int i = 0; i < batch.size() && faults.isEmpty(); i++) {
            judge.apply(batch.inputs(i), batch.outputs(i)).ifPresent(faults::add);
          }
        };
    try (TimedRunner runner = runner(sink)) {
      // Only the outputs at rest count here, and from a word to itself nothing has to travel.
      rows.forEach(row -> runner.pair(row, row));
      runner.finish();
    }
    return faults.stream().findFirst();
  }

  /** Every word if they are few, and else the suspects and a sample. */
  private List<byte[]> wordsToCheck(Supplier<List<byte[]>> suspects) {
    if (bits <= MAX_EXHAUSTIVE_BITS) {
      return IntStream.range(0, 1 << bits).mapToObj(number -> Logic.word(number, bits)).toList();
    }
    List<byte[]> words = new ArrayList<>(suspects.get());
    Random random = new Random(bits);
    Stream.generate(() -> word(i -> random.nextBoolean()))
        .limit(Math.min(Math.min(samples(), 1024), MAX_CHECKED_BITS / bits))
        .forEach(words::add);
    return words;
  }

  /** A sample would miss a rare fault, so the prover looks for one in a user's wide converter. */
  private List<byte[]> suspects(Job job) {
    BuiltInDesign design =
        job == Job.ENCODER ? BuiltInDesign.BINARY_TO_GRAY : BuiltInDesign.GRAY_TO_BINARY;
    if (entrant.design().isPresent() || bits > design.maxBits()) {
      return List.of();
    }
    Claim claim = new Claim(netlist, design.build(bits), inputs.places(), outputs.places());
    return refutation(claim).map(Outcome.Refuted::specificationRows).orElse(List.of());
  }

  private Optional<Outcome.Refuted> refutation(Claim claim) {
    return Prover.prove(claim, setup.budget().atMost(SEARCH_TIME))
            instanceof Outcome.Refuted refuted
        ? Optional.of(refuted)
        : Optional.empty();
  }
}
