package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Netlist;

/** Words of nets or planned values. In this package their least significant bit comes first. */
final class BitVectors {
  private BitVectors() {}

  /** Cut to a width, or extended with zeros or with copies of the sign. */
  static int[] resized(int[] bits, int width, boolean signed) {
    if (bits.length == width) {
      return bits;
    }
    int[] resized = Arrays.copyOf(bits, width);
    if (bits.length < width) {
      Arrays.fill(resized, bits.length, width, signed ? bits[bits.length - 1] : Netlist.ZERO);
    }
    return resized;
  }

  /** Between this order and that of a port. */
  static int[] reversed(int[] bits) {
    int[] reversed = new int[bits.length];
    Arrays.setAll(reversed, i -> bits[bits.length - 1 - i]);
    return reversed;
  }

  /** The concatenation of parts that are listed from the most significant. */
  static <T> int[] joined(List<T> parts, Function<T, int[]> bitsOf, Position at) {
    IntList bits = new IntList();
    for (T part : parts) {
      bits.addAll(reversed(bitsOf.apply(part)));
      Limit.BUS_WIDTH.check(bits.size(), at);
    }
    return reversed(bits.toArray());
  }

  /** The width of a word without the constant zeros at its top. */
  static int length(int[] bits) {
    int length = bits.length;
    while (length > 0 && bits[length - 1] == Netlist.ZERO) {
      length--;
    }
    return length;
  }

  /** The width of a word without the copies of its sign. */
  static int signedLength(int[] bits) {
    int length = bits.length;
    while (length > 1 && bits[length - 1] == bits[length - 2]) {
      length--;
    }
    return length;
  }

  /** The bits at the places that pass a test. */
  static int[] only(int[] bits, IntPredicate place) {
    return IntStream.range(0, bits.length).filter(place).map(i -> bits[i]).toArray();
  }
}
