package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;

/** Reports nets without a driver: an error if one can reach an output, and else a warning. */
final class UndrivenNets {
  /** Looking for a near name reads every name in the scope, so only the first few get one. */
  private static final int MAX_SUGGESTIONS = 25;

  private UndrivenNets() {}

  static void report(Netlist netlist, Diagnostics diagnostics) {
    int first = netlist.output(netlist.cellCount());
    if (first == netlist.netCount()) {
      return;
    }
    BitSet matters = netlist.cone(netlist.outputNets());
    int suggestions = MAX_SUGGESTIONS;
    for (int net = first; net < netlist.netCount(); net++) {
      Netlist.Origin origin = netlist.originOfNet(net);
      Scope scope = origin.scope();
      int local = origin.index();
      String name = scope.module.names.get(local);
      Position at = scope.module.netPosition(local);
      String message = "nothing drives " + Text.quoted(netlist.netName(net));
      String hint = "make it an input, or the output of a gate";
      if (Arrays.stream(scope.module.inputNets).anyMatch(input -> input == local)) {
        at = scope.position();
        message =
            "the input "
                + Text.quoted(name)
                + " of the part "
                + Text.quoted(scope.name())
                + " is not connected";
        hint = "connect it to a net or to a constant";
      } else if (suggestions-- > 0) {
        hint =
            NameHints.hint(name, scope)
                .orElse(Spelling.hint(name, drivenNames(netlist, scope, first), hint));
      }
      if (matters.get(net)) {
        diagnostics.error(DiagnosticCode.UNDRIVEN, at, message, hint);
      } else {
        diagnostics.warning(DiagnosticCode.UNDRIVEN, at, message + "; it reaches no output", hint);
      }
    }
  }

  /** The scope's driven names. Those that nothing reads come first: they are the likely aim. */
  private static List<String> drivenNames(Netlist netlist, Scope scope, int firstUndriven) {
    BitSet outputs = new BitSet();
    Arrays.stream(netlist.outputNets()).forEach(outputs::set);
    List<String> unread = new ArrayList<>();
    List<String> read = new ArrayList<>();
    for (int i = 0; i < scope.nameCount(); i++) {
      int net = scope.net(i);
      if (net < firstUndriven) {
        (netlist.fanOut(net) == 0 && !outputs.get(net) ? unread : read).add(scope.netName(i));
      }
    }
    unread.addAll(read);
    return unread;
  }
}
