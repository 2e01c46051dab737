package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.PlannedVariables.Bit;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.PlannedVariables.Style;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.logic.lowering.AsyncControls;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Builds the flip-flops and RAMs of one clocked block, and the gates in front of them. */
final class FlipFlopBank implements AlwaysBlock {
  /** An asynchronous control: its level in each of the two plans, and the values that it forces. */
  private record Forcing(int level, int levelForData, PlannedVariables values, boolean mayLoad) {}

  private final Position at;
  private final Statement body;
  private final Symbols symbols;
  private final Delays delays;
  private final Aliases aliases;
  private final Registers registers;
  private final Style style;

  /** The gates in front of the D pins. */
  private final PlannedOperators data;

  /** The gates in front of the other pins. They take no time, since Verilog has none there. */
  private final PlannedOperators control;

  private final ClockedBlock block;
  private final List<Forcing> forcings = new ArrayList<>();
  private final PlannedVariables next;
  private final int clock;

  /** Stands for this block in a {@link RegisterReview}, which outlives it. */
  private final Object identity = new Object();

  FlipFlopBank(Position at, Statement.Wait wait, Symbols symbols, Delays delays, Aliases aliases) {
    this.at = at;
    this.symbols = symbols;
    this.delays = delays;
    this.aliases = aliases;
    body = wait.body();
    data = new PlannedOperators(symbols.context, new GatePlan(symbols.builder, at));
    control = new PlannedOperators(symbols.context, new GatePlan(symbols.builder, at));
    style = styleOf(body);
    registers = new Registers(body, symbols, delays);
    block = ClockedBlock.of(wait, symbols, at);
    KnownLevels known = new KnownLevels(symbols, aliases);
    for (ClockedBlock.Control source : block.controls()) {
      forcings.add(
          new Forcing(
              ClockedBlock.active(source.edge(), outside(control)),
              ClockedBlock.active(source.edge(), outside(data)),
              after(source.body(), control, known.with(source.edge(), true)),
              source.mayLoad()));
      known = known.with(source.edge(), false);
    }
    next = after(block.body(), data, known.with(block.clock(), true));
    clock = ClockedBlock.level(block.clock(), outside(control));
  }

  private static Style styleOf(Statement body) {
    Map<String, Boolean> blocking = new HashMap<>();
    Style style = Style.HOLDING;
    for (Statement statement : body.flattened()) {
      if (statement instanceof Statement.TaskCall) {
        return Style.MIXED;
      } else if (statement instanceof Assignment one) {
        for (Expression target : one.target().targets().toList()) {
          Boolean before = blocking.put(target.base().name(), one.blocking());
          if (before != null && before != one.blocking()) {
            return Style.MIXED;
          }
        }
        style = TriStateAssign.hasZ(one.value()) ? Style.ENABLED : style;
      }
    }
    return style;
  }

  private Evaluator outside(PlannedOperators operators) {
    operators.plan.moveTo(at);
    return new Evaluator(
        symbols,
        new PlannedVariables(symbols, operators, Style.ENABLED, IntUnaryOperator.identity()));
  }

  private PlannedVariables after(
      Statement statement, PlannedOperators operators, KnownLevels known) {
    PlannedVariables variables = new PlannedVariables(symbols, operators, style, known::read);
    new Procedure(new Evaluator(symbols, variables)).run(statement, symbols);
    variables.updates.forEach((slot, all) -> all.forEach(update -> registers.add(slot, update)));
    operators.plan.moveTo(at);
    return variables;
  }

  @Override
  public boolean waitsForReaders() {
    return registers.slots().stream().anyMatch(slot -> slot.symbol().temporary);
  }

  @Override
  public void build(InitialValues initial) {
    List<StoredBit> stored = new ArrayList<>();
    Set<Symbol> rams = new LinkedHashSet<>();
    for (Slot slot : registers.slots()) {
      Symbol symbol = slot.symbol();
      if (symbol.ram != null) {
        rams.add(symbol);
      } else if (!symbol.temporary || symbol.isUsed(slot.place())) {
        stored.addAll(StoredBit.of(slot, floats(slot), symbols.context, registers.at(slot)));
      }
    }
    if (stored.isEmpty() && rams.isEmpty()) {
      return;
    }
    IntList inputs = new IntList();
    stored.forEach(bit -> inputs.add(dataPin(bit)));
    rams.forEach(word -> inputs.addAll(writePort(word)));
    IntList pins = new IntList();
    pins.add(clock);
    for (StoredBit bit : stored) {
      AsyncControls controls = controls(bit, initial);
      pins.add(controls.reset());
      pins.add(controls.set());
    }
    String stem =
        stored.isEmpty()
            ? rams.iterator().next().path()
            : symbols.builder.netName(stored.get(0).net());
    int[] d =
        data.plan.nets(inputs.toArray(), stem + "$d", delays.ofOperators(registers.delayWritten));
    int[] nets = control.plan.nets(pins.toArray(), stem + "$control", AsyncControls.DELAY);
    boolean falling = block.clock().falling();
    String label = stored.size() == 1 && body instanceof Statement.Block all ? all.label() : "";
    for (int i = 0; i < stored.size(); i++) {
      StoredBit bit = stored.get(i);
      Slot slot = bit.slot();
      String name = label.isEmpty() ? "" : symbols.prefix + label;
      CellOptions options =
          new CellOptions(name, registers.delay(slot), bit.initial(initial), registers.at(slot));
      symbols.builder.flipFlop(
          bit.net(), d[i], nets[0], nets[2 * i + 1], nets[2 * i + 2], falling, options);
      symbols.context.registers.add(
          new RegisterReview.Register(
              bit.net(),
              slot.symbol().name.shown(),
              identity,
              registers.isBlocking(slot),
              options.position()));
    }
    int from = stored.size();
    for (Symbol word : rams) {
      int end = from + word.width();
      Objects.requireNonNull(word.ram)
          .build(
              Arrays.copyOfRange(d, from, end),
              d[end],
              nets[0],
              falling,
              delays.unwritten(),
              symbols.context,
              at);
      from = end + 1;
    }
  }

