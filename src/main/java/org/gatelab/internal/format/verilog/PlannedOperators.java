package org.gatelab.internal.format.verilog;

import static org.gatelab.internal.format.verilog.FourState.X;
import static org.gatelab.internal.format.verilog.FourState.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.PlannedComponents;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.logic.lowering.Tautologies;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * The operators as gates and components in a {@link GatePlan}. An x is a don't-care, and becomes 0
 * where a gate or a variable takes it. A z may only be chosen: a value that floats at times is the
 * number of a {@link Drive} that is kept here.
 */
final class PlannedOperators implements Operators {
  private static final Operators CONSTANT = ConstantOperators.INSTANCE;

  /** The values from here up to {@link #PAST_DRIVES} stand for drives. */
  private static final int FIRST_DRIVE = Z + 1;

  private static final int PAST_DRIVES = X / 2;

  /** Up to this many bits of amount, {@code 1 << amount} is a decoder. */
  private static final int MAX_DECODED_BITS = 8;

  final GatePlan plan;
  final PlannedComponents parts;
  private final ModuleContext context;
  private final Diagnostics diagnostics;
  private final List<Drive> drives = new ArrayList<>();
  private final Map<Integer, Boolean> tautologies = new HashMap<>();

  /** For each comparison with x or z, the value that is 1 just when it surely holds. */
  private final Map<Integer, Integer> comparisonsWithX = new HashMap<>();

  PlannedOperators(ModuleContext context, GatePlan plan) {
    this.plan = plan;
    this.context = context;
    diagnostics = context.diagnostics;
    parts = new PlannedComponents(plan, context.lookup.components());
  }

  /** Whether a value is z, always or at times. */
  static boolean floats(int value) {
    return value >= Z && value < PAST_DRIVES;
  }

  /** Any value as data and enable. */
  Drive drive(int value) {
    if (!floats(value)) {
      return Drive.always(withoutX(value));
    }
    return value == Z ? Drive.NEVER : drives.get(value - FIRST_DRIVE);
  }

  /** The value with 0 in place of x. */
  int withoutX(int value) {
    if (value != X) {
      return value;
    }
    diagnostics.note(
        DiagnosticCode.DONT_CARE,
        plan.position(),
        "Verilog can give x here; that is a don't-care, and is built as 0");
    return context.dontCare();
  }

  /** The value as the input of a gate, which reads a driver that is off as x. */
  int operand(int value) {
    if (floats(value) && value != Z) {
      Drive drive = drive(value);
      return Multiplexer.of(plan, drive.enable(), drive.data(), withoutX(X));
    }
    return driven(value);
  }

  /** A value that is passed on where a z could not be. */
  int driven(int value) {
    if (floats(value)) {
      throw Refusals.unsupported(
          plan.position(),
          "z in this place",
          "z can be assigned, or chosen with ?:, if or case, as in: assign y = en ? d : 1'bz;");
    }
    return withoutX(value);
  }

  int[] operand(int[] word) {
    int[] plain = word;
    for (int i = 0; i < word.length; i++) {
      if (word[i] < PAST_DRIVES) {
        plain = plain == word ? word.clone() : plain;
        plain[i] = operand(word[i]);
      }
    }
    return plain;
  }

  /** Whether a value is proved to be 1 whatever the nets are. */
  boolean isAlwaysOne(int value) {
    return tautologies.computeIfAbsent(value, same -> Tautologies.isAlwaysOne(plan, value));
  }

  /**
   * Whether some values are proved never to be all 1 while each don't-care is 0. So a loop has as
   * many passes with a true X as it has in the gates.
   */
  boolean excludeEachOther(int[] values) {
    return isAlwaysOne(gate(CellType.OR, gate(CellType.NAND, values), context.unknownNet()));
  }

  @Override
  public int gate(CellType type, int... in) {
    return FourState.isConstant(in) ? CONSTANT.gate(type, in) : plan.gate(type, operand(in));
  }

  @Override
  public int not(int value) {
    return FourState.isConstant(value) ? CONSTANT.not(value) : plan.not(operand(value));
  }

