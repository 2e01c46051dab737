package org.gatelab.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/** Seeded random circuits, with one-bit inputs {@code i0...} and outputs {@code o0...}. */
public final class RandomCircuits {
  private static final CellType[] GATES =
      Arrays.stream(CellType.values()).filter(CellType::isLogic).toArray(CellType[]::new);

  /** Every type of gate that takes several inputs. */
  public static final List<CellType> WIDE_GATES =
      Arrays.stream(GATES).filter(type -> !type.isUnary()).toList();

  /** Every type of gate that takes one input. */
  public static final List<CellType> UNARY_GATES =
      Arrays.stream(GATES).filter(CellType::isUnary).toList();

  private RandomCircuits() {}

  /** Loop-free gates with delays from {@code shortest} to {@code longest}. */
  public static Netlist combinational(long seed, int inputs, int gates, int shortest, int longest) {
    return clocked(seed, inputs, gates, 0, shortest, longest);
  }

  /** The same with flip-flops, all on the rising edge of a last input {@code clk}. */
  public static Netlist clocked(
      long seed, int inputs, int gates, int flipFlops, int shortest, int longest) {
    Random random = new Random(seed);
    ModuleBuilder builder = new ModuleBuilder("random" + seed);
    List<Integer> nets = new ArrayList<>();
    for (int i = 0; i < inputs; i++) {
      nets.add(builder.input("i" + i, Position.NONE));
    }
    int clock = flipFlops == 0 ? Netlist.ZERO : builder.input("clk", Position.NONE);
    for (int i = 0; i < flipFlops; i++) {
      nets.add(builder.net("q" + i));
    }
    for (int i = 0; i < gates; i++) {
      CellType type = GATES[random.nextInt(GATES.length)];
      int[] in = new int[type.isUnary() ? 1 : 2 + random.nextInt(4) / 3];
      Arrays.setAll(in, pin -> recent(nets, random));
      nets.add(builder.net("n" + i));
      int delay = random.nextInt(shortest, longest + 1);
      builder.gate(type, builder.net("n" + i), in, CellOptions.GATE.withDelay(delay));
    }
    for (int i = 0; i < flipFlops; i++) {
      CellOptions options = CellOptions.FLIP_FLOP.withInit(Logic.of(random.nextBoolean()));
      builder.flipFlop(
          builder.net("q" + i),
          recent(nets, random),
          clock,
          Netlist.ZERO,
          Netlist.ZERO,
          false,
          options);
    }
    for (int i = 0; i < 1 + gates / 6; i++) {
      int source = i == 0 ? nets.get(nets.size() - 1) : recent(nets, random);
      builder.wire(builder.output("o" + i, Position.NONE), source, Position.NONE);
    }
    return builder.build();
  }

  /** A net, more likely a late one, so that circuits get deep. */
  private static int recent(List<Integer> nets, Random random) {
    return nets.get(Math.max(random.nextInt(nets.size()), random.nextInt(nets.size())));
  }

  /** A row of inputs in which about {@code unknown} of the bits are X. */
  public static byte[] row(Random random, int bits, double unknown) {
    byte[] row = new byte[bits];
    for (int i = 0; i < bits; i++) {
      row[i] = random.nextDouble() < unknown ? Logic.X : Logic.of(random.nextBoolean());
    }
    return row;
  }
}
