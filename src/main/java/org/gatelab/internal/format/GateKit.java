package org.gatelab.internal.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.CircuitBuilder;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds a richer cell from gates, with helper nets named after its output. Use it only when all
 * the file's own nets exist, so that no helper takes the name of one.
 */
public final class GateKit {
  private final CircuitBuilder builder;
  private final Map<Integer, Integer> inverses = new HashMap<>();
  private final int delay;
  private Position at = Position.NONE;
  private int target;

  /** A kit whose gates have this delay. */
  public GateKit(CircuitBuilder builder, int delay) {
    this.builder = builder;
    this.delay = delay;
  }

  /** Starts on the cell that drives {@code out}. One of the {@code finish} methods ends it. */
  public void start(int out, Position position) {
    target = out;
    at = position;
  }

  /** The complement of a net. Each net gets one inverter, however many cells ask. */
  public int not(int net) {
    if (net <= Netlist.ONE) {
      return net ^ 1;
    }
    return inverses.computeIfAbsent(
        net, same -> add(builder.netName(net) + "_not", delay, CellType.NOT, net));
  }

  /** The output of a new helper gate. */
  public int gate(CellType type, int... in) {
    return helper(delay, type, in);
  }

  /** The two terms whose OR is {@code select ? high : low}. */
  public int[] choice(int select, int low, int high) {
    return new int[] {gate(CellType.AND, low, not(select)), gate(CellType.AND, high, select)};
  }

  /** Drives the output with a gate. */
  public void finish(CellType type, int... in) {
    builder.gate(type, target, in, options(delay, Logic.X));
  }

  /** Makes the output a second name of a net or a constant. */
  public void finishWire(int source) {
    builder.wire(target, source, at);
  }

  /** Drives the output with a flip-flop. */
  public void finishFlipFlop(int d, int clock, int reset, int set, boolean falling, byte init) {
    builder.flipFlop(target, d, clock, reset, set, falling, options(delay, init));
  }

  /**
   * Drives the output with a latch, in which reset wins over set. Only the last gate takes time, so
   * that the loop acts as one cell and no short pulse can circle in it.
   */
  public void finishLatch(int d, int enable, boolean activeHigh, int reset, int set, byte init) {
    int inverse = helper(0, CellType.NOT, enable);
    int load = helper(0, CellType.AND, d, activeHigh ? enable : inverse);
    int keep = helper(0, CellType.OR, d, activeHigh ? inverse : enable);
    int hold = helper(0, CellType.AND, target, keep);
    int[] terms = set == Netlist.ZERO ? new int[] {load, hold} : new int[] {load, hold, set};
    if (reset == Netlist.ZERO) {
      builder.gate(CellType.OR, target, terms, options(delay, init));
    } else {
      int[] zeros = {helper(0, CellType.NOR, terms), reset};
      builder.gate(CellType.NOR, target, zeros, options(delay, init));
    }
  }

  private int helper(int steps, CellType type, int... in) {
    String stem = builder.netName(target) + "_" + type.name().toLowerCase(Locale.ROOT);
    return add(stem, steps, type, in);
  }

  private int add(String stem, int steps, CellType type, int... in) {
    int net = builder.freshNet(stem, at);
    builder.gate(type, net, in, options(steps, Logic.X));
    return net;
  }

  private CellOptions options(int steps, byte init) {
    return new CellOptions("", steps, init, at);
  }
}
