package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortNames;
import org.jspecify.annotations.Nullable;

/** Works out the ports of a table that comes without a circuit. Nothing is guessed in silence. */
final class InferredPorts {
  /** What the cells of one column show about its width. */
  private static final class Shape {
    boolean values;
    boolean text;
    boolean onlyBinary = true;
    int shortest = Integer.MAX_VALUE;
    int longest = 1;

    void add(CellValue value) {
      text |= value.kind == CellValue.Kind.OTHER;
      values |= value.kind != CellValue.Kind.OTHER && value.kind != CellValue.Kind.EMPTY;
      boolean digits = value.kind == CellValue.Kind.PLAIN || value.kind == CellValue.Kind.PREFIXED;
      // A lone z fits a port of any width.
      if (digits && !value.floatsWhole(1)) {
        onlyBinary &= value.largest <= 1 && value.digitBits <= 1;
        shortest = Math.min(shortest, value.length);
        longest = Math.max(longest, value.length);
      }
    }
  }

  private final Header header;
  private final Radix radix;
  private final Diagnostics diagnostics;

  /** The columns that hold values, by their place in a line, as ports without an offset. */
  private final TreeMap<Integer, Port> columns = new TreeMap<>();

  /** The ports of all columns but the {@code ignored} ones. */
  InferredPorts(Header header, Radix radix, BitSet ignored, Diagnostics diagnostics) {
    this.header = header;
    this.radix = radix;
    this.diagnostics = diagnostics;
    Shape[] shapes = shapes();
    long bits = 0;
    for (int cell = 0; cell < shapes.length; cell++) {
      TestScripts.rejectColumn(header.name(cell), header.at(cell), diagnostics);
      if (header.cells().isSpacer(cell) || ignored.get(cell)) {
        continue;
      }
      if (shapes[cell].text && !shapes[cell].values) {
        diagnostics.warning(
            DiagnosticCode.UNKNOWN_COLUMN,
            header.at(cell),
            "the column " + Text.quoted(header.name(cell)) + " holds no values, and is ignored",
            "");
      } else {
        Port port = port(cell, shapes[cell]);
        bits += port.width();
        Limit.PORT_BITS.check(bits, port.position());
        columns.put(cell, port);
      }
    }
    diagnostics.throwIfErrors();
  }

  private Shape[] shapes() {
    Shape[] shapes = new Shape[Headings.withoutFigures(header)];
    Arrays.setAll(shapes, cell -> new Shape());
    CellValue value = new CellValue();
    try (RowScanner body = new RowScanner(header, diagnostics)) {
      while (body.next()) {
        body.rejectScript();
        for (int cell = 0; cell < shapes.length; cell++) {
          value.read(body.cells, cell, false);
          shapes[cell].add(value);
        }
      }
    }
    return shapes;
  }