  private boolean floats(Slot slot) {
    return style != Style.HOLDING
        && Stream.concat(Stream.of(next), forcings.stream().map(Forcing::values))
            .anyMatch(variables -> PlannedOperators.floats(variables.result(slot).data()));
  }

  /** What a flip-flop is to hold after some statements. Where nothing sets it, that is itself. */
  private static int value(StoredBit bit, PlannedVariables variables) {
    Bit given = bit.after(variables);
    return given.data() == PlannedVariables.UNSET
        ? bit.net()
        : variables.operators.choose(given.assigned(), given.data(), bit.net());
  }

  /** A control that leaves a register alone still keeps the clock from it. */
  private int dataPin(StoredBit bit) {
    data.plan.moveTo(registers.at(bit.slot()));
    int value = value(bit, next);
    for (Forcing forcing : forcings) {
      int forced = value(bit, forcing.values());
      if (forced == bit.net()) {
        value = data.choose(forcing.levelForData(), bit.net(), value);
      } else if (!GatePlan.isConstant(forced) && !symbols.context.isUnknown(forced)) {
        checkLoad(bit, forcing, forced);
      }
    }
    return value;
  }

  /** For a control that gives a value from a net, through the flip-flop's set and reset. */
  private void checkLoad(StoredBit bit, Forcing forcing, int forced) {
    String name = bit.slot().symbol().name.shown();
    if (!forcing.mayLoad() || control.plan.reads(new int[] {forced}, bit.net())) {
      throw new VerilogError(
          DiagnosticCode.BAD_RESET,
          at,
          "an asynchronous reset gives " + name + " a value that is not constant",
          "check the polarity: posedge rst goes with if (rst), and negedge rst_n with if (!rst_n); and put all other statements into the else of that if");
    } else if (forced < 0 || !GatePlan.isConstant(aliases.origin(forced))) {
      symbols.diagnostics.warning(
          DiagnosticCode.BAD_RESET,
          at,
          name
              + " is loaded from a net without the clock; the gates follow that net as long as the load lasts, but a simulator looks only at edges",
          "reset to a constant, and load other values at the clock's edge");
    }
  }

  private AsyncControls controls(StoredBit bit, InitialValues initial) {
    AsyncControls controls = new AsyncControls(control.plan);
    boolean reached = forcings.isEmpty();
    for (Forcing forcing : forcings) {
      int forced = value(bit, forcing.values());
      if (forced == bit.net()) {
        controls.hold(forcing.level());
      } else {
        controls.force(forcing.level(), forced);
        reached = true;
      }
    }
    Symbol symbol = bit.slot().symbol();
    if (!reached && symbol.shape.unpacked() == 0 && bit.initial(initial) == Logic.X) {
      symbols.diagnostics.warning(
          DiagnosticCode.NO_RESET,
          registers.at(bit.slot()),
          "the reset of this block does not reach "
              + symbol.name.shown()
              + ", which is X until it is first assigned",
          "assign it in the branch of the reset too, or move it to a block without a reset");
    }
    return controls;
  }

  /** The data for a RAM, and then whether to write it. Bits that are not assigned are kept. */
  private int[] writePort(Symbol word) {
    List<StoredBit> bits = new ArrayList<>();
    for (int place = 0; place < word.width(); place++) {
      Slot slot = new Slot(word, place, false);
      if (floats(slot)
          || forcings.stream()
              .anyMatch(one -> one.values().result(slot).assigned() != Netlist.ZERO)) {
        throw Objects.requireNonNull(word.ram).misfit(ArrayMemory.Form.BITS);
      }
      bits.addAll(StoredBit.of(slot, false, symbols.context, at));
    }
    int[] assigned = bits.stream().mapToInt(bit -> bit.after(next).assigned()).distinct().toArray();
    boolean whole = assigned.length == 1 && assigned[0] != Netlist.ZERO;
    int write = data.gate(CellType.OR, assigned);
    for (Forcing forcing : forcings) {
      write = data.gate(CellType.AND, write, data.not(forcing.levelForData()));
    }
    return IntStream.concat(
            bits.stream().mapToInt(bit -> whole ? bit.after(next).data() : value(bit, next)),
            IntStream.of(write))
        .toArray();
  }
}
