package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentParameter;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.verilog.PlannedVariables.Bit;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.Variables.Update;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/**
 * Builds an {@code always} block without edges. A bit that is assigned on every path is the output
 * of gates. Any other must keep its value at times, and so gets a latch.
 */
final class CombinationalBlock implements AlwaysBlock {
  /** The bits that share a latch. */
  private record LatchGroup(Symbol symbol, int enable, boolean initialised) {}

  private final Token keyword;
  private final List<Expression> listed;
  private final Symbols symbols;
  private final Delays delays;
  private final GatePlan plan;
  private final PlannedVariables variables;

  private final Set<Symbol> latched = new HashSet<>();

  /** {@code listed} is its sensitivity list, which is empty for {@code @*}. */
  CombinationalBlock(
      Token keyword, List<Expression> listed, Statement body, Symbols symbols, Delays delays) {
    this.keyword = keyword;
    this.listed = listed;
    this.symbols = symbols;
    this.delays = delays;
    plan = new GatePlan(symbols.builder, keyword.at());
    variables = new PlannedVariables(symbols, plan);
    new Procedure(new Evaluator(symbols, variables)).run(body, symbols);
    plan.moveTo(keyword.at());
    variables.updates.forEach(CombinationalBlock::check);
  }

  private static void check(Slot slot, List<Update> updates) {
    ArrayMemory ram = slot.symbol().ram;
    if (ram != null) {
      throw ram.misfit(ArrayMemory.Form.BITS);
    }
    for (Update update : updates) {
      if (!update.statement().delay().isEmpty()) {
        throw Refusals.unsupported(
            update.at(),
            "a delay in a block without a clock",
            "assign the result to a wire with a delay: assign #2 y = result;");
      }
    }
  }

  @Override
  public boolean waitsForReaders() {
    return true;
  }

  @Override
  public void build(InitialValues initial) {
    IntList targets = new IntList();
    IntList values = new IntList();
    Map<LatchGroup, List<StoredBit>> latches = new LinkedHashMap<>();
    for (Slot slot : variables.updates.keySet()) {
      if (!isWanted(slot)) {
        continue;
      }
      boolean floats = PlannedOperators.floats(variables.result(slot).data());
      for (StoredBit bit : StoredBit.of(slot, floats, symbols.context, firstAssignment(slot))) {
        Bit given = bit.after(variables);
        if (variables.operators.isAlwaysOne(given.assigned())) {
          targets.add(bit.net());
          values.add(given.data());
        } else {
          LatchGroup group =
              new LatchGroup(slot.symbol(), given.assigned(), bit.initial(initial) != Logic.X);
          latches.computeIfAbsent(group, first -> new ArrayList<>()).add(bit);
        }
      }
    }
    if (!targets.isEmpty()) {
      plan.drive(targets.toArray(), values.toArray(), delays.unwritten(), GatePlan.NO_INIT);
    }
    buildLatches(latches, initial);
  }

  /** A variable that nothing reads is built only for its name, and never with a latch. */
  private boolean isWanted(Slot slot) {
    Symbol symbol = slot.symbol();
    return symbol.isUsed(slot.place())
        || (!symbol.temporary
            && variables.operators.isAlwaysOne(variables.result(slot).assigned())
            && !symbols.builder.isDriven(
                symbol.ownNet(slot.place(), symbols.builder, firstAssignment(slot))));
  }

  private Position firstAssignment(Slot slot) {
    return Objects.requireNonNull(variables.updates.get(slot)).stream()
        .map(Update::at)
        .min(Position.IN_TEXT)
        .orElseThrow();
  }

