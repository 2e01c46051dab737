package org.gatelab;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.json.ModuleDraft;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.logic.rewrite.GateSet;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.ConvertRequest;
import org.gatelab.internal.operations.DescribeRequest;
import org.gatelab.internal.operations.LoadRequest;
import org.gatelab.internal.operations.VerifyRequest;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.structure.Structure;
import org.gatelab.internal.verify.VerifyOptions;
import org.jspecify.annotations.Nullable;

/**
 * A valid circuit, with its parts flattened. It is immutable, and may be shared between threads.
 */
public final class Circuit {
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  final String label;
  final Netlist netlist;

  private final List<Diagnostic> warnings;
  private @Nullable Structure structure;

  private Circuit(String label, Netlist netlist, List<Diagnostic> warnings) {
    this.label = label;
    this.netlist = netlist;
    this.warnings = warnings;
  }

  /**
   * Reads a file in any format that gatelab knows: JSON, Verilog, Logisim, Digital, {@code .bench},
   * BLIF or Yosys JSON.
   *
   * @throws CircuitException if the file cannot be read or has mistakes
   */
  public static Circuit load(Path file) {
    return CircuitException.around(() -> read(Source.of(file, Limit.FILE_BYTES)));
  }

  /**
   * Reads the text of such a file. The format is told from the text.
   *
   * @throws CircuitException if the text has mistakes
   */
  public static Circuit parse(String text) {
    return CircuitException.around(() -> read(Source.of("<text>", text)));
  }

  /**
   * Builds a built-in design or a component, such as {@code design("gray-to-binary", 8)} or {@code
   * design("adder", 8)}.
   *
   * @throws CircuitException if there is no such design, or not at this width
   */
  public static Circuit design(String name, int bits) {
    String word = name + ":" + bits;
    return CircuitException.around(
        () ->
            new Circuit(
                word, Circuits.builtIn(word).orElseThrow(() -> Circuits.unknown(name)), List.of()));
  }

  /** Starts a circuit that is put together in code. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  private static Circuit read(Source source) {
    Diagnostics diagnostics = new Diagnostics();
    Netlist netlist =
        new LoadRequest(new Input.OfFile(source), LoadOptions.DEFAULT).run(diagnostics);
    return new Circuit(source.name(), netlist, diagnostics.all());
  }

  /** Returns the name that the circuit gives itself. */
  public String name() {
    return netlist.name();
  }

  /** Returns each input's name and its width in bits, in the order of declaration. */
  public Map<String, Integer> inputs() {
    return widths(netlist.inputs());
  }

  /** Returns each output's name and its width in bits, in the order of declaration. */
  public Map<String, Integer> outputs() {
    return widths(netlist.outputs());
  }

