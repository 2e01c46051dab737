package org.gatelab.internal.verify.repair;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.FlatCopy;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.packed.GateChange;

/** Makes copies of a circuit with one change. The layout of its rows stays. */
public final class CircuitEdit {
  private final Netlist circuit;
  private final ModuleBuilder builder;
  private final Set<Port> reversed;

  /** For each net of the circuit, that of the copy. */
  private final int[] nets;

  private CircuitEdit(Netlist circuit, Set<Port> reversed) {
    this.circuit = circuit;
    this.reversed = reversed;
    builder = new ModuleBuilder(circuit.name());
    nets = new int[circuit.netCount()];
    nets[Netlist.ONE] = Netlist.ONE;
  }

  /** The circuit with another type for some gates. */
  static Netlist retype(Netlist circuit, GateChange change) {
    Set<Integer> changed = Set.copyOf(change.gates());
    IntFunction<CellType> types =
        cell -> changed.contains(cell) ? change.type() : circuit.type(cell);
    return circuit.isPlainLogic()
        ? new CircuitEdit(circuit, Set.of()).copy(types)
        : FlatCopy.of(circuit, types).builder().build();
  }

  /**
   * The circuit with the bits of some of its buses in the opposite order. It must be plain logic.
   */
  static Netlist reverse(Netlist circuit, Set<Port> buses) {
    return new CircuitEdit(circuit, buses).copy(circuit::type);
  }

  private Netlist copy(IntFunction<CellType> types) {
    addInputs();
    addCells(types);
    // Outputs get new names, since one that shares an input's name could not be rewired.
    for (Port port : circuit.outputs()) {
      for (int source : netsOf(port)) {
        String name = builder.netName(builder.freshNet("out", Position.NONE));
        builder.wire(builder.output(name, Position.NONE), nets[source], Position.NONE);
      }
    }
    return builder.build();
  }

  private int[] netsOf(Port port) {
    int last = port.width() - 1;
    return reversed.contains(port)
        ? IntStream.rangeClosed(0, last).map(i -> port.nets()[last - i]).toArray()
        : port.nets();
  }

  private void addInputs() {
    for (Port port : circuit.inputs()) {
      int[] bits = builder.input(port);
      int[] old = netsOf(port);
      for (int i = 0; i < bits.length; i++) {
        nets[old[i]] = bits[i];
      }
    }
  }

  private void addCells(IntFunction<CellType> types) {
    for (int net = circuit.inputNet(circuit.inputBits()); net < nets.length; net++) {
      nets[net] = builder.freshNet("n" + net, Position.NONE);
      if (circuit.driver(net) < 0) {
        builder.excuse(nets[net]);
      }
    }
    for (int cell = 0; cell < circuit.cellCount(); cell++) {
      int[] in = Arrays.stream(circuit.inputsOf(cell)).map(net -> nets[net]).toArray();
      int out = nets[circuit.output(cell)];
      if (circuit.type(cell).isGate()) {
        builder.gate(types.apply(cell), out, in, circuit.options(cell));
      } else {
        builder.flipFlop(
            out,
            in[Netlist.PIN_D],
            in[Netlist.PIN_CLOCK],
            in[Netlist.PIN_RESET],
            in[Netlist.PIN_SET],
            circuit.fallingEdge(cell),
            circuit.options(cell));
      }
    }
  }
}
