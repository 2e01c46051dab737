package org.gatelab.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.netlist.FlatCopy;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.testing.RandomBuses;
import org.gatelab.internal.verify.proof.Claim;
import org.gatelab.internal.verify.proof.Outcome;
import org.gatelab.internal.verify.proof.Prover;
import org.gatelab.internal.verify.result.Mismatch;
import org.gatelab.internal.verify.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs about shared nets and memories, against a search by brute force on the event engine. */
class TriStateProofTest {
  private static final int CLOCK = 3;

  private static Verification verify(Netlist circuit, Reference specification) {
    return Verifier.verify(
        "c",
        circuit,
        specification,
        VerifyOptions.DEFAULT,
        Budget.of(Duration.ofSeconds(20)),
        new Diagnostics());
  }

  /** The prover alone, without the simulation that backs it up. */
  private static Outcome prove(Netlist circuit, Netlist model) {
    int[] inputs = IntStream.range(0, circuit.inputBits()).toArray();
    return Prover.prove(
        new Claim(circuit, model, inputs, new int[] {0, 1, 2}), Budget.of(Duration.ofSeconds(20)));
  }

  /** The rows that may follow: other data with the clock held, or an edge with the data held. */
  private static List<byte[]> moves(byte[] last) {
    List<byte[]> rows = new ArrayList<>();
    for (int word = 0; word < 12; word++) {
      byte[] row = last.clone();
      row[0] = (byte) (word & 1);
      row[1] = (byte) (word >> 1 & 1);
      row[2] = word < 8 ? (byte) (word >> 2) : Logic.Z;
      rows.add(row);
    }
    if (last.length > CLOCK) {
      rows.add(last.clone());
      rows.get(rows.size() - 1)[CLOCK] ^= 1;
    }
    return rows;
  }

  /** Whether the two simulators can come to rest in a state that is {@code bad}. */
  private static boolean reaches(
      Netlist one, Netlist other, BiPredicate<Simulator, Simulator> bad) {
    Simulator first = new Simulator(one);
    Simulator second = new Simulator(other);
    byte[] zeros = new byte[one.inputBits()];
    first.run(zeros);
    second.run(zeros);
    Deque<byte[][]> open = new ArrayDeque<>();
    open.add(new byte[][] {zeros, first.save(), second.save()});
    Set<String> seen = new HashSet<>();
    while (!open.isEmpty()) {
      byte[][] state = open.remove();
      for (byte[] row : moves(state[0])) {
        first.restore(state[1]);
        second.restore(state[2]);
        first.run(row);
        second.run(row);
        if (bad.test(first, second)) {
          return true;
        } else if (seen.add(Logic.text(first.save()) + Logic.text(second.save()))) {
          open.add(new byte[][] {row, first.save(), second.save()});
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theProverAgreesWithTheEventEngine(boolean clocked) {
    int proved = 0;
    int refuted = 0;
    for (int seed = 0; seed < 150; seed++) {
      Netlist model = RandomBuses.of(seed, clocked, -1);
      Netlist circuit = RandomBuses.of(seed, clocked, seed % 28);
      boolean differs =
          reaches(circuit, model, (a, b) -> !Mismatch.meets(a.outputs(), b.outputs()));
      Outcome outcome = prove(circuit, model);
      assertThat(outcome instanceof Outcome.Refuted).as("seed %d", seed).isEqualTo(differs);
      if (outcome instanceof Outcome.Proved proof) {
        boolean unknown = reaches(model, model, (a, b) -> Logic.text(b.outputs()).contains("x"));
        assertThat(!proof.terms().unspecified().isEmpty()).as("seed %d", seed).isEqualTo(unknown);
        proved++;
      }
      refuted += differs ? 1 : 0;
    }
    assertThat(Math.min(proved, refuted)).isGreaterThan(25);
  }

  /** Whether two drivers of one net may be giving opposite values, read off their pins. */
  private static boolean mayFight(Netlist netlist, Simulator at) {
    for (int resolver : netlist.resolvers()) {
      int[] cells =
          Arrays.stream(netlist.inputsOf(resolver))
              .map(netlist::driver)
              .filter(c -> c >= 0)
              .toArray();
      if (cells.length == 2
          && at.value(netlist.input(cells[0], Netlist.PIN_ENABLE)) != Logic.ZERO
          && at.value(netlist.input(cells[1], Netlist.PIN_ENABLE)) != Logic.ZERO) {
        byte data = at.value(netlist.input(cells[0], Netlist.PIN_DATA));
        if (data > Logic.ONE || data != at.value(netlist.input(cells[1], Netlist.PIN_DATA))) {
          return true;
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void contentionIsFoundExactlyWhereItCanHappen(boolean clocked) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int seed = 0; seed < 120; seed++) {
      Netlist circuit = RandomBuses.of(seed, clocked, -1);
      Verdict verdict = verify(circuit, new Reference.NoContention()).verdict();
      assertThat(verdict == Verdict.FAIL)
          .as("seed %d", seed)
          .isEqualTo(reaches(circuit, circuit, (a, b) -> mayFight(circuit, a)));
      counts.merge(verdict, 1, Integer::sum);
    }
    assertThat(counts.get(Verdict.PASS)).isGreaterThan(15);
    assertThat(counts.get(Verdict.FAIL)).isGreaterThan(15);
    assertThat(counts).doesNotContainKey(Verdict.UNDECIDED);
  }

  @Test
  void aFlatCopyBehavesAsItsOriginal() {
    for (int seed = 0; seed < 40; seed++) {
      Netlist circuit = RandomBuses.of(seed, true, -1);
      Netlist copy = FlatCopy.of(circuit).builder().build();
      assertThat(reaches(circuit, copy, (a, b) -> !Arrays.equals(a.outputs(), b.outputs())))
          .isFalse();
    }
  }
}
