package org.gatelab.internal.format.verilog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Block;
import org.gatelab.internal.format.verilog.Statement.Jump;
import org.gatelab.internal.format.verilog.Statement.Loop;
import org.gatelab.internal.format.verilog.Statement.TaskCall;
import org.gatelab.internal.format.verilog.Statement.Wait;
import org.gatelab.internal.netlist.Netlist;

/**
 * One {@code initial} or {@code always} block of a test bench. A statement that waits for nothing
 * is left to a {@link Procedure}. Any other is taken apart into steps, so that it can stop and go
 * on.
 */
final class BenchProcess {
  /** A step that does nothing, and marks the end of something that a jump can leave. */
  private record Exit(String label) implements Runnable {
    @Override
    public void run() {}
  }

  private final BenchScheduler scheduler;
  private final Evaluator evaluator;

  /** What is left to do. The next step is on top. */
  private final Deque<Runnable> steps = new ArrayDeque<>();

  private final IdentityHashMap<Statement, Boolean> pauses = new IdentityHashMap<>();
  private boolean waiting;

  /** How many tasks are running, one inside the other. */
  private int calls;

  /** Whether it has entered a loop that it can never leave, and in which nothing ends the run. */
  private boolean endless;

  BenchProcess(Statement body, Evaluator evaluator, BenchScheduler scheduler) {
    this.evaluator = evaluator;
    this.scheduler = scheduler;
    then(body, evaluator.symbols);
  }

  /** Whether the run must go on for its sake. */
  boolean isUnfinished() {
    return !endless && (waiting || !steps.isEmpty());
  }

  /** Whether it is in the middle of a block or a task of this name. */
  boolean isInside(String label) {
    return steps.contains(new Exit(label));
  }

  /** Runs until it waits or ends. */
  void resume() {
    waiting = false;
    while (!waiting && !steps.isEmpty()) {
      steps.pop().run();
    }
  }

  private void then(Statement statement, Symbols scope) {
    steps.push(() -> start(statement, scope));
  }

  private void start(Statement statement, Symbols scope) {
    Evaluator here = evaluator.in(scope);
    if (!pauses.computeIfAbsent(statement, BenchProcess::mayPause)) {
      new Procedure(here).run(statement, scope);
    } else if (statement instanceof Jump jump) {
      leave(jump);
    } else if (statement instanceof Block block) {
      Symbols inner = enter(block, scope);
      steps.push(new Exit(block.label()));
      for (int i = block.statements().size() - 1; i >= 0; i--) {
        then(block.statements().get(i), inner);
      }
    } else if (statement instanceof Loop loop) {
      endless |=
          loop.condition() instanceof Expression.Literal always
              && always.value().signum() != 0
              && loop.flattened().stream().noneMatch(this::mayLeave);
      steps.push(new Exit(Jump.BREAK));
      pass(loop, loop.testsFirst(), here);
    } else if (statement instanceof Wait wait) {
      then(wait.body(), scope);
      waiting = true;
      scheduler.await(this, wait, here);
    } else if (statement instanceof Assignment delayed) {
      int[] bits = here.assignedTo(delayed.target(), delayed.value());
      Assignment plain = new Assignment(delayed.target(), delayed.value());
      steps.push(() -> new Procedure(here).assign(plain, bits, scope));
      start(
          new Wait(delayed.delay(), List.of(), List.of(), Block.NONE, delayed.target().at()),
          scope);
    } else if (ends(statement)) {
      steps.clear();
      scheduler.finish();
    } else if (statement instanceof TaskCall task) {
      Limit.NESTING.check(++calls, task.call().at());
      SubroutineCall call = new SubroutineCall(task.call(), here);
      steps.push(
          () -> {
            calls--;
            call.finish();
          });
      steps.push(new Exit(Jump.RETURN));
      steps.push(new Exit(call.routine.name().text()));
      then(call.routine.body(), call.scope);
    } else {
      then(new Procedure(here).chosen(statement, scope), scope);
    }
  }

  /** Two calls of one task may be in the same loop at once, and each needs a counter of its own. */
  private Symbols enter(Block block, Symbols scope) {
    Body locals = block.locals();
    if (locals == null || !(locals.ofLoop || scope.isAutomatic())) {
      return scope.of(block);
    }
    Symbols inner = scope.anew(block.label(), locals);
    steps.push(() -> inner.withLocals().forEach(evaluator.variables::forget));
    return inner;
  }

  private void pass(Loop loop, boolean tests, Evaluator here) {
    if (!tests || here.truth(loop.condition()) == Netlist.ONE) {
      steps.push(() -> pass(loop, true, here));
      then(loop.step(), here.symbols);
      steps.push(new Exit(Jump.CONTINUE));
      then(loop.body(), here.symbols);
    }
  }

  /** Drops all steps up to the place that a jump leads to. */
  private void leave(Jump jump) {
    if (jump.isDisable() && scheduler.isInsideElsewhere(jump.label(), this)) {
      throw Refusals.beyondBench(jump.at(), "disables something that another block is running too");
    }
    while (!steps.isEmpty()) {
      if (steps.pop() instanceof Exit exit) {
        if (exit.label().equals(jump.label())) {
          return;
        } else if (exit.label().equals(Jump.RETURN)) {
          break;
        }
      }
    }
    throw Refusals.beyondBench(jump.at(), "disables a block from outside it");
  }

  private boolean mayLeave(Statement statement) {
    return ends(statement)
        || statement instanceof Jump
        || (scheduler.tasksMayEnd && statement instanceof TaskCall);
  }

  private static boolean mayPause(Statement statement) {
    return statement.flattened().stream()
        .anyMatch(
            one ->
                one.waits()
                    || one instanceof Jump
                    || ends(one)
                    || (one instanceof TaskCall task && !task.call().name().startsWith("$")));
  }

  static boolean ends(Statement statement) {
    return statement instanceof TaskCall task && Refusals.ends(task.call());
  }
}
