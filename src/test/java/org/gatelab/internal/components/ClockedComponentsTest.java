package org.gatelab.internal.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.components.Rig.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.RowFigures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each component with state against a small model, with every set of its optional inputs. */
class ClockedComponentsTest {
  private static final int ROWS = 150;

  /** Inputs that would keep a component from doing much if they were 1 half of the time. */
  private static final Set<String> SELDOM = Set.of("reset", "rst", "set", "load");

  /** The value after the clock's edge, or the outputs, for a present value and the inputs. */
  private interface Rule<T> {
    T apply(long q, Map<String, Long> in);
  }

  private static void check(
      ComponentRequest whole, long init, Rule<Long> next, Rule<Map<String, Long>> outputs) {
    long mask = -1L >>> (Long.SIZE - whole.bits());
    for (ComponentRequest request : Rig.variants(whole)) {
      for (int delay : new int[] {0, 1}) {
        Rig rig = new Rig(request, delay, DelayModel.INERTIAL);
        Random random = new Random(rig.netlist.inputBits());
        long q = init;
        for (int n = 0; n < ROWS; n++) {
          Map<String, Long> in = new HashMap<>();
          Stream.of("reset", "rst", "set", "load", "down", "d").forEach(name -> in.put(name, 0L));
          in.put("en", 1L);
          for (Port port : rig.netlist.inputs()) {
            long word = random.nextLong() >>> (Long.SIZE - port.width());
            in.put(port.name(), SELDOM.contains(port.name()) && random.nextInt(6) > 0 ? 0 : word);
          }
          // The clock rests first, so that only reset and set may have acted.
          in.put("clk", 0L);
          rig.run(in);
          boolean cleared = in.get("reset") + in.get("rst") > 0;
          q = cleared ? 0 : in.get("set") == 1 ? 1 : q;
          rig.expect(outputs.apply(q, in), in);
          in.remove("clk");
          rig.run(in);
          q = cleared || in.get("set") == 1 ? q : next.apply(q, in) & mask;
          rig.expect(outputs.apply(q, in), in);
        }
        assertThat(rig.hasRaced()).isFalse();
      }
    }
  }

  private static void checkFlipFlop(Component kind, Rule<Long> next) {
    for (long init = 0; init <= 1; init++) {
      check(
          request(kind, "init", init),
          init,
          (q, in) -> in.get("en") == 1 ? next.apply(q, in) : q,
          (q, in) -> Map.of("q", q, "qn", 1 - q));
    }
  }

  @Test
  void flipFlopsFollowTheirTables() {
    checkFlipFlop(
        Component.JK,
        (q, in) -> List.of(q, 0L, 1L, 1 - q).get((int) (2 * in.get("j") + in.get("k"))));
    checkFlipFlop(Component.T, (q, in) -> in.get("t") == 1 ? 1 - q : q);
    checkFlipFlop(
        Component.SR, (q, in) -> List.of(q, 0L, 1L, 1L).get((int) (2 * in.get("s") + in.get("r"))));
  }

