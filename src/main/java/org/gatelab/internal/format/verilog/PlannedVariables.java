package org.gatelab.internal.format.verilog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * The values that some statements give to variables, as planned gates. Each branch of an {@code if}
 * is run on its own and then taken back, and multiplexers merge what the branches changed.
 */
final class PlannedVariables implements Variables {
  /** The data of a bit that nothing has assigned. It is never built. */
  static final int UNSET = FourState.X / 2;

  /**
   * One bit of a variable.
   *
   * @param deferred whether this is the value that {@code <=} gives it, which no statement can read
   */
  record Slot(Symbol symbol, int place, boolean deferred) {
    Slot withDeferred(boolean wanted) {
      return new Slot(symbol, place, wanted);
    }
  }

  /** {@code data} counts only while the value {@code assigned} is 1. */
  record Bit(int data, int assigned) {
    static final Bit NEVER = new Bit(UNSET, Netlist.ZERO);
  }

  /** How a bit keeps its value where nothing assigns it. */
  enum Style {
    /**
     * It starts out as assigned with its own net, so each {@code if} is a multiplexer as written.
     */
    HOLDING,
    /** It starts out unassigned, and whoever builds it adds a latch or one multiplexer. */
    ENABLED,
    /** The same where = and <= meet, so that {@code q <= q} can undo an assignment. */
    MIXED
  }

  final PlannedOperators operators;

  private final Style style;

  /** The value that reading a net gives. */
  private final IntUnaryOperator levels;

  private final Symbols symbols;
  private final Map<Slot, Bit> current = new HashMap<>();

  /** For each open branch, innermost first: what the slots that it changed held before it. */
  private final Deque<Map<Slot, Bit>> branches = new ArrayDeque<>();

  /** The assignments to each bit, in the order in which they were met. No key is deferred. */
  final Map<Slot, List<Update>> updates = new LinkedHashMap<>();

  /** Where each bit was read while it held a value from outside these statements. */
  final Map<Slot, List<Position>> reads = new LinkedHashMap<>();

  /** The places among those that lie inside a function or a task. */
  final Set<Position> readsInCalls = new HashSet<>();

  PlannedVariables(
      Symbols symbols, PlannedOperators operators, Style style, IntUnaryOperator levels) {
    this.symbols = symbols;
    this.operators = operators;
    this.style = style;
    this.levels = levels;
  }

  /** For statements with gates of their own, and no level that is known. */
  PlannedVariables(Symbols symbols, GatePlan plan) {
    this(
        symbols,
        new PlannedOperators(symbols.context, plan),
        Style.ENABLED,
        IntUnaryOperator.identity());
  }

  Bit get(Slot slot) {
    Bit bit = current.get(slot);
    if (bit != null) {
      return bit;
    }
    return holds(slot.symbol()) ? new Bit(ownNet(slot), Netlist.ONE) : Bit.NEVER;
  }

  private boolean holds(Symbol symbol) {
    return style == Style.HOLDING && !symbol.temporary;
  }

  private int ownNet(Slot slot) {
    return slot.symbol().ownNet(slot.place(), symbols.builder, position());
  }

  /** What a bit has at the end. As {@code <=} acts last, it wins over {@code =}. */
  Bit result(Slot slot) {
    Bit deferred = current.get(slot.withDeferred(true));
    if (deferred == null || !current.containsKey(slot)) {
      return deferred == null ? get(slot) : deferred;
    }
    return overwritten(get(slot), deferred.data(), deferred.assigned());
  }

  @Override
  public int[] read(Span span, Position at) {
    int[] bits = new int[span.width()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = read(new Slot(span.symbol(), span.from() + i, false), at);
    }
    return bits;
  }

  private int read(Slot slot, Position at) {
    Bit bit = current.getOrDefault(slot, Bit.NEVER);
    Symbol symbol = slot.symbol();
    if (bit.assigned() == Netlist.ZERO || (holds(symbol) && bit.data() == ownNet(slot))) {
      return fromOutside(slot, at);
    }

    return bit.assigned() == Netlist.ONE
            || (!symbol.startsAtZero && operators.isAlwaysOne(bit.assigned()))
        ? bit.data()
        : operators.choose(bit.assigned(), bit.data(), fromOutside(slot, at));
  }

