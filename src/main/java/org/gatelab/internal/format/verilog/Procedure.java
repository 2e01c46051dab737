package org.gatelab.internal.format.verilog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.PlannedVariables.Bit;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Block;
import org.gatelab.internal.format.verilog.Statement.Case;
import org.gatelab.internal.format.verilog.Statement.If;
import org.gatelab.internal.format.verilog.Statement.Jump;
import org.gatelab.internal.format.verilog.Statement.Loop;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements in the order of the text. With constants that is a simulation. With nets, every
 * branch that can be taken is run and the results are merged, and loops are unrolled.
 */
final class Procedure {
  /** Up to this many passes, each is checked for whether it can happen at all. */
  private static final int CHECKED_PASSES = 32;

  /** A place to which a jump can lead. */
  private static final class Exit {
    final String label;

    /** A variable that is 1 while a jump to here is under way. It is made by the first jump. */
    @Nullable Symbol flag;

    Exit(String label) {
      this.label = label;
    }
  }

  private final Evaluator evaluator;
  private final Operators operators;
  private final Variables variables;

  /** Innermost first. */
  private final Deque<Exit> exits = new ArrayDeque<>();

  /** The function or the task that this is the body of. */
  private Body.@Nullable Subroutine routine;

  /** With the operators and the variables of this evaluator. */
  Procedure(Evaluator evaluator) {
    this.evaluator = evaluator;
    operators = evaluator.operators;
    variables = evaluator.variables;
  }

  void runBody(Body.Subroutine called, Symbols scope) {
    routine = called;
    Position caller = variables instanceof PlannedVariables planned ? planned.position() : null;
    within(Jump.RETURN, () -> within(called.name().text(), () -> run(called.body(), scope)));
    if (caller != null) {
      moveTo(caller);
    }
  }

  void run(Statement statement, Symbols scope) {
    if (statement instanceof Assignment assignment) {
      moveTo(assignment.target().at());
      int[] bits = evaluator.in(scope).assignedTo(assignment.target(), assignment.value());
      assign(assignment, bits, scope);
    } else if (statement instanceof Block block) {
      Symbols inner = scope.of(block);
      within(block.label(), () -> sequence(block.statements(), inner));
      if (block.locals() != null && inner.isAutomatic()) {
        inner.byName.values().forEach(variables::forget);
      }
    } else if (statement instanceof Statement.TaskCall task) {
      call(task.call(), scope);
    } else if (statement instanceof Jump jump) {
      jump(jump, scope);
    } else if (statement instanceof Statement.Wait wait) {
      throw Refusals.waiting(wait.at());
    } else if (statement instanceof Loop loop) {
      within(Jump.BREAK, () -> scope.context.work.unrolling(() -> loop(loop, scope)));
    } else if (!(variables instanceof PlannedVariables planned)) {
      run(chosen(statement, scope), scope);
    } else if (statement.isEmpty()) {
      return;
    } else if (statement instanceof If choice) {
      choose(choice, scope, planned);
    } else {
      Case choice = (Case) statement;
      moveTo(choice.keyword().at());
      new CaseLogic(choice, evaluator.in(scope), planned).build(body -> run(body, scope));
    }
  }

  /** The arm of an {@code if} or a {@code case} that constants lead to. An x is false. */
  Statement chosen(Statement statement, Symbols scope) {
    Evaluator here = evaluator.in(scope);
    if (statement.isEmpty()) {
      return Block.NONE;
    } else if (statement instanceof Case choice) {
      return new CaseLabels(choice, here).chosen();
    }
    If choice = (If) statement;
    for (Statement.Arm arm : choice.arms()) {
      if (here.truth(arm.condition()) == Netlist.ONE) {
        return arm.body();
      }
    }
    return choice.otherwise();
  }

  private void moveTo(Position at) {
    if (operators instanceof PlannedOperators planned) {
      planned.plan.moveTo(at);
    }
  }

  /** Gives the target of an assignment these bits. */
  void assign(Assignment assignment, int[] bits, Symbols scope) {
    if (assignment.waits()) {
      throw Refusals.waiting(assignment.delay().get(0).at());
    }
    // All indices are worked out before any part of the target changes.
    List<Runnable> writes = new ArrayList<>(1);
    locate(assignment.target(), bits, new Variables.Update(assignment, scope), writes);
    writes.forEach(Runnable::run);
  }

  private void locate(
      Expression target, int[] bits, Variables.Update update, List<Runnable> writes) {
    Symbols scope = update.scope();
    if (target instanceof Expression.Concatenation all) {
      int start = 0;
      for (int i = all.parts().size() - 1; i >= 0; i--) {
        Expression part = all.parts().get(i);
        int end = start + ExpressionType.of(part, scope).width();
        locate(part, Arrays.copyOfRange(bits, start, end), update, writes);
        start = end;
      }
      return;
    }
    (variables instanceof InitialValues ? Driver.INITIAL : Driver.BLOCK).check(target, scope);
    Symbol symbol = scope.find(target.base());
    if (routine != null
        && routine.result() != null
        && !symbol.inCall
        && !scope.context.isLoopVariable(symbol)) {
      throw Refusals.unsupported(
          target.at(),
          "a function that changes " + symbol.name.shown() + ", which is outside it",
          "declare the variable inside the function, or use a task");
    }
    Selection selection = new Selection(target, evaluator.in(scope));
    writes.add(
        () ->
            selection.write(
                bits, (span, part, condition) -> variables.write(span, part, condition, update)));
  }

