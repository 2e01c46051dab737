package org.gatelab.internal.format.verilog;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.ModuleBuilder;

/** Warns where a simulator would sleep through a change that real gates pass on. */
final class Sensitivity {
  private static final int MAX_LISTED = 6;

  private Sensitivity() {}

  /**
   * Checks what some statements have read against what wakes them.
   *
   * @param listed their sensitivity list; if it is empty, all wakes them that is read outside a
   *     call
   */
  static void check(
      PlannedVariables variables, List<Expression> listed, Position at, Symbols scope) {
    Map<Symbol, BitSet> wakes = new HashMap<>();
    listed.stream().flatMap(Expression::targets).forEach(reference -> add(reference, wakes, scope));
    Set<String> missing = new LinkedHashSet<>();
    variables.reads.forEach(
        (slot, places) -> {
          ArrayMemory ram = slot.symbol().ram;
          Symbol symbol = ram == null ? slot.symbol() : ram.array;
          boolean heard =
              listed.isEmpty()
                  ? !variables.readsInCalls.containsAll(places)
                  : wakes.getOrDefault(symbol, new BitSet()).get(slot.place());
          // What the block sets with = it has at once. What it sets with <= must wake it again.
          boolean own =
              variables.updates.getOrDefault(slot, List.of()).stream()
                  .anyMatch(update -> update.statement().blocking());
          if (!heard && !own && canChange(slot, scope.builder, at)) {
            missing.add(symbol.name.shown());
          }
        });
    if (missing.isEmpty()) {
      return;
    }
    String names = Text.list(List.copyOf(missing), MAX_LISTED);
    scope.diagnostics.warning(
        DiagnosticCode.SENSITIVITY,
        at,
        (listed.isEmpty()
                ? "a function or a task here reads " + names + " without being given it"
                : "the sensitivity list lacks " + names)
            + "; a simulator misses such a change, but the gates follow it",
        listed.isEmpty() ? "pass it as an argument" : "write always @(*), which lists everything");
  }

  private static void add(Expression reference, Map<Symbol, BitSet> wakes, Symbols scope) {
    Symbol symbol = scope.find(reference.base());
    Symbols.Span span =
        symbol.memory == null && ConstantProbe.hasFixedIndices(reference, scope)
            ? scope.span(reference)
            : new Symbols.Span(symbol, 0, symbol.memory == null ? symbol.width() : Memory.MAX_BITS);
    wakes
        .computeIfAbsent(symbol, first -> new BitSet())
        .set(span.from(), span.from() + span.width());
  }

  /** A reg that nothing drives keeps its initial value. */
  private static boolean canChange(Slot slot, ModuleBuilder builder, Position at) {
    return builder.isDriven(slot.symbol().ownNet(slot.place(), builder, at));
  }
}
