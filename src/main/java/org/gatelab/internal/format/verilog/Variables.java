package org.gatelab.internal.format.verilog;

import java.util.Optional;
import org.gatelab.internal.base.Position;

/** Where expressions get the values of names, and where statements put them. */
interface Variables {
  /** An assignment, with the scope in which its delay is worked out. */
  record Update(Statement.Assignment statement, Symbols scope) {
    Position at() {
      return statement.target().at();
    }
  }

  /** The present value of some bits of a net or a variable. */
  int[] read(Symbols.Span span, Position at);

  /** Assigns some bits, as long as the value {@code condition} is 1. */
  void write(Symbols.Span span, int[] bits, int condition, Update update);

  /** Drops a variable whose call or loop has ended. */
  void forget(Symbol symbol);

  /** The value of a system function that depends on the time, such as {@code $random}. */
  default Optional<int[]> systemFunction(Expression.Call call, Evaluator evaluator) {
    return Optional.empty();
  }

  /** Carries out a system task such as {@code $readmemh}, and says whether it could. */
  default boolean systemTask(Expression.Call call, Evaluator evaluator) {
    return false;
  }
}
