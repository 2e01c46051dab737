package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * The value of what stands in one pair of brackets.
 *
 * @param extent what must be added to it for the other end of a part-select
 * @param stride the bits in one element of this dimension
 */
record IndexValue(int[] bits, boolean signed, Bounds bounds, long extent, int stride) {
  /**
   * The values that an index with nets in it can usefully have.
   *
   * @param select the nets that tell them apart, least significant first
   * @param values for each number that these nets can spell, the value of the index
   * @param possible whether the index has one of these values at all
   */
  record Ways(int[] select, long[] values, int possible) {}

  int count() {
    return (int) Math.abs(extent) + 1;
  }

  /** The place of the lowest element that is selected when the index has this value. */
  long lowestPlace(long value) {
    return Math.min(bounds.place(value), bounds.place(value + extent));
  }

  long value() {
    return FourState.clamped(bits, signed);
  }

  Ways ways(PlannedOperators operators, Position at) {
    long first = bounds.low() - Math.max(extent, 0);
    long last = bounds.high() - Math.min(extent, 0);
    boolean negatives = first < 0 && signed && bits[bits.length - 1] != Netlist.ZERO;
    int needed =
        negatives
            ? Math.max(bitLength(first), bitLength(last)) + 1
            : Math.max(1, bitLength(Math.max(last, 0)));
    int[] all =
        BitVectors.resized(operators.operand(bits), Math.max(bits.length, needed) + 1, signed);
    int extension = negatives ? all[needed - 1] : Netlist.ZERO;
    int[] fits =
        IntStream.range(needed, all.length)
            .map(i -> all[i])
            .filter(bit -> bit != extension)
            .distinct()
            .map(bit -> operators.gate(CellType.XNOR, bit, extension))
            .toArray();
    int[] free = IntStream.range(0, needed).filter(i -> !GatePlan.isConstant(all[i])).toArray();
    Limit.ARRAY_BITS.check((1L << free.length) / 2, at);
    long[] values = new long[1 << free.length];
    int[] word = Arrays.copyOf(all, needed);
    for (int way = 0; way < values.length; way++) {
      for (int i = 0; i < free.length; i++) {
        word[free[i]] = way >> i & 1;
      }
      values[way] = FourState.number(word, negatives).longValue();
    }
    return new Ways(
        Arrays.stream(free).map(i -> all[i]).toArray(), values, operators.gate(CellType.AND, fits));
  }

  /** Whether the index lies within its bounds. */
  int inRange(Operators operators) {
    int width = Math.max(bits.length, Integer.SIZE) + 1;
    int[] wide = BitVectors.resized(bits, width, signed);
    int below = operators.less(wide, FourState.bits(bounds.low(), width), true);
    int above = operators.less(FourState.bits(bounds.high(), width), wide, true);
    return operators.gate(CellType.NOR, below, above);
  }

  private static int bitLength(long number) {
    return BigInteger.valueOf(number).bitLength();
  }
}
