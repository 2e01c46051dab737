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
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.jspecify.annotations.Nullable;

/**
 * The gates of one statement or cell, before they enter the circuit. A <em>value</em> is a net, or
 * the complement of the number of a planned gate or of a component's output. Constants are folded
 * only where that changes no result, not for X either, and gates whose results are cut off are
 * never built.
 */
public final class GatePlan {
  /** For gates that have no value at power-up. */
  public static final IntFunction<Byte> NO_INIT = net -> Logic.X;

  private static final int UNUSED = -1;

  /** What a negative value stands for. */
  private sealed interface Node {}

  private record Gate(CellType type, List<Integer> in) implements Node {}

  /** It stands in {@link #nodes} once for each of its outputs, from {@code first} on. */
  private record Part(PlannedPart planned, int first, int outputs) implements Node {}

  /** Is shown gates and parts, each after those that it reads. */
  interface Visitor {
    void gate(int result, CellType type, int[] in, Position at);

    /** {@code results} has a value for each output bit, or the constant 0 where none is needed. */
    void part(int[] results, PlannedPart.Wiring wiring, Position at);
  }

  private final ModuleBuilder builder;
  private Position at;
  private final @Nullable IntUnaryOperator sharedInverters;

  /** Each node comes after those that it reads. */
  private final List<Node> nodes = new ArrayList<>();

  private final List<Position> positions = new ArrayList<>();
  private final Map<Object, Part> parts = new HashMap<>();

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

  /** Makes this the place in the file of whatever is planned from now on. */
  public void moveTo(Position place) {
    at = place;
  }

  /** The place that {@link #moveTo} gave last. */
  public Position position() {
    return at;
  }

  /** The number of planned gates and outputs of parts. */
  public int size() {
    return nodes.size();
  }

  /** The values of a component's outputs. Parts with equal keys are one. */
  public int[] part(Object key, int outputs, PlannedPart planned) {
    Part part = parts.get(key);
    if (part == null) {
      part = new Part(planned, nodes.size(), outputs);
      parts.put(key, part);
      for (int i = 0; i < outputs; i++) {
        append(part);
      }
    }
    return IntStream.range(part.first(), part.first() + outputs).map(node -> ~node).toArray();
  }

  /** Whether a part with this key is planned. */
  public boolean hasPart(Object key) {
    return parts.containsKey(key);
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
    if (!(nodes.get(~value) instanceof Gate gate)) {
      return plan(CellType.NOT, List.of(value));
    }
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
      if (known >= 0 || !(nodes.get(~known) instanceof Gate gate)) {
        continue;
      }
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
    return numbers.computeIfAbsent(new Gate(type, in), this::append);
  }

  private int append(Node node) {
    Limit.GATES.check(nodes.size() + 1L, at);
    nodes.add(node);
    positions.add(at);
    return -nodes.size();
  }

  /** Builds the gates behind some values, and gives their nets. New nets are named after a stem. */
  public int[] nets(int[] values, String stem, int delay) {
    if (nodes.isEmpty()) {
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
                value ->
                    value < 0 && nodes.get(~value) instanceof Gate gate
                        ? gate
                        : new Gate(CellType.BUF, List.of(value)))
            .toList();
    int[] netOf = unused();
    int[] read = last.stream().flatMapToInt(GatePlan::inputs).toArray();
    build(read, netOf, builder.netName(targets[0]), 0, NO_INIT);
    for (int i = 0; i < targets.length; i++) {
      CellOptions options = new CellOptions("", delay, inits.apply(targets[i]), at);
      builder.gate(last.get(i).type(), targets[i], resolve(inputs(last.get(i)), netOf), options);
    }
  }

  private int[] unused() {
    int[] netOf = new int[nodes.size()];
    Arrays.fill(netOf, UNUSED);
    return netOf;
  }

