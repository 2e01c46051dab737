package org.gatelab.internal.logic.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Levels;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/**
 * Tells whether a planned value is 1 whatever the nets are, as {@code a < b | a == b | a > b} is.
 * Each gate becomes clauses for a SAT solver, which then looks for a way to make the value 0.
 */
public final class Tautologies {
  /** A question that takes more conflicts is answered with no. */
  private static final int MAX_CONFLICTS = 50_000;

  private final MiniSat2Solver solver = new MiniSat2Solver();
  private final int one = variable();
  private final Map<Integer, Integer> ofValue = new HashMap<>();

  private Tautologies() {
    clause(one);
    ofValue.put(Netlist.ONE, one);
    ofValue.put(Netlist.ZERO, not(one));
  }

  /** True only if that is proved. */
  public static boolean isAlwaysOne(GatePlan plan, int value) {
    return value >= 0 ? value == Netlist.ONE : new Tautologies().prove(plan, value);
  }

  private boolean prove(GatePlan plan, int value) {
    plan.visit(
        new int[] {value},
        0,
        new GatePlan.Visitor() {
          @Override
          public void gate(int result, CellType type, int[] in, Position at) {
            ofValue.put(result, encode(type, Arrays.stream(in).map(i -> literal(i)).toArray()));
          }

          @Override
          public void part(int[] results, PlannedPart.Wiring wiring, Position at) {
            encode(results, wiring);
          }
        });
    clause(not(literal(value)));
    int[] conflicts = {0};
    SATHandler patience =
        new SATHandler() {
          @Override
          public boolean detectedConflict() {
            return ++conflicts[0] < MAX_CONFLICTS;
          }
        };
    return solver.solve(patience) == Tristate.FALSE;
  }

  private int literal(int value) {
    return ofValue.computeIfAbsent(value, free -> variable());
  }

  /** The outputs of a memory stay free, which can only turn a yes into a no. */
  private void encode(int[] results, PlannedPart.Wiring wiring) {
    if (wiring.module().memory().isPresent()) {
      return;
    }
    Netlist inside = new Design(wiring.module()).lower(new Diagnostics());
    int[] ofNet = new int[inside.netCount()];
    ofNet[Netlist.ZERO] = not(one);
    ofNet[Netlist.ONE] = one;
    for (int bit = 0; bit < inside.inputBits(); bit++) {
      ofNet[inside.inputNet(bit)] = literal(wiring.inputs()[bit]);
    }
    for (int cell : Levels.gateOrder(inside).orElseThrow()) {
      int[] in = Arrays.stream(inside.inputsOf(cell)).map(net -> ofNet[net]).toArray();
      ofNet[inside.output(cell)] = encode(inside.type(cell), in);
    }
    for (int bit = 0; bit < results.length; bit++) {
      if (results[bit] < 0) {
        ofValue.put(results[bit], ofNet[inside.outputNet(bit)]);
      }
    }
  }

  private int encode(CellType type, int[] in) {
    int result =
        switch (type) {
          case AND, NAND, BUF, NOT -> and(in);
          case OR, NOR -> not(and(Arrays.stream(in).map(Tautologies::not).toArray()));
          case XOR, XNOR -> Arrays.stream(in).reduce(this::xor).orElseThrow();
          case DFF, TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
        };
    return type.inverts() ? not(result) : result;
  }

  private int and(int[] in) {
    int out = variable();
    Arrays.stream(in).forEach(each -> clause(not(out), each));
    clause(IntStream.concat(IntStream.of(out), Arrays.stream(in).map(Tautologies::not)).toArray());
    return out;
  }

  private int xor(int a, int b) {
    return and(new int[] {not(and(new int[] {a, b})), not(and(new int[] {not(a), not(b)}))});
  }

  private int variable() {
    return MiniSatStyleSolver.mkLit(solver.newVar(true, true), false);
  }

  private static int not(int literal) {
    return MiniSatStyleSolver.not(literal);
  }

  private void clause(int... literals) {
    solver.addClause(new LNGIntVector(literals), null);
  }
}
