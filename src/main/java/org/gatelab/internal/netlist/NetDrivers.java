package org.gatelab.internal.netlist;

import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;

/** Keeps track of what drives each net of a module that is being built, and reports conflicts. */
final class NetDrivers {
  private static final int UNDRIVEN = -1;

  final SharedNets shared = new SharedNets();

  private final NameTable names;
  private final PortList inputs;
  private final Diagnostics diagnostics;

  /** For each net, the line of its first driver, or {@code UNDRIVEN}. */
  private final IntList lines = new IntList();

  NetDrivers(NameTable names, PortList inputs, Diagnostics diagnostics) {
    this.names = names;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    lines.addAll(new int[Netlist.ONE + 1]);
  }

  /** Makes room for the next net. */
  void addNet() {
    lines.add(UNDRIVEN);
  }

  boolean isDriven(int net) {
    return lines.get(net) != UNDRIVEN;
  }

  /** Gives a net its only driver, or reports why it cannot have one. */
  boolean drive(int net, Position at) {
    if (isDriven(net)) {
      report(net, false, at);
      return false;
    }
    lines.set(net, at.line());
    return true;
  }

  /** Gives a net one of any number of tri-state drivers, or reports why it cannot have one. */
  boolean share(int net, Position at) {
    if (!isDriven(net)) {
      lines.set(net, at.line());
      shared.nets.set(net);
    } else if (!shared.nets.get(net)) {
      report(net, true, at);
    }
    return shared.nets.get(net);
  }

  /** Gives a shared net its pull, or reports why it cannot have that. */
  void pull(int net, byte value, Position at) {
    String quoted = Text.quoted(names.get(net));
    if (isDriven(net) && !shared.nets.get(net) && net > Netlist.ONE && !inputs.holds(net)) {
      diagnostics.error(
          DiagnosticCode.TWO_DRIVERS,
          at,
          quoted + " has two drivers: its pull, and a gate, a wire or a part that always drives it",
          "a pull belongs on the net that a TRIBUF names as its output");
    } else if (share(net, at) && shared.pulls.computeIfAbsent(net, n -> value) != value) {
      diagnostics.error(
          DiagnosticCode.TWO_DRIVERS,
          at,
          quoted + " is pulled both up and down",
          "keep one of the pulls");
    }
  }

  private void report(int net, boolean triState, Position at) {
    String quoted = Text.quoted(names.get(net));
    if (net <= Netlist.ONE) {
      diagnostics.error(
          DiagnosticCode.DRIVES_CONSTANT,
          at,
          "the constant " + net + " cannot be driven",
          "name a net here");
    } else if (inputs.holds(net) && !shared.nets.get(net)) {
      diagnostics.error(
          DiagnosticCode.TWO_DRIVERS,
          at,
          quoted + " has two drivers: it is an input, and the circuit drives it too",
          triState
              ? "a port that both sides drive or pull must be declared as bidirectional"
              : "an input is driven from outside; give this net another name");
    } else {
      int other = lines.get(net);
      diagnostics.error(
          DiagnosticCode.TWO_DRIVERS,
          at,
          quoted + " has two drivers" + (other > 0 ? "; the other is on line " + other : ""),
          triState || shared.nets.get(net)
              ? "only tri-state drivers and pulls may share a net; put a TRIBUF after the other one"
              : "give one of them another output, and combine the two with a gate");
    }
  }
}
