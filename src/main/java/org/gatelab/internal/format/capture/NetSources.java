package org.gatelab.internal.format.capture;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.netlist.Logic;

/** Counts what drives and what pulls each of the {@link DrawnNets}. */
final class NetSources {
  private final int[] drivers;
  private final Map<Integer, PlacedElement> alwaysDriving = new HashMap<>();
  private final BitSet pulledUp = new BitSet();
  private final BitSet pulledDown = new BitSet();

  NetSources(int nets) {
    drivers = new int[nets];
  }

  /** Adds a driver that can let go of the net. */
  void addTriState(int net) {
    drivers[net]++;
  }

  /** Adds a driver that cannot, and gives the one that it then fights with, if there is one. */
  Optional<PlacedElement> addAlways(int net, PlacedElement driver) {
    drivers[net]++;
    return Optional.ofNullable(alwaysDriving.putIfAbsent(net, driver));
  }

  /** The first driver that cannot let go of a net. */
  Optional<PlacedElement> alwaysDriving(int net) {
    return Optional.ofNullable(alwaysDriving.get(net));
  }

  void addPull(int net, boolean up) {
    (up ? pulledUp : pulledDown).set(net);
  }

  int drivers(int net) {
    return drivers[net];
  }

  boolean isPulled(int net) {
    return pulledUp.get(net) || pulledDown.get(net);
  }

  /** The {@link Logic} value while no driver is on: X if the net is pulled both ways. */
  byte pull(int net) {
    if (pulledUp.get(net) == pulledDown.get(net)) {
      return isPulled(net) ? Logic.X : Logic.Z;
    }
    return Logic.of(pulledUp.get(net));
  }

  /** Whether a net has drivers, and is Z when they all let go. */
  boolean canFloat(int net) {
    return drivers[net] > 0 && !alwaysDriving.containsKey(net) && !isPulled(net);
  }

  /** Whether a net's one driver always drives it, so that a pull does not matter. */
  boolean isPlain(int net) {
    return drivers[net] == 1 && alwaysDriving.containsKey(net);
  }
}
