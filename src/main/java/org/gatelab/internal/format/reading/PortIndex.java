package org.gatelab.internal.format.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;

/**
 * Finds a module's port bits by the name of a port, a bit or a slice, as places in a row. A
 * bidirectional port is found among the outputs only, since a part is connected to it there.
 */
public final class PortIndex {
  private final Map<String, int[]> inputs;
  private final Map<String, int[]> outputs;

  /** Indexes a module, in time linear in its port bits. */
  public PortIndex(DesignModule module) {
    inputs = index(module.inputs().stream().filter(port -> !module.isBidirectional(port)).toList());
    outputs = index(module.outputs());
  }

  private static Map<String, int[]> index(List<Port> ports) {
    Map<String, int[]> places = new HashMap<>();
    for (Port port : ports) {
      places.put(
          port.name(), IntStream.range(port.offset(), port.offset() + port.width()).toArray());
      for (int i = 0; port.bus() && i < port.width(); i++) {
        places.put(port.bitName(i), new int[] {port.offset() + i});
      }
    }
    return places;
  }

  /** The input bits with this name, from the left. Callers must not change the array. */
  public Optional<int[]> inputBits(String name) {
    return find(inputs, name);
  }

  /** The output bits with this name, from the left. Callers must not change the array. */
  public Optional<int[]> outputBits(String name) {
    return find(outputs, name);
  }

  private static Optional<int[]> find(Map<String, int[]> places, String name) {
    return Optional.ofNullable(places.get(name))
        .or(() -> Slice.parse(name).flatMap(slice -> find(places, slice)));
  }

  private static Optional<int[]> find(Map<String, int[]> places, Slice slice) {
    IntList bits = new IntList();
    for (int i = 0; i < slice.width(); i++) {
      int[] bit = places.get(slice.bitName(i));
      if (bit == null) {
        return Optional.empty();
      }
      bits.addAll(bit);
    }
    return Optional.of(bits.toArray());
  }
}
