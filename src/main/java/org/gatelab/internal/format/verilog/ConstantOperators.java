package org.gatelab.internal.format.verilog;

import static org.gatelab.internal.format.verilog.FourState.X;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** The operators on words of 0, 1, x and z, as a Verilog simulator applies them. */
enum ConstantOperators implements Operators {
  INSTANCE;

  @Override
  public int gate(CellType type, int... in) {
    CellType base = type.base();
    int ones = 0;
    int zeros = 0;
    for (int value : in) {
      ones += value == Netlist.ONE ? 1 : 0;
      zeros += value == Netlist.ZERO ? 1 : 0;
    }
    int result;
    if (base == CellType.AND && zeros > 0) {
      result = Netlist.ZERO;
    } else if (base == CellType.OR && ones > 0) {
      result = Netlist.ONE;
    } else if (ones + zeros < in.length) {
      result = X;
    } else {
      result = FourState.of(base == CellType.AND || ones % 2 == 1);
    }
    return type.inverts() ? not(result) : result;
  }

  @Override
  public int not(int value) {
    return GatePlan.isConstant(value) ? value ^ 1 : X;
  }

  @Override
  public int choose(int select, int ifOne, int ifZero) {
    if (GatePlan.isConstant(select)) {
      return select == Netlist.ONE ? ifOne : ifZero;
    }
    return ifOne == ifZero ? ifOne : X;
  }

  @Override
  public int identical(int[] a, int[] b, Position at) {
    return FourState.of(Arrays.equals(a, b));
  }

  @Override
  public int equal(int[] a, int[] b, boolean negated, Position at) {
    int[] same = new int[a.length];
    Arrays.setAll(same, i -> gate(CellType.XNOR, a[i], b[i]));
    return gate(negated ? CellType.NAND : CellType.AND, same);
  }

  @Override
  public int less(int[] a, int[] b, boolean signed) {
    return FourState.isKnown(a) && FourState.isKnown(b)
        ? FourState.of(FourState.number(a, signed).compareTo(FourState.number(b, signed)) < 0)
        : X;
  }

  @Override
  public int[] sum(int[] a, int[] b, int carry, boolean subtracts) {
    if (!GatePlan.isConstant(carry)) {
      return FourState.filled(X, a.length);
    }
    BigInteger more = BigInteger.valueOf(carry);
    return calculated(
        a, b, false, (p, q) -> subtracts ? p.subtract(q).subtract(more) : p.add(q).add(more));
  }

  @Override
  public int[] product(int[] a, int[] b) {
    return calculated(a, b, false, BigInteger::multiply);
  }

  @Override
  public int[] divided(int[] a, int[] b, boolean signed, boolean remainder, Position at) {
    return BitVectors.length(b) == 0
        ? FourState.filled(X, a.length)
        : calculated(a, b, signed, remainder ? BigInteger::remainder : BigInteger::divide);
  }

  @Override
  public int[] power(int[] base, int[] exponent, boolean signedExponent, Position at) {
    if (!FourState.isKnown(base) || !FourState.isKnown(exponent)) {
      return FourState.filled(X, base.length);
    }
    BigInteger times = FourState.number(exponent, signedExponent);
    if (times.signum() < 0 || times.bitLength() >= Integer.SIZE) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT,
          at,
          "this exponent is negative or huge",
          "check the parameters");
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(base.length);
    return FourState.bits(FourState.number(base, false).modPow(times, modulus), base.length);
  }

  /** Only the amount must be constant: the bits of the word are moved, whatever they are. */
  @Override
  public int[] shifted(int[] word, int[] amount, boolean left, boolean keepsSign) {
    int width = word.length;
    if (!FourState.isKnown(amount)) {
      return FourState.filled(X, width);
    }
    int places = Math.min(FourState.clamped(amount, false), width);
    int offset = left ? -places : places;
    int fill = keepsSign ? word[width - 1] : Netlist.ZERO;
    int[] result = new int[width];
    Arrays.setAll(result, i -> i + offset >= 0 && i + offset < width ? word[i + offset] : fill);
    return result;
  }

  private static int[] calculated(
      int[] a, int[] b, boolean signed, BinaryOperator<BigInteger> operator) {
    return FourState.isKnown(a) && FourState.isKnown(b)
        ? FourState.bits(
            operator.apply(FourState.number(a, signed), FourState.number(b, signed)), a.length)
        : FourState.filled(X, a.length);
  }
}