  @Override
  public int choose(int select, int ifOne, int ifZero) {
    int known = operand(select);
    if (GatePlan.isConstant(known) || ifOne == ifZero) {
      return known == Netlist.ONE ? ifOne : ifZero;
    } else if (!floats(ifOne) && !floats(ifZero)) {
      return Multiplexer.of(plan, known, withoutX(ifOne), withoutX(ifZero));
    }
    drives.add(Drive.choose(plan, known, drive(ifOne), drive(ifZero)));
    return FIRST_DRIVE + drives.size() - 1;
  }

  /** The word {@code ways[select]}, from a multiplexer component. */
  int[] mux(int[] select, int[][] ways) {
    if (select.length == 0) {
      return ways[0];
    } else if (select.length <= PlannedComponents.MAX_SELECT_BITS
        && Arrays.stream(ways).flatMapToInt(Arrays::stream).noneMatch(PlannedOperators::floats)) {
      return parts.mux(select, Arrays.stream(ways).map(this::operand).toArray(int[][]::new));
    }
    int[] low = Arrays.copyOf(select, select.length - 1);
    int[] ifZero = mux(low, Arrays.copyOf(ways, ways.length / 2));
    int[] ifOne = mux(low, Arrays.copyOfRange(ways, ways.length / 2, ways.length));
    int[] word = new int[ifOne.length];
    Arrays.setAll(word, i -> choose(select[low.length], ifOne[i], ifZero[i]));
    return word;
  }

  /** A word with a 1 at the place that {@code select} names. */
  int[] decoded(int[] select) {
    return switch (select.length) {
      case 0 -> new int[] {Netlist.ONE};
      case 1 -> new int[] {plan.not(select[0]), select[0]};
      default -> parts.decoder(select);
    };
  }

  /** A net of the gates is never x or z, so it is identical to neither. */
  @Override
  public int identical(int[] a, int[] b, Position at) {
    int[] same = new int[a.length];
    for (int i = 0; i < same.length; i++) {
      if (FourState.isConstant(a[i]) && FourState.isConstant(b[i])) {
        same[i] = FourState.of(a[i] == b[i]);
      } else if (isUnknown(a[i]) || isUnknown(b[i])) {
        warnOfUnknown(at);
        return Netlist.ZERO;
      } else {
        same[i] = gate(CellType.XNOR, a[i], b[i]);
      }
    }
    return plan.gate(CellType.AND, same);
  }

  private void warnOfUnknown(Position at) {
    diagnostics.warning(
        DiagnosticCode.NEVER_MATCHES,
        at,
        "this compares with x or z, which no 0 or 1 matches",
        "for a bit that may be anything, write ? in a casez");
  }

  /** With x or z in it, the result is x unless the other bits differ, and that is a don't-care. */
  @Override
  public int equal(int[] a, int[] b, boolean negated, Position at) {
    if (FourState.isConstant(a) && FourState.isConstant(b)) {
      return CONSTANT.equal(a, b, negated, at);
    }
    int[] same =
        IntStream.range(0, a.length)
            .filter(i -> !isUnknown(a[i]) && !isUnknown(b[i]))
            .map(i -> gate(CellType.XNOR, a[i], b[i]))
            .toArray();
    if (same.length < a.length) {
      warnOfUnknown(at);
      int differs = plan.gate(CellType.NAND, same);
      int result =
          negated
              ? plan.gate(CellType.OR, differs, context.dontCare())
              : plan.gate(CellType.AND, plan.not(differs), context.dontCare());
      comparisonsWithX.put(result, negated ? differs : Netlist.ZERO);
      return result;
    }
    return plan.gate(negated ? CellType.NAND : CellType.AND, same);
  }

  /** A value as an {@code if} or a loop tests it, for which the x of a comparison with x is 0. */
  int tested(int value) {
    return comparisonsWithX.getOrDefault(value, value);
  }

  private static boolean isUnknown(int value) {
    return value == X || value == Z;
  }

