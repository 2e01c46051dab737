package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.CircuitBuilder;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * The gates of one statement, before they enter the circuit. A <em>value</em> is a net, or the
 * complement of the number of a planned gate. Constants are folded only where that changes no
 * result, not for X either, and gates whose results are cut off are never built.
 */
final class GatePlan {
  private static final int UNUSED = -1;

  private record Gate(CellType type, List<Integer> in) {}

  private final CircuitBuilder builder;
  private final Position at;

  /** Each gate comes after those that it reads. */
  private final List<Gate> gates = new ArrayList<>();

  private final Map<Gate, Integer> numbers = new HashMap<>();

  GatePlan(CircuitBuilder builder, Position at) {
    this.builder = builder;
    this.at = at;
  }

  static boolean isConstant(int value) {
    return value == Netlist.ZERO || value == Netlist.ONE;
  }

  /** A gate of any type but NOT and BUF. */
  int gate(CellType type, int... in) {
    CellType base = type.base();
    int neutral = base == CellType.AND ? Netlist.ONE : Netlist.ZERO;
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
      return plan(inverted ? complement(base) : base, kept);
    }
    int only = kept.isEmpty() ? neutral : kept.get(0);
    return inverted ? not(only) : only;
  }

  /** The complement, which joins the gate before it: {@code ~(a & b)} is one NAND. */
  int not(int value) {
    if (value >= 0) {
      return isConstant(value) ? value ^ 1 : plan(CellType.NOT, List.of(value));
    }
    Gate gate = gates.get(~value);
    return gate.type() == CellType.NOT
        ? gate.in().get(0)
        : plan(complement(gate.type()), gate.in());
  }

  /**
   * {@code select ? a : b}. The third product makes it give their common value when the select is X
   * or changes, as Verilog does.
   */
  int choose(int select, int a, int b) {
    if (isConstant(select) || a == b) {
      return select == Netlist.ONE ? a : b;
    }
    if (a == Netlist.ONE || b == Netlist.ONE) {
      return a == Netlist.ONE ? gate(CellType.OR, select, b) : gate(CellType.OR, not(select), a);
    }
    return gate(
        CellType.OR,
        gate(CellType.AND, select, a),
        gate(CellType.AND, not(select), b),
        gate(CellType.AND, a, b));
  }

  private static CellType complement(CellType type) {
    return switch (type) {
      case AND -> CellType.NAND;
      case OR -> CellType.NOR;
      case XOR -> CellType.XNOR;
      default -> type.base();
    };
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
  int[] nets(int[] values, String stem, int delay) {
    if (gates.isEmpty()) {
      return values;
    }
    int[] netOf = unused();
    build(values, netOf, stem, delay);
    return resolve(Arrays.stream(values), netOf);
  }

  /** Drives nets with values, through gates that all have the same delay. */
  void drive(int[] targets, int[] values, int delay) {
    int[] netOf = unused();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 && netOf[~values[i]] == UNUSED) {
        netOf[~values[i]] = targets[i];
      }
    }
    build(values, netOf, builder.netName(targets[0]), delay);
    int[] sources = resolve(Arrays.stream(values), netOf);
    for (int i = 0; i < values.length; i++) {
      // An output that names an input is that input already.
      if (sources[i] != targets[i] || (values[i] >= 0 && !builder.isInput(targets[i]))) {
        builder.wire(targets[i], sources[i], at);
      }
    }
  }

  /** Drives each net through a last gate of its own that has all of the delay. */
  void driveDelayed(int[] targets, int[] values, int delay) {
    List<Gate> last =
        Arrays.stream(values)
            .mapToObj(
                value -> value < 0 ? gates.get(~value) : new Gate(CellType.BUF, List.of(value)))
            .toList();
    int[] netOf = unused();
    int[] read = last.stream().flatMapToInt(GatePlan::inputs).toArray();
    build(read, netOf, builder.netName(targets[0]), 0);
    for (int i = 0; i < targets.length; i++) {
      add(last.get(i), targets[i], netOf, delay);
    }
  }

  private int[] unused() {
    int[] netOf = new int[gates.size()];
    Arrays.fill(netOf, UNUSED);
    return netOf;
  }

  private void build(int[] values, int[] netOf, String stem, int delay) {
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
      add(gates.get(g), netOf[g], netOf, delay);
    }
  }

  private void add(Gate gate, int out, int[] netOf, int delay) {
    builder.gate(
        gate.type(), out, resolve(inputs(gate), netOf), new CellOptions("", delay, Logic.X, at));
  }

  private static IntStream inputs(Gate gate) {
    return gate.in().stream().mapToInt(Integer::intValue);
  }

  private static int[] resolve(IntStream values, int[] netOf) {
    return values.map(value -> value < 0 ? netOf[~value] : value).toArray();
  }
}
