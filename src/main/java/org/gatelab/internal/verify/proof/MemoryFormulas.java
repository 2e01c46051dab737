package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;

/**
 * A memory expanded for the prover: a formula for each of its bits, a tree of multiplexers to read
 * them, and a decoder to write them. With X on a pin they give just what the event engine does.
 */
final class MemoryFormulas {
  /** A RAM costs a state bit for each of its own, where a ROM's bits are constants. */
  private static final int MAX_RAM_BITS = 1 << 12;

  private static final int MAX_ROM_BITS = 1 << 16;

  final MemoryInstance instance;

  /** For each bit of {@code q} from the most significant, its value at each address. */
  final DualRail[][] columns;

  private final Aig aig;

  /** The memory with its contents at power-up. */
  MemoryFormulas(MemoryInstance instance, Aig aig) {
    this.instance = instance;
    this.aig = aig;
    Memory memory = instance.memory();
    columns = new DualRail[memory.bits()][memory.words()];
    for (int i = 0; i < columns.length; i++) {
      int bit = columns.length - 1 - i;
      Arrays.setAll(columns[i], address -> DualRail.constant(memory.data().bit(address, bit)));
    }
  }

  /** The memories that can influence these nets. */
  static List<MemoryInstance> behind(Netlist netlist, int[] nets) {
    if (netlist.memories().isEmpty()) {
      return List.of();
    }
    BitSet cone = netlist.cone(nets);
    return netlist.memories().stream()
        .filter(instance -> Arrays.stream(instance.q()).anyMatch(cone::get))
        .toList();
  }

  /** Why a proof cannot expand these memories, if so. */
  static Optional<String> obstacle(List<MemoryInstance> memories) {
    for (boolean writable : new boolean[] {true, false}) {
      List<MemoryInstance> alike =
          memories.stream().filter(instance -> instance.memory().writable() == writable).toList();
      long bits = alike.stream().mapToLong(instance -> instance.memory().size()).sum();
      int most = writable ? MAX_RAM_BITS : MAX_ROM_BITS;
      if (bits > most) {
        return Optional.of(
            "a proof expands up to "
                + Text.grouped(most)
                + (writable ? " bits of RAM, and " : " bits of ROM, and ")
                + Text.list(alike.stream().map(one -> Text.quoted(one.name())).toList(), 4)
                + (alike.size() == 1 ? " holds " : " hold ")
                + Text.grouped(bits)
                + "; try a smaller memory, or check against a table");
      }
    }
    return Optional.empty();
  }

  /** The {@code i}th bit of {@code q}, from the most significant. */
  DualRail read(int i, IntFunction<DualRail> nets) {
    int[] address = instance.address();
    DualRail[] level = columns[i];
    for (int pin = address.length - 1; pin >= 0; pin--) {
      DualRail select = nets.apply(address[pin]);
      DualRail[] pairs = level;
      level = new DualRail[pairs.length / 2];
      Arrays.setAll(level, k -> select.select(aig, pairs[2 * k + 1], pairs[2 * k]));
    }
    return level[0];
  }

  /** Writes where the literal {@code edge} is true. The pins are write, the address, and d. */
  void write(int edge, DualRail[] pins) {
    int addressBits = instance.memory().addressBits();
    DualRail[] selected = {pins[0].and(aig, DualRail.of(edge))};
    for (int pin = 1; pin <= addressBits; pin++) {
      DualRail[] upper = selected;
      DualRail bit = pins[pin];
      selected = new DualRail[2 * upper.length];
      Arrays.setAll(selected, k -> upper[k / 2].and(aig, k % 2 == 1 ? bit : bit.not()));
    }
    for (int i = 0; i < columns.length; i++) {
      for (int address = 0; address < selected.length; address++) {
        columns[i][address] =
            selected[address].select(aig, pins[1 + addressBits + i], columns[i][address]);
      }
    }
  }
}
