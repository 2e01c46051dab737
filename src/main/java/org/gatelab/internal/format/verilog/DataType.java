package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.netlist.Netlist;

/**
 * A type as it is written. The name of a typedef is replaced by what it stands for.
 *
 * @param packed the ranges before the name
 */
record DataType(Kind kind, boolean signed, List<Range> packed) {
  /** Where nothing is written. */
  static final DataType NONE = new DataType(Kind.IMPLICIT, false, List.of());

  enum Kind {
    /** No keyword, as in {@code input [3:0] a}. */
    IMPLICIT,
    /** {@code reg} or {@code logic}. */
    LOGIC,
    BIT,
    INTEGER,
    /** {@code int}, {@code byte} and their kin. */
    INT,
    /** Only a parameter can have this type. */
    REAL
  }

  /** A signed number of this many bits. */
  static DataType number(Kind kind, int bits, Position at) {
    return new DataType(
        kind, true, List.of(new Range(Literals.of(bits - 1, at), Literals.of(0, at))));
  }

  /** Whether it knows no x, and so starts at 0. */
  boolean isTwoState() {
    return kind == Kind.BIT || kind == Kind.INT;
  }

  /** Whether its author thinks of it as a number, and did not choose its width. */
  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.INT;
  }

  /** Whether it fixes a width. A parameter without one takes that of its value. */
  boolean hasWidth() {
    return kind != Kind.IMPLICIT || !packed.isEmpty();
  }

  /** What a variable of this type makes of a word: 0 of each x and z, if it is two-state. */
  int[] stored(int[] bits) {
    return isTwoState()
        ? Arrays.stream(bits)
            .map(bit -> bit == FourState.X || bit == FourState.Z ? Netlist.ZERO : bit)
            .toArray()
        : bits;
  }
}
