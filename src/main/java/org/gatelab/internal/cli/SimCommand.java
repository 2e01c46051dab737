package org.gatelab.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.format.table.Stimulus;
import org.gatelab.internal.format.table.TableFormat;
import org.gatelab.internal.format.verilog.BenchLoader;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.SimulateRequest;
import org.gatelab.internal.operations.TestBenchRequest;
import org.gatelab.internal.report.sim.SimJson;
import org.gatelab.internal.report.sim.SimText;
import org.gatelab.internal.report.sim.UnknownView;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.sim.run.StepLog;
import org.gatelab.internal.sim.run.Summary;
import org.gatelab.internal.sim.run.Unknown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Simulate a circuit, row by row and step by step.",
      "Each row sets the inputs and runs until the circuit is at rest. It shows the outputs, the steps"
          + " until the last of them changed, the events at all gates, and the output bits that glitched."
    },
    footer = {
      "  gatelab sim gray-to-binary:3 --set g=110 --trace",
      "  gatelab sim gray-to-binary:3 --set g=000,111 --wave",
      "  gatelab sim pipeline-ripple:3 --cycles 8 --wave ripple.svg",
      "  gatelab sim pipeline:8 --cycles 20 --period 2",
      "  gatelab sim adder.v inputs.csv --vcd adder.vcd",
      "  gatelab sim adder.v adder_tb.v --wave",
      "  gatelab sim adder.v --random 1000000 --seed 7 --summary"
    })
final class SimCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CIRCUIT", description = CircuitOptions.CIRCUIT)
  String circuit = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TABLE",
      description = "A table file with a column for each input, or a Verilog test bench.")
  @Nullable String table;

  @Option(
      names = "--period",
      paramLabel = "STEPS",
      order = 14,
      description =
          "Run the clock at this period, without waiting for the circuit to come to rest.")
  @Nullable Integer period;

  @Option(names = "--trace", order = 20, description = "List the changes of each step.")
  boolean trace;

  @Option(names = "--summary", order = 23, description = "Print only the totals.")
  boolean summaryOnly;

  @Mixin StimulusOptions inputs = new StimulusOptions();
  @Mixin WaveOptions waves = new WaveOptions();
  @Mixin RowOptions rows = new RowOptions();
  @Mixin EngineOptions engines = new EngineOptions();
  @Mixin CircuitOptions loading = new CircuitOptions();

  SimCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  boolean takeWords(List<String> words) {
    if (words.size() == 2) {
      circuit = words.get(0);
      table = words.get(1);
    }
    return words.size() == 2;
  }

  @Override
  int run() {
    check();
    Input design = Circuits.find(circuit, terminal.in(), Limit.FILE_BYTES);
    Optional<Source> source = Optional.ofNullable(table).map(this::tableSource);
    Optional<BenchLoader.Loaded> bench = bench(design, source);
    Netlist netlist =
        bench.map(BenchLoader.Loaded::netlist).orElseGet(() -> loading.load(design, this));
    Diagnostics warnings = new Diagnostics();
    try (Stimulus stimulus =
        bench
            .map(loaded -> Stimulus.of(loaded.rows()))
            .orElseGet(() -> inputs.request(source).open(netlist, warnings))) {
      print(warnings);
      StepLog log = new StepLog();
      Optional<Trace> diagram = waves.trace(netlist, stimulus.size());
      List<Listener> listeners = new ArrayList<>(diagram.stream().toList());
      if (trace) {
        listeners.add(log);
      }
      OptionalInt steps = period == null ? OptionalInt.empty() : OptionalInt.of(period);
      SimulateRequest.Result result =
          waves.withDump(
              this,
              vcd ->
                  show(
                      new SimulateRequest(
                          netlist,
                          stimulus,
                          engines.delays.model,
                          engines.engine,
                          steps,
                          listeners,
                          vcd),
                      log));
      diagram.ifPresent(recorded -> waves.draw(netlist, recorded, result.time(), this));
      conclude(netlist, result);
    }
    return Exit.OK;
  }

  /**
   * The bench in place of a table, or if nothing gives any inputs, that in the design's own file.
   */
  private Optional<BenchLoader.Loaded> bench(Input design, Optional<Source> second) {
    boolean ownInputs = inputs.givesAny() || period != null;
    if (!(design instanceof Input.OfFile file)
        || !TestBenchRequest.isVerilog(second.orElse(file.source()))
        || (second.isEmpty() && ownInputs)) {
      return Optional.empty();
    } else if (ownInputs) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "a test bench gives all inputs and their times",
          "leave out --set and --period");
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<BenchLoader.Loaded> loaded =
        new TestBenchRequest(file.source(), second, loading.forTestBench(terminal.in()))
            .run(diagnostics)
            .filter(found -> second.isPresent() || found.netlist().inputBits() > 0);
    loaded.ifPresent(found -> print(diagnostics));
    return loaded;
  }

  private void check() {
    inputs.check(table != null);
    waves.check();
    boolean text = rows.format() == TableFormat.TEXT;
    if (period != null && period < Simulator.SHORTEST_PERIOD) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--period needs at least 2 steps, one high and one low",
          "'gatelab timing' gives the shortest period that works");
    } else if (trace && (summaryOnly || !text)) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--trace lists changes under each row, in text or JSON",
          "leave out --summary and --format, or use --vcd FILE");
    } else if (waves.onTerminal() && (rows.json || !text)) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--wave without a file draws among the text output",
          "write --wave FILE.svg, or leave out --json and --format");
    }
  }

  private Source tableSource(String word) {
    if (word.contains("=") && !new File(word).exists()) {
      throw new InputException(
          DiagnosticCode.NO_SUCH_FILE,
          "there is no table file " + Text.quoted(word),
          "to set an input, write " + ShellWords.typed("--set", word));
    }
    return Circuits.source(word, terminal.in(), Limit.TABLE_BYTES);
  }

  /** Runs the simulation into the view that was asked for. */
  private SimulateRequest.Result show(SimulateRequest request, StepLog log) {
    if (rows.json) {
      List<SimulateRequest.Result> result = new ArrayList<>();
      printJson(
          json -> {
            SimJson view =
                new SimJson(
                    json,
                    request.netlist(),
                    request.rows().timed(),
                    !summaryOnly,
                    trace ? Optional.of(log) : Optional.empty());
            result.add(request.run(summaryOnly ? null : view, Budget.UNLIMITED));
            view.end(result.get(0).summary());
          });
      return result.get(0);
    } else if (summaryOnly) {
      SimulateRequest.Result result = request.run(null, budget());
      out().print(SimText.summary(result.summary(), rows.format()));
      return result;
    }
    SimText view =
        new SimText(request.netlist(), request.rows().timed(), rows.format(), log, out());
    SimulateRequest.Result result = request.run(view, Budget.UNLIMITED);
    view.end(result.summary());
    return result;
  }

  /**
   * Reports races, fights and unknowns under the rows, and then throws what ended the run early.
   */
  private void conclude(Netlist netlist, SimulateRequest.Result result) {
    out().flush();
    Summary summary = result.summary();
    Diagnostics findings = new Diagnostics();
    result.races().forEach(findings::add);
    result.fights().forEach(findings::add);
    for (Unknown unknown : summary.unknowns()) {
      findings.note(
          DiagnosticCode.UNKNOWN_OUTPUT, Position.NONE, UnknownView.text(netlist, unknown));
    }
    print(findings);
    result.powerUp().ifPresent(advice -> remark(advice.in(Flags.COMMAND_LINE)));
    if (summary.stop().isPresent()) {
      throw summary.stop().get();
    }
  }
}
