package org.gatelab.internal.format.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortMatcher.Direction;

/**
 * The columns of bidirectional ports. Left of the bar, such a column is what the outside drives;
 * right of it, what is seen on the net. Without a bar, two columns are these two in that order, and
 * a lone one is in doubt.
 */
final class InoutColumns {
  private static final String HINT =
      "put a | or an empty column after the inputs: left of it the port's column is what the outside"
          + " drives, and right of it what is seen; or give the port both columns, in that order";

  private final ColumnBinding binding;
  private final Header header;
  private final Headings.Bars bars;
  private final BitSet ignored;

  /** For each bidirectional bit, its place in a row of outputs by its place in a row of inputs. */
  private final Map<Integer, Integer> outputOfInput = new HashMap<>();

  InoutColumns(ColumnBinding binding, Netlist circuit, BitSet ignored) {
    this.binding = binding;
    this.ignored = ignored;
    header = binding.headings.header;
    Map<String, Port> outputs = new HashMap<>();
    circuit.outputs().forEach(port -> outputs.put(port.name(), port));
    for (Port port : circuit.inputs()) {
      for (int i = 0; i < port.width() && circuit.isBidirectional(port.offset()); i++) {
        outputOfInput.put(
            port.offset() + i, Objects.requireNonNull(outputs.get(port.name())).offset() + i);
      }
    }
    bars = outputOfInput.isEmpty() ? Headings.Bars.NONE : findBars();
  }

  /** The bits of a row of inputs that belong to bidirectional ports. */
  static BitSet inputBits(Netlist circuit) {
    BitSet bits = new BitSet();
    IntStream.range(0, circuit.inputBits()).filter(circuit::isBidirectional).forEach(bits::set);
    return bits;
  }

  private Headings.Bars findBars() {
    return isOneBarredPair()
        ? new Headings.Bars(1, 1)
        : binding.headings.bars(cell -> meanings(cell).findAny().isPresent(), ignored);
  }

  /** In "en | bus" the one bar was taken for the delimiter, and it is the bar all the same. */
  private boolean isOneBarredPair() {
    return header.cells().delimiter == Delimiter.BAR
        && !header.barred()
        && header.cells().count == 2;
  }

  /** Whether a column names a bidirectional port, and is not surely what is seen on it. */
  boolean mayDrive(int cell) {
    return meanings(cell).anyMatch(this::isBidirectionalInput)
        && switch (direction(cell)) {
          case INPUT -> true;
          case OUTPUT -> false;
          case EITHER -> IntStream.range(0, cell).noneMatch(earlier -> repeats(cell, earlier));
        };
  }

  private boolean repeats(int later, int earlier) {
    return later > earlier && header.name(later).equals(header.name(earlier));
  }

  private Stream<PortBits> meanings(int cell) {
    List<PortBits> named = header.targets(cell, binding.ports);
    return (named.isEmpty() ? binding.ports.joined(header.name(cell)) : named).stream();
  }

  private boolean isBidirectionalInput(PortBits bits) {
    return !bits.output() && Arrays.stream(bits.bits()).anyMatch(outputOfInput::containsKey);
  }

  /** The side of a column, if it names a bidirectional port and a bar settles that. */
  Direction direction(int cell) {
    return !bars.exist()
            || bars.enclose(cell)
            || meanings(cell).noneMatch(this::isBidirectionalInput)
        ? Direction.EITHER
        : bars.precede(cell) ? Direction.OUTPUT : Direction.INPUT;
  }

  /** Whether a column names a bidirectional port, and stands between two bars. */
  boolean isEnclosed(int cell) {
    return bars.enclose(cell) && meanings(cell).anyMatch(this::isBidirectionalInput);
  }

  /** Refuses the columns in doubt. A check that took one for an input would not check it. */
  void rejectDoubts(Diagnostics diagnostics) {
    for (int cell : inDoubt()) {
      diagnostics.error(
          DiagnosticCode.AMBIGUOUS_COLUMN,
          header.at(cell),
          column(cell) + " may be what the outside drives or what is expected on the net",
          HINT);
    }
  }

  /**
   * By position, a table that drives no bidirectional port has as many columns as one that drives
   * them and does not check them. So a bar must show that its last columns are all outputs.
   */
  void rejectDoubtsByPosition(Headings.Bars positionBars, Diagnostics diagnostics) {
    int[] outputs = binding.bound(true);
    if (outputs.length > 0
        && !outputOfInput.keySet().stream().allMatch(binding.inputs::get)
        && !(isOneBarredPair() ? bars : positionBars).precede(outputs[0])) {
      diagnostics.error(
          DiagnosticCode.AMBIGUOUS_COLUMN,
          header.at(outputs[0]),
          "by position the column "
              + Text.quoted(header.name(outputs[0]))
              + " is an output, but it may be what the outside drives on a bidirectional port",
          HINT);
    }
  }

  /** Says how a simulation reads the columns in doubt. Beside other outputs, that is a warning. */
  void reportDoubts(Diagnostics diagnostics) {
    for (int cell : inDoubt()) {
      String message = column(cell) + " is read as what the outside drives";
      if (binding.outputs.isEmpty()) {
        diagnostics.note(DiagnosticCode.AMBIGUOUS_COLUMN, header.at(cell), message);
      } else {
        diagnostics.warning(DiagnosticCode.AMBIGUOUS_COLUMN, header.at(cell), message, HINT);
      }
    }
  }

  private String column(int cell) {
    return "the column " + Text.quoted(header.name(cell)) + " of a bidirectional port";
  }

  /** The columns that were bound as inputs with neither a bar nor a later column to confirm it. */
  private int[] inDoubt() {
    Map<Integer, Integer> cellOfOutput = new HashMap<>();
    for (int cell : outputOfInput.isEmpty() ? new int[0] : binding.bound(true)) {
      Arrays.stream(binding.target(cell).bits()).forEach(bit -> cellOfOutput.put(bit, cell));
    }
    return Arrays.stream(binding.bound(false))
        .filter(cell -> direction(cell) == Direction.EITHER)
        .filter(cell -> ignored.stream().noneMatch(later -> repeats(later, cell)))
        .filter(
            cell ->
                Arrays.stream(binding.target(cell).bits())
                    .filter(outputOfInput::containsKey)
                    .anyMatch(bit -> cellOfOutput.getOrDefault(outputOfInput.get(bit), -1) < cell))
        .toArray();
  }
}
