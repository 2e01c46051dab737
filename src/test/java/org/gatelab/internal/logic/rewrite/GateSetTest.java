package org.gatelab.internal.logic.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Cost;
import org.gatelab.internal.structure.Structure;
import org.gatelab.internal.testing.NaiveLogic;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GateSetTest {
  private static Netlist single(CellType type, int inputs) {
    ModuleBuilder builder = new ModuleBuilder("one");
    int[] in = builder.input("a", inputs - 1, 0, Position.NONE);
    builder.gate(type, builder.output("y", Position.NONE), in);
    return builder.build();
  }

  static Stream<GateSet> gateSets() {
    return Stream.concat(
            Stream.of(Optional.<Basis>empty()), Stream.of(Basis.values()).map(Optional::of))
        .flatMap(
            basis ->
                Stream.of(OptionalInt.empty(), OptionalInt.of(2), OptionalInt.of(3))
                    .map(limit -> new GateSet(basis, limit)));
  }

  private static void assertRewritten(Netlist old, GateSet gates) {
    Netlist rewritten = gates.apply(old);
    for (int cell = 0; cell < rewritten.cellCount(); cell++) {
      assertThat(gates.has(rewritten.type(cell))).isTrue();
      assertThat(rewritten.fanIn(cell)).isLessThanOrEqualTo(gates.widest());
    }
    for (int word = 0; word < 1 << old.inputBits(); word++) {
      byte[] row = Logic.word(word, old.inputBits());
      assertThat(NaiveLogic.outputs(rewritten, row)).isEqualTo(NaiveLogic.outputs(old, row));
    }
  }

  @ParameterizedTest
  @MethodSource("gateSets")
  void everyGateKeepsItsFunction(GateSet gates) {
    for (CellType type : Stream.of(CellType.values()).filter(CellType::isLogic).toList()) {
      for (int inputs = 1; inputs <= (type.isUnary() ? 1 : 6); inputs++) {
        assertRewritten(single(type, inputs), gates);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("gateSets")
  void clocksSetsAndResetsKeepTheirTiming(GateSet gates) {
    Netlist old =
        Sketches.of(
            "a b c d",
            "q tick clear",
            "n = NOT a",
            "both = AND n b c",
            "tick = XOR both d c",
            "clear = NOR both a d",
            "q = DFF 1 tick clear");
    Simulator before = new Simulator(old);
    Simulator after = new Simulator(gates.apply(old));
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      byte[] row = RandomCircuits.row(random, old.inputBits(), 0);
      RowFigures expected = before.run(row);
      RowFigures actual = after.run(row);
      assertThat(after.outputs()).isEqualTo(before.outputs());
      assertThat(actual.steps()).isEqualTo(expected.steps());
      assertThat(actual.glitches()).isEqualTo(expected.glitches());
    }
  }

  @ParameterizedTest
  @MethodSource("gateSets")
  void randomCircuitsKeepTheirFunction(GateSet gates) {
    for (int seed = 0; seed < 20; seed++) {
      assertRewritten(RandomCircuits.combinational(seed, 4, 30, 0, 2), gates);
    }
  }

  @ParameterizedTest
  @EnumSource(Basis.class)
  void clockedCircuitsKeepTheirSequence(Basis basis) {
    for (int seed = 0; seed < 20; seed++) {
      Netlist old = RandomCircuits.clocked(seed, 3, 30, 4, 1, 2);
      Simulator before = new Simulator(old);
      Simulator after = new Simulator(GateSet.of(basis).apply(old));
      Random random = new Random(seed);
      for (int i = 0; i < 30; i++) {
        byte[] row = RandomCircuits.row(random, 4, 0);
        row[3] = Logic.PULSE;
        before.run(row);
        after.run(row);
        assertThat(after.outputs()).isEqualTo(before.outputs());
      }
    }
  }

  @Test
  void xorCostsWhatTheTextbookSays() {
    Netlist xor = single(CellType.XOR, 2);
    assertThat(Cost.of(GateSet.of(Basis.AND_OR_NOT).apply(xor)).byType())
        .isEqualTo(Map.of(CellType.NOT, 2, CellType.AND, 2, CellType.OR, 1));
    assertThat(GateSet.of(Basis.NAND).apply(xor).cellCount()).isEqualTo(4);
    assertThat(GateSet.of(Basis.NOR).apply(xor).cellCount()).isEqualTo(5);
    assertThat(GateSet.of(Basis.XOR).apply(xor)).isSameAs(xor);
  }

  @Test
  void aWideGateBecomesTheSmallestAndShallowestTree() {
    Netlist tree =
        new GateSet(Optional.empty(), OptionalInt.of(3)).apply(single(CellType.NAND, 26));
    assertThat(tree.cellCount()).isEqualTo(13);
    assertThat(Structure.of(tree).depth()).isEqualTo(3);
  }

  @Test
  void aSumOfProductsBecomesTwoLevelsOfNandAndKeepsItsPorts() {
    ModuleBuilder builder = new ModuleBuilder("sop");
    int[] a = builder.input("a", 1, 4, Position.NONE);
    int y = builder.output("y", Position.NONE);
    builder.declaredOrder(new int[] {a[3], a[2], a[1], a[0]}, new int[] {y});
    builder.gate(
        CellType.OR,
        y,
        new int[] {builder.net("p"), builder.net("q")},
        CellOptions.GATE.withDelay(3).named("sum"));
    builder.gate(CellType.AND, builder.net("p"), a[0], a[1]);
    builder.gate(CellType.AND, builder.net("q"), a[2], a[3]);
    Netlist nands = GateSet.of(Basis.NAND).apply(builder.build());
    assertThat(nands.cellCount()).isEqualTo(3);
    assertThat(nands.inputs().get(0).declaration()).isEqualTo("a[1:4]");
    assertThat(nands.declaredInputOrder()).containsExactly(3, 2, 1, 0);
    assertThat(nands.delay(nands.driver(nands.outputNet(0)))).isEqualTo(3);
    assertThat(nands.cellName(nands.driver(nands.outputNet(0)))).isEqualTo("sum");
  }

  @ParameterizedTest
  @EnumSource(Basis.class)
  void aLatchKeepsItsInitAndItsMemory(Basis basis) {
    ModuleBuilder builder = new ModuleBuilder("latch");
    int set = builder.input("s", Position.NONE);
    int reset = builder.input("r", Position.NONE);
    int q = builder.output("q", Position.NONE);
    builder.gate(
        CellType.NOR,
        q,
        new int[] {reset, builder.net("qn")},
        CellOptions.GATE.withInit(Logic.ONE));
    builder.gate(CellType.NOR, builder.net("qn"), set, q);
    Simulator simulator = new Simulator(GateSet.of(basis).apply(builder.build()));
    StringBuilder seen = new StringBuilder();
    for (String row : List.of("00", "01", "00", "10", "00")) {
      simulator.run(Logic.parse(row));
      seen.append(Logic.text(simulator.outputs()));
    }
    assertThat(seen).hasToString("10011");
  }

  @Test
  void aLongChainOfInvertersAndALoopOfBuffersSurvive() {
    ModuleBuilder builder = new ModuleBuilder("chain");
    builder.input("n0", Position.NONE);
    builder.output("n50000", Position.NONE);
    for (int i = 50_000; i > 0; i--) {
      builder.gate(CellType.NOT, builder.net("n" + i), builder.net("n" + (i - 1)));
    }
    builder.gate(CellType.BUF, builder.net("loop"), builder.net("loop"));
    assertThat(GateSet.of(Basis.NOR).apply(builder.build()).cellCount()).isEqualTo(50_002);
  }
}
