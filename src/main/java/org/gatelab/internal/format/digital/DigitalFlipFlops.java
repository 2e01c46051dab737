package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.capture.BlockWords.port;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** The logic of Digital's flip-flops, registers and counters. */
final class DigitalFlipFlops {
  private final BlockLogic block;
  private final GatePlan gates;
  private final DigitalAttributes attributes;
  private final int bits;

  /** Whether the clock has a bubble. */
  private final boolean falling;

  DigitalFlipFlops(BlockLogic block, DigitalAttributes attributes) {
    this.block = block;
    this.attributes = attributes;
    gates = block.gates();
    bits = attributes.bits();
    falling = attributes.invertedInputs().contains("C");
  }

  /** While both inputs are 1, both outputs are 0. */
  void latch() {
    BlockLogic.State state = block.state(1, firstBit());
    state.force(block.bit("R"), new int[] {Netlist.ZERO});
    state.force(block.bit("S"), new int[] {Netlist.ONE});
    block.drive("Q", state.q());
    block.drive("~Q", gates.gate(CellType.NOR, state.q()[0], block.bit("S")));
  }

  void setReset() {
    oneBit(Component.SR, Map.of("s", block.word("S"), "r", block.word("R")));
  }

  void toggle() {
    boolean gated = attributes.flag(DigitalKey.WITH_ENABLE);
    oneBit(Component.T, Map.of("t", gated ? block.word("T") : new int[] {Netlist.ONE}));
  }

  void jk() {
    oneBit(Component.JK, Map.of("j", block.word("J"), "k", block.word("K")));
  }

  /** Set wins over Clr. */
  void jkWithSetAndClear() {
    int[] set = block.word("Set");
    int[] reset = {gates.gate(CellType.AND, block.bit("Clr"), gates.not(set[0]))};
    oneBit(
        Component.JK,
        Map.of("j", block.word("J"), "k", block.word("K"), "set", set, "reset", reset));
  }

  private void oneBit(Component kind, Map<String, int[]> inputs) {
    Map<String, int[]> outputs = clocked(kind, Map.of("init", firstBit()), inputs);
    block.drive("Q", port(outputs, "q"));
    block.drive("~Q", port(outputs, "qn"));
  }

  private BigInteger firstBit() {
    return attributes.number(DigitalKey.DEFAULT) > 0 ? BigInteger.ONE : BigInteger.ZERO;
  }

  void data() {
    Map<String, ?> parameters = Map.of("bits", bits, "init", attributes.word(DigitalKey.DEFAULT));
    driveBoth(port(clocked(Component.REGISTER, parameters, Map.of("d", block.word("D"))), "q"));
  }

  void dataWithSetAndClear() {
    BlockLogic.State state = block.state(bits, attributes.word(DigitalKey.DEFAULT));
    state.clocked(block.word("D"), block.bit("C"), falling);
    state.force(block.bit("Set"), BlockLogic.constant(BigInteger.ONE.negate(), bits));
    state.force(block.bit("Clr"), new int[bits]);
    driveBoth(state.q());
  }

  private void driveBoth(int[] q) {
    block.drive("Q", q);
    block.drive("~Q", Arrays.stream(q).map(gates::not).toArray());
  }

  void register() {
    Map<String, int[]> inputs = Map.of("d", block.word("D"), "en", block.word("en"));
    block.drive("Q", port(clocked(Component.REGISTER, Map.of("bits", bits), inputs), "q"));
  }

  /** It clears on the edge, which is a load of 0. */
  void counter() {
    count(Map.of("bits", bits), Map.of("en", block.word("en"), "load", block.word("clr")));
  }

  /** Clearing wins over loading. A highest value of 0 stands for all 1s. */
  void counterWithPreset() {
    Map<String, Object> parameters = new HashMap<>(Map.of("bits", bits));
    BigInteger highest = attributes.word(DigitalKey.MAX_VALUE);
    if (highest.signum() > 0) {
      parameters.put("modulus", highest.add(BigInteger.ONE));
    }
    int clear = block.bit("clr");
    count(
        parameters,
        Map.of(
            "en", block.word("en"),
            "down", block.word("dir"),
            "load", new int[] {gates.gate(CellType.OR, block.bit("ld"), clear)},
            "d", block.choose(clear, new int[bits], block.word("in"))));
  }

  private void count(Map<String, ?> parameters, Map<String, int[]> inputs) {
    Map<String, int[]> outputs = clocked(Component.COUNTER, parameters, inputs);
    block.drive("out", port(outputs, "q"));
    block.drive("ovf", port(outputs, "carry"));
  }

  /** A flip-flop without a clock, which starts active and lets go as soon as it can. */
  void powerUpPulse() {
    boolean activeLow = attributes.flag(DigitalKey.INVERTED_RESET);
    BlockLogic.State state = block.state(1, activeLow ? BigInteger.ZERO : BigInteger.ONE);
    state.force(Netlist.ONE, new int[] {Logic.of(activeLow)});
    block.drive("out", state.q());
  }

  /** A component whose clock is the pin C. */
  Map<String, int[]> clocked(Component kind, Map<String, ?> parameters, Map<String, int[]> inputs) {
    Map<String, Object> withEdge = new HashMap<>(parameters);
    withEdge.put("edge", falling ? "falling" : "rising");
    Map<String, int[]> withClock = new HashMap<>(inputs);
    withClock.put("clk", block.word("C"));
    return block.component(kind, withEdge, withClock);
  }
}
