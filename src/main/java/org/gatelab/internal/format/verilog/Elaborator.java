package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.verilog.InitialValues.WireInit;
import org.gatelab.internal.format.verilog.Item.Always;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.format.verilog.Item.Gate;
import org.gatelab.internal.format.verilog.Item.Initial;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.format.verilog.Symbols.Driver;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.TimeScale;

/** Builds one module for one choice of its parameters. */
final class Elaborator {
  private final VerilogFile file;
  private final ModuleLookup lookup;
  private final ParsedModule module;
  private final ModuleVariant variant;
  private final Diagnostics diagnostics;
  private final ModuleBuilder builder;
  private final Symbols symbols;
  private final Delays delays;

  private final Set<String> gateNames = new HashSet<>();

  private final Aliases aliases;
  private final InitialValues initial;
  private final PassedValues passed;

  Elaborator(VerilogFile file, ModuleLookup lookup, ModuleVariant variant) {
    this.file = file;
    this.lookup = lookup;
    this.variant = variant;
    module = variant.module();
    diagnostics = lookup.diagnostics();
    builder = new ModuleBuilder(module.name.originalName(), module.name.at(), diagnostics);
    builder.writtenIn(Language.VERILOG);
    symbols = new Symbols(builder, diagnostics);
    aliases = new Aliases(module.items, symbols);
    initial = new InitialValues(symbols, aliases);
    passed = new PassedValues(symbols, module);
    Map<String, String> remarks = module.keyword.remarks();
    builder.describe(remarks.getOrDefault(VerilogRemarks.DESCRIPTION, ""));
    variant.stepUnit().ifPresent(exponent -> builder.timeScale(new TimeScale(exponent)));
    boolean instant = "0".equals(remarks.get(VerilogRemarks.DEFAULT_DELAY));
    delays = new Delays(symbols, instant ? 0 : lookup.defaultDelay(), variant.timeScale());
  }

  /** The module, unless an error has been recorded, in it or before. */
  Optional<BuiltModule> build() {
    return define(Map.of())
        .map(plain -> BuiltModule.of(plain, module, redefiner(file, lookup, variant)));
  }

  /** Static, so that a built module keeps no elaborator alive. */
  private static BuiltModule.Redefiner redefiner(
      VerilogFile file, ModuleLookup lookup, ModuleVariant variant) {
    Map<Map<Integer, WireInit>, Optional<DesignModule>> known = new HashMap<>();
    return inits ->
        known.computeIfAbsent(inits, same -> new Elaborator(file, lookup, variant).define(inits));
  }

  private Optional<DesignModule> define(Map<Integer, WireInit> outputInits) {
    module.mistakes.forEach(mistake -> mistake.reportTo(diagnostics));
    if (!module.mistakes.isEmpty() || !Declarations.declare(module, variant.overrides(), symbols)) {
      return Optional.empty();
    }
    builder.declaredOrder(
        listedOrder(VerilogRemarks.INPUT_ORDER, builder.inputNets()),
        listedOrder(VerilogRemarks.OUTPUT_ORDER, builder.outputNets()));
    module.paddedNumbers.forEach(this::warnOfDecimal);
    VerilogError.reportEach(
        module.items, new GateForecast(symbols, this::instantiate)::add, diagnostics);
    VerilogError.reportEach(module.items, this::noteInitial, diagnostics);
    if (!outputInits.isEmpty()) {
      noteOutputInits(outputInits);
    }
    VerilogError.reportEach(module.items, this::add, diagnostics);
    if (!diagnostics.hasErrors()) {
      initial.finish(module.name.at());
    }
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    DesignModule defined = builder.define();
    file.floatingPaths.add(defined, passed.all());
    return Optional.of(defined);
  }

  /** The nets of one side in the order that a remark gives; none if there is no remark. */
  private int[] listedOrder(String key, int[] nets) {
    String remark = module.keyword.remarks().get(key);
    if (remark == null) {
      return new int[0];
    }
    int[] places =
        Arrays.stream(remark.split(" ", -1))
            .mapToInt(word -> word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1)
            .toArray();
    if (!Arrays.equals(
        Arrays.stream(places).sorted().toArray(), IntStream.range(0, nets.length).toArray())) {
      diagnostics.error(
          DiagnosticCode.WRONG_VALUE,
          module.name.at(),
          "the comment 'gatelab " + key + "' does not name each bit of these ports once",
          "remove the comment if you have changed the ports");
      return new int[0];
    }
    return Arrays.stream(places).map(place -> nets[place]).toArray();
  }

  private void warnOfDecimal(Token number) {
    diagnostics.warning(
        DiagnosticCode.DECIMAL,
        number.at(),
        number.shown() + " has no base, so Verilog reads it as decimal",
        "for binary, write " + number.text().length() + "'b" + number.text());
  }

  private void noteInitial(Item item) {
    if (item instanceof Initial given) {
      initial.add(given);
    }
  }

  private void noteOutputInits(Map<Integer, WireInit> outputInits) {
    int bit = 0;
    for (ParsedModule.Declaration declaration : module.declarations) {
      if (declaration.role().isDirection() && declaration.role() != ParsedModule.Role.INPUT) {
        Token name = declaration.name();
        Symbols.Span span = symbols.span(new Expression.Name(name.text(), name.at()));
        for (int net : BitVectors.reversed(symbols.nets(span, name.at()))) {
          WireInit init = outputInits.get(bit++);
          if (init != null) {
            initial.addWire(net, init);
          }
        }
      }
    }
  }

