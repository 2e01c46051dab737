package org.gatelab.internal.netlist;

import java.util.Arrays;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;

/**
 * A ROM or a RAM, which is stored as words and not built from gates. Reading needs no clock, and
 * takes {@code delay} steps. A RAM writes on the edge of its clock.
 *
 * <p>Its module has a {@link CellType#MEMORY} cell for each bit of {@code q}. A RAM's also has a
 * <em>write port</em>: flip-flops with delay 0 that catch {@code write}, {@code address} and {@code
 * d} at the edge, as in a synchronous SRAM. So edges, races and clock periods follow the rules of
 * any flip-flop. These cells belong to the memory, and count neither as gates nor as flip-flops.
 *
 * @param data its words at power-up, which must not be changed
 */
public record Memory(
    int bits, int addressBits, boolean writable, boolean fallingEdge, int delay, MemoryImage data) {

  /** The most bits in a word. */
  public static final int MAX_BITS = Long.SIZE;

  /** The most bits in an address: 16 M words. */
  public static final int MAX_ADDRESS_BITS = 24;

  /** The number of its words. */
  public int words() {
    return 1 << addressBits;
  }

  /** The number of bits that it stores. */
  public long size() {
    return (long) bits << addressBits;
  }

  /** Its name as a component. */
  public String kind() {
    return writable ? "ram" : "rom";
  }

  /**
   * The module for a part that is this memory. Its inputs are {@code address} and, in a RAM, {@code
   * d}, {@code write} and {@code clk}. Its output is {@code q}.
   */
  public DesignModule module(ComponentSpec component, Position at) {
    ModuleBuilder builder =
        new ModuleBuilder(kind() + "_" + words() + "x" + bits, at, new Diagnostics());
    builder.component(component);
    builder.memory = Optional.of(this);
    int[] address = builder.input("address", addressBits - 1, 0, at);
    int[] d = writable ? builder.input("d", bits - 1, 0, at) : new int[0];
    IntList shared = new IntList();
    shared.addAll(address);
    int[] caught = d;
    if (writable) {
      int write = builder.input("write", at);
      int clock = builder.input("clk", at);
      shared.addAll(catchAtEdge(builder, new int[] {write}, clock));
      shared.addAll(catchAtEdge(builder, address, clock));
      caught = catchAtEdge(builder, d, clock);
    }
    int[] q = builder.output("q", bits - 1, 0, at);
    for (int i = 0; i < bits; i++) {
      int[] pins = Arrays.copyOf(shared.toArray(), shared.size() + (writable ? 1 : 0));
      if (writable) {
        pins[shared.size()] = caught[i];
      }
      builder.add(CellType.MEMORY, q[i], pins, false, CellOptions.GATE.withDelay(delay).at(at));
    }
    return builder.define();
  }

  private int[] catchAtEdge(ModuleBuilder builder, int[] nets, int clock) {
    CellOptions options = CellOptions.FLIP_FLOP.withDelay(0).at(builder.position);
    int[] caught = new int[nets.length];
    for (int i = 0; i < nets.length; i++) {
      caught[i] = builder.net("last_" + builder.netName(nets[i]));
      builder.flipFlop(caught[i], nets[i], clock, Netlist.ZERO, Netlist.ZERO, fallingEdge, options);
    }
    return caught;
  }
}
