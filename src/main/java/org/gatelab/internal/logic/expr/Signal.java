package org.gatelab.internal.logic.expr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Port;

/** A named bit or bus. */
record Signal(String name, boolean bus, int left, int right) {
  private static final Pattern BIT = Pattern.compile("(.+)\\[(0|[1-9][0-9]{0,8})]");

  static Signal of(Port port) {
    return new Signal(port.name(), port.bus(), port.left(), port.right());
  }

  /** One bit, as a bus of one if its name has an index. */
  static Signal ofBit(String name) {
    Matcher bit = BIT.matcher(name);
    if (!bit.matches()) {
      return new Signal(name, false, 0, 0);
    }
    int index = Integer.parseInt(bit.group(2));
    return new Signal(bit.group(1), true, index, index);
  }

  /** The bits in their order. Those of one name that stand together and count by one are a bus. */
  static List<Signal> group(Collection<String> bits) {
    List<Signal> runs = new ArrayList<>();
    for (String name : bits) {
      Signal bit = ofBit(name);
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).goesOnWith(bit)) {
        runs.set(last, new Signal(bit.name, true, runs.get(last).left, bit.right));
      } else {
        runs.add(bit);
      }
    }
    Map<String, Long> uses =
        runs.stream().collect(Collectors.groupingBy(Signal::name, Collectors.counting()));
    List<Signal> signals = new ArrayList<>();
    for (Signal run : runs) {
      if (uses.getOrDefault(run.name, 0L) == 1) {
        signals.add(run);
      } else {
        run.bits().forEach(name -> signals.add(new Signal(name, false, 0, 0)));
      }
    }
    return signals;
  }

  private boolean goesOnWith(Signal bit) {
    return bus && bit.bus && name.equals(bit.name) && Math.abs(bit.left - right) == 1;
  }

  /** The names of its bits, from the most significant. */
  List<String> bits() {
    return Port.bitNames(List.of(shape()));
  }

  /** A port of this name and shape, on no nets, for {@link CircuitBuilder} to copy. */
  Port shape() {
    return new Port(name, bus, left, right, 0, new int[Math.abs(left - right) + 1], Position.NONE);
  }
}
