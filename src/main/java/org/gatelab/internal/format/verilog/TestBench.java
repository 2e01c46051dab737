package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.format.verilog.Symbols.Placed;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.TimeScale;
import org.gatelab.internal.structure.Cones;

/**
 * A Verilog test bench as a stimulus: the module that it tests, and what it does to that module's
 * inputs. The bench is run first, by itself, so it cannot react to the design.
 */
final class TestBench {
  private final VerilogFile file;
  private final ParsedModule bench;
  private final int decimals;
  private final BenchScheduler scheduler;
  private final BenchVariables variables;
  private final List<Placed> assigns = new ArrayList<>();
  private final List<Placed> instances = new ArrayList<>();

  /** What the bench connects to each input and inout. */
  private final Map<Port, Expression> connections = new LinkedHashMap<>();

  /** The wires on inouts. A port reads what the bench drives them with, and no statement may. */
  private final Set<Symbol> shared = new HashSet<>();

  private final UnrollBudget work = new UnrollBudget(Limit.BENCH_BITS);

  /** The bits of each wire that an {@code assign} drives. */
  private final Map<Symbol, BitSet> driven = new HashMap<>();

  private long propagated = -1;

  /** A step is the bench's time unit divided by ten {@code decimals} times. */
  TestBench(VerilogFile file, ParsedModule bench, int decimals) {
    this.file = file;
    this.bench = bench;
    this.decimals = decimals;
    scheduler = new BenchScheduler(bench, decimals);
    variables = scheduler.variables;
  }

  /** Gives the module under test, with the bench's parameters. */
  private DesignModule elaborate() {
    ModuleContext context =
        new ModuleContext(bench, file.lookup, work, at -> ArrayMemory.Form.BITS);
    List<Placed> items =
        GenerateExpander.expand(context, Map.of())
            .map(GenerateExpander.Expanded::items)
            .orElse(List.of());
    context.diagnostics.throwIfErrors();
    bench.warnings.forEach(context.diagnostics::add);
    items.forEach(this::add);
    if (instances.size() != 1) {
      Position at =
          instances.isEmpty() ? bench.name.at() : ((Instance) instances.get(1).item()).at();
      throw Refusals.beyondBench(at, "does not have just one instance of a design");
    }
    return connect((Instance) instances.get(0).item(), instances.get(0).scope());
  }

  private void add(Placed placed) {
    Item item = placed.item();
    if (item instanceof Item.Initial block) {
      if (block.declares()) {
        new Procedure(evaluator(placed.scope())).run(block.body(), placed.scope());
      } else if (!onlyWatches(block.body())) {
        scheduler.add(block.body(), placed.scope());
      }
    } else if (item instanceof Item.Always block) {
      Position at = block.keyword().at();
      if (onlyWatches(block.body())) {
        return;
      } else if (block.body().flattened().stream().noneMatch(TestBench::mayWait)) {
        throw Refusals.beyondBench(at, "has an always block that never waits");
      }
      scheduler.add(
          new Statement.Loop(Literals.of(1, at), true, block.body(), Statement.Block.NONE, at),
          placed.scope());
    } else if (item instanceof Item.Assign assign) {
      if (!assign.delay().isEmpty()) {
        throw Refusals.beyondBench(assign.target().at(), "has an assign with a delay");
      }
      assign.target().targets().forEach(part -> claim(placed.scope().span(part), part.at()));
      assigns.add(placed);
    } else if (item instanceof Instance) {
      instances.add(placed);
    } else if (!(item instanceof Item.GateInit)) {
      throw Refusals.beyondBench(
          placeOf(item), "has gates, pulls or arrays of instances of its own");
    }
  }

  private void claim(Symbols.Span span, Position at) {
    BitSet taken = driven.computeIfAbsent(span.symbol(), first -> new BitSet());
    if (!taken.get(span.from(), span.from() + span.width()).isEmpty()) {
      throw Refusals.beyondBench(at, "has two assigns for one wire");
    }
    taken.set(span.from(), span.from() + span.width());
  }

  private static boolean mayWait(Statement statement) {
    return statement.waits() || statement instanceof Statement.TaskCall;
  }

  /** Whether a block does no more than wait and print. */
  private static boolean onlyWatches(Statement body) {
    return body.flattened().stream()
        .noneMatch(one -> one instanceof Statement.Assignment || one instanceof Statement.TaskCall);
  }

  private Position placeOf(Item item) {
    if (item instanceof Item.Gate gate) {
      return gate.at();
    } else if (item instanceof Item.TriStateGate driver) {
      return driver.gate().at();
    } else if (item instanceof Item.InstanceArray array) {
      return array.range().left().at();
    }
    return item instanceof Item.Pull pull ? pull.target().at() : bench.name.at();
  }

  private Evaluator evaluator(Symbols scope) {
    return new Evaluator(scope, ConstantOperators.INSTANCE, variables);
  }

