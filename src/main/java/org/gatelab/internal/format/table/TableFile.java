package org.gatelab.internal.format.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortMatcher.Direction;
import org.gatelab.internal.ports.PortNames;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.structure.Clocks;
import org.jspecify.annotations.Nullable;

/**
 * A table file, to be read against the ports of any number of circuits, or on its own. Each way of
 * reading it checks all rows first, and throws an {@link InputException} with their mistakes.
 * Thread-safe.
 */
public final class TableFile {
  private static final List<String> TABLE_ENDINGS =
      List.of(".csv", ".tsv", ".md", ".markdown", ".xlsx", ".xlsm", ".xls", ".ods");

  /** A table that was read for some ports, and the warnings that this gave. */
  private record Reading(Table table, List<Diagnostic> warnings) {}

  private final Source source;
  private final Radix radix;
  private final HeaderDetector opening;

  // A class's circuits mostly bind the columns alike, and then share the passes over the rows.
  private final Map<List<Object>, Headings> headings = new HashMap<>();
  private final Map<List<Object>, Reading> readings = new HashMap<>();

  /** Opens a file, and refuses one that is not text or is a circuit. */
  public TableFile(Source source, Radix radix) {
    Workbooks.reject(source);
    this.source = source;
    this.radix = radix;
    opening = new HeaderDetector(source);
    if (!source.isExcerpt()
        && CircuitFormat.byEnding(source.name()).isPresent()
        && !isTable(source)) {
      throw new InputException(
          DiagnosticCode.NOT_A_TABLE,
          Position.of(source.name()),
          "this is named like a circuit file, and a table is needed here",
          "give a table of values; 'gatelab table CIRCUIT' prints one to start from");
    }
  }

  /**
   * Whether a file is a table rather than a circuit. Its content decides. The ending counts only
   * for a file that is neither, and then picks which of the two errors it gets.
   */
  public static boolean isTable(Source source) {
    if (Workbooks.isWorkbook(source)) {
      return true;
    } else if (CircuitFormat.byContent(source).isPresent()) {
      return false;
    }
    HeaderDetector opening = new HeaderDetector(source);
    String name = source.name().toLowerCase(Locale.ROOT);
    return opening.header().isPresent()
        || TABLE_ENDINGS.stream().anyMatch(name::endsWith)
        || (CircuitFormat.detect(source).isEmpty()
            && (opening.hasRowOfNumbers() || name.endsWith(".txt")));
  }

  /** The inputs for a simulation. {@code settings} holds those that the table leaves out. */
  public synchronized Table stimulus(
      Netlist netlist, InputSettings settings, Diagnostics diagnostics) {
    source.warnIfGuessed(diagnostics);
    PortNames ports = new PortNames(netlist.inputs(), netlist.outputs());
    Header header = header(ports, diagnostics);
    ColumnBinding binding = new ColumnBinding(headings(header), ports, diagnostics);
    InoutColumns inouts = new InoutColumns(binding, netlist, new BitSet());
    binding.byName(cell -> true, inouts::direction);
    inouts.reportDoubts(diagnostics);
    if (settings.given().isEmpty()) {
      binding.bindClock(netlist, cell -> true);
    }
    for (int cell : binding.unbound().toArray()) {
      String name = header.name(cell);
      if (!binding.reportClash(cell, Direction.EITHER) && !Headings.FIGURES.contains(name)) {
        diagnostics.warning(
            DiagnosticCode.UNKNOWN_COLUMN,
            header.at(cell),
            binding.ignoring(cell),
            ports.hint(name));
      }
    }
    byte[] omitted =
        settings.around(binding.inputs, Clocks.single(netlist), header.position(), diagnostics);
    diagnostics.throwIfErrors();
    TableScan survey = TableScan.of(header, binding.targets, false, radix, diagnostics);
    return new Table(header, survey, netlist.inputs(), netlist.outputs(), omitted);
  }

  /** Inputs with expected outputs, for a circuit whose ports pair by name. */
  public Table checks(Netlist netlist, Diagnostics diagnostics) {
    Gaps gaps = new Gaps(Matching.BY_NAME, diagnostics);
    return checks(netlist, Matching.BY_NAME, gaps, diagnostics).table();
  }

  /** Inputs with expected outputs. What they leave unchecked goes to {@code gaps}. */
  public FittedTable checks(
      Netlist circuit, Matching matching, Gaps gaps, Diagnostics diagnostics) {
    Renaming renamed = Renaming.of(circuit, matching.map(), diagnostics);
    return checks(circuit, renamed, matching.byPosition(), gaps, diagnostics);
  }

