package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.gatelab.internal.netlist.Netlist;

/**
 * The arms of a chain of {@code if} or {@code ?:} that can be taken.
 *
 * @param fromLast those whose conditions are open, from the last to the first
 * @param last the arm that is taken if none of them holds; the one after all conditions is the else
 */
record Branches(List<Branches.Test> fromLast, int last) {
  record Test(int arm, IntSupplier truth) {}

  static Branches of(List<Expression> conditions, Evaluator evaluator) {
    List<Test> open = new ArrayList<>();
    int arm = 0;
    for (; arm < conditions.size(); arm++) {
      Expression condition = conditions.get(arm);
      Optional<Boolean> known = evaluator.knownTruth(condition);
      IntSupplier truth = () -> evaluator.truth(condition);
      if (evaluator.operators instanceof ConstantOperators) {
        int value = truth.getAsInt();
        known = value == FourState.X ? Optional.empty() : Optional.of(value == Netlist.ONE);
        truth = () -> value;
      }
      if (known.isEmpty()) {
        open.add(new Test(arm, truth));
      } else if (known.get()) {
        break;
      }
    }
    Collections.reverse(open);
    return new Branches(open, arm);
  }
}
