package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Port;

/** Finds the bits that a column's heading, or the name in a setting, may stand for. */
final class PortNames {
  private final List<Port> inputs;
  private final List<Port> outputs;
  private final Map<String, List<Target>> exact = new LinkedHashMap<>();
  private final Map<String, List<Target>> loose = new HashMap<>();

  PortNames(List<Port> inputs, List<Port> outputs) {
    this.inputs = inputs;
    this.outputs = outputs;
    for (Port port : inputs) {
      add(port, false);
    }
    for (Port port : outputs) {
      add(port, true);
    }
  }

  private void add(Port port, boolean output) {
    add(Target.of(port.name(), port, output, 0, port.width() - 1));
    for (int i = 0; port.bus() && i < port.width(); i++) {
      add(Target.of(port.bitName(i), port, output, i, i));
    }
  }

  private void add(Target target) {
    exact.computeIfAbsent(target.name(), name -> new ArrayList<>(1)).add(target);
    loose.computeIfAbsent(key(target.name()), name -> new ArrayList<>(1)).add(target);
  }

  /** What has exactly this name: an input, an output, or both in that order. */
  List<Target> exactly(String name) {
    return exact.getOrDefault(name, List.of());
  }

  /** All that a name may mean. They differ in their own names only if it is ambiguous. */
  List<Target> find(String name) {
    List<Target> found = exactly(name);
    if (found.isEmpty()) {
      found = ranged(name, true);
    }
    if (found.isEmpty()) {
      found = loose.getOrDefault(key(name), List.of());
    }
    if (found.isEmpty()) {
      // A subscript as LaTeX writes it.
      found = loose.getOrDefault(key(name).replaceFirst("_(?=[0-9]{1,9}$)", ""), List.of());
    }
    return found.isEmpty() ? ranged(name, false) : found;
  }

  /** The readings of {@code b[3:0]} as a slice, or of Logisim's {@code b[4]} as a whole port. */
  private List<Target> ranged(String name, boolean sameSpelling) {
    List<Target> found = new ArrayList<>();
    Optional<Range> parsed = Range.of(name);
    if (parsed.isEmpty()) {
      return found;
    }
    Range range = parsed.get();
    for (int side = 0; side < 2; side++) {
      for (Port port : side == 0 ? inputs : outputs) {
        if (sameSpelling
            ? port.name().equals(range.name())
            : key(port.name()).equals(key(range.name()))) {
          range.within(port, side == 1).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** A name without case, blanks and brackets, and with subscripts as digits. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Cells.isBlank(c) && "[](){}<>".indexOf(c) < 0) {
        key.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** What to tell someone whose name means nothing. */
  String hint(String name) {
    String ports = "the inputs are " + declared(inputs);
    String all = outputs.isEmpty() ? ports : ports + "; the outputs are " + declared(outputs);
    return Range.of(name).isPresent() ? all : Spelling.hint(name, exact.keySet(), all);
  }

  private static String declared(List<Port> ports) {
    return ports.isEmpty() ? "none" : Text.list(ports.stream().map(Port::declaration).toList(), 12);
  }

  /** The names of the bits that {@code given} lacks; a port's own name where it lacks them all. */
  static List<String> missing(List<Port> ports, BitSet given) {
    List<String> names = new ArrayList<>();
    for (Port port : ports) {
      BitSet own = given.get(port.offset(), port.offset() + port.width());
      if (own.isEmpty()) {
        names.add(port.name());
        continue;
      }
      for (int i = own.nextClearBit(0); i < port.width(); i = own.nextClearBit(i + 1)) {
        names.add(port.bitName(i));
      }
    }
    return names;
  }
}