  /** Shows the gates and parts behind some values. The gates inside the parts have this delay. */
  void visit(int[] values, int delay, Visitor visitor) {
    BitSet needed = new BitSet();
    Map<Integer, PlannedPart.Wiring> wirings = new HashMap<>();
    mark(Arrays.stream(values), needed);
    for (int n = needed.length() - 1; n >= 0; n = needed.previousSetBit(n - 1)) {
      if (nodes.get(n) instanceof Part part) {
        PlannedPart.Wiring wiring = part.planned().wire(needed.get(part.first(), n + 1), delay);
        mark(Arrays.stream(wiring.inputs()), needed);
        wirings.put(part.first(), wiring);
        n = part.first();
      } else {
        mark(inputs((Gate) nodes.get(n)), needed);
      }
    }
    for (int n = needed.nextSetBit(0); n >= 0; n = needed.nextSetBit(n + 1)) {
      if (nodes.get(n) instanceof Part part) {
        PlannedPart.Wiring wiring = Objects.requireNonNull(wirings.get(part.first()));
        int[] results =
            Arrays.stream(wiring.outputs())
                .map(i -> needed.get(part.first() + i) ? ~(part.first() + i) : Netlist.ZERO)
                .toArray();
        visitor.part(results, wiring, positions.get(n));
        n = part.first() + part.outputs() - 1;
      } else if (nodes.get(n) instanceof Gate gate) {
        visitor.gate(~n, gate.type(), inputs(gate).toArray(), positions.get(n));
      }
    }
  }

  /** Whether any of these values depends on a net. */
  public boolean reads(int[] values, int net) {
    IntList read = new IntList();
    read.addAll(values);
    visit(
        values,
        0,
        new Visitor() {
          @Override
          public void gate(int result, CellType type, int[] in, Position place) {
            read.addAll(in);
          }

          @Override
          public void part(int[] results, PlannedPart.Wiring wiring, Position place) {
            read.addAll(wiring.inputs());
          }
        });
    return Arrays.stream(read.toArray()).anyMatch(value -> value == net);
  }

  private static void mark(IntStream values, BitSet needed) {
    values.filter(value -> value < 0).forEach(value -> needed.set(~value));
  }

  private void build(int[] values, int[] netOf, String stem, int delay, IntFunction<Byte> inits) {
    visit(
        values,
        delay,
        new Visitor() {
          private int count;

          @Override
          public void gate(int result, CellType type, int[] in, Position place) {
            if (netOf[~result] == UNUSED) {
              netOf[~result] = builder.freshNet(stem + "$" + ++count, place);
            }
            int out = netOf[~result];
            CellOptions options = new CellOptions("", delay, inits.apply(out), place);
            builder.gate(type, out, resolve(Arrays.stream(in), netOf), options);
          }

          @Override
          public void part(int[] results, PlannedPart.Wiring wiring, Position place) {
            addPart(results, wiring, netOf, place);
          }
        });
  }

  /** The part is named like {@code adder$1}, and a new net like {@code adder$1_sum[0]}. */
  private void addPart(int[] results, PlannedPart.Wiring wiring, int[] netOf, Position place) {
    DesignModule module = wiring.module();
    String name = builder.freshPartName(module.component().orElseThrow().kind());
    int[] out = new int[results.length];
    for (Port port : module.outputs()) {
      for (int i = 0; i < port.width(); i++) {
        int result = results[port.offset() + i];
        if (result < 0 && netOf[~result] == UNUSED) {
          netOf[~result] = builder.freshNet(name + "_" + port.bitName(i), place);
        }
        out[port.offset() + i] = result < 0 ? netOf[~result] : ModuleBuilder.OPEN;
      }
    }
    builder.part(name, module, resolve(Arrays.stream(wiring.inputs()), netOf), out, place);
  }

  private static IntStream inputs(Gate gate) {
    return gate.in().stream().mapToInt(Integer::intValue);
  }

  private static int[] resolve(IntStream values, int[] netOf) {
    return values.map(value -> value < 0 ? netOf[~value] : value).toArray();
  }
}
