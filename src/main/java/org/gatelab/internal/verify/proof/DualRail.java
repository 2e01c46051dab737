package org.gatelab.internal.verify.proof;

import org.gatelab.internal.netlist.Logic;

/**
 * A value of 0, 1 or X as two literals: "is 1" and "is 0". Where no X can arrive they are each
 * other's complement, and the second costs no gate.
 *
 * @param floats the literal for "is Z". The other two are then false, so a gate reads an X.
 */
record DualRail(int one, int zero, int floats) {
  /** A value that is never Z. */
  DualRail(int one, int zero) {
    this(one, zero, Aig.FALSE);
  }

  static DualRail of(int literal) {
    return new DualRail(literal, Aig.not(literal));
  }

  /** One of the constants 0, 1 and X. */
  static DualRail constant(byte value) {
    return new DualRail(
        value == Logic.ONE ? Aig.TRUE : Aig.FALSE, value == Logic.ZERO ? Aig.TRUE : Aig.FALSE);
  }

  /** An input that is Z while {@code floats} is true, and otherwise has this level. */
  static DualRail input(Aig aig, int level, int floats) {
    return floats == Aig.FALSE
        ? of(level)
        : new DualRail(
            aig.and(level, Aig.not(floats)), aig.and(Aig.not(level), Aig.not(floats)), floats);
  }

  DualRail not() {
    return new DualRail(/* one= */ zero, /* zero= */ one);
  }

  /** The literal for "is 0 or 1". */
  int known(Aig aig) {
    return aig.or(one, zero);
  }

  /** The literal for "is not X". */
  int definite(Aig aig) {
    return aig.or(known(aig), floats);
  }

  private boolean isTwoValued() {
    return zero == Aig.not(one);
  }

  /** {@code other} while the literal {@code control} is true, or else this signal. */
  DualRail replacedBy(Aig aig, int control, DualRail other) {
    int chosen = aig.choice(control, other.one, one);
    return isTwoValued() && other.isTwoValued()
        ? of(chosen)
        : new DualRail(chosen, aig.choice(control, other.zero, zero));
  }

  /** This signal as a select. While it is X, the result is known only if both choices agree. */
  DualRail select(Aig aig, DualRail ifOne, DualRail ifZero) {
    if (isTwoValued()) {
      return ifZero.replacedBy(aig, one, ifOne);
    }
    return new DualRail(
        aig.and(aig.or(zero, ifOne.one), aig.or(one, ifZero.one)),
        aig.and(aig.or(zero, ifOne.zero), aig.or(one, ifZero.zero)));
  }

  DualRail and(Aig aig, DualRail other) {
    int both = aig.and(one, other.one);
    return isTwoValued() && other.isTwoValued()
        ? of(both)
        : new DualRail(both, aig.or(zero, other.zero));
  }

  /** The literal for a wrong output: {@code expected} is not X, and this signal differs from it. */
  int misses(Aig aig, DualRail expected) {
    int differs = aig.or(Aig.not(known(aig)), aig.xor(one, expected.one));
    return aig.or(aig.and(expected.known(aig), differs), aig.and(expected.floats, Aig.not(floats)));
  }
}