  private DesignModule connect(Instance instance, Symbols scope) {
    OptionalInt step = bench.timeUnit.stream().map(unit -> unit - decimals).findFirst();
    BuiltModule module = file.whole(() -> file.instantiateUnderTest(instance, scope, step));
    Connections.ofPorts(instance, module)
        .forEach(
            (name, value) -> {
              BuiltModule.Pin pin = Objects.requireNonNull(module.ports().get(name));
              List<Symbol> wires = value.targets().map(part -> scope.find(part.base())).toList();
              if (pin.direction() != Role.OUTPUT) {
                Port input =
                    module.module().inputs().stream()
                        .filter(port -> port.name().equals(pin.port().name()))
                        .findFirst()
                        .orElseThrow();
                connections.put(input, value);
              }
              if (pin.direction() != Role.INPUT) {
                (pin.direction() == Role.INOUT ? shared : variables.fromDesign).addAll(wires);
              }
            });
    variables.fromDesign.addAll(shared);
    return module.module();
  }

  /** Builds the design, and runs the bench. */
  BenchLoader.Loaded run() {
    Diagnostics diagnostics = file.lookup.diagnostics();
    Netlist netlist = new Design(elaborate()).lower(diagnostics);
    watchControls(netlist);
    BenchRows rows = new BenchRows(netlist, bench.name.at());
    BenchScheduler.Observer observer =
        new BenchScheduler.Observer() {
          @Override
          public void propagate() {
            settleWires();
          }

          @Override
          public void afterWave(long time, boolean woken) {
            rows.add(time, inputs(netlist), woken);
            variables.moved.clear();
          }
        };
    Runnable whole =
        () -> {
          // In SystemVerilog, the values in declarations are there before any block starts.
          if (CircuitFormat.isMarkedSystemVerilog(file.lookup.source())) {
            settleWires();
            rows.start(inputs(netlist));
          }
          rows.end(scheduler.run(observer), scheduler.now());
        };
    work.unrolling(whole);
    rows.remarks.all().forEach(diagnostics::add);
    if (decimals > 0) {
      diagnostics.note(
          DiagnosticCode.TEST_BENCH,
          bench.name.at(),
          "this bench has fractions in its delays, so a step is "
              + new TimeScale(bench.timeUnit.orElseThrow() - decimals)
              + ", also in a module without `timescale");
    }
    bench.skipped.stream()
        .filter(word -> !word.text().startsWith("$dump"))
        .findFirst()
        .ifPresent(
            word ->
                diagnostics.note(
                    DiagnosticCode.IGNORED,
                    word.at(),
                    "what the bench prints and checks is skipped; the table shows the design's ports"));
    return new BenchLoader.Loaded(netlist, rows.all());
  }

  private void watchControls(Netlist netlist) {
    BitSet controls =
        Cones.beforeFlipFlopPins(netlist, Netlist.PIN_CLOCK, Netlist.PIN_RESET, Netlist.PIN_SET);
    connections.forEach(
        (port, value) -> {
          if (value instanceof Expression.Name name
              && port.width() == 1
              && controls.get(netlist.inputNet(port.offset()))) {
            variables.controls.add(instances.get(0).scope().find(name));
          }
        });
  }

  /** Works the bench's own {@code assign} statements out until none changes a wire. */
  private void settleWires() {
    while (propagated != variables.changes) {
      propagated = variables.changes;
      assigns.removeIf(placed -> !drive((Item.Assign) placed.item(), placed.scope()));
    }
  }

  /** Says whether it could. A wire that depends on the design is as good as the design's own. */
  private boolean drive(Item.Assign assign, Symbols scope) {
    int[] bits;
    try {
      bits = evaluator(scope).assignedTo(assign.target(), assign.value());
    } catch (VerilogError mistake) {
      if (!mistake.is(DiagnosticCode.UNSUPPORTED)) {
        throw mistake;
      }
      assign
          .target()
          .targets()
          .map(part -> scope.find(part.base()))
          .forEach(
              wire -> {
                variables.fromDesign.add(wire);
                shared.remove(wire);
              });
      return false;
    }
    int end = bits.length;
    for (Expression part : assign.target().targets().toList()) {
      Driver.ASSIGN.check(part, scope);
      Symbols.Span span = scope.span(part);
      variables.store(span, Arrays.copyOfRange(bits, end - span.width(), end));
      end -= span.width();
    }
    return true;
  }

  /** The present row. An input that is not connected floats. */
  private byte[] inputs(Netlist netlist) {
    byte[] row = new byte[netlist.inputBits()];
    Arrays.fill(row, Logic.Z);
    Evaluator evaluator = evaluator(instances.get(0).scope());
    variables.fromDesign.removeAll(shared);
    connections.forEach(
        (port, value) -> {
          int[] bits = evaluator.connected(value, port.width());
          for (int i = 0; i < bits.length; i++) {
            row[port.offset() + bits.length - 1 - i] = FourState.level(bits[i]);
          }
        });
    variables.fromDesign.addAll(shared);
    return row;
  }
}