  private int fromOutside(Slot slot, Position at) {
    Symbol symbol = slot.symbol();
    if (symbol.inCall) {
      if (!symbol.startsAtZero) {
        symbols.diagnostics.warning(
            DiagnosticCode.READ_BEFORE_SET,
            at,
            symbol.name.shown()
                + " may have no value here; a simulator uses x or that of the last call, and the gates 0",
            "assign it at the start of the function or the task");
        return symbols.context.dontCare();
      }
      return Netlist.ZERO;
    }
    reads.computeIfAbsent(slot, first -> new ArrayList<>(1)).add(at);
    return levels.applyAsInt(symbol.nets(slot.place(), 1, symbols.builder, at)[0]);
  }

  /** The bits if all are constant here, without any gate being planned for them. */
  Optional<int[]> constant(Span span) {
    int[] bits = new int[span.width()];
    for (int i = 0; i < bits.length; i++) {
      Bit bit = current.getOrDefault(new Slot(span.symbol(), span.from() + i, false), Bit.NEVER);
      if (bit.assigned() != Netlist.ONE || !FourState.isConstant(bit.data())) {
        return Optional.empty();
      }
      bits[i] = bit.data();
    }
    return Optional.of(bits);
  }

  @Override
  public void write(Span span, int[] bits, int condition, Update update) {
    Symbol symbol = span.symbol();
    for (int i = 0; i < bits.length; i++) {
      Slot slot = new Slot(symbol, span.from() + i, !update.statement().blocking());
      symbols.context.writePorts.check(slot, update);
      if (style != Style.MIXED
          && !holds(symbol)
          && condition == Netlist.ONE
          && symbol.isNet(slot.place(), bits[i])) {
        keep(slot);
      } else {
        set(slot, overwritten(get(slot), operators.withoutX(bits[i]), condition));
      }
      if (!symbol.inCall) {
        List<Update> known =
            updates.computeIfAbsent(slot.withDeferred(false), first -> new ArrayList<>(1));
        if (known.stream().noneMatch(other -> other.at().equals(update.at()))) {
          known.add(update);
        }
      }
    }
  }

  /** {@code q = q} leaves the bit as it is, and so counts neither as reading nor as assigning. */
  private void keep(Slot slot) {
    set(slot, Bit.NEVER);
    List<Position> places = reads.getOrDefault(slot.withDeferred(false), List.of());
    if (places.size() > 1) {
      places.remove(places.size() - 1);
    } else {
      reads.remove(slot.withDeferred(false));
    }
  }

  private Bit overwritten(Bit old, int data, int condition) {
    return new Bit(
        chooseData(condition, data, old.data()),
        operators.gate(CellType.OR, condition, old.assigned()));
  }

  int chooseData(int select, int ifOne, int ifZero) {
    return ifOne == UNSET
        ? ifZero
        : ifZero == UNSET ? ifOne : operators.choose(select, ifOne, ifZero);
  }

  void set(Slot slot, Bit bit) {
    Bit before = current.put(slot, bit);
    if (!branches.isEmpty() && !branches.element().containsKey(slot)) {
      branches.element().put(slot, before);
    }
  }

  @Override
  public void forget(Symbol symbol) {
    for (int place = 0; place < symbol.width(); place++) {
      for (boolean deferred : new boolean[] {false, true}) {
        Slot slot = new Slot(symbol, place, deferred);
        current.remove(slot);
        if (!branches.isEmpty()) {
          branches.element().remove(slot);
        }
      }
    }
  }

  /** Starts a branch. */
  void open() {
    branches.push(new LinkedHashMap<>());
  }

  /** Takes the innermost branch back, and gives what it changed. */
  Map<Slot, Bit> close() {
    Map<Slot, Bit> changes = branches.pop();
    changes.replaceAll(
        (slot, before) ->
            Objects.requireNonNull(
                before == null ? current.remove(slot) : current.put(slot, before)));
    return changes;
  }

  /** Runs some statements as a branch, and gives what they changed. */
  Map<Slot, Bit> branch(Runnable statements) {
    open();
    statements.run();
    return close();
  }

  /** Makes {@code others} the changes of {@code select ? taken : others}. */
  void merge(int select, Map<Slot, Bit> taken, Map<Slot, Bit> others) {
    taken.keySet().forEach(slot -> others.computeIfAbsent(slot, this::get));
    symbols.context.work.spend(others.size(), position());
    others.replaceAll(
        (slot, other) -> {
          Bit chosen = taken.containsKey(slot) ? taken.get(slot) : get(slot);
          return new Bit(
              chooseData(select, chosen.data(), other.data()),
              operators.choose(select, chosen.assigned(), other.assigned()));
        });
  }

  void apply(Map<Slot, Bit> changes) {
    changes.forEach(this::set);
  }

  /** The place in the file of what is being planned. */
  Position position() {
    return operators.plan.position();
  }
}
