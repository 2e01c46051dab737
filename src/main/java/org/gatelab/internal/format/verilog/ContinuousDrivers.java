package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.format.verilog.Item.Gate;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/** Builds the gates, pulls and {@code assign} statements of one module. */
final class ContinuousDrivers {
  private final Delays delays;
  private final InitialValues initial;
  private final List<FloatingPaths.Step> steps;
  private final Set<String> gateNames = new HashSet<>();
  private final List<Runnable> reviews = new ArrayList<>();

  ContinuousDrivers(Delays delays, InitialValues initial, List<FloatingPaths.Step> steps) {
    this.delays = delays;
    this.initial = initial;
    this.steps = steps;
  }

  /** Builds an item, if it is one of these. */
  void add(Item item, Symbols scope) {
    if (item instanceof Gate gate) {
      gate(gate, scope);
    } else if (item instanceof Item.TriStateGate driver) {
      triStateGate(driver, scope);
    } else if (item instanceof Item.Pull pull) {
      for (int net : scope.targets(pull.target(), Driver.PULL)) {
        scope.builder.pull(net, pull.value(), pull.target().at());
      }
    } else if (item instanceof Assign assign && TriStateAssign.hasZ(assign.value())) {
      new TriStateAssign(assign, scope, delays).build(new PassedValues(scope, steps));
    } else if (item instanceof Assign assign) {
      assign(assign, scope);
    }
  }

  /** Gives the warnings that need the whole module to be built. */
  void review() {
    reviews.forEach(Runnable::run);
  }

  private void assign(Assign assign, Symbols scope) {
    Position at = assign.target().at();
    int[] targets = scope.targets(assign.target(), Driver.ASSIGN);
    GatePlan plan = new GatePlan(scope.builder, at);
    PlannedVariables variables = new PlannedVariables(scope, plan);
    int[] values = new Evaluator(scope, variables).assignedTo(assign.target(), assign.value());
    PassedValues passed = new PassedValues(scope, steps);
    if (!variables.readsInCalls.isEmpty()) {
      reviews.add(() -> Sensitivity.check(variables, List.of(), at, scope));
    }
    if (Arrays.stream(values).anyMatch(PlannedOperators::floats)) {
      new TriStateAssign(assign, scope, delays).build(values, variables.operators, passed);
      return;
    }
    values = variables.operators.operand(values);
    int delay = delays.of(assign.delay(), scope);
    IntFunction<Byte> inits = net -> initial.takeForGate(net, Logic.X);
    boolean wires = assign.delay().isEmpty() || delay == 0;
    passed.noteAssign(assign.value(), targets, values, wires);
    if (wires) {
      plan.drive(targets, values, delay, inits);
    } else {
      plan.driveDelayed(targets, values, delay, inits);
    }
  }

  private void gate(Gate gate, Symbols scope) {
    List<Expression> terminals = gate.terminals();
    if (terminals.size() < 2) {
      throw new VerilogError(
          DiagnosticCode.INPUT_COUNT,
          gate.at(),
          "this gate has no input",
          "list its output and then its inputs: and (y, a, b);");
    }
    int[] outputs = new int[gate.type().isUnary() ? terminals.size() - 1 : 1];
    Arrays.setAll(outputs, i -> output(terminals.get(i), scope));
    int[] in = inputs(gate, outputs.length, outputs[0], scope);
    if (Arrays.stream(outputs).anyMatch(scope.builder::isDriven)) {
      scope.diagnostics.note(
          DiagnosticCode.OUTPUT_FIRST,
          gate.at(),
          outputs.length > 1
              ? "'not' and 'buf' have one input, which comes last; all before it are outputs"
              : "a gate's output comes first, and then its inputs: and (y, a, b);");
    }
    CellOptions options = options(gate, scope);
    for (int out : outputs) {
      scope.builder.gate(
          gate.type(), out, in, options.withInit(initial.takeForGate(out, gate.init())));
    }
  }

  /** The driver takes all of the delay, and an inverter before its data or its enable none. */
  private void triStateGate(Item.TriStateGate driver, Symbols scope) {
    Gate gate = driver.gate();
    if (gate.terminals().size() != 3) {
      throw new VerilogError(
          DiagnosticCode.INPUT_COUNT,
          gate.at(),
          "a tri-state gate has 3 pins, but this one has " + gate.terminals().size(),
          "list its output, its data and its enable: bufif1 (y, d, en);");
    }
    int out = output(gate.terminals().get(0), scope);
    int[] in = inputs(gate, 1, out, scope);
    GatePlan inverters = new GatePlan(scope.builder, gate.at());
    int data = driver.invertsData() ? inverters.not(in[0]) : in[0];
    int enable = driver.activeLow() ? inverters.not(in[1]) : in[1];
    int[] pins = inverters.nets(new int[] {data, enable}, scope.builder.netName(out), 0);
    scope.builder.gate(CellType.TRIBUF, out, pins, options(gate, scope));
  }

  private CellOptions options(Gate gate, Symbols scope) {
    String name =
        gate.name().isEmpty() || scope.prefix.isEmpty() ? gate.name() : scope.prefix + gate.name();
    if (!name.isEmpty() && !gateNames.add(name)) {
      scope.diagnostics.warning(
          DiagnosticCode.DUPLICATE_NAME,
          gate.at(),
          "two gates are named " + Text.quoted(gate.name()) + ", which other tools refuse",
          "give each gate a name of its own, or none");
    }
    return new CellOptions(name, delays.of(gate.delay(), scope), gate.init(), gate.at());
  }

  private static int output(Expression terminal, Symbols scope) {
    return oneBit(terminal, scope.targets(terminal, Driver.GATE));
  }

  /** The nets for the terminals from {@code first} on. New ones are named after {@code output}. */
  private int[] inputs(Gate gate, int first, int output, Symbols scope) {
    GatePlan plan = new GatePlan(scope.builder, gate.at());
    Evaluator evaluator = new Evaluator(scope, plan);
    int[] values = new int[gate.terminals().size() - first];
    Arrays.setAll(values, i -> input(gate.terminals().get(first + i), evaluator));
    return plan.nets(
        evaluator.plain(values),
        scope.builder.netName(output),
        delays.ofOperators(!gate.delay().isEmpty()));
  }

  /** A plain 0 or 1 has 32 bits, and is still a fit input. */
  private static int input(Expression terminal, Evaluator evaluator) {
    int[] bits = evaluator.own(terminal);
    return bits.length > 1 && ExpressionType.of(terminal, evaluator.symbols).meant() <= 1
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
