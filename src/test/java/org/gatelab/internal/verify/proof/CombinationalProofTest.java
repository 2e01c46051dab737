package org.gatelab.internal.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Claims;
import org.gatelab.internal.testing.NaiveLogic;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationalProofTest {
  private static final int INPUTS = 7;

  private static Claim randomClaim(int seed) {
    Netlist original = RandomCircuits.combinational(seed, INPUTS, 30, 1, 1);
    return Claims.aligned(Mutants.of(original, new Random(seed * 7919L)), original);
  }

  private static boolean naivelyWrong(Claim claim, int word) {
    byte[] actual = NaiveLogic.outputs(claim.circuit(), Logic.word(word, INPUTS));
    byte[] expected = NaiveLogic.outputs(claim.specification(), Logic.word(word, INPUTS));
    return !Arrays.equals(actual, expected);
  }

  private static void assertSimplest(Outcome outcome, Stream<Integer> failing) {
    Optional<Integer> simplest =
        failing.min(Comparator.comparing(Integer::bitCount).thenComparing(word -> word));
    if (simplest.isEmpty()) {
      assertThat(outcome).isInstanceOf(Outcome.Proved.class);
    } else {
      assertThat(((Outcome.Refuted) outcome).circuitRows())
          .containsExactly(Logic.word(simplest.get(), INPUTS));
    }
  }

  @Test
  void randomCircuitsGetTheNaiveEvaluatorsAnswers() {
    int equal = 0;
    for (int seed = 0; seed < 80; seed++) {
      Claim claim = randomClaim(seed);
      List<Integer> failing =
          IntStream.range(0, 1 << INPUTS)
              .filter(word -> naivelyWrong(claim, word))
              .boxed()
              .toList();
      assertSimplest(Prover.prove(claim, Budget.UNLIMITED), failing.stream());
      assertSimplest(
          Prover.prove(new Miter(claim), Logic.parse("1xx0xx1"), Budget.UNLIMITED),
          failing.stream().filter(word -> (word & 0b1001001) == 0b1000001));

      equal += failing.isEmpty() ? 1 : 0;
    }
    assertThat(equal).isBetween(10, 70);
  }

  /** Small claims never reach the sweeper or the solver, so these are asked directly. */
  @Test
  void sweepingKeepsEveryFunctionAndTheSolverKnowsThem() {
    for (int seed = 0; seed < 60; seed++) {
      Netlist netlist = RandomCircuits.combinational(seed, 14, 150, 1, 1);
      Aig aig = new Aig(netlist.inputBits());
      AigEncoder encoder = new AigEncoder(netlist, netlist.outputNets(), aig);
      encoder.settle(bit -> DualRail.of(Aig.input(bit)));
      int[] roots = Arrays.stream(netlist.outputNets()).map(n -> encoder.get(n).one()).toArray();
      RootedAig swept =
          SatSweeper.reduce(new RootedAig(aig, roots), seed % 3 * 50L, Budget.UNLIMITED);
      int[] copies = swept.copyInto(aig, Aig::input).roots();
      Solver solver = new Solver(aig, Budget.UNLIMITED);
      for (int i = 0; i < roots.length; i++) {
        assertThat(isSatisfiable(aig, aig.xor(roots[i], copies[i]))).isFalse();
        int both = aig.and(roots[i], roots[i / 2]);
        assertThat(solver.canHold(Long.MAX_VALUE, both))
            .isEqualTo(isSatisfiable(aig, both) ? SatAnswer.YES : SatAnswer.NO);
      }
    }
  }

  private static boolean isSatisfiable(Aig aig, int literal) {
    return new Enumerator(new RootedAig(aig, new int[] {literal}))
        .find(Budget.UNLIMITED)
        .isPresent();
  }

  @Test
  void theWidestConvertersAreEqual() {
    Claim claim =
        Claims.aligned(
            BuiltInDesign.GRAY_TO_BINARY.build(4096),
            BuiltInDesign.GRAY_TO_BINARY_TREE.build(4096));
    assertThat(Prover.prove(claim, Budget.UNLIMITED)).isInstanceOf(Outcome.Proved.class);
  }

  /** A Gray-to-binary chain whose last bit is inverted where the inputs match any pattern. */
  private static Claim converterWrongOn(String... patterns) {
    int bits = patterns[0].length();
    List<String> cells = new ArrayList<>(List.of("b0 = BUF g0"));
    for (int i = 1; i < bits; i++) {
      cells.add("b" + i + " = XOR b" + (i - 1) + " g" + i + (i == bits - 1 ? " fault" : ""));
    }
    IntStream.range(0, bits).forEach(i -> cells.add("not" + i + " = NOT g" + i));
    for (int p = 0; p < patterns.length; p++) {
      StringBuilder match = new StringBuilder("match" + p + " = AND");
      for (int i = 0; i < bits; i++) {
        char wanted = patterns[p].charAt(i);
        match.append(wanted == 'x' ? "" : (wanted == '1' ? " g" : " not") + i);
      }
      cells.add(match.toString());
    }
    cells.add("fault = OR " + names("match", patterns.length));
    Netlist circuit = Sketches.of(names("g", bits), names("b", bits), cells.toArray(String[]::new));
    return Claims.aligned(circuit, BuiltInDesign.GRAY_TO_BINARY_TREE.build(bits));
  }

  private static String names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 1024})
  void oneWrongInputAmongAllIsFound(int bits) {
    String needle = Logic.text(RandomCircuits.row(new Random(bits), bits, 0));
    Claim claim = converterWrongOn(needle);
    assertThat(Replay.minimalFailure(claim)).containsExactly(needle);
  }

  @Test
  void aWideFailureHasTheFewestOnesAndThenTheLowestValue() {
    String simplest = "0x1x0010".repeat(8);
    Claim claim =
        converterWrongOn(
            "000x1111".repeat(8), "1x1x0000".repeat(8), simplest, "0x1x0100".repeat(8));
    assertThat(Replay.minimalFailure(claim)).containsExactly(simplest.replace('x', '0'));
  }

  @Test
  void anInputThatOnlyOneSideHasIsFree() {
    Netlist plain = Sketches.of("a", "y", "y = NOT a");
    Netlist ignoring = Sketches.of("e a", "z y", "y = NAND a a", "z = BUF e");
    Netlist gated = Sketches.of("e a", "z y", "y = NOR a e", "z = BUF e");
    int[] second = {1};
    assertThat(Prover.prove(new Claim(ignoring, plain, second, second), Budget.UNLIMITED))
        .isInstanceOf(Outcome.Proved.class);
    assertThat(Replay.minimalFailure(new Claim(gated, plain, second, second)))
        .containsExactly("10");
    int[] partly = {Claim.NONE, 0};
    Claim reversed = new Claim(plain, gated, partly, partly);
    Outcome.Refuted refuted = Replay.confirmed(reversed, Prover.prove(reversed, Budget.UNLIMITED));
    assertThat(refuted.specificationRows()).containsExactly(Logic.parse("10"));
  }

  @Test
  void aRowWithOpenInputsCoversAllTheirValues() {
    RowProver prover = new RowProver(BuiltInDesign.BINARY_TO_GRAY.build(100));
    byte[] inputs = Logic.parse("10" + "x".repeat(98));
    assertThat(prover.prove(inputs, Logic.parse("11" + "x".repeat(98)), Budget.UNLIMITED))
        .isInstanceOf(Outcome.Proved.class);
    Outcome outcome = prover.prove(inputs, Logic.parse("110" + "x".repeat(97)), Budget.UNLIMITED);
    assertThat(((Outcome.Refuted) outcome).circuitRows())
        .containsExactly(Logic.parse("101" + "0".repeat(97)));
  }

  @Test
  void theDeadlineHoldsInsideTheSolver() {
    int holes = 14;
    Aig aig = new Aig((holes + 1) * holes);
    int[] taken = new int[holes];
    int housed = Aig.TRUE;
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int[] places =
          IntStream.range(pigeon * holes, (pigeon + 1) * holes).map(Aig::input).toArray();
      housed = aig.and(housed, aig.or(places));
      for (int hole = 0; hole < holes; hole++) {
        housed = aig.and(housed, Aig.not(aig.and(taken[hole], places[hole])));
        taken[hole] = aig.or(taken[hole], places[hole]);
      }
    }
    int goal = housed;
    Solver solver = new Solver(aig, Budget.of(Duration.ofMillis(200)));
    assertThatThrownBy(() -> solver.canHold(Long.MAX_VALUE, goal))
        .isInstanceOf(UndecidedException.class);
  }

  @Test
  void aSpentBudgetLeavesTheClaimUndecided() {
    assertThat(Prover.prove(converterWrongOn("10".repeat(32)), Budget.of(Duration.ZERO)))
        .isEqualTo(new Outcome.Undecided("the time ran out with 63 of 64 output bits proved", 0));
  }
}