  private static Map<String, Integer> widths(List<Port> ports) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    ports.forEach(port -> widths.put(port.name(), port.width()));
    return Collections.unmodifiableMap(widths);
  }

  /** Returns the number of gates, without flip-flops and wires. */
  public int gates() {
    return new DescribeRequest(netlist).run().cost().gates();
  }

  /** Returns the number of flip-flops. */
  public int flipFlops() {
    return new DescribeRequest(netlist).run().cost().flipFlops();
  }

  /** Returns the most gates on a path from an input or a flip-flop to an output or a flip-flop. */
  public synchronized int depth() {
    if (structure == null) {
      structure = new DescribeRequest(netlist).structure();
    }
    return structure.depth();
  }

  /** Returns the warnings and notes that reading the circuit gave. */
  public List<String> warnings() {
    return warnings.stream().map(found -> found.in(Flags.COMMAND_LINE)).toList();
  }

  /** Starts a simulation, with inertial delay. The circuit powers up in its first row. */
  public Simulation simulate() {
    return new Simulation(netlist);
  }

  /** Checks the circuit as {@link #verify(Specification, Duration)} does, within 60 seconds. */
  public Result verify(Specification specification) {
    return verify(specification, USUAL_TIMEOUT);
  }

  /**
   * Checks the circuit as {@code gatelab verify} does. Ports pair by name. Whatever is wrong with
   * the circuit is in the result, and so are ports that do not pair and mistakes in the
   * specification.
   *
   * @param timeout the time after which the verdict is {@link Result.Verdict#UNDECIDED}
   */
  public Result verify(Specification specification, Duration timeout) {
    VerifyOptions options =
        VerifyOptions.DEFAULT.with(new Matching(false, Map.of(), specification.ignored));
    return new Result(
        new VerifyRequest(label, netlist, specification.inner, options)
            .run(Budget.of(timeout), new Diagnostics()));
  }

  /**
   * Writes the flat circuit, whole or not at all. The file's ending picks the format: {@code
   * .json}, {@code .v}, {@code .bench}, {@code .blif} or {@code .dot}.
   *
   * @return a warning for each thing that the format cannot hold
   * @throws CircuitException if the ending names no format, or the file cannot be written
   */
  public List<String> save(Path file) {
    return CircuitException.around(
        () -> {
          ConvertRequest request =
              new ConvertRequest(netlist, GateSet.ANY, CircuitFormat.toWrite(file));
          Diagnostics diagnostics = new Diagnostics();
          OutputFile.write(file, out -> request.run(out, diagnostics));
          return diagnostics.all().stream().map(found -> found.in(Flags.COMMAND_LINE)).toList();
        });
  }

  @Override
  public String toString() {
    return label;
  }

  /**
   * Puts a circuit together, in any order. Names mean what they mean in a circuit file: {@code
   * "b[2:0]"} is a bus, {@code "b[1]"} one of its bits, and {@code "0"} and {@code "1"} are
   * constants. Every gate and flip-flop has delay 1.
   */
  public static final class Builder {
    private final String name;
    private final List<String> inputs = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final List<String> inouts = new ArrayList<>();
    private final List<Map.Entry<String, String>> wires = new ArrayList<>();
    private final List<Consumer<ModuleDraft>> cells = new ArrayList<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Declares inputs, such as {@code "a"} or {@code "b[3:0]"}. */
    public Builder inputs(String... ports) {
      inputs.addAll(List.of(ports));
      return this;
    }

    /** Declares outputs, such as {@code "y"} or {@code "g[3:0]"}. */
    public Builder outputs(String... ports) {
      outputs.addAll(List.of(ports));
      return this;
    }

    /** Declares bidirectional ports. Each is an input and an output, after the others. */
    public Builder inouts(String... ports) {
      inouts.addAll(List.of(ports));
      return this;
    }

    /** Pulls a net, or each bit of a bus, up to 1 or down to 0 while no TRIBUF drives it. */
    public Builder pull(String net, boolean up) {
      cells.add(draft -> draft.pull(net, up));
      return this;
    }

    /**
     * Adds a gate. The output comes first, as in Verilog.
     *
     * @param type AND, OR, XOR, NAND, NOR, XNOR, NOT or BUF; or TRIBUF, whose inputs are its data
     *     and its enable
     */
    public Builder gate(String type, String out, String... in) {
      List<String> nets = List.of(in);
      cells.add(draft -> draft.gate(type, out, nets));
      return this;
    }

    /** Adds a flip-flop that powers up at 0, and takes {@code d} when {@code clock} rises. */
    public Builder flipFlop(String out, String d, String clock) {
      cells.add(draft -> draft.flipFlop(out, d, clock));
      return this;
    }

    /** Makes {@code net} a second name for {@code source}. A wire is no gate and takes no time. */
    public Builder wire(String net, String source) {
      wires.add(Map.entry(net, source));
      return this;
    }

    /**
     * Returns the circuit.
     *
     * @throws CircuitException with all of its mistakes, such as an undriven net
     */
    public Circuit build() {
      return CircuitException.around(
          () -> {
            Diagnostics diagnostics = new Diagnostics();
            ModuleDraft draft = new ModuleDraft(name, diagnostics);
            draft.ports(inputs, outputs, inouts);
            draft.wires(wires);
            cells.forEach(cell -> cell.accept(draft));
            Netlist netlist = draft.design().lower(diagnostics);
            return new Circuit(name + ".json", netlist, diagnostics.all());
          });
    }
  }
}
