package org.gatelab.internal.format.verilog;

import java.math.BigDecimal;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;

/**
 * Turns the delays of one module into steps.
 *
 * @param unwritten the delay of a gate without {@code #}
 * @param scale the module's time unit, as a power of ten steps
 */
record Delays(int unwritten, int scale) {
  /** The delay of a gate or a flip-flop, with or without {@code #}. */
  int of(List<Expression> delay, Symbols symbols) {
    if (delay.isEmpty()) {
      return unwritten;
    }
    Position at = delay.get(0).at();
    BigDecimal units = units(delay.get(0), symbols);
    if (delay.stream().anyMatch(other -> units(other, symbols).compareTo(units) != 0)) {
      throw Refusals.unsupported(at, "unequal rise and fall delays", "give one delay, as in #2");
    }
    checkSign(units, at);
    BigDecimal steps = units.movePointRight(scale);
    Limit.DELAY.check((long) steps.doubleValue(), at);
    if (!isWhole(steps)) {
      throw isWhole(units)
          ? new VerilogError(
              DiagnosticCode.BAD_DELAY,
              at,
              "this delay is no whole number of steps, since a step is the time unit of the top module",
              "give all modules the same `timescale")
          : Refusals.unsupported(
              at,
              "fractions such as " + Text.quoted(units.toPlainString()),
              "time goes in whole steps; multiply all delays so that they are whole");
    }
    return steps.intValue();
  }

  private static BigDecimal units(Expression delay, Symbols symbols) {
    return RealNumbers.isReal(delay, symbols)
        ? BigDecimal.valueOf(RealNumbers.value(delay, symbols.constantEvaluator()))
        : BigDecimal.valueOf(symbols.integer(delay));
  }

  static void checkSign(BigDecimal delay, Position at) {
    if (delay.signum() < 0) {
      throw new VerilogError(
          DiagnosticCode.BAD_DELAY, at, "a delay cannot be negative", "use 0 or more steps");
    }
  }

  static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }

  /** The delay of each operator in a statement. A written delay is for the statement as a whole. */
  int ofOperators(boolean written) {
    return written ? 0 : unwritten;
  }
}