  private void call(Expression.Call call, Symbols scope) {
    Evaluator here = evaluator.in(scope);
    if (!call.name().startsWith("$")) {
      if (routine != null && routine.result() != null) {
        throw Refusals.unsupported(call.at(), "a task inside a function", "make it a function");
      }
      scope.context.nested(call.at(), () -> new SubroutineCall(call, here).run());
    } else if (!variables.systemTask(call, here)) {
      Refusals.skipOrRefuse(call, scope.diagnostics);
    }
  }

  private void choose(If choice, Symbols scope, PlannedVariables planned) {
    List<Statement> bodies = choice.children();
    List<Expression> conditions = choice.arms().stream().map(Statement.Arm::condition).toList();
    Branches open = Branches.of(conditions, evaluator.in(scope));
    Map<Slot, Bit> merged = planned.branch(() -> run(bodies.get(open.last()), scope));
    for (Branches.Test test : open.fromLast()) {
      Position at = conditions.get(test.arm()).at();
      moveTo(at);
      int select =
          planned.operators.operand(evaluator.in(scope).tested(conditions.get(test.arm())));
      Map<Slot, Bit> taken = planned.branch(() -> run(bodies.get(test.arm()), scope));
      moveTo(at);
      planned.merge(select, taken, merged);
    }
    planned.apply(merged);
  }

  private void sequence(List<Statement> statements, Symbols scope) {
    IntList guards = new IntList();
    for (Statement statement : statements) {
      if (!goesOn(guards)) {
        break;
      }
      run(statement, scope);
    }
    close(guards);
  }

  private void loop(Loop loop, Symbols scope) {
    IntList guards = new IntList();
    for (long pass = 1; ; pass++) {
      moveTo(loop.at());
      if ((loop.testsFirst() || pass > 1)
          && !guard(evaluator.in(scope).tested(loop.condition()), guards)) {
        break;
      }
      if (variables instanceof PlannedVariables planned) {
        Limit.LOOP_PASSES.check(pass, loop.at());
        Limit.UNROLLED_GATES.check(planned.operators.plan.size(), loop.at());
      }
      scope.context.work.spend(1, loop.at());
      within(Jump.CONTINUE, () -> run(loop.body(), scope));
      if (!goesOn(guards)) {
        break;
      }
      run(loop.step(), scope);
    }
    moveTo(loop.at());
    close(guards);
  }

  /**
   * Makes all that follows depend on a value, and says whether it can happen. If the value has nets
   * in it, that opens a branch, and the value is added to {@code guards}.
   */
  private boolean guard(int condition, IntList guards) {
    if (FourState.isConstant(condition)) {
      return condition == Netlist.ONE;
    }
    PlannedVariables planned = (PlannedVariables) variables;
    guards.add(condition);
    int count = guards.size();
    if ((count <= CHECKED_PASSES || Integer.bitCount(count) == 1)
        && planned.operators.excludeEachOther(guards.toArray())) {
      guards.pop();
      return false;
    }
    Limit.OPEN_PASSES.check(count, planned.position());
    planned.open();
    return true;
  }

  private void close(IntList guards) {
    while (!guards.isEmpty()) {
      PlannedVariables planned = (PlannedVariables) variables;
      Map<Slot, Bit> merged = new LinkedHashMap<>();
      planned.merge(guards.pop(), planned.close(), merged);
      planned.apply(merged);
    }
  }

  /** Makes all that follows depend on no jump being under way, and says whether that can be so. */
  private boolean goesOn(IntList guards) {
    for (Exit exit : exits) {
      Symbol flag = exit.flag;
      if (flag != null) {
        int jumped = variables.read(Span.of(flag), flag.name.at())[0];
        if (!guard(operators.not(jumped), guards)) {
          return false;
        }
        setFlag(flag, Netlist.ZERO);
      }
    }
    return true;
  }

  private void within(String label, Runnable statements) {
    if (label.isEmpty()) {
      statements.run();
      return;
    }
    exits.push(new Exit(label));
    statements.run();
    Symbol flag = exits.pop().flag;
    if (flag != null) {
      variables.forget(flag);
    }
  }

  private void jump(Jump jump, Symbols scope) {
    Exit exit =
        exits.stream()
            .filter(open -> open.label.equals(jump.label()))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusals.unsupported(
                        jump.at(),
                        "a jump out of something that it is not inside",
                        "'disable' names a block around it, 'break' needs a loop, and 'return' a function"));
    Expression result = jump.result();
    if (result != null && routine != null) {
      run(new Assignment(new Expression.Name(routine.name().text(), jump.at()), result), scope);
    }
    if (exit.flag == null) {
      Token name = new Token(Token.Kind.NAME, jump.label(), jump.at(), Map.of());
      exit.flag =
          new Symbol(name, "", Symbol.Shape.BIT, new DataType(DataType.Kind.BIT, false, List.of()));
      exit.flag.inCall = true;
      exit.flag.startsAtZero = true;
      exit.flag.temporary = true;
    }
    setFlag(exit.flag, Netlist.ONE);
  }

  private void setFlag(Symbol flag, int value) {
    Expression name = new Expression.Name(flag.name.text(), flag.name.at());
    Variables.Update update = new Variables.Update(new Assignment(name, name), evaluator.symbols);
    variables.write(Span.of(flag), new int[] {value}, Netlist.ONE, update);
  }
}