  /**
   * The gates in front of a latch take no time. Its data and its enable then change together, as in
   * Verilog, and it cannot catch a glitch of either.
   */
  private void buildLatches(Map<LatchGroup, List<StoredBit>> latches, InitialValues initial) {
    IntList pins = new IntList();
    latches.forEach(
        (group, bits) -> {
          bits.sort(Comparator.comparingInt(bit -> -bit.slot().place()));
          bits.stream()
              .map(bit -> bit.after(variables).data())
              .forEach(data -> pins.add(data == PlannedVariables.UNSET ? Netlist.ZERO : data));
          pins.add(group.enable());
        });
    if (pins.isEmpty()) {
      return;
    }
    String stem = latches.keySet().iterator().next().symbol().path() + "$latch";
    int[] nets = plan.nets(pins.toArray(), stem, 0);
    int from = 0;
    for (List<StoredBit> bits : latches.values()) {
      int end = from + bits.size() + 1;
      addLatch(bits, Arrays.copyOfRange(nets, from, end), initial);
      from = end;
    }
  }

  /** The bits come from the most significant. */
  private void addLatch(List<StoredBit> bits, int[] in, InitialValues initial) {
    Slot slot = bits.get(0).slot();
    Position at = firstAssignment(slot);
    String start =
        bits.stream()
            .map(bit -> "" + Logic.symbol(bit.initial(initial)))
            .collect(Collectors.joining());
    Object init = start.matches("[01]+") ? new BigInteger(start, 2) : ComponentParameter.UNKNOWN;
    Map<String, ?> parameters =
        Map.of("bits", bits.size(), "init", init, "delay", delays.unwritten());
    symbols.builder.part(
        symbols.builder.freshPartName(Component.LATCH.label()),
        symbols
            .context
            .lookup
            .components()
            .module(ComponentRequest.of(Component.LATCH, parameters, at), at),
        in,
        bits.stream().mapToInt(StoredBit::net).toArray(),
        at);
    if (!keyword.isWord("always_latch") && latched.add(slot.symbol())) {
      symbols.diagnostics.warning(
          DiagnosticCode.LATCH,
          at,
          slot.symbol().name.shown()
              + " is not assigned on every path through this block, so it needs a latch to keep its value",
          "assign it at the top of the block, or add an else or a default; for a real latch, write always_latch");
    }
  }

  @Override
  public void review() {
    if (keyword.is("always")) {
      Sensitivity.check(variables, listed, keyword.at(), symbols);
    }
    Set<Symbol> warned = new HashSet<>();
    variables.reads.forEach(
        (slot, places) -> {
          List<Update> updates = variables.updates.get(slot);
          if (updates != null
              && !warned.contains(slot.symbol())
              && warnOfOwnRead(slot, updates, places)) {
            warned.add(slot.symbol());
          }
        });
  }

  /** For a bit that is read where this block may not have assigned it yet. */
  private boolean warnOfOwnRead(Slot slot, List<Update> updates, List<Position> places) {
    Symbol symbol = slot.symbol();
    Position read = Collections.min(places, Position.IN_TEXT);
    Bit result = variables.result(slot);
    int[] values = {
      result.data() == PlannedVariables.UNSET
          ? Netlist.ZERO
          : variables.operators.drive(result.data()).data(),
      result.assigned()
    };
    if (plan.reads(values, symbol.ownNet(slot.place(), symbols.builder, read))) {
      symbols.diagnostics.warning(
          DiagnosticCode.GATE_LOOP,
          read,
          symbol.name.shown()
              + " depends on itself without a clock; a simulator works it out once, but gates make a loop that may never rest",
          "give it a value at the top of the block, or to count or toggle, use always @(posedge clk)");
      return true;
    }
    boolean early =
        updates.stream()
                .anyMatch(
                    update ->
                        update.statement().blocking()
                            && Position.IN_TEXT.compare(read, update.at()) < 0)
            || (!latched.contains(symbol)
                && updates.stream().anyMatch(update -> update.statement().blocking()));
    if (early) {
      symbols.diagnostics.warning(
          DiagnosticCode.READ_BEFORE_SET,
          read,
          symbol.name.shown()
              + " is read here before the block assigns it; a simulator uses its old value, but the gates its new one",
          "assign it first, and then read it");
    }
    return early;
  }
}
