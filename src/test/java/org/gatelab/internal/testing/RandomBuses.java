package org.gatelab.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * Seeded circuits with tri-state drivers, pulls, a bidirectional port, flip-flops and memories, and
 * without loops of gates. The same seed gives the same circuit, but for one changed choice.
 */
public final class RandomBuses {
  private static final Position AT = Position.NONE;
  private static final List<CellType> GATES =
      Arrays.stream(CellType.values()).filter(type -> type.isLogic() && !type.isUnary()).toList();

  private final Random random;
  private final int mutation;
  private final ModuleBuilder builder = new ModuleBuilder("random");
  private final List<Integer> nets = new ArrayList<>();
  private int choices;

  private RandomBuses(long seed, int mutation) {
    random = new Random(seed);
    this.mutation = mutation;
  }

  /**
   * A circuit whose inputs are a, b, the bidirectional io and, if it is clocked, clk.
   *
   * @param mutation the number of the choice that is made differently, or -1
   */
  public static Netlist of(long seed, boolean clocked, int mutation) {
    return new RandomBuses(seed, mutation).build(clocked);
  }

  private int choose(int among) {
    return (random.nextInt(1 << 20) + (choices++ == mutation ? 1 : 0)) % among;
  }

  private int any() {
    return nets.get(choose(nets.size()));
  }

  private int fresh() {
    return builder.freshNet("n", AT);
  }

  private Netlist build(boolean clocked) {
    nets.add(builder.input("a", AT));
    nets.add(builder.input("b", AT));
    int io = builder.inout("io", false, 0, 0, AT)[0];
    int clock = clocked ? builder.input("clk", AT) : Netlist.ZERO;
    int q = clocked ? fresh() : Netlist.ZERO;
    nets.add(q);
    share(io);
    for (int i = 0; i < 2; i++) {
      int out = fresh();
      builder.gate(GATES.get(choose(GATES.size())), out, any(), any());
      nets.add(out);
      share(fresh());
    }
    addMemory(clocked, clock);
    if (clocked) {
      builder.flipFlop(q, any(), clock, Netlist.ZERO, Netlist.ZERO, false, CellOptions.FLIP_FLOP);
    }
    builder.wire(builder.output("y", AT), nets.get(nets.size() - 1), AT);
    builder.wire(builder.output("w", AT), any(), AT);
    return builder.build();
  }

  private void share(int net) {
    for (int drivers = 1 + random.nextInt(2); drivers > 0; drivers--) {
      builder.gate(CellType.TRIBUF, net, any(), any());
    }
    int pull = choose(3);
    if (pull < 2) {
      builder.pull(net, (byte) pull, AT);
    }
    nets.add(net);
  }

  private void addMemory(boolean writable, int clock) {
    int addressBits = writable ? 1 : 2;
    MemoryImage data = new MemoryImage(addressBits);
    for (int address = 0; address < 1 << addressBits; address++) {
      int word = choose(5);
      data.set(address, word & 1, word == 4 ? 1 : 0);
    }
    Memory memory = new Memory(1, addressBits, writable, choose(4) == 0, 1, data);
    int[] in = writable ? new int[] {any(), any(), any(), clock} : new int[] {any(), any()};
    int out = fresh();
    builder.part(
        "m",
        memory.module(new ComponentSpec(memory.kind(), Map.of()), AT),
        in,
        new int[] {out},
        AT);
    nets.add(out);
  }
}
