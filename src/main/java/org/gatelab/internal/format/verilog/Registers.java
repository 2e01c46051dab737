package org.gatelab.internal.format.verilog;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Variables.Update;

/** The bits that one clocked block assigns, and how. */
final class Registers {
  /** {@code at} is its first assignment, and {@code blocking} whether any is written with = */
  private record Register(boolean blocking, int delay, Position at) {}

  private final Delays delays;
  private final Map<Slot, Register> registers = new LinkedHashMap<>();

  /** What has been warned of. */
  private final Set<Symbol> mixed = new HashSet<>();

  private final Set<Slot> uneven = new HashSet<>();

  /** Whether any assignment has a delay. */
  boolean delayWritten;

  /**
   * Starts with the bits that the text names outright, in its order, even in a branch that is never
   * taken. Inside a generate block, such a branch is more likely meant for another copy.
   */
  Registers(Statement body, Symbols scope, Delays delays) {
    this.delays = delays;
    if (scope.prefix.isEmpty()) {
      collect(body, scope);
    }
  }

  private void collect(Statement statement, Symbols scope) {
    if (statement instanceof Assignment assignment) {
      List<Expression> targets = assignment.target().targets().toList();
      for (int i = targets.size() - 1; i >= 0; i--) {
        collect(targets.get(i), assignment, scope);
      }
    } else if (statement instanceof Statement.If
        || statement instanceof Statement.Case
        || (statement instanceof Statement.Block block && block.locals() == null)) {
      statement.children().forEach(child -> collect(child, scope));
    }
  }

  private void collect(Expression target, Assignment assignment, Symbols scope) {
    try {
      Driver.BLOCK.check(target, scope);
      if (scope.find(target.base()).shape.unpacked() == 0
          && ConstantProbe.hasFixedIndices(target, scope)) {
        Symbols.Span span = scope.span(target);
        for (int place = span.from(); place < span.from() + span.width(); place++) {
          add(new Slot(span.symbol(), place, false), new Update(assignment, scope));
        }
      }
    } catch (VerilogError mistake) {
      // Running the block reports it, unless its branch is never taken.
    }
  }

  void add(Slot slot, Update update) {
    Assignment assignment = update.statement();
    delayWritten |= !assignment.delay().isEmpty();
    Register later =
        new Register(
            assignment.blocking(), delays.of(assignment.delay(), update.scope()), update.at());
    Register first = registers.getOrDefault(slot, later);
    Diagnostics diagnostics = update.scope().diagnostics;
    boolean another = !first.at().equals(later.at());
    if (another && first.blocking() != later.blocking() && mixed.add(slot.symbol())) {
      diagnostics.warning(
          DiagnosticCode.MIXED_ASSIGNMENTS,
          later.at(),
          slot.symbol().name.shown()
              + " is set with both = and <=; where both run, <= wins, whatever their order",
          "use <= throughout a clocked block");
    }
    if (another && first.delay() != later.delay() && uneven.add(slot)) {
      diagnostics.warning(
          DiagnosticCode.ONE_DELAY,
          later.at(),
          "a flip-flop has one delay, so the longest of this register's delays is used",
          "give all of its assignments the same delay");
    }
    registers.put(
        slot,
        new Register(
            first.blocking() || later.blocking(),
            Math.max(first.delay(), later.delay()),
            first.at()));
  }

  Set<Slot> slots() {
    return registers.keySet();
  }

  Position at(Slot slot) {
    return Objects.requireNonNull(registers.get(slot)).at();
  }

  int delay(Slot slot) {
    return Objects.requireNonNull(registers.get(slot)).delay();
  }

  boolean isBlocking(Slot slot) {
    return Objects.requireNonNull(registers.get(slot)).blocking();
  }
}
