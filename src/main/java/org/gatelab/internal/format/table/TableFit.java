package org.gatelab.internal.format.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortMatcher.Direction;
import org.gatelab.internal.ports.PortNames;
import org.gatelab.internal.ports.Renaming;
import org.gatelab.internal.structure.Clocks;
import org.jspecify.annotations.Nullable;

/** Fits a table to the circuit that is verified against it. */
final class TableFit {
  private static final int MAX_NAMED = 12;

  /** Reads the rows for these bits of each column, and these values of the inputs without one. */
  interface RowReader {
    Table read(@Nullable PortBits[] targets, byte[] omitted);
  }

  private final ColumnBinding binding;
  private final Headings headings;
  private final Header header;
  private final Netlist circuit;
  private final Gaps gaps;
  private final Diagnostics diagnostics;

  /** The columns that the user has asked to leave out. */
  private final BitSet ignored = new BitSet();

  /** The circuit's outputs that such columns name. */
  private final BitSet ignoredOutputs = new BitSet();

  private Headings.Bars bars = Headings.Bars.NONE;
  private boolean byOwnNames;

  TableFit(ColumnBinding binding, Netlist circuit, Gaps gaps, Diagnostics diagnostics) {
    this.binding = binding;
    this.circuit = circuit;
    this.gaps = gaps;
    this.diagnostics = diagnostics;
    headings = binding.headings;
    header = headings.header;
    binding.unbound().filter(cell -> gaps.ignores(header.name(cell))).forEach(ignored::set);
  }

  /** Binds the columns by their names. Right of the bar, only an output will do. */
  void byName() {
    InoutColumns inouts = new InoutColumns(binding, circuit, ignored);
    // Leaving out the check of a bidirectional port must not change what drives it.
    Arrays.stream(ignored.stream().filter(inouts::mayDrive).toArray()).forEach(ignored::clear);
    bars = headings.bars(cell -> !header.targets(cell, binding.ports).isEmpty(), ignored);
    IntPredicate wanted = cell -> !ignored.get(cell);
    IntPredicate left = wanted.and(cell -> !bars.precede(cell));
    if (bars.exist()) {
      binding.byName(
          wanted.and(cell -> !inouts.isEnclosed(cell)),
          cell -> bars.precede(cell) ? Direction.OUTPUT : Direction.INPUT);
    }
    binding.byName(left, inouts::direction);
    inouts.rejectDoubts(diagnostics);
    binding.bindClock(circuit, left);
    ignored.stream()
        .mapToObj(cell -> header.targets(cell, binding.ports))
        .flatMap(List::stream)
        .filter(PortBits::output)
        .forEach(bits -> bits.addTo(ignoredOutputs));
    byOwnNames = ignored.isEmpty();
  }

  /** Binds the columns in their order. One that is left out keeps its place if it has a port. */
  void byPosition(Radix radix) {
    BitSet remarks = (BitSet) ignored.clone();
    ignored.stream()
        .filter(cell -> headings.isSignal(cell) && headings.content(cell).holdsLogic())
        .forEach(remarks::clear);
    NavigableMap<Integer, Port> columns = columnsWithout(remarks, radix);
    int bits = columns.values().stream().mapToInt(Port::width).sum();
    if (!remarks.equals(ignored) && bits > circuit.inputBits() + circuit.outputBits()) {
      columns = columnsWithout(ignored, radix);
    }
    bars = headings.bars(columns::containsKey, ignored);
    PositionBinding.bind(circuit, binding, columns, diagnostics);
    new InoutColumns(binding, circuit, ignored).rejectDoubtsByPosition(bars, diagnostics);
    Arrays.stream(binding.bound(true))
        .filter(ignored::get)
        .forEach(cell -> binding.target(cell).addTo(ignoredOutputs));
  }

  private NavigableMap<Integer, Port> columnsWithout(BitSet cells, Radix radix) {
    // Columns of remarks get their warning along with all other columns that stay unbound.
    return new InferredPorts(header, radix, cells, new Diagnostics()).byCell();
  }

  /** Checks that the columns and the ports suit each other, and reads the rows. */
  FittedTable finish(Renaming ports, RowReader reader) {
    ignoredOutputs.or(gaps.ignoredBits(ports.outputs()));
    OutputColumns outputs = new OutputColumns(binding, bars, circuit, gaps, diagnostics);
    outputs.check(ignored);
    diagnostics.throwIfErrors();
    OptionalInt clock = omittedClock();
    BitSet unlisted = (BitSet) outputs.idleInputs().clone();
    unlisted.andNot(binding.inputs);
    unlisted.andNot(InoutColumns.inputBits(circuit));
    clock.ifPresent(unlisted::clear);
    BitSet known = (BitSet) binding.inputs.clone();
    known.or(unlisted);
    byte[] omitted =
        new InputSettings(ports.inputs(), circuit)
            .around(known, clock, header.position(), diagnostics);
    checkOutputs(ports.outputs());
    diagnostics.throwIfErrors();
    if (!unlisted.isEmpty()) {
      List<String> names = Port.bitNames(circuit.inputs());
      diagnostics.note(
          DiagnosticCode.IDLE_INPUT,
          Position.of(circuit.position().file()),
          "left unpaired, as no output depends on them: "
              + Text.list(unlisted.stream().mapToObj(names::get).toList(), MAX_NAMED));
    }
    Table table = reader.read(binding.targets, omitted).without(ignoredOutputs);
    outputs.checkWholeTable(table);
    diagnostics.throwIfErrors();
    boolean sameClock = clock.isEmpty() || clock.equals(Clocks.single(circuit));
    boolean renamed = !ports.inputs().equals(circuit.inputs());
    return new FittedTable(
        table, unlisted, byOwnNames && !renamed && sameClock && unlisted.isEmpty(), false);
  }

  /**
   * The input that every row pulses, because the table has no column for it. A table with a clock
   * column has said which the clock is. It can leave out only a second one that is known by its
   * name, or that a reader added, and never one that the circuit's wiring alone makes a clock.
   */
  private OptionalInt omittedClock() {
    OptionalInt clock =
        Arrays.stream(Clocks.candidates(circuit)).filter(b -> !binding.inputs.get(b)).findFirst();
    if (clock.isEmpty()
        || clock.equals(Clocks.added(circuit))
        || Arrays.stream(binding.bound(false)).noneMatch(headings::isClock)) {
      return clock;
    }
    String name = circuit.netName(circuit.inputNet(clock.getAsInt()));
    return Clocks.isUsualName(name) && Clocks.inputs(circuit).length > 1
        ? clock
        : OptionalInt.empty();
  }

  private void checkOutputs(List<Port> outputs) {
    if (binding.outputs.stream().allMatch(ignoredOutputs::get)) {
      diagnostics.error(
          DiagnosticCode.CHECKS_NOTHING,
          header.position(),
          "the table checks nothing: no column is an output",
          outputs.isEmpty()
              ? "give the circuit an output"
              : "add the expected values of "
                  + Text.list(PortNames.missing(outputs, binding.outputs), MAX_NAMED));
      return;
    }
    BitSet mentioned = (BitSet) binding.outputs.clone();
    mentioned.or(ignoredOutputs);
    gaps.addUnmentioned(
        outputs,
        mentioned,
        header.position(),
        "the table has no column",
        Phrase.of("add a column, with x where the value does not matter"));
  }
}
