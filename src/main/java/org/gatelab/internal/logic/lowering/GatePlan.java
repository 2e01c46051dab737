package org.gatelab.internal.logic.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * The gates of one statement or cell, before they enter the circuit. A <em>value</em> is a net, or
 * the complement of the number of a planned gate. Constants are folded only where that changes no
 * result, not for X either, and gates whose results are cut off are never built.
 */
public final class GatePlan {
  /** For gates that have no value at power-up. */
  public static final IntFunction<Byte> NO_INIT = net -> Logic.X;

  private static final int UNUSED = -1;

  private record Gate(CellType type, List<Integer> in) {}

  private final ModuleBuilder builder;
  private final Position at;
  private final @Nullable IntUnaryOperator sharedInverters;

  /** Each gate comes after those that it reads. */
  private final List<Gate> gates = new ArrayList<>();

  private final Map<Gate, Integer> numbers = new HashMap<>();

  /** A plan that has inverters of its own. */
  public GatePlan(ModuleBuilder builder, Position at) {
    this(builder, at, null);
  }

  /** A plan that asks {@code sharedInverters} for the complement of a net. */
  public GatePlan(ModuleBuilder builder, Position at, @Nullable IntUnaryOperator sharedInverters) {
    this.builder = builder;
    this.at = at;
    this.sharedInverters = sharedInverters;
  }

  /** Whether a value is 0 or 1. */
  public static boolean isConstant(int value) {
    return value == Netlist.ZERO || value == Netlist.ONE;
  }

  /** A gate of any type but NOT and BUF. */
  public int gate(CellType type, int... in) {
    CellType base = type.base();
    int neutral =
        switch (type) {
          case AND, NAND -> Netlist.ONE;
          case OR, NOR, XOR, XNOR -> Netlist.ZERO;
          case NOT, BUF, DFF, TRIBUF, RESOLVER, MEMORY ->
              throw new IllegalArgumentException(type + " combines no inputs");
        };
    boolean inverted = type.inverts();
    List<Integer> kept = new ArrayList<>(in.length);
    for (int value : in) {
      if (!isConstant(value)) {
        kept.add(value);
      } else if (base == CellType.XOR) {
        inverted ^= value == Netlist.ONE;
      } else if (value != neutral) {
        return inverted ? neutral : value;
      }
    }
    if (kept.size() > 1) {
      return plan(inverted ? base.complement() : base, kept);
    }
    int only = kept.isEmpty() ? neutral : kept.get(0);
    return inverted ? not(only) : only;
  }

  /** The complement, which joins the gate before it: {@code ~(a & b)} is one NAND. */
  public int not(int value) {
    if (isConstant(value)) {
      return value ^ 1;
    }
    if (value >= 0) {
      return sharedInverters == null
          ? plan(CellType.NOT, List.of(value))
          : sharedInverters.applyAsInt(value);
    }
    Gate gate = gates.get(~value);
    return gate.type() == CellType.NOT
        ? gate.in().get(0)
        : plan(gate.type().complement(), gate.in());
  }

  /**
   * The nets whose levels follow from a value being 1, each with its constant. For {@code a & ~b}
   * these are a, which is 1, and b, which is 0.
   */
  public Map<Integer, Integer> impliedBy(int value) {
    Map<Integer, Integer> levels = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(value));
    levels.put(value, Netlist.ONE);
    while (!open.isEmpty()) {
      int known = open.pop();
      if (known >= 0) {
        continue;
      }
      Gate gate = gates.get(~known);
      int level = Objects.requireNonNull(levels.get(known)) ^ (gate.type().inverts() ? 1 : 0);
      CellType decidingAll = level == Netlist.ONE ? CellType.AND : CellType.OR;
      if (gate.type().isUnary() || gate.type().base() == decidingAll) {
        gate.in().stream().filter(in -> levels.putIfAbsent(in, level) == null).forEach(open::push);
      }
    }
    levels.keySet().removeIf(key -> key <= Netlist.ONE);
    return levels;
  }

  private int plan(CellType type, List<Integer> in) {
    return numbers.computeIfAbsent(
        new Gate(type, in),
        gate -> {
          Limit.GATES.check(gates.size() + 1L, at);
          gates.add(gate);
          return -gates.size();
        });
  }

  /** Builds the gates behind some values, and gives their nets. New nets are named after a stem. */
  public int[] nets(int[] values, String stem, int delay) {
    if (gates.isEmpty()) {
      return values;
    }
    int[] netOf = unused();
    build(values, netOf, stem, delay, NO_INIT);
    return resolve(Arrays.stream(values), netOf);
  }

  /**
   * Drives nets with values, through gates that all have the same delay.
   *
   * @param inits gives the value at power-up of the gate that drives a net
   */
  public void drive(int[] targets, int[] values, int delay, IntFunction<Byte> inits) {
    int[] netOf = unused();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 && netOf[~values[i]] == UNUSED) {
        netOf[~values[i]] = targets[i];
      }
    }
    build(values, netOf, builder.netName(targets[0]), delay, inits);
    int[] sources = resolve(Arrays.stream(values), netOf);
    for (int i = 0; i < values.length; i++) {
      // An output that names an input is that input already.
      if (sources[i] != targets[i] || (values[i] >= 0 && !builder.isInput(targets[i]))) {
        builder.wire(targets[i], sources[i], at);
      }
    }
  }

  /** Drives each net through a last gate of its own that has all of the delay. */
  public void driveDelayed(int[] targets, int[] values, int delay, IntFunction<Byte> inits) {
    List<Gate> last =
        Arrays.stream(values)
            .mapToObj(
                value -> value < 0 ? gates.get(~value) : new Gate(CellType.BUF, List.of(value)))
            .toList();
    int[] netOf = unused();
    int[] read = last.stream().flatMapToInt(GatePlan::inputs).toArray();
    build(read, netOf, builder.netName(targets[0]), 0, NO_INIT);
    for (int i = 0; i < targets.length; i++) {
      add(last.get(i), targets[i], netOf, delay, inits.apply(targets[i]));
    }
  }

  private int[] unused() {
    int[] netOf = new int[gates.size()];
    Arrays.fill(netOf, UNUSED);
    return netOf;
  }

  private void build(int[] values, int[] netOf, String stem, int delay, IntFunction<Byte> inits) {
    BitSet needed = new BitSet();
    Arrays.stream(values).filter(value -> value < 0).forEach(value -> needed.set(~value));
    for (int g = needed.length() - 1; g >= 0; g = needed.previousSetBit(g - 1)) {
      inputs(gates.get(g)).filter(value -> value < 0).forEach(value -> needed.set(~value));
    }
    int count = 0;
    for (int g = needed.nextSetBit(0); g >= 0; g = needed.nextSetBit(g + 1)) {
      if (netOf[g] == UNUSED) {
        netOf[g] = builder.freshNet(stem + "$" + ++count, at);
      }
      add(gates.get(g), netOf[g], netOf, delay, inits.apply(netOf[g]));
    }
  }

  private void add(Gate gate, int out, int[] netOf, int delay, byte init) {
    builder.gate(
        gate.type(), out, resolve(inputs(gate), netOf), new CellOptions("", delay, init, at));
  }

  private static IntStream inputs(Gate gate) {
    return gate.in().stream().mapToInt(Integer::intValue);
  }

  private static int[] resolve(IntStream values, int[] netOf) {
    return values.map(value -> value < 0 ? netOf[~value] : value).toArray();
  }
}
