package org.gatelab.internal.format.verilog;

import java.util.Optional;
import java.util.function.Function;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * Tries to work an expression out without planning a gate. A branch that can never be taken is then
 * left alone, which ends a recursion, and spares {@code i == 0 ? a : c[i - 1]} an index of -1.
 */
final class ConstantProbe extends ConstantVariables {
  /** Ends the attempt. */
  static final class NotConstant extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotConstant() {
      super(null, null, false, false);
    }
  }

  private final @Nullable PlannedVariables planned;

  private ConstantProbe(@Nullable PlannedVariables planned) {
    this.planned = planned;
  }

  /** Whether an expression has one value, whatever the nets and the variables hold. */
  static boolean isFixed(Expression expression, Symbols scope) {
    return attempt(scope, null, probe -> probe.own(expression)).isPresent();
  }

  /** The same for the indices of a reference. */
  static boolean hasFixedIndices(Expression reference, Symbols scope) {
    for (Expression.Selector selector : reference.selectors()) {
      if (!(selector.first() instanceof Expression.Literal) && !isFixed(selector.first(), scope)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a condition holds, if that is settled where these variables have come to. */
  static Optional<Boolean> truth(Expression condition, Symbols scope, PlannedVariables planned) {
    return attempt(scope, planned, probe -> probe.truth(condition))
        .filter(GatePlan::isConstant)
        .map(truth -> truth == Netlist.ONE);
  }

  private static <T> Optional<T> attempt(
      Symbols scope, @Nullable PlannedVariables planned, Function<Evaluator, T> work) {
    try {
      return Optional.of(
          work.apply(new Evaluator(scope, ConstantOperators.INSTANCE, new ConstantProbe(planned))));
    } catch (NotConstant e) {
      return Optional.empty();
    }
  }

  @Override
  public int[] read(Span span, Position at) {
    if (assigned().contains(span.symbol())) {
      return held(span);
    }
    return (planned == null ? Optional.<int[]>empty() : planned.constant(span))
        .orElseThrow(NotConstant::new);
  }

  @Override
  void checkUse(Symbol symbol, Position at) {
    if (!symbol.inCall) {
      throw new NotConstant();
    }
  }

  @Override
  public Optional<int[]> systemFunction(Expression.Call call, Evaluator evaluator) {
    throw new NotConstant();
  }
}
