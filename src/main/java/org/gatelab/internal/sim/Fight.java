package org.gatelab.internal.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;

/**
 * A shared net that was still driven both ways when the circuit had come to rest.
 *
 * @param high the own net of a driver that gave 1: a tri-state driver's, or a bidirectional input's
 * @param low the same for a driver that gave 0
 * @param row the first row in which that happened, counted from 1
 */
public record Fight(int net, int high, int low, long row) {
  private static final int MAX_NAMED = 4;

  /** Records a warning for each group of fights between the same two enables, as on one bus. */
  public static void warn(List<Fight> fights, Netlist netlist, Diagnostics diagnostics) {
    Map<List<Long>, List<Fight>> groups = new LinkedHashMap<>();
    for (Fight fight : fights) {
      long first = enable(netlist, fight.high);
      long second = enable(netlist, fight.low);
      List<Long> key = List.of(fight.row, Math.min(first, second), Math.max(first, second));
      groups.computeIfAbsent(key, k -> new ArrayList<>()).add(fight);
    }
    groups.values().forEach(group -> warnOfGroup(group, netlist, diagnostics));
  }

  /** The same for the fights in some rows from power-up, which are known to come to rest. */
  public static void warnAfter(
      List<byte[]> rows, Netlist netlist, DelayModel model, Diagnostics diagnostics) {
    if (netlist.resolvers().length > 0) {
      Simulator simulator = new Simulator(netlist, model);
      rows.forEach(simulator::run);
      warn(simulator.fights(), netlist, diagnostics);
    }
  }

  private static void warnOfGroup(List<Fight> group, Netlist netlist, Diagnostics diagnostics) {
    Fight first = group.get(0);
    List<String> others =
        group.stream().skip(1).map(fight -> Text.quoted(netlist.netName(fight.net))).toList();
    diagnostics.warning(
        DiagnosticCode.BUS_FIGHT,
        netlist.options(netlist.driver(Math.max(first.high, first.low))).position(),
        "in row "
            + first.row
            + ", "
            + Text.quoted(netlist.netName(first.net))
            + " is driven to 1 by "
            + describe(netlist, first.high)
            + " and to 0 by "
            + describe(netlist, first.low)
            + ", so it is x"
            + (others.isEmpty() ? "" : "; they also fight over " + Text.list(others, MAX_NAMED)),
        "enable one driver of a net at a time; an input that is not to drive must be z");
  }

  /** The net that enables a driver, or -1 for an input. */
  private static int enable(Netlist netlist, int net) {
    return netlist.driver(net) < 0 ? -1 : netlist.input(netlist.driver(net), Netlist.PIN_ENABLE);
  }

  /** A driver in words, given its own net. */
  public static String describe(Netlist netlist, int net) {
    int cell = netlist.driver(net);
    if (cell < 0) {
      return "the input " + Text.quoted(netlist.netName(net));
    }
    String name = netlist.cellName(cell);
    String data = Text.quoted(netlist.netName(netlist.input(cell, Netlist.PIN_DATA)));
    Position at = netlist.options(cell).position();
    return "the TRIBUF "
        + (name.isEmpty() ? "of " + data : Text.quoted(name))
        + " (enable "
        + Text.quoted(netlist.netName(enable(netlist, net)))
        + (at.hasLine() ? ", " + at.file() + ":" + at.line() : "")
        + ")";
  }
}
