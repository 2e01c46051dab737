package org.gatelab.internal.netlist;

import java.util.stream.IntStream;

/**
 * One use of a {@link Memory} in a netlist. Nets are given from the most significant.
 *
 * @param scope the part, whose own cells are the write port and then those of {@code q}
 */
public record MemoryInstance(Memory memory, Scope scope) {
  /** The part's full name, such as {@code cpu.ram}. */
  public String name() {
    return scope.parent().map(Scope::prefix).orElse("") + scope.name();
  }

  /** The nets of the address that is read. */
  public int[] address() {
    return scope.inputs().get(0).nets();
  }

  /** The nets of the word that is read. */
  public int[] q() {
    return scope.outputs().get(0).nets();
  }

  /** The flip-flops that catch {@code write}, the address and {@code d}; none in a ROM. */
  public int[] writePort() {
    int first = scope.firstCell();
    return IntStream.range(first, first + scope.cellCount() - memory.bits()).toArray();
  }
}
