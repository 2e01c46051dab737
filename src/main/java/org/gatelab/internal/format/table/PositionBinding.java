package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortSet;
import org.gatelab.internal.structure.Clocks;

/** Binds a table's columns by position: first the circuit's inputs, and then its outputs. */
final class PositionBinding {
  private final Netlist circuit;
  private final ColumnBinding binding;
  private final NavigableMap<Integer, Port> columns;
  private final Diagnostics diagnostics;

  private PositionBinding(
      Netlist circuit,
      ColumnBinding binding,
      NavigableMap<Integer, Port> columns,
      Diagnostics diagnostics) {
    this.circuit = circuit;
    this.binding = binding;
    this.columns = columns;
    this.diagnostics = diagnostics;
  }

  /** Binds all {@code columns}, which are ports by their place in a line, or throws. */
  static void bind(
      Netlist circuit,
      ColumnBinding binding,
      NavigableMap<Integer, Port> columns,
      Diagnostics diagnostics) {
    new PositionBinding(circuit, binding, columns, diagnostics).bind();
  }

  private void bind() {
    List<Integer> cells = new ArrayList<>(columns.keySet());
    int split = cells.size();
    for (int bits = 0; split > 0 && bits < circuit.outputBits(); ) {
      bits += column(cells.get(--split)).width();
    }
    List<Integer> inputs = new ArrayList<>(cells.subList(0, split));
    if (!inOrder(cells.subList(split, cells.size()), PortSet.outputsOf(circuit), new BitSet())) {
      throw misfit();
    }
    BitSet idle = PortSet.idleInputs(circuit, binding.outputs);
    List<Integer> clocks = inputs.stream().filter(binding.headings::isClock).toList();
    OptionalInt clock = binding.matcher.freeClock(circuit);
    if (clocks.size() == 1
        && column(clocks.get(0)).width() == 1
        && Clocks.added(circuit).isPresent()) {
      // A clock that a reader added has no place in the order.
      binding.bind(clocks.get(0), takeClock(clock.orElseThrow()));
      inputs.remove(clocks.get(0));
    }
    if (inputsInOrder(inputs, idle)) {
      return;
    } else if (clocks.isEmpty() && clock.isPresent()) {
      // The table has left the clock out.
      takeClock(clock.getAsInt());
    }
    if (!inputsInOrder(inputs, idle)) {
      throw misfit();
    }
  }

  /** The table may leave out the idle inputs, or the bidirectional ones. */
  private boolean inputsInOrder(List<Integer> cells, BitSet idle) {
    PortSet inputs = PortSet.inputsOf(circuit);
    return inOrder(cells, inputs, idle) || inOrder(cells, inputs, InoutColumns.inputBits(circuit));
  }

  private PortBits takeClock(int bit) {
    PortBits clock = new PortBits(circuit.netName(circuit.inputNet(bit)), false, new int[] {bit});
    binding.matcher.take(clock);
    return clock;
  }

  private boolean inOrder(List<Integer> cells, PortSet side, BitSet idle) {
    int count = cells.stream().mapToInt(cell -> column(cell).width()).sum();
    Optional<int[]> bits = binding.matcher.byPosition(side, count, idle);
    int at = 0;
    for (int cell : bits.isPresent() ? cells : List.<Integer>of()) {
      Port column = column(cell);
      int[] own = Arrays.copyOfRange(bits.orElseThrow(), at, at + column.width());
      binding.bind(cell, new PortBits(column.name(), side.output(), own));
      at += column.width();
    }
    return bits.isPresent();
  }

  private Port column(int cell) {
    return Objects.requireNonNull(columns.get(cell));
  }

  private InputException misfit() {
    return diagnostics.fatal(
        DiagnosticCode.PORTS_DIFFER,
        Position.of(circuit.position().file()),
        "the ports do not pair with the table's columns by position\n  circuit: "
            + PortSet.listed(circuit)
            + "\n  table:   "
            + PortSet.listed(List.copyOf(columns.values())),
        "the table needs a column for each input and then for each output, and no others");
  }
}
