package org.gatelab.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Clocks;

/** Pairs a table's columns with a circuit's bits by position: the inputs, and then the outputs. */
final class ColumnPairing {
  private static final int MOST_LISTED = 24;

  private final Netlist circuit;
  private final List<Port> columns;
  private final Diagnostics log;
  private final Deque<Port> unused;

  private ColumnPairing(Netlist circuit, List<Port> columns, Diagnostics log) {
    this.circuit = circuit;
    this.columns = columns;
    this.log = log;
    unused = new ArrayDeque<>(columns);
  }

  /** The circuit's ports under the names of the columns. A table may leave out the one clock. */
  static Renaming of(Netlist circuit, List<Port> columns, Diagnostics log) {
    ColumnPairing pairing = new ColumnPairing(circuit, columns, log);
    int lacking = circuit.inputBits() + circuit.outputBits() - Port.nets(columns).length;
    int clock = lacking == 1 ? Clocks.single(circuit).orElse(-1) : -1;
    int[] listed = Arrays.stream(circuit.declaredInputOrder()).filter(b -> b != clock).toArray();
    List<Port> inputs = pairing.take(listed);
    if (clock >= 0) {
      inputs.add(bit(circuit.netName(circuit.inputNet(clock)), clock));
    }
    List<Port> outputs = pairing.take(circuit.declaredOutputOrder());
    if (!pairing.unused.isEmpty()) {
      throw pairing.misfit();
    }
    inputs.sort(Comparator.comparingInt(Port::offset));
    outputs.sort(Comparator.comparingInt(Port::offset));
    return new Renaming(inputs, outputs);
  }

  /** Ports for these places in a row, from the next columns. */
  private List<Port> take(int[] places) {
    List<Port> ports = new ArrayList<>();
    for (int at = 0; at < places.length; ) {
      Port column = unused.poll();
      if (column == null || at + column.width() > places.length) {
        throw misfit();
      }
      ports.addAll(place(column, Arrays.copyOfRange(places, at, at + column.width())));
      at += column.width();
    }
    return ports;
  }

  private static List<Port> place(Port c, int[] places) {
    if (IntStream.range(0, places.length).allMatch(i -> places[i] == places[0] + i)) {
      return List.of(
          new Port(c.name(), c.bus(), c.left(), c.right(), places[0], c.nets(), c.position()));
    }
    return IntStream.range(0, places.length).mapToObj(i -> bit(c.bitName(i), places[i])).toList();
  }

  private static Port bit(String name, int place) {
    return Port.bit(name, place, 0, Position.NONE);
  }

  private InputException misfit() {
    return log.fatal(
        "ports-differ",
        Position.of(circuit.position().file()),
        "the ports do not pair with the table's columns by position\n  circuit: "
            + Side.listed(Side.inputsOf(circuit), Side.outputsOf(circuit))
            + "\n  table:   "
            + Text.list(columns.stream().map(Port::declaration).toList(), MOST_LISTED),
        "the table needs a column for each input and then for each output, and no others");
  }
}
