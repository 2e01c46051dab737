package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/** What all the scopes of one module share while it is built. */
final class ModuleContext {
  final ParsedModule module;
  final ModuleLookup lookup;
  final Diagnostics diagnostics;
  final ModuleBuilder builder;
  final UnrollBudget work;

  /** How to build the array that is declared at a place. */
  final Function<Position, ArrayMemory.Form> arrayForms;

  /** The arrays of all scopes, but for those of functions and tasks. */
  final List<Symbol> arrays = new ArrayList<>();

  final List<RegisterReview.Register> registers = new ArrayList<>();

  final WritePorts writePorts = new WritePorts();

  /** The places of the divisions whose divisors may be 0. */
  final Set<Position> zeroDivisors = new HashSet<>();

  /** The sum of the widths of the nets and variables. */
  long declaredBits;

  /** Whether any expression can be a real number. */
  boolean hasReals;

  /** How many calls are being unrolled, one inside the other. */
  int calls;

  /** For each net that an {@code always} block drives, where that assigns it. */
  final Map<Integer, Position> assignedAt = new HashMap<>();

  private final Set<Position> warned = new HashSet<>();
  private int depth;
  private int unknown = ModuleBuilder.OPEN;

  ModuleContext(
      ParsedModule module,
      ModuleLookup lookup,
      UnrollBudget work,
      Function<Position, ArrayMemory.Form> arrayForms) {
    this.module = module;
    hasReals = module.hasReals;
    this.lookup = lookup;
    this.work = work;
    this.arrayForms = arrayForms;
    diagnostics = lookup.diagnostics();
    builder = new ModuleBuilder(module.name.originalName(), module.name.at(), diagnostics);
  }

  /** Works within the limit of nesting. The parser's does not see {@code 1+1+1}, or recursion. */
  <T> T nested(Position at, Supplier<T> inner) {
    Limit.NESTING.check(++depth, at);
    try {
      return inner.get();
    } finally {
      depth--;
    }
  }

  /** Whether a {@code for} loop of this module counts with a variable of this name. */
  boolean isLoopVariable(Symbol symbol) {
    return symbol.is(Body.Role.REG) && module.loopVariables.contains(symbol.name.text());
  }

  /** Warns of a place only once, however often a loop comes by with other numbers. */
  void warnOnce(DiagnosticCode code, Position at, String message, String hint) {
    if (warned.add(at)) {
      diagnostics.warning(code, at, message, hint);
    }
  }

  /** The net for a don't-care: the constant 0, or for an {@link ExactTwin} one that is always X. */
  int dontCare() {
    if (!lookup.meetDontCare()) {
      return Netlist.ZERO;
    } else if (unknown == ModuleBuilder.OPEN) {
      Position at = module.name.at();
      int floating = builder.freshNet("x$floating", at);
      unknown = builder.freshNet("x$unknown", at);
      CellOptions instant = CellOptions.GATE.withDelay(0).at(at);
      builder.gate(CellType.TRIBUF, floating, new int[] {Netlist.ZERO, Netlist.ZERO}, instant);
      builder.gate(CellType.BUF, unknown, new int[] {floating}, instant);
    }
    return unknown;
  }

  /** The net that is always X, or the constant 0 if there is none. */
  int unknownNet() {
    return unknown == ModuleBuilder.OPEN ? Netlist.ZERO : unknown;
  }

  boolean isUnknown(int value) {
    return value == unknown && unknown != ModuleBuilder.OPEN;
  }
}