  private Port port(int cell, Shape shape) {
    String name = header.name(cell);
    Position at = header.at(cell);
    boolean bit = shape.onlyBinary && shape.longest == 1;
    Optional<Slice> range =
        Slice.parseLoosely(name).or(() -> Slice.parseWidth(name).filter(any -> !bit));
    if (range.isPresent()) {
      return bus(range.get().bus(), range.get().left(), range.get().right(), at);
    } else if (bit) {
      return Port.bit(name, 0, 0, at);
    } else if (!shape.onlyBinary || (shape.shortest != shape.longest && radix != Radix.BINARY)) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_WIDTH,
          at,
          "the column " + Text.quoted(name) + " holds more than bits, and does not show its width",
          "head a bus as in " + name + "[3:0], or remove the column if it only numbers the rows");
    }
    return bus(name, shape.longest - 1, 0, at);
  }

  private static Port bus(String name, int left, int right, Position at) {
    Limit.BUS_WIDTH.check(Math.abs((long) left - right) + 1, at);
    return new Port(name, true, left, right, 0, new int[Math.abs(left - right) + 1], at);
  }

  /** The columns that hold values, by their place in a line. */
  NavigableMap<Integer, Port> byCell() {
    return columns;
  }

  /** All the columns as one row of ports. */
  private List<Port> all() {
    List<Port> ports = new ArrayList<>();
    for (Port port : columns.values()) {
      ports.add(moved(port, bitsOf(ports)));
    }
    return ports;
  }

  /** The table whose outputs are those named, or else those that it marks or its counting shows. */
  Table table(List<String> outputNames) {
    Set<Integer> outputs = outputNames.isEmpty() ? marked() : named(outputNames);
    if (outputs.isEmpty()) {
      outputs = afterCounting();
    }
    if (outputs.isEmpty() || outputs.size() == columns.size()) {
      throw diagnostics.fatal(
          DiagnosticCode.UNKNOWN_OUTPUTS,
          header.position(),
          "the table does not show which columns are inputs and which are outputs",
          Phrase.of(
              "put a | or an empty column between them, or name the outputs with ",
              Setting.OUTPUTS.named()));
    }
    return withOutputs(outputs);
  }

  private Set<Integer> named(List<String> names) {
    Set<Integer> outputs = new HashSet<>();
    List<Port> ports = all();
    List<Integer> cellOfBit = new ArrayList<>();
    columns.forEach((cell, port) -> cellOfBit.addAll(Collections.nCopies(port.width(), cell)));
    PortNames known = new PortNames(ports, List.of());
    for (String name : names) {
      List<PortBits> found = known.find(name);
      if (found.stream().map(PortBits::name).distinct().count() != 1) {
        throw diagnostics.fatal(
            DiagnosticCode.UNKNOWN_COLUMN,
            header.position(),
            "no single column is named " + Text.quoted(name),
            "the columns are " + Text.list(ports.stream().map(Port::name).toList(), 12));
      }
      outputs.add(cellOfBit.get(found.get(found.size() - 1).bits()[0]));
    }
    return outputs;
  }

  /** The columns after the one bar or empty column between two of them, or the second of two. */
  private Set<Integer> marked() {
    List<Integer> marks = new ArrayList<>();
    for (int cell : columns.keySet()) {
      if (cell > columns.firstKey()
          && (header.cells().isSpacer(cell - 1)
              || header.cells().followsBar(cell)
              || columns.size() == 2)) {
        marks.add(cell);
      }
    }
    return marks.size() == 1 ? columns.tailMap(marks.get(0)).keySet() : Set.of();
  }

  /** The columns after the first few, if those count up through all their words. */
  private Set<Integer> afterCounting() {
    Table whole = withOutputs(Set.of());
    int bits = Long.numberOfTrailingZeros(whole.rowCount());
    int width = 0;
    for (Map.Entry<Integer, Port> column : columns.entrySet()) {
      if (width == bits && whole.countsThrough(IntStream.range(0, bits).toArray())) {
        List<String> names =
            columns.headMap(column.getKey()).values().stream().map(Port::name).toList();
        diagnostics.note(
            DiagnosticCode.COUNTED_INPUTS,
            header.position(),
            "the inputs are taken to be "
                + Text.list(names, 12)
                + ", as the rows count through all their values");
        return columns.tailMap(column.getKey()).keySet();
      }
      width += column.getValue().width();
    }
    return Set.of();
  }

  private Table withOutputs(Set<Integer> outputCells) {
    List<Port> inputs = new ArrayList<>();
    List<Port> outputs = new ArrayList<>();
    @Nullable PortBits[] targets = new PortBits[header.cells().count];
    for (Map.Entry<Integer, Port> column : columns.entrySet()) {
      boolean output = outputCells.contains(column.getKey());
      List<Port> side = output ? outputs : inputs;
      Port port = moved(column.getValue(), bitsOf(side));
      side.add(port);
      targets[column.getKey()] = PortBits.of(port, output);
    }
    if (!outputs.isEmpty()) {
      rejectRepeats(inputs);
      rejectRepeats(outputs);
    }
    TableScan survey = TableScan.of(header, targets, true, radix, diagnostics);
    return new Table(header, survey, inputs, outputs, new byte[bitsOf(inputs)]);
  }

  private void rejectRepeats(List<Port> ports) {
    Set<String> seen = new HashSet<>();
    for (Port port : ports) {
      if (!Port.bitNames(List.of(port)).stream().allMatch(seen::add)) {
        diagnostics.error(
            DiagnosticCode.REPEATED_COLUMN,
            port.position(),
            "a second column gives " + Text.quoted(port.name()),
            "remove or rename one of the columns");
      }
    }
  }

  private static int bitsOf(List<Port> ports) {
    return ports.isEmpty()
        ? 0
        : ports.get(ports.size() - 1).offset() + ports.get(ports.size() - 1).width();
  }

  private static Port moved(Port port, int offset) {

    return new Port(
        port.name(), port.bus(), port.left(), port.right(), offset, port.nets(), port.position());
  }
}
