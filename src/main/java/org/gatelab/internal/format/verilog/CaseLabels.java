package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gatelab.internal.format.verilog.Statement.Case;
import org.gatelab.internal.format.verilog.Statement.CaseArm;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Netlist;

/** Compares the subject of a {@code case} with its labels, all in the width of the widest. */
final class CaseLabels {
  /**
   * A label that has been compared.
   *
   * @param bits its bits, with z for each that is not looked at
   * @param match the value that is 1 when the subject fits it
   */
  record Label(int[] bits, int match) {
    /** False only if no subject fits both. */
    boolean overlaps(Label other) {
      for (int i = 0; i < bits.length; i++) {
        if (GatePlan.isConstant(bits[i]) && other.bits[i] == (bits[i] ^ 1)) {
          return false;
        }
      }
      return true;
    }
  }

  private final Case choice;
  private final Evaluator evaluator;
  private final ExpressionType shape;
  final int[] subject;

  CaseLabels(Case choice, Evaluator evaluator) {
    this.choice = choice;
    this.evaluator = evaluator;
    List<Expression> all = new ArrayList<>(List.of(choice.subject()));
    choice.arms().forEach(arm -> all.addAll(arm.labels()));
    if (all.stream().anyMatch(value -> RealNumbers.isReal(value, evaluator.symbols))) {
      throw Refusals.unsupported(
          choice.keyword().at(),
          "a case with a real number",
          "write whole numbers, without a point");
    }
    shape = evaluator.common(all);
    subject = evaluator.bits(choice.subject(), shape.width(), shape.signed());
  }

  Label compare(Expression label) {
    int[] bits = evaluator.bits(label, shape.width(), shape.signed());
    IntPredicate cares = i -> !isWildcard(bits[i]) && !isWildcard(subject[i]);
    int match =
        evaluator.operators.identical(
            BitVectors.only(subject, cares), BitVectors.only(bits, cares), label.at());
    int[] pattern = new int[bits.length];
    Arrays.setAll(pattern, i -> cares.test(i) ? bits[i] : FourState.Z);
    return new Label(pattern, match);
  }

  private boolean isWildcard(int bit) {
    Token keyword = choice.keyword();
    return bit == FourState.Z ? !keyword.is("case") : bit == FourState.X && keyword.is("casex");
  }

  /** The statement that runs when all is constant. */
  Statement chosen() {
    for (CaseArm arm : choice.arms()) {
      if (arm.labels().stream().anyMatch(label -> compare(label).match() == Netlist.ONE)) {
        return arm.body();
      }
    }
    return choice.otherwise();
  }
}
