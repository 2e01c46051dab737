package org.gatelab.internal.format.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Clocks;

/**
 * A table file, to be read against the ports of any number of circuits, or on its own. Each way of
 * reading it checks all rows first, and throws an {@link InputException} with their mistakes.
 * Thread-safe.
 */
public final class TableFile {
  private static final List<String> TABLE_ENDINGS =
      List.of(".csv", ".tsv", ".md", ".markdown", ".xlsx", ".xlsm", ".xls", ".ods");

  private record Ports(List<Port> inputs, List<Port> outputs, OptionalInt clock) {}

  /** A table that was read for some ports, and the warnings that this gave. */
  private record Reading(Table table, List<Diagnostic> warnings) {}

  private final Source source;
  private final Radix radix;
  private final Opening opening;
  private final Map<List<Object>, Reading> readings = new HashMap<>();

  /** Opens a file, and refuses one that is not text. */
  public TableFile(Source source, Radix radix) {
    Workbooks.reject(source);
    if (hasCircuitEnding(source)) {
      throw new InputException(
          "not-a-table",
          Position.of(source.name()),
          "this is named like a circuit file, and a table is needed here",
          "give a table of values; 'gatelab table CIRCUIT' prints one to start from");
    }
    this.source = source;
    this.radix = radix;
    opening = new Opening(source);
  }

  /**
   * Whether a file is meant as a table rather than a circuit, by its ending or else its content.
   */
  public static boolean isTable(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    if (TABLE_ENDINGS.stream().anyMatch(name::endsWith) || Workbooks.isWorkbook(source)) {
      return true;
    } else if (hasCircuitEnding(source)) {
      return false;
    }
    Opening opening = new Opening(source);
    Matcher circuit =
        Pattern.compile("\\s*(\\{|/[/*]|\\(\\*|`[a-z]|\\.[a-z]|module\\s|(?i:input|output)\\s*\\()")
            .matcher(opening.firstLine());
    return !circuit.lookingAt()
        && (opening.header().isPresent() || opening.hasRowOfNumbers() || name.endsWith(".txt"));
  }

  private static boolean hasCircuitEnding(Source source) {
    return source.name().matches("(?i).*\\.(jsonc?|s?v|bench|blif)");
  }

  /** The inputs for a simulation. {@code settings} holds those that the table leaves out. */
  public synchronized Table stimulus(Netlist netlist, Settings settings, Diagnostics diagnostics) {
    return read(
        new Ports(netlist.inputs(), netlist.outputs(), Clocks.single(netlist)),
        settings,
        false,
        diagnostics);
  }

  /** Inputs with expected outputs. Circuits with the same ports share one pass over the file. */
  public Table checks(Netlist netlist, Diagnostics diagnostics) {
    return checks(netlist.inputs(), netlist.outputs(), Clocks.single(netlist), diagnostics);
  }

  /** The same for ports under other names. {@code clock} is the bit that may be left out. */
  public synchronized Table checks(
      List<Port> inputs, List<Port> outputs, OptionalInt clock, Diagnostics diagnostics) {
    List<Object> key =
        List.of(
            inputs.stream().map(Port::declaration).toList(),
            outputs.stream().map(Port::declaration).toList(),
            clock);
    Reading reading = readings.get(key);
    if (reading == null) {
      Diagnostics own = new Diagnostics();
      reading =
          new Reading(
              read(new Ports(inputs, outputs, clock), new Settings(inputs), true, own), own.all());
      readings.put(key, reading);
    }
    for (Diagnostic warning : reading.warnings()) {
      diagnostics.warning(warning.code(), warning.position(), warning.message(), warning.hint());
    }
    return reading.table();
  }

  /**
   * The table with ports of its own, for use without a circuit.
   *
   * @param outputs the headings of the outputs; if empty, the table itself must show which they are
   */
  public synchronized Table alone(List<String> outputs, Diagnostics diagnostics) {
    return ownPorts(diagnostics).table(outputs);
  }

  /** Each column of values as a port, from left to right, for pairing by position. */
  public synchronized List<Port> columns(Diagnostics diagnostics) {
    return ownPorts(diagnostics).all();
  }

  private OwnPorts ownPorts(Diagnostics diagnostics) {
    source.warnIfGuessed(diagnostics);
    Header header =
        opening
            .header()
            .orElseThrow(() -> noHeader("names columns above a row of values", diagnostics));
    return new OwnPorts(header, radix, diagnostics);
  }

  private Table read(
      Ports circuit, Settings settings, boolean withOutputs, Diagnostics diagnostics) {
    source.warnIfGuessed(diagnostics);
    PortNames ports = new PortNames(circuit.inputs(), circuit.outputs());
    Optional<Header> found = opening.header(ports).or(opening::header);
    if (found.isEmpty()) {
      throw noHeader("names a port (" + ports.hint("") + ")", diagnostics);
    }
    Header header = found.get();
    Binding binding = new Binding(header, ports, diagnostics);
    byte[] omitted =
        settings.around(binding.inputs, circuit.clock(), header.position(), diagnostics);
    if (withOutputs) {
      checkOutputs(circuit.outputs(), header, binding, diagnostics);
    }
    diagnostics.throwIfErrors();
    Survey survey = Survey.of(header, binding.targets, withOutputs, radix, diagnostics);
    if (withOutputs && !survey.checks()) {
      throw diagnostics.fatal(
          "checks-nothing",
          header.position(),
          "the table checks nothing: every expected output is a don't-care",
          "write 0 or 1 where an output matters");
    }
    return new Table(header, survey, circuit.inputs(), circuit.outputs(), omitted);
  }

  private static void checkOutputs(
      List<Port> outputs, Header header, Binding binding, Diagnostics diagnostics) {
    String missing = Text.list(PortNames.missing(outputs, binding.outputs), 12);
    if (binding.outputs.isEmpty()) {
      diagnostics.error(
          "checks-nothing",
          header.position(),
          "the table checks nothing: no column is an output",
          missing.isEmpty()
              ? "give the circuit an output"
              : "add the expected values of " + missing);
    } else if (!missing.isEmpty()) {
      diagnostics.warning(
          "unchecked-output",
          header.position(),
          "the table has no column for " + missing + ", so that goes unchecked",
          "add a column, with x where the value does not matter");
    }
  }

  private InputException noHeader(String lack, Diagnostics diagnostics) {
    return diagnostics.fatal(
        "no-header",
        source.at(1, 1),
        opening.firstLine().isEmpty()
            ? "the table is empty"
            : "the table has no header: no line " + lack,
        "start with a line of port names, not after a #, and write one row a line under it");
  }
}
