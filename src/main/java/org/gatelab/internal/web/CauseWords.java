package org.gatelab.internal.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.sim.CauseTracer.Change;

/**
 * Words the links of an explanation. The nets that only a netlist has, behind a shared net and in
 * the write port of a RAM, are told by what they mean in the user's circuit.
 */
record CauseWords(Netlist netlist) {
  private static final int MAX_NAMED = 4;

  private boolean is(CellType type, int net) {
    return netlist.driver(net) >= 0 && netlist.type(netlist.driver(net)) == type;
  }

  private boolean isBidirectionalInput(int net) {
    return netlist.inputBit(net) >= 0 && netlist.isBidirectional(netlist.inputBit(net));
  }

  private boolean isWritePort(int net) {
    return is(CellType.DFF, net) && netlist.isInMemory(netlist.driver(net));
  }

  private String pinName(int net, int pin) {
    return netlist.netName(netlist.input(netlist.driver(net), pin));
  }

  /** The net by which a schematic shows this one. */
  int shownNet(int net) {
    if (isWritePort(net)) {
      return netlist.input(netlist.driver(net), Netlist.PIN_D);
    }
    return is(CellType.TRIBUF, net) || isBidirectionalInput(net) ? netlist.sharedNetOf(net) : net;
  }

  String describe(Change change) {
    int net = change.net();
    char value = Logic.symbol(change.value());
    if (isWritePort(net)) {
      return memory(net) + " took in " + pinName(net, Netlist.PIN_D) + " = " + value;
    } else if (shownNet(net) == net) {
      return netlist.netName(net) + " became " + value;
    }
    String shared = netlist.netName(shownNet(net));
    return driver(net)
        + (change.value() == Logic.Z
            ? " let go of " + shared
            : " drove " + shared + " to " + value);
  }

  private String driver(int net) {
    return isBidirectionalInput(net)
        ? "the outside"
        : "the TRIBUF of " + pinName(net, Netlist.PIN_DATA);
  }

  private String memory(int net) {
    Scope scope = netlist.scopeOf(netlist.driver(net));
    Memory memory = scope.module().memory().orElseThrow();
    return "the "
        + memory.kind().toUpperCase(Locale.ROOT)
        + " "
        + new MemoryInstance(memory, scope).name();
  }

  String reason(Change change, List<Change> causes) {
    int net = change.net();
    int cell = netlist.driver(net);
    if (cell < 0) {
      return netlist.inputBit(net) < 0 ? "as a constant" : "as an input";
    } else if (causes.isEmpty()) {
      return "at power-up";
    }
    String delay = ", delay " + netlist.delay(cell);
    String through =
        switch (netlist.type(cell)) {
          case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF -> netlist.type(cell) + " gate" + delay;
          case TRIBUF -> "enable " + pinName(net, Netlist.PIN_ENABLE) + delay;
          case RESOLVER -> "shared net";
          case MEMORY -> "read from " + memory(net) + delay;
          case DFF -> isWritePort(net) ? "clock of a RAM" : flipFlop(net, causes.get(0)) + delay;
        };
    return "because "
        + Text.list(causes.stream().map(this::describe).toList(), MAX_NAMED)
        + " ("
        + through
        + ")";
  }

  private String flipFlop(int net, Change cause) {
    return cause.net() == netlist.input(netlist.driver(net), Netlist.PIN_CLOCK)
        ? "clock of a flip-flop that takes " + pinName(net, Netlist.PIN_D)
        : "reset or set of a flip-flop";
  }

  /**
   * A sentence on who drives a shared net, or nothing for another net.
   *
   * @param drivers the value on the own net of each driver
   */
  String drivers(int net, Map<Integer, Byte> drivers) {
    if (!is(CellType.RESOLVER, net)) {
      return "";
    }
    List<String> active = new ArrayList<>();
    Set<String> off = new LinkedHashSet<>();
    drivers.forEach(
        (own, value) -> {
          String enable = isBidirectionalInput(own) ? "" : pinName(own, Netlist.PIN_ENABLE);
          if (value != Logic.Z) {
            String by = enable.isEmpty() ? "" : " (enable " + enable + ")";
            active.add("to " + Logic.symbol(value) + " by " + driver(own) + by);
          } else if (!enable.isEmpty()) {
            off.add(enable);
          }
        });
    if (!active.isEmpty()) {
      return "It is driven " + Text.list(active, MAX_NAMED) + ".";
    }
    byte pull = netlist.pull(netlist.driver(net));
    return "Nothing drives it"
        + (pull == Logic.Z ? "" : ", so it is pulled to " + Logic.symbol(pull))
        + "."
        + (off.isEmpty()
            ? ""
            : " Its drivers are enabled by " + Text.list(List.copyOf(off), 2 * MAX_NAMED) + ".");
  }
}
