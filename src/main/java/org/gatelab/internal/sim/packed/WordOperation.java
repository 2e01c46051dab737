package org.gatelab.internal.sim.packed;

import org.gatelab.internal.netlist.CellType;

/**
 * What a gate means to every engine that packs values of 0 and 1 into words: its inputs are
 * combined two at a time by one of these operations, and the result is complemented if the gate
 * {@link CellType#inverts}.
 */
public enum WordOperation {
  AND {

    @Override
    void apply(long[] result, long[] a, long[] b) {
      BitVectorOps.and(result, a, b);
    }

    @Override
    void differ(long[] result, long[] a, long[] b, long[] old, long invert) {
      for (int i = 0; i < result.length; i++) {
        result[i] = (a[i] & b[i]) ^ old[i] ^ invert;
      }
    }
  },
  OR {

    @Override
    void apply(long[] result, long[] a, long[] b) {
      BitVectorOps.or(result, a, b);
    }

    @Override
    void differ(long[] result, long[] a, long[] b, long[] old, long invert) {
      for (int i = 0; i < result.length; i++) {
        result[i] = (a[i] | b[i]) ^ old[i] ^ invert;
      }
    }
  },
  XOR {

    @Override
    void apply(long[] result, long[] a, long[] b) {
      BitVectorOps.xor(result, a, b);
    }

    @Override
    void differ(long[] result, long[] a, long[] b, long[] old, long invert) {
      for (int i = 0; i < result.length; i++) {
        result[i] = (a[i] ^ b[i]) ^ old[i] ^ invert;
      }
    }
  };

  /** The operation of a gate. A buffer or an inverter counts as an AND of its one input. */
  static WordOperation of(CellType type) {
    return switch (type) {
      case AND, NAND, BUF, NOT -> AND;
      case OR, NOR -> OR;
      case XOR, XNOR -> XOR;
      case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
    };
  }

  long apply(long a, long b) {
    return switch (this) {
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
    };
  }

  abstract void apply(long[] result, long[] a, long[] b);

  /** Finds the lanes in which the result, XORed with {@code invert}, differs from {@code old}. */
  abstract void differ(long[] result, long[] a, long[] b, long[] old, long invert);
}