  @Override
  public int less(int[] a, int[] b, boolean signed) {
    return FourState.isConstant(a) && FourState.isConstant(b)
        ? CONSTANT.less(a, b, signed)
        : arithmetic().less(operand(a), operand(b), signed);
  }

  @Override
  public int[] sum(int[] a, int[] b, int carry, boolean subtracts) {
    return FourState.isConstant(a) && FourState.isConstant(b) && FourState.isConstant(carry)
        ? CONSTANT.sum(a, b, carry, subtracts)
        : arithmetic().sum(operand(a), operand(b), operand(carry), subtracts);
  }

  @Override
  public int[] product(int[] a, int[] b) {
    return FourState.isConstant(a) && FourState.isConstant(b)
        ? CONSTANT.product(a, b)
        : arithmetic().product(operand(a), operand(b));
  }

  @Override
  public int[] divided(int[] a, int[] b, boolean signed, boolean remainder, Position at) {
    if (BitVectors.length(b) == 0) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT, at, "this divides by zero", "check the parameters");
    }
    if (FourState.isConstant(a) && FourState.isConstant(b)) {
      return CONSTANT.divided(a, b, signed, remainder, at);
    }
    int[] dividend = operand(a);
    int[] divisor = operand(b);
    int[] result = arithmetic().divided(dividend, divisor, signed, remainder);
    int unknown = unknownIfZero(divisor, at);
    return Arrays.stream(result).map(bit -> plan.gate(CellType.XOR, bit, unknown)).toArray();
  }

  /**
   * A don't-care while a divisor is 0, and else 0. As don't-cares are built as 0, this makes gates
   * only where they are kept as X.
   */
  private int unknownIfZero(int[] divisor, Position at) {
    int nonZero = plan.gate(CellType.OR, Arrays.stream(divisor).distinct().toArray());
    // A loop comes by many times, and one pass that can divide by 0 spares the others the proof.
    if (!context.zeroDivisors.contains(at) && isAlwaysOne(nonZero)) {
      return Netlist.ZERO;
    }
    context.zeroDivisors.add(at);
    diagnostics.note(
        DiagnosticCode.DONT_CARE,
        at,
        "if this divides by 0, Verilog gives x; that is a don't-care, and is built as what the divider gives");
    return plan.gate(CellType.AND, plan.not(nonZero), context.dontCare());
  }

  @Override
  public int[] power(int[] base, int[] exponent, boolean signedExponent, Position at) {
    int[] one = FourState.bits(1, base.length);
    boolean neverNegative = !signedExponent || exponent[exponent.length - 1] == Netlist.ZERO;
    if (FourState.isConstant(base) && FourState.isConstant(exponent)) {
      return CONSTANT.power(base, exponent, signedExponent, at);
    } else if (neverNegative
        && base.length > 1
        && Arrays.equals(base, FourState.bits(2, base.length))) {
      return shifted(one, exponent, true, false);
    } else if (!neverNegative || !FourState.isKnown(exponent)) {
      throw Refusals.unsupported(
          at, "this power", "give it a constant exponent of 0 or more, or the base 2");
    }
    int[] result = one;
    for (int bit = BitVectors.length(exponent) - 1; bit >= 0; bit--) {
      result = product(result, result);
      result = exponent[bit] == Netlist.ONE ? product(result, base) : result;
    }
    return result;
  }

  @Override
  public int[] shifted(int[] word, int[] amount, boolean left, boolean keepsSign) {
    if (FourState.isConstant(amount)) {
      return CONSTANT.shifted(word, amount, left, keepsSign);
    }
    int[] by = operand(Arrays.copyOf(amount, BitVectors.length(amount)));
    int[] plain = operand(word);
    return left
            && BitVectors.length(plain) == 1
            && plain[0] == Netlist.ONE
            && by.length <= MAX_DECODED_BITS
        ? BitVectors.resized(decoded(by), word.length, false)
        : arithmetic().shifted(plain, by, left, keepsSign);
  }

  private SizedArithmetic arithmetic() {
    return new SizedArithmetic(plan, parts);
  }
}