  private void add(Item item) {
    if (item instanceof Gate gate) {
      gate(gate);
    } else if (item instanceof Item.TriStateGate driver) {
      triStateGate(driver);
    } else if (item instanceof Item.Pull pull) {
      for (int net : symbols.targets(pull.target(), Driver.PULL)) {
        builder.pull(net, pull.value(), pull.target().at());
      }
    } else if (item instanceof Assign assign && TriStateAssign.hasZ(assign.value())) {
      new TriStateAssign(assign, symbols, delays).build(passed);
    } else if (item instanceof Assign assign) {
      assign(assign);
    } else if (item instanceof Always always) {
      new FlipFlopBank(always, symbols, delays, aliases).build(initial);
    } else if (item instanceof Instance instance) {
      instantiate(instance)
          .ifPresent(
              used ->
                  new Connections(instance, used, symbols)
                      .build(delays.unwritten(), initial, passed));
    }
  }

  private Optional<BuiltModule> instantiate(Instance instance) {
    return file.instantiate(instance, symbols, variant.stepUnit());
  }

  private void assign(Assign assign) {
    int[] targets = symbols.targets(assign.target(), Driver.ASSIGN);
    GatePlan plan = new GatePlan(builder, assign.target().at());
    int[] values = new Evaluator(symbols, plan).assigned(assign.value(), targets.length);
    int delay = delays.of(assign.delay());
    IntFunction<Byte> inits = net -> initial.takeForGate(net, Logic.X);
    boolean wires = assign.delay().isEmpty() || delay == 0;
    passed.noteAssign(assign.value(), targets, values, wires);
    if (wires) {
      plan.drive(targets, values, delay, inits);
    } else {
      plan.driveDelayed(targets, values, delay, inits);
    }
  }

  private void gate(Gate gate) {
    List<Expression> terminals = gate.terminals();
    if (terminals.size() < 2) {
      throw new VerilogError(
          DiagnosticCode.INPUT_COUNT,
          gate.at(),
          "this gate has no input",
          "list its output and then its inputs: and (y, a, b);");
    }
    int[] outputs = new int[gate.type().isUnary() ? terminals.size() - 1 : 1];
    Arrays.setAll(
        outputs, i -> oneBit(terminals.get(i), symbols.targets(terminals.get(i), Driver.GATE)));
    GatePlan plan = new GatePlan(builder, gate.at());
    Evaluator evaluator = new Evaluator(symbols, plan);
    int[] values = new int[terminals.size() - outputs.length];
    Arrays.setAll(values, i -> input(terminals.get(outputs.length + i), evaluator));
    int[] in =
        plan.nets(values, builder.netName(outputs[0]), delays.ofOperators(!gate.delay().isEmpty()));
    CellOptions options =
        new CellOptions(gate.name(), delays.of(gate.delay()), gate.init(), gate.at());
    remarkOn(gate, outputs);
    for (int out : outputs) {
      builder.gate(gate.type(), out, in, options.withInit(initial.takeForGate(out, gate.init())));
    }
  }

  /** The driver takes all of the delay, and an inverter before its data or its enable none. */
  private void triStateGate(Item.TriStateGate driver) {
    Gate gate = driver.gate();
    List<Expression> terminals = gate.terminals();
    if (terminals.size() != 3) {
      throw new VerilogError(
          DiagnosticCode.INPUT_COUNT,
          gate.at(),
          "a tri-state gate has 3 pins, but this one has " + terminals.size(),
          "list its output, its data and its enable: bufif1 (y, d, en);");
    }
    int out = oneBit(terminals.get(0), symbols.targets(terminals.get(0), Driver.GATE));
    String stem = builder.netName(out);
    GatePlan plan = new GatePlan(builder, gate.at());
    Evaluator evaluator = new Evaluator(symbols, plan);
    int[] values = {input(terminals.get(1), evaluator), input(terminals.get(2), evaluator)};
    int[] in = plan.nets(values, stem, delays.ofOperators(!gate.delay().isEmpty()));
    GatePlan inverters = new GatePlan(builder, gate.at());
    int data = driver.invertsData() ? inverters.not(in[0]) : in[0];
    int enable = driver.activeLow() ? inverters.not(in[1]) : in[1];
    warnOfRepeatedName(gate);
    builder.gate(
        CellType.TRIBUF,
        out,
        inverters.nets(new int[] {data, enable}, stem, 0),
        new CellOptions(gate.name(), delays.of(gate.delay()), gate.init(), gate.at()));
  }

  private void remarkOn(Gate gate, int[] outputs) {
    if (Arrays.stream(outputs).anyMatch(builder::isDriven)) {
      diagnostics.note(
          DiagnosticCode.OUTPUT_FIRST,
          gate.at(),
          outputs.length > 1
              ? "'not' and 'buf' have one input, which comes last; all before it are outputs"
              : "a gate's output comes first, and then its inputs: and (y, a, b);");
    }
    warnOfRepeatedName(gate);
  }

  private void warnOfRepeatedName(Gate gate) {
    if (!gate.name().isEmpty() && !gateNames.add(gate.name())) {
      diagnostics.warning(
          DiagnosticCode.DUPLICATE_NAME,
          gate.at(),
          "two gates are named " + Text.quoted(gate.name()) + ", which other tools refuse",
          "give each gate a name of its own, or none");
    }
  }

  /** A plain 0 or 1 has 32 bits, and is still a fit input. */
  private int input(Expression terminal, Evaluator evaluator) {
    int[] bits = evaluator.own(terminal);
    return bits.length > 1 && ExpressionType.of(terminal, symbols).meant() <= 1
        ? bits[0]
        : oneBit(terminal, bits);
  }

  private static int oneBit(Expression terminal, int[] bits) {
    if (bits.length > 1) {
      throw new VerilogError(
          DiagnosticCode.WIDTH,
          terminal.at(),
          "a pin of a gate takes one bit, but this has " + bits.length,
          "select one bit, as in a[0], or work on whole vectors with: assign y = a & b;");
    }
    return bits[0];
  }
}
