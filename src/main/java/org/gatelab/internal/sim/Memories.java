package org.gatelab.internal.sim;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.MemoryContents.Word;

/** The ROMs and RAMs of the event engine. {@link Memory} describes their cells. */
final class Memories {
  /** A state is saved with one byte for each bit of RAM, so there must not be too many. */
  private static final int MAX_SAVED_BITS = 1 << 16;

  private static final class Unit {
    final Memory memory;
    final MemoryContents contents;
    final int[] address;
    final int[] q;

    /** The outputs of the write port's flip-flops: write, then the address, then the data. */
    final int[] port;

    /** The values of those when they were last looked at. Writing the same again does nothing. */
    final byte[] lastWrite;

    Unit(Netlist netlist, MemoryInstance instance) {
      memory = instance.memory();
      contents = new MemoryContents(memory);
      address = instance.address();
      q = instance.q();
      port = Arrays.stream(instance.writePort()).map(netlist::output).toArray();
      lastWrite = new byte[port.length];
    }
  }

  private final byte[] values;
  private final List<Unit> units = new ArrayList<>();

  /** For each cell of a memory's output, the index of its unit. */
  private final int[] unitOf;

  private final BitSet dirty = new BitSet();

  Memories(Netlist netlist, byte[] values) {
    this.values = values;
    unitOf = new int[netlist.cellCount()];
    for (MemoryInstance instance : netlist.memories()) {
      Arrays.stream(instance.q()).forEach(net -> unitOf[netlist.driver(net)] = units.size());
      units.add(new Unit(netlist, instance));
    }
    dirty.set(0, units.size());
  }

  /** Notes that an input of one of a memory's output cells has changed. */
  void inputChanged(int cell) {
    dirty.set(unitOf[cell]);
  }

  /** Writes and reads each memory that has a changed input, and proposes its word to the engine. */
  void evaluate(EventEngine engine) {
    for (int i = dirty.nextSetBit(0); i >= 0; i = dirty.nextSetBit(i + 1)) {
      Unit unit = units.get(i);
      if (notePort(unit) && unit.lastWrite[0] != Logic.ZERO) {
        int data = 1 + unit.address.length;
        unit.contents.write(
            word(unit.port, 1, data),
            word(unit.port, data, unit.port.length),
            unit.lastWrite[0] == Logic.ONE);
      }
      Word word = unit.contents.read(word(unit.address, 0, unit.address.length));
      for (int bit = 0; bit < unit.q.length; bit++) {
        engine.propose(unit.q[unit.q.length - 1 - bit], word.bit(bit));
      }
    }
    dirty.clear();
  }

  /** Records what the write port holds, and tells whether that is new. */
  private boolean notePort(Unit unit) {
    boolean changed = false;
    for (int i = 0; i < unit.port.length; i++) {
      changed |= unit.lastWrite[i] != values[unit.port[i]];
      unit.lastWrite[i] = values[unit.port[i]];
    }
    return changed;
  }

  private Word word(int[] nets, int from, int to) {
    return word(i -> values[nets[i]], from, to);
  }

  private static Word word(IntUnaryOperator bits, int from, int to) {
    long ones = 0;
    long unknowns = 0;
    for (int i = from; i < to; i++) {
      int value = bits.applyAsInt(i);
      ones = ones << 1 | (value == Logic.ONE ? 1 : 0);
      unknowns = unknowns << 1 | (value >= Logic.X ? 1 : 0);
    }
    return new Word(ones, unknowns);
  }

  /** A word of the {@code index}th memory of the netlist, from its most significant bit. */
  byte[] read(int index, int address) {
    Unit unit = units.get(index);
    Word word = unit.contents.read(new Word(address, 0));
    byte[] bits = new byte[unit.q.length];
    for (int bit = 0; bit < bits.length; bit++) {
      bits[bits.length - 1 - bit] = word.bit(bit);
    }
    return bits;
  }

  /** For each memory that is read within a cone, a number that grows whenever its words change. */
  LongStream versions(BitSet cone) {
    return units.stream()
        .filter(unit -> Arrays.stream(unit.q).anyMatch(cone::get))
        .mapToLong(unit -> unit.contents.version);
  }

  private int savedBits() {
    long bits =
        units.stream().filter(u -> u.memory.writable()).mapToLong(u -> u.memory.size()).sum();
    if (bits > MAX_SAVED_BITS) {
      throw new UndecidedException(
          "this needs a search through the states of "
              + Text.grouped(bits)
              + " bits of RAM, and gatelab does that for up to "
              + Text.grouped(MAX_SAVED_BITS));
    }
    return (int) bits;
  }

  /** A state with the bits of every RAM added at its end. */
  byte[] appendTo(byte[] state) {
    ByteBuffer all = ByteBuffer.allocate(state.length + savedBits()).put(state);
    for (int i = 0; i < units.size(); i++) {
      Memory memory = units.get(i).memory;
      for (int address = 0; memory.writable() && address < memory.words(); address++) {
        all.put(read(i, address));
      }
    }
    return all.array();
  }

  /** Comes to rest in such a state. The nets must have been restored first. */
  void restore(byte[] state) {
    int at = state.length - savedBits();
    for (Unit unit : units) {
      for (int address = 0; unit.memory.writable() && address < unit.memory.words(); address++) {
        unit.contents.write(
            new Word(address, 0), word(i -> state[i], at, at + unit.q.length), true);
        at += unit.q.length;
      }
      notePort(unit);
    }
    dirty.clear();
  }
}
