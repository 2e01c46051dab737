package org.gatelab.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.testing.RandomCircuits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The event engine against the naive simulator, change for change, on seeded random circuits. */
class AgreementTest {
  private static final int INPUTS = 4;
  private static final int ROWS = 10;

  /** A cell on net names. Inputs are {@code i0...}, and the last one is the usual clock. */
  private record Sketch(
      CellType type, String out, List<String> in, boolean falling, CellOptions options) {}

  @ParameterizedTest
  @CsvSource({
    "INERTIAL, 1, 1, false", "INERTIAL, 1, 4, false", "INERTIAL, 0, 3, false",
    "TRANSPORT, 1, 4, false", "TRANSPORT, 0, 3, false", "INERTIAL, 0, 90, false",
    "INERTIAL, 1, 1, true", "INERTIAL, 0, 3, true", "TRANSPORT, 0, 3, true",
    "INERTIAL, 0, 0, false", "INERTIAL, 0, 1, true", "TRANSPORT, 0, 1, true"
  })
  void agreesWhateverTheOrderOrNesting(DelayModel model, int shortest, int longest, boolean loops) {
    int rested = 0;
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      List<Sketch> cells = sketch(random, shortest, longest, loops);
      Netlist flat = build(cells, 0);
      Collections.shuffle(cells, random);
      rested += compare(flat, build(cells, seed % 4), model, random);
    }
    assertThat(rested).as("rows that came to rest").isGreaterThan(50 * ROWS);
  }

  private static int compare(Netlist flat, Netlist rearranged, DelayModel model, Random random) {
    RaceRule raceRule = random.nextInt(3) == 0 ? RaceRule.REVERSED : RaceRule.USUAL;
    NaiveSimulator naive = new NaiveSimulator(flat, model, raceRule);
    Simulator simulator = new Simulator(rearranged, model, raceRule);
    Trace trace = new Trace(1 << 24);
    simulator.listen(trace);
    for (int row = 0; row < ROWS; row++) {
      byte[] inputs = RandomCircuits.row(random, INPUTS, 0.08);
      if (random.nextInt(3) > 0) {
        inputs[INPUTS - 1] = Logic.PULSE;
      }
      Optional<RowFigures> expected = naive.run(inputs);
      if (expected.isEmpty()) {
        assertThatThrownBy(() -> simulator.run(inputs)).isInstanceOf(OscillationException.class);
        return row;
      }
      assertThat(simulator.run(inputs)).isEqualTo(expected.get());
    }
    assertThat(byNet(changes(rearranged, trace))).isEqualTo(byNet(naive.changes));
    assertThat(simulator.races())
        .map(race -> rearranged.netName(rearranged.output(race.cell())))
        .containsExactlyInAnyOrderElementsOf(naive.raced);
    return ROWS;
  }

  private static List<String> changes(Netlist netlist, Trace trace) {
    List<String> changes = new ArrayList<>();
    List<Trace.Phase> phases = trace.phases();
    for (int p = 0; p < phases.size(); p++) {
      int end = p + 1 < phases.size() ? phases.get(p + 1).firstChange() : trace.size();
      for (int i = phases.get(p).firstChange(); i < end; i++) {
        long step = trace.time(i) - phases.get(p).time();
        changes.add(
            (p + 1)
                + " "
                + step
                + " "
                + netlist.netName(trace.net(i))
                + "="
                + Logic.symbol(trace.value(i)));
      }
    }
    return changes;
  }

  private static Map<String, List<String>> byNet(List<String> changes) {
    return changes.stream()
        .collect(
            Collectors.groupingBy(
                change -> change.substring(change.lastIndexOf(' '), change.indexOf('='))));
  }

  private static List<Sketch> sketch(Random random, int shortest, int longest, boolean loops) {
    int count = 6 + random.nextInt(20);
    List<Sketch> cells = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int known = loops && random.nextInt(4) == 0 ? count : i;
      CellType[] types =
          Arrays.stream(CellType.values())
              .filter(type -> type.isLogic() || !type.isGate())
              .toArray(CellType[]::new);
      CellType type = random.nextInt(8) == 0 ? CellType.DFF : types[random.nextInt(types.length)];
      CellOptions options = CellOptions.GATE.withDelay(random.nextInt(shortest, longest + 1));
      if (!type.isGate() || random.nextInt(6) == 0) {
        options = options.withInit((byte) random.nextInt(3));
      }
      List<String> in =
          type.isGate()
              ? Stream.generate(() -> pick(random, known))
                  .limit(type.isUnary() ? 1 : 1 + random.nextInt(3))
                  .toList()
              : List.of(
                  pick(random, count),
                  random.nextInt(3) == 0 ? pick(random, known) : "i" + (INPUTS - 1),
                  random.nextInt(3) == 0 ? pick(random, known) : "0",
                  random.nextInt(5) == 0 ? pick(random, known) : "0");
      cells.add(new Sketch(type, "n" + i, in, random.nextInt(4) == 0, options));
    }
    return cells;
  }

  private static String pick(Random random, int cells) {
    int choice = random.nextInt(INPUTS + cells);
    if (random.nextInt(25) == 0) {
      return Integer.toString(choice % 2);
    }
    return choice < INPUTS ? "i" + choice : "n" + (choice - INPUTS);
  }

  private static Netlist build(List<Sketch> cells, int nesting) {
    return new Design(define(cells, nesting, false)).lower(new Diagnostics());
  }

  /** Puts half of the cells into a part, {@code nesting} times over. A part has a port per net. */
  private static DesignModule define(List<Sketch> cells, int nesting, boolean part) {
    ModuleBuilder builder = new ModuleBuilder("m" + nesting);
    List<String> driven = cells.stream().map(Sketch::out).toList();
    Stream<String> inputs =
        part
            ? cells.stream()
                .flatMap(cell -> cell.in().stream())
                .filter(net -> net.length() > 1 && !driven.contains(net))
                .distinct()
            : IntStream.range(0, INPUTS).mapToObj(i -> "i" + i);
    inputs.forEach(net -> builder.input(net, Position.NONE));
    driven.stream()
        .filter(net -> part || net.hashCode() % 3 == 0)
        .forEach(net -> builder.output(net, Position.NONE));
    ToIntFunction<String> number =
        net -> net.length() == 1 ? Integer.parseInt(net) : builder.net(net);
    int inside = nesting == 0 ? 0 : cells.size() / 2;
    if (inside > 0) {
      DesignModule inner = define(cells.subList(0, inside), nesting - 1, true);
      int[] in = Port.bitNames(inner.inputs()).stream().mapToInt(number).toArray();
      int[] out = Port.bitNames(inner.outputs()).stream().mapToInt(number).toArray();
      builder.part("p", inner, in, out, Position.NONE);
    }
    for (Sketch cell : cells.subList(inside, cells.size())) {
      int[] in = cell.in().stream().mapToInt(number).toArray();
      if (cell.type().isGate()) {
        builder.gate(cell.type(), builder.net(cell.out()), in, cell.options());
      } else {
        builder.flipFlop(
            builder.net(cell.out()), in[0], in[1], in[2], in[3], cell.falling(), cell.options());
      }
    }
    return builder.define();
  }
}
