package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;

/**
 * The power-up values of a module, which its {@code initial} blocks are run to find. They wait here
 * until the flip-flops, latches and gates that drive the nets take them.
 */
final class InitialValues extends ConstantVariables {
  /**
   * The value for the gate that drives a wire.
   *
   * @param required whether it is a mistake if no gate does
   */
  record WireInit(byte value, boolean required, Position at) {}

  private final ModuleContext context;
  private final Aliases aliases;
  private final Map<Integer, WireInit> ofWires = new LinkedHashMap<>();

  InitialValues(ModuleContext context, Aliases aliases) {
    this.context = context;
    this.aliases = aliases;
  }

  /** Notes the values that an item gives, if it is a block or an attribute that gives any. */
  void add(Item item, Symbols scope) {
    if (item instanceof Item.Initial block) {
      new Procedure(new Evaluator(scope, ConstantOperators.INSTANCE, this))
          .run(block.body(), scope);
      applyDeferred();
    } else if (item instanceof Item.GateInit attribute
        && attribute
            .target()
            .targets()
            .map(target -> scope.find(target.base()))
            .noneMatch(symbol -> symbol.is(Role.INPUT) || symbol.is(Role.REG))) {
      int[] nets = scope.targets(attribute.target(), Driver.INITIAL);
      int[] bits =
          BitVectors.resized(scope.constantEvaluator().own(attribute.value()), nets.length, false);
      addWires(nets, bits, false, attribute.target().at());
    }
  }

  private void addWires(int[] nets, int[] bits, boolean required, Position at) {
    for (int i = 0; i < nets.length; i++) {
      addWire(nets[i], new WireInit(Logic.read(FourState.level(bits[i])), required, at));
    }
  }

  @Override
  void checkUse(Symbol symbol, Position at) {}

  @Override
  public int[] read(Span span, Position at) {
    Symbol symbol = span.symbol();
    if (!symbol.inCall && symbol.memory == null && !assigned().contains(symbol)) {
      throw new VerilogError(
          DiagnosticCode.UNSUPPORTED,
          at,
          "an initial value must be a constant, but "
              + symbol.name.shown()
              + " has no value at power-up",
          "to follow it at all times, write assign, or declare with 'wire'");
    }
    return held(span);
  }

  @Override
  int[] held(Span span) {
    ArrayMemory memory = span.symbol().memory;
    return memory == null ? super.held(span) : memory.initial(span.from(), span.width());
  }

  @Override
  public void write(Span span, int[] bits, int condition, Update update) {
    if (!update.statement().delay().isEmpty()) {
      throw Refusals.waiting(update.at());
    } else if (span.symbol().is(Role.REG) || span.symbol().inCall) {
      super.write(span, bits, condition, update);
    } else {
      addWires(update.scope().nets(span, update.at()), bits, true, update.at());
    }
  }

  @Override
  void store(Span span, int[] bits) {
    ArrayMemory memory = span.symbol().memory;
    if (memory == null) {
      super.store(span, bits);
    } else {
      memory.setInitial(span.from(), bits);
    }
  }

  @Override
  public boolean systemTask(Expression.Call call, Evaluator evaluator) {
    if (MemoryLoad.isOne(call)) {
      MemoryLoad.run(call, evaluator, this);
    }
    return MemoryLoad.isOne(call);
  }

  /**
   * An integer that only gets a value at power-up, such as the end of a loop, is as good as a
   * parameter.
   */
  void makeConstant(Symbol symbol) {
    if (symbol.type.isNumber()
        && symbol.is(Role.REG)
        && symbol.direction == null
        && symbol.shape.unpacked() == 0
        && !context.module.connectsAll
        && !context.module.assigned.contains(symbol.name.text())
        && FourState.isKnown(held(Span.of(symbol)))) {
      symbol.value = new Constant(held(Span.of(symbol)), symbol.signed);
    }
  }

  /** Notes a value for the gate behind a wire. */
  void addWire(int net, WireInit init) {
    ofWires.put(aliases.origin(net), init);
  }

  /** The {@link FourState} value of one bit of a variable. */
  int valueOf(Symbol variable, int place) {
    return held(new Span(variable, place, 1))[0];
  }

  /** The value for the gate that drives a net, or {@code otherwise}. */
  byte takeForGate(int net, byte otherwise) {
    WireInit init = ofWires.isEmpty() ? null : ofWires.remove(net);
    return init == null ? otherwise : init.value();
  }

  /** The values for the gates inside a part that drives these nets, by their places in the row. */
  Map<Integer, WireInit> takeForPart(int[] outputs) {
    Map<Integer, WireInit> taken = new HashMap<>();
    for (int bit = 0; bit < outputs.length && !ofWires.isEmpty(); bit++) {
      WireInit init = ofWires.remove(outputs[bit]);
      if (init != null) {
        taken.put(bit, init);
      }
    }
    return taken;
  }

  /** Deals with what no cell has taken. A reg that is never assigned keeps its value for good. */
  void finish() {
    Stream.concat(assigned().stream(), context.arrays.stream())
        .distinct()
        .filter(
            symbol ->
                symbol.memory == null
                    && !symbol.inCall
                    && symbol.is(Role.REG)
                    && !symbol.is(Role.INPUT))
        .forEach(this::keepForGood);
    ofWires.values().stream()
        .filter(WireInit::required)
        .forEach(init -> noGate(init).reportTo(context.diagnostics));
  }

  private void keepForGood(Symbol variable) {
    ModuleBuilder builder = context.builder;
    Position at = variable.name.at();
    boolean array = variable.shape.unpacked() > 0;
    for (int place = 0; place < variable.width(); place++) {
      int value = valueOf(variable, place);
      boolean known = GatePlan.isConstant(value);
      if (variable.isUsed(place) ? known || array : known && !array && !variable.temporary) {
        int net = variable.ownNet(place, builder, at);
        if (!builder.isDriven(net)) {
          builder.wire(net, known ? value : unassignedWord(variable), context.module.name.at());
        }
      }
    }
  }

  private int unassignedWord(Symbol array) {
    context.diagnostics.note(
        DiagnosticCode.DONT_CARE,
        array.name.at(),
        "nothing assigns some words of "
            + array.name.shown()
            + "; their x is a don't-care, and is built as 0");
    return context.dontCare();
  }

  /** The mistake of an initial value on a wire that no gate of a Verilog module drives. */
  static VerilogError noGate(WireInit init) {
    return new VerilogError(
        DiagnosticCode.WIRE_OR_REG,
        init.at(),
        "this wire is not the output of a Verilog gate, so it cannot have an initial value",
        "give the value to the gate or the reg that drives it, or declare it with 'reg'");
  }
}