  /** The same for a circuit whose ports have been given the names that the table uses. */
  public synchronized FittedTable checks(
      Netlist circuit, Renaming renamed, boolean byPosition, Gaps gaps, Diagnostics diagnostics) {
    source.warnIfGuessed(diagnostics);
    PortNames ports = new PortNames(renamed.inputs(), renamed.outputs());
    Header header = byPosition ? ownHeader(diagnostics) : header(ports, diagnostics);
    // The circuit's names pick the header, and must not pick their way past a table in silence.
    opening
        .header()
        .filter(first -> first.line() < header.line() && opening.hasRowBetween(first, header))
        .ifPresent(
            first ->
                gaps.add(
                    DiagnosticCode.OTHER_TABLE,
                    first.position(),
                    "another table starts in line "
                        + first.position().line()
                        + ", and only the one in line "
                        + header.position().line()
                        + " is read",
                    "give each table a file of its own"));
    TableFit fit =
        new TableFit(
            new ColumnBinding(headings(header), ports, diagnostics), circuit, gaps, diagnostics);
    if (byPosition) {
      fit.byPosition(radix);
    } else {
      fit.byName();
    }
    return fit.finish(
        renamed, (targets, omitted) -> read(header, targets, renamed, omitted, gaps, diagnostics));
  }

  private Table read(
      Header header,
      @Nullable PortBits[] targets,
      Renaming ports,
      byte[] omitted,
      Gaps gaps,
      Diagnostics diagnostics) {
    List<Object> key =
        List.of(
            headings(header),
            Arrays.stream(targets).map(TableFile::describe).toList(),
            ports.inputs().stream().map(Port::declaration).toList(),
            ports.outputs().stream().map(Port::declaration).toList(),
            Logic.text(omitted));
    Reading reading = readings.get(key);
    if (reading == null) {
      Diagnostics own = new Diagnostics();
      TableScan survey = TableScan.of(header, targets, true, radix, own);
      if (!survey.checks()) {
        throw diagnostics.fatal(
            DiagnosticCode.CHECKS_NOTHING,
            header.position(),
            "the table checks nothing: every expected output is a don't-care",
            "write 0 or 1 where an output matters");
      }
      Table table = new Table(header, survey, ports.inputs(), ports.outputs(), omitted);
      reading = new Reading(table, own.all());
      readings.put(key, reading);
    }
    for (Diagnostic warning : reading.warnings()) {
      if (TableScan.PASSED_OVER.contains(warning.code())) {
        gaps.add(warning);
      } else {
        diagnostics.add(warning);
      }
    }
    return reading.table();
  }

  private static String describe(@Nullable PortBits target) {
    return target == null ? "" : target.name() + target.output() + Arrays.toString(target.bits());
  }

  /**
   * The table with ports of its own, for use without a circuit.
   *
   * @param outputs the headings of the outputs; if empty, the table itself must show which they are
   */
  public synchronized Table alone(List<String> outputs, Diagnostics diagnostics) {
    source.warnIfGuessed(diagnostics);
    return new InferredPorts(ownHeader(diagnostics), radix, new BitSet(), diagnostics)
        .table(outputs);
  }

  private Headings headings(Header header) {
    return headings.computeIfAbsent(
        List.of(header.line(), header.cells().delimiter), same -> new Headings(header, radix));
  }

  private Header ownHeader(Diagnostics diagnostics) {
    return opening
        .header()
        .orElseThrow(() -> noHeader("names columns above a row of values", diagnostics));
  }

  private Header header(PortNames ports, Diagnostics diagnostics) {
    Optional<Header> own = opening.header();
    // Ports may be named like values, but that does not make a row under a header into another.
    return opening
        .header(ports)
        .filter(
            found ->
                own.isEmpty()
                    || own.get().line() >= found.line()
                    || !opening.isOnlyValues(found.cells()))
        .or(() -> own)
        .orElseThrow(() -> noHeader("names a port (" + ports.hint("") + ")", diagnostics));
  }

  private InputException noHeader(String lack, Diagnostics diagnostics) {
    return diagnostics.fatal(
        DiagnosticCode.NO_HEADER,
        source.at(1, 1),
        opening.firstLine().isEmpty()
            ? "the table is empty"
            : "the table has no header: no line " + lack,
        "start with a line of port names, not after a #, and write one row a line under it");
  }
}
