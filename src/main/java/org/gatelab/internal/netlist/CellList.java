package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.IntList;

/** A module's cells, column by column, so that a million of them are a handful of objects. */
final class CellList {
  private static final CellType[] TYPES = CellType.values();

  /** A kind is a type's ordinal, with the edge and the power-up value in the bits above it. */
  private static final int TYPE_MASK = 0xf;

  private static final int FALLING = 0x10;
  private static final int INIT_SHIFT = 5;

  private final IntList kinds = new IntList();
  private final IntList delays = new IntList();
  private final IntList outputs = new IntList();
  private final IntList pinEnds = new IntList();
  private final IntList pins = new IntList();
  private final List<String> names = new ArrayList<>();
  private final PositionList positions = new PositionList();

  /** Adds a cell. A flip-flop's inputs are in the order of {@link Netlist#PIN_D} on. */
  void add(CellType type, int out, int[] in, boolean falling, CellOptions options) {
    kinds.add(kind(type, falling, options.init()));
    delays.add(options.delay());
    outputs.add(out);
    pins.addAll(in);
    pinEnds.add(pins.size());
    names.add(options.name());
    positions.add(options.position());
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this class.
  static byte kind(CellType type, boolean falling, byte init) {
    return (byte) (type.ordinal() | (falling ? FALLING : 0) | (init << INIT_SHIFT));
  }

  int size() {
    return kinds.size();
  }

  int pinCount() {
    return pins.size();
  }

  DesignModule.Cell get(int cell) {
    byte kind = kind(cell);
    return new DesignModule.Cell(type(kind), out(cell), in(cell), falling(kind), options(cell));
  }

  int out(int cell) {
    return outputs.get(cell);
  }

  int[] in(int cell) {
    int start = cell == 0 ? 0 : pinEnds.get(cell - 1);
    int[] in = new int[pinEnds.get(cell) - start];
    for (int i = 0; i < in.length; i++) {
      in[i] = pins.get(start + i);
    }
    return in;
  }

  int delay(int cell) {
    return delays.get(cell);
  }

  /** A cell's type, edge and power-up value in one byte. */
  byte kind(int cell) {
    return (byte) kinds.get(cell);
  }

  CellOptions options(int cell) {
    return new CellOptions(names.get(cell), delay(cell), init(kind(cell)), positions.get(cell));
  }

  static CellType type(byte kind) {
    return TYPES[kind & TYPE_MASK];
  }

  static boolean falling(byte kind) {
    return (kind & FALLING) != 0;
  }

  static byte withInit(byte kind, byte init) {
    return (byte) ((kind & (FALLING | TYPE_MASK)) | (init << INIT_SHIFT));
  }

  static byte init(byte kind) {
    return (byte) (kind >> INIT_SHIFT);
  }
}
