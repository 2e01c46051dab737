package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.format.verilog.Symbols.Placed;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.TimedRow;
import org.jspecify.annotations.Nullable;

/**
 * A Verilog test bench as a stimulus: the module that it tests, and what it does to that module's
 * inputs. The bench is run first, by itself, so it cannot react to the design.
 */
public final class TestBench {
  private final VerilogFile file;
  private final ParsedModule bench;
  private final BenchScheduler scheduler = new BenchScheduler();
  private final BenchVariables variables = scheduler.variables;
  private final List<Placed> assigns = new ArrayList<>();
  private final List<Placed> instances = new ArrayList<>();

  /** What the bench connects to each input and inout. */
  private final Map<Port, Expression> connections = new LinkedHashMap<>();

  /** The wires on inouts. A port reads what the bench drives them with, and no statement may. */
  private final Set<Symbol> shared = new HashSet<>();

  private final UnrollBudget work = new UnrollBudget(Limit.BENCH_BITS);
  private @Nullable DesignModule design;
  private long propagated = -1;

  private TestBench(VerilogFile file, ParsedModule bench) {
    this.file = file;
    this.bench = bench;
  }

  /**
   * Reads the one test bench of a file, and builds the module that it tests.
   *
   * @return empty if the file has no module without ports that uses another
   */
  public static Optional<TestBench> read(ModuleLookup lookup) {
    if (!(lookup.file() instanceof VerilogFile file)) {
      return Optional.empty();
    }
    Optional<String> top = lookup.chosenTop();
    List<ParsedModule> benches =
        file.testBenches().stream()
            .filter(one -> one.name.at().file().equals(lookup.source().name()) || lookup.isMain())
            .filter(one -> !ModuleOutline.usesIn(one.unparsed).isEmpty())
            .toList();
    List<ParsedModule> chosen =
        benches.stream()
            .filter(
                one ->
                    top.isEmpty()
                        || one.name.text().equals(top.get())
                        || one.uses.contains(top.get()))
            .toList();
    if (benches.isEmpty()) {
      return Optional.empty();
    } else if (chosen.size() != 1) {
      List<String> names = benches.stream().map(one -> one.name.text()).toList();
      throw lookup
          .diagnostics()
          .fatal(
              DiagnosticCode.WHICH_TOP,
              benches.get(0).name.at(),
              (chosen.isEmpty()
                      ? "no test bench fits the top module; there is "
                      : "this file holds several test benches: ")
                  + ModuleLookup.listed(names),
              Setting.TOP_MODULE.pick(names.get(0)));
    }
    List<TestBench> read = new ArrayList<>();
    guarded(
        () -> {
          read.add(new TestBench(file, ModuleParser.parseBench(chosen.get(0))));
          read.get(0).elaborate();
        },
        lookup.diagnostics());
    return Optional.of(read.get(0));
  }

  /** What gatelab does not read in a bench, a Verilog simulator does. */
  private static void guarded(Runnable work, Diagnostics diagnostics) {
    try {
      work.run();
    } catch (VerilogError mistake) {
      mistake.withUnsupportedHint(Refusals.USE_ICARUS).reportTo(diagnostics);
    }
    diagnostics.throwIfErrors();
  }

  /** The module under test, with the bench's parameters. */
  public Design design() {
    return new Design(Objects.requireNonNull(design));
  }

  private void elaborate() {
    ModuleContext context =
        new ModuleContext(bench, file.lookup, work, at -> ArrayMemory.Form.BITS);
    List<Placed> items =
        GenerateExpander.expand(context, Map.of())
            .map(GenerateExpander.Expanded::items)
            .orElse(List.of());
    context.diagnostics.throwIfErrors();
    bench.paddedNumbers.forEach(number -> Literals.warnOfDecimal(number, context.diagnostics));
    items.forEach(this::add);
    if (instances.size() != 1) {
      Position at =
          instances.isEmpty() ? bench.name.at() : ((Instance) instances.get(1).item()).at();
      throw Refusals.beyondBench(at, "does not have just one instance of a design");
    }
    connect((Instance) instances.get(0).item(), instances.get(0).scope());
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
      assigns.add(placed);
    } else if (item instanceof Instance) {
      instances.add(placed);
    } else if (!(item instanceof Item.GateInit)) {
      throw Refusals.beyondBench(
          placeOf(item), "has gates, pulls or arrays of instances of its own");
    }
  }

  private static boolean mayWait(Statement statement) {
    return statement instanceof Statement.Wait
        || statement instanceof Statement.TaskCall
        || (statement instanceof Statement.Assignment set
            && set.blocking()
            && !set.delay().isEmpty());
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

  private void connect(Instance instance, Symbols scope) {
    BuiltModule module =
        file.whole(() -> file.instantiateUnderTest(instance, scope, bench.timeUnit));
    design = module.module();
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
  }

  /** Runs the bench. {@code netlist} is its {@link #design}, lowered. */
  public List<TimedRow> run(Netlist netlist) {
    Diagnostics diagnostics = file.lookup.diagnostics();
    BenchRows rows = new BenchRows(netlist, bench.name.at(), diagnostics);
    BenchScheduler.Observer observer =
        new BenchScheduler.Observer() {
          @Override
          public void propagate() {
            settleWires();
          }

          @Override
          public void afterWave(long time, boolean woken) {
            rows.add(time, inputs(netlist), woken);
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
    guarded(() -> work.unrolling(whole), diagnostics);
    bench.skipped.stream()
        .filter(word -> !word.text().startsWith("$dump"))
        .findFirst()
        .ifPresent(
            word ->
                diagnostics.note(
                    DiagnosticCode.IGNORED,
                    word.at(),
                    "what the bench prints and checks is skipped; the table shows the design's ports"));
    return rows.all();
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