  @ParameterizedTest
  @CsvSource({"JK, j, 1", "JK, k, 0", "SR, s, 1", "SR, r, 0"})
  void aFlipFlopThatPowersUpUnknownCanBeGivenAValue(Component kind, String input, long q) {
    Rig rig = new Rig(request(kind, "init", "x").connecting(name -> false));
    rig.run(Map.of());
    assertThat(rig.bits("q")).isEqualTo("x");
    rig.run(Map.of(input, 1L));
    assertThat(rig.get("q")).isEqualTo(q);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 6", "32, 4000000000"})
  void registersAndShiftRegisters(int bits, long init) {
    Rule<Map<String, Long>> shown = (q, in) -> Map.of("q", q);
    check(
        request(Component.REGISTER, "bits", bits, "init", init),
        init,
        (q, in) -> in.get("en") == 1 ? in.get("d") : q,
        shown);
    for (String direction : List.of("left", "right")) {
      check(
          request(Component.SHIFT_REGISTER, "bits", bits, "init", init, "direction", direction),
          init,
          (q, in) -> {
            long sin = in.get("sin");
            long moved = direction.equals("left") ? 2 * q + sin : q / 2 + (sin << (bits - 1));
            return in.get("load") == 1 ? in.get("d") : in.get("en") == 1 ? moved : q;
          },
          shown);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 0",
    "2, 3, 1",
    "3, 8, 5",
    "3, 2, 0",
    "3, 5, 7",
    "4, 10, 0",
    "32, 4294967296, 4294967295"
  })
  void counters(int bits, long modulus, long init) {
    Rule<Boolean> carry =
        (q, in) -> in.get("en") == 1 && q == (in.get("down") == 1 ? 0 : modulus - 1);
    check(
        request(Component.COUNTER, "bits", bits, "modulus", modulus, "init", init),
        init,
        (q, in) -> {
          if (in.get("load") == 1) {
            return in.get("d");
          } else if (carry.apply(q, in)) {
            return in.get("down") * (modulus - 1);
          }
          return q + in.get("en") * (1 - 2 * in.get("down"));
        },
        (q, in) -> Map.of("q", q, "carry", carry.apply(q, in) ? 1L : 0L));
  }

  @ParameterizedTest
  @EnumSource(names = {"PIPELINE", "PIPELINE_RIPPLE", "DIRECT_MINTERM", "DIRECT_REFLECTED"})
  void grayGeneratorsStartAtTheirCodeWord(Component kind) {
    // The code word of 9 is 1101.
    check(
        request(kind, "bits", 4, "init", "0b1101"),
        9,
        (count, in) -> count + 1,
        (count, in) -> Map.of("g", count ^ count >> 1));
  }

  @ParameterizedTest
  @CsvSource({"T, q", "COUNTER, q", "PIPELINE_RIPPLE, g", "DIRECT_REFLECTED, g"})
  void onlyTheChosenEdgeActs(Component kind, String output) {
    for (String edge : List.of("rising", "falling")) {
      ComponentRequest request =
          kind == Component.T
              ? request(kind, "edge", edge)
              : request(kind, "bits", 3, "edge", edge);
      Rig rig = new Rig(request.connecting(name -> false));
      rig.run(Map.of("clk", 0L, "t", 1L));
      for (long change = 1; change <= 12; change++) {
        rig.run(Map.of("clk", change % 2));
        long count = (edge.equals("rising") ? change + 1 : change) / 2 % (1 << request.bits());
        assertThat(rig.get(output)).isEqualTo(output.equals("g") ? count ^ count >> 1 : count);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7})
  void aLatchHoldsWithoutAGlitchEvenIfDataChangesAsItCloses(int delay) {
    for (DelayModel model : DelayModel.values()) {
      Rig rig = new Rig(request(Component.LATCH, "bits", 3, "init", 5), delay, model);
      Random random = new Random(delay);
      long q = 5;
      for (int n = 0; n < 400; n++) {
        long en = n == 0 ? 0 : random.nextInt(2);
        long d = random.nextInt(8);
        RowFigures figures = rig.run(Map.of("en", en, "d", d));
        long next = en == 1 ? d : q;
        assertThat(rig.get("q")).isEqualTo(next);
        assertThat(figures.glitches()).isZero();
        assertThat(figures.steps()).isEqualTo(next == q ? 0 : delay);
        q = next;
      }
    }
  }

  @Test
  void aLatchThatPowersUpUnknownTakesAValue() {
    Rig rig = new Rig(request(Component.LATCH, "bits", 2, "init", "x"));
    rig.run(Map.of("en", 0L, "d", 2L));
    assertThat(rig.bits("q")).isEqualTo("xx");
    rig.run(Map.of("en", 1L));
    rig.run(Map.of("en", 0L, "d", 1L));
    assertThat(rig.bits("q")).isEqualTo("10");
  }
}
