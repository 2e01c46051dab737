package org.gatelab.internal.logic.rewrite;

import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** The gates that a circuit may use: their types, and the most inputs that one may have. */
public record GateSet(Optional<Basis> basis, OptionalInt maxFanIn) {
  /** Every type, at any width. */
  public static final GateSet ANY = new GateSet(Optional.empty(), OptionalInt.empty());

  /** Refuses a fan-in limit under which nothing can be combined. */
  public GateSet {
    if (maxFanIn.orElse(2) < 2) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "a fan-in of " + maxFanIn.getAsInt() + " leaves no gate that can combine two nets",
          Phrase.of("give ", Setting.MAX_FAN_IN.with("2")).then(" or more"));
    }
  }

  /** A basis at any width. */
  public static GateSet of(Basis basis) {
    return new GateSet(Optional.of(basis), OptionalInt.empty());
  }

  /**
   * The same function in these gates, in linear time. A circuit that uses no others is returned as
   * it is; any other comes back flat, with its ports, flip-flops and loops. The last gate of each
   * replacement keeps the net, name, delay and init of the gate that it replaces.
   */
  public Netlist apply(Netlist netlist) {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      CellType type = netlist.type(cell);
      if (type.isLogic() && (!has(type) || netlist.fanIn(cell) > widest())) {
        if (!netlist.isPlainLogic()) {
          throw new InputException(
              DiagnosticCode.UNSUPPORTED,
              netlist.position(),
              "a circuit with tri-state drivers or a memory cannot be rebuilt from other gates",
              "rebuild those of its parts that hold only gates and flip-flops, one by one");
        }
        return new Rewriter(netlist, this).run();
      }
    }
    return netlist;
  }

  boolean has(CellType type) {
    return basis.isEmpty() || basis.get().has(type);
  }

  int widest() {
    return maxFanIn.orElse((int) Limit.FAN_IN.max());
  }
}
