package org.gatelab.internal.verify.proof;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;

/** Bounded model checking: one copy of a machine for each row, and a SAT question after each. */
final class Unrolling {
  /** Roughly what a gate takes in the solver, with room to spare. */
  private static final int BYTES_PER_NODE = 2000;

  private Unrolling() {}

  /** The most copies of a machine that memory allows. */
  static int mostRows(Machine machine) {
    long nodes = Math.min(1 << 22, Runtime.getRuntime().maxMemory() / BYTES_PER_NODE);
    return (int) Math.max(1, nodes / machine.aig().size());
  }

  /** Clears up to {@code rows} rows, or finds the shortest sequence that reaches the goal. */
  static void search(Machine machine, int rows, long conflicts, Findings findings, Budget budget) {
    int width = machine.width();
    Aig aig = new Aig(rows * width);
    Solver solver = new Solver(aig, budget);
    int[] roots = new int[machine.stateBits() + 1];
    for (int row = 0; row < rows; row++) {
      budget.check();
      int[] state = roots;
      int first = row * width;
      IntUnaryOperator inputs = i -> i < width ? Aig.input(first + i) : state[i - width];
      roots = machine.network().copyInto(aig, inputs).roots();
      int goal = roots[machine.stateBits()];
      Answer answer = row < findings.cleared() ? Answer.NO : solver.canHold(conflicts, goal);
      if (answer == Answer.YES) {
        Network network = new Network(aig, new int[] {goal});
        BitSet ones = Simplifier.simplify(network, solver.assignment(), budget).assignment();
        findings.fail(
            Method.SAT,
            IntStream.rangeClosed(0, row)
                .mapToObj(i -> ones.get(i * width, (i + 1) * width))
                .toList());
      }
      if (answer != Answer.NO) {
        return;
      }
      findings.clear(row + 1);
    }
  }
}
