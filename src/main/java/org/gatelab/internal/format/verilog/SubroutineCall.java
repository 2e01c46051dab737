package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Body.Declaration;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Body.Subroutine;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Symbols.Span;

/** One call of a function or a task, which is unrolled in its place with variables of its own. */
final class SubroutineCall {
  /** What a call costs in an {@link UnrollBudget}. */
  private static final int COST = 200;

  private final Expression.Call call;
  private final Evaluator caller;
  final Subroutine routine;
  final Symbols scope;

  /** A test bench keeps them for the next call, as a simulator does. Gates cannot. */
  private final boolean keepsVariables;

  /** Declares the variables, and passes the arguments in. */
  SubroutineCall(Expression.Call call, Evaluator caller) {
    this.call = call;
    this.caller = caller;
    Symbols.Callee callee = caller.symbols.callee(call);
    routine = callee.routine();
    List<Declaration> formals = routine.arguments();
    if (formals.size() != call.arguments().size()) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONNECTION,
          call.at(),
          routine.name().shown()
              + " takes "
              + Text.count(formals.size(), "argument")
              + ", but this call gives "
              + call.arguments().size(),
          "see its declaration on line " + routine.name().at().line());
    }
    keepsVariables = !routine.automatic() && caller.variables instanceof BenchVariables;
    scope = callee.home().forCall(routine, keepsVariables);
    for (int i = 0; i < formals.size(); i++) {
      if (formals.get(i).role() != Role.OUTPUT) {
        Name formal = nameOf(formals.get(i).name());
        Expression actual = call.arguments().get(i);
        int[] bits = caller.assigned(actual, scope.find(formal).shape);
        new Procedure(caller).assign(new Statement.Assignment(formal, actual), bits, scope);
      }
    }
  }

  private Name nameOf(Token variable) {
    return new Name(variable.text(), call.at());
  }

  /** Runs it to its end, and gives the result. That of a task has no bits. */
  int[] run() {
    UnrollBudget work = scope.context.work;
    Limit.NESTED_CALLS.check(scope.context.calls + 1L, call.at());
    scope.context.calls++;
    try {
      work.unrolling(
          () -> {
            work.spend(COST, call.at());
            new Procedure(caller).runBody(routine, scope);
          });
    } finally {
      scope.context.calls--;
    }
    return finish();
  }

  /** Passes the outputs back, drops the variables, and gives the result. */
  int[] finish() {
    Variables variables = caller.variables;
    for (int i = 0; i < call.arguments().size(); i++) {
      Declaration formal = routine.arguments().get(i);
      if (formal.role() != Role.INPUT) {
        Expression actual = call.arguments().get(i);
        if (routine.result() != null) {
          throw Refusals.unsupported(call.at(), "a function with outputs", "make it a task");
        }
        Name own = nameOf(formal.name());
        int[] bits =
            caller.in(scope).assigned(own, ExpressionType.of(actual, caller.symbols).width());
        new Procedure(caller).assign(new Statement.Assignment(actual, own), bits, caller.symbols);
      }
    }
    int[] result =
        routine.result() == null
            ? new int[0]
            : variables.read(Span.of(scope.find(nameOf(routine.name()))), routine.name().at());
    if (!keepsVariables) {
      scope.withLocals().forEach(variables::forget);
    }
    return result;
  }
}
