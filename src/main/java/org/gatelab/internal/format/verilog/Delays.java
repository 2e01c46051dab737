package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;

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
    int units = symbols.integer(delay.get(0));
    if (delay.stream().anyMatch(other -> symbols.integer(other) != units)) {
      throw Refusals.unsupported(at, "unequal rise and fall delays", "give one delay, as in #2");
    }
    if (units < 0) {
      throw new VerilogError(
          DiagnosticCode.BAD_DELAY, at, "a delay cannot be negative", "use 0 or more steps");
    }
    double steps = scale < 0 ? units / Math.pow(10, -scale) : units * Math.pow(10, scale);
    Limit.DELAY.check((long) steps, at);
    if (steps != Math.rint(steps)) {
      throw new VerilogError(
          DiagnosticCode.BAD_DELAY,
          at,
          "this delay is no whole number of steps, since a step is the time unit of the top module",
          "give all modules the same `timescale");
    }
    return (int) steps;
  }

  /** The delay of each operator in a statement. A written delay is for the statement as a whole. */
  int ofOperators(boolean written) {
    return written ? 0 : unwritten;
  }
}
