package org.gatelab.internal.logic.minimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * Gates that are each made once, however often they are asked for. A signal is a number: 0 and 1
 * are the constants, then come the input bits, and then the gates.
 */
final class SharedGates {
  private static final int FIRST_INPUT = 2;

  private record Gate(CellType type, List<Integer> in) {}

  private final int firstGate;
  private final Map<Gate, Integer> gates = new LinkedHashMap<>();

  SharedGates(int inputBits) {
    firstGate = FIRST_INPUT + inputBits;
  }

  static int input(int bit) {
    return FIRST_INPUT + bit;
  }

  /** A gate of any width. One with fewer than two inputs is a constant, a wire or a NOT. */
  int gate(CellType type, List<Integer> in) {
    int widest = (int) Limit.FAN_IN.max();
    if (in.isEmpty()) {
      return switch (type) {
        case AND, NOR, XNOR -> Netlist.ONE;
        case NAND, OR, XOR -> Netlist.ZERO;
        case NOT, BUF, DFF, TRIBUF, RESOLVER, MEMORY ->
            throw new IllegalArgumentException(type + " needs an input");
      };
    } else if (in.size() == 1 && type != CellType.NOT) {
      return type.inverts() ? gate(CellType.NOT, in) : in.get(0);
    } else if (in.size() > widest) {
      List<Integer> fewer = new ArrayList<>(in.subList(widest, in.size()));
      fewer.add(gate(type.base(), in.subList(0, widest)));
      return gate(type, fewer);
    }
    return gates.computeIfAbsent(new Gate(type, List.copyOf(in)), gate -> firstGate + gates.size());
  }

  /** The circuit with the specification's ports, in which {@code results} drive the outputs. */
  Netlist build(String name, FunctionSet specification, List<Integer> results) {
    ModuleBuilder builder = new ModuleBuilder(name);
    IntList nets = new IntList();
    IntList outputs = new IntList();
    nets.addAll(new int[] {Netlist.ZERO, Netlist.ONE});
    specification.inputs().forEach(port -> nets.addAll(builder.input(port)));
    specification.outputs().forEach(port -> outputs.addAll(builder.output(port)));
    Map<Integer, Integer> outputOf = new HashMap<>();
    for (int bit = 0; bit < results.size(); bit++) {
      outputOf.putIfAbsent(results.get(bit), outputs.get(bit));
    }
    Map<String, Integer> numbered = new HashMap<>();
    for (Gate gate : gates.keySet()) {
      int[] in = gate.in().stream().mapToInt(nets::get).toArray();
      Integer output = outputOf.get(nets.size());
      int out =
          output != null
              ? output
              : builder.freshNet(name(gate, builder.netName(in[0]), numbered), Position.NONE);
      builder.gate(gate.type(), out, in);
      nets.add(out);
    }
    for (int bit = 0; bit < results.size(); bit++) {
      if (nets.get(results.get(bit)) != outputs.get(bit)) {
        builder.wire(outputs.get(bit), nets.get(results.get(bit)), Position.NONE);
      }
    }
    return builder.build();
  }

  private static String name(Gate gate, String firstInput, Map<String, Integer> numbered) {
    if (gate.type() == CellType.NOT) {
      return "not_" + firstInput.replace("[", "").replace("]", "");
    }
    String stem = gate.type().base() == CellType.XOR ? "parity" : "term";
    return stem + numbered.merge(stem, 1, Integer::sum);
  }
}
