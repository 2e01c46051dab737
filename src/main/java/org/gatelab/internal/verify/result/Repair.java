package org.gatelab.internal.verify.result;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DrawnPlace;

/** One change after which a wrong circuit passed the whole check. */
public sealed interface Repair {
  /**
   * Another type for one gate.
   *
   * @param name the gate's own name, or empty
   * @param net the net that it drives
   * @param copies how many gates of the flat circuit come from that place in the file
   * @param drawn its symbol, if its author drew it
   */
  record GateType(
      String name,
      String net,
      Position position,
      CellType from,
      CellType to,
      int copies,
      Optional<DrawnPlace> drawn)
      implements Repair {}

  /** The bits of each of these buses in the opposite order. */
  record ReversedBuses(List<String> inputs, List<String> outputs) implements Repair {}
}
