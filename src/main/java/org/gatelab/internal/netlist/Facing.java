package org.gatelab.internal.netlist;

import java.util.List;

/** A direction in a drawing. East is to the right, and south is down. */
public enum Facing {
  EAST,
  NORTH,
  WEST,
  SOUTH;

  /** The direction after some quarter turns against the clock. */
  public Facing turned(int quarters) {
    List<Facing> all = List.of(values());
    return all.get(Math.floorMod(all.indexOf(this) + quarters, all.size()));
  }

  public Facing opposite() {
    return turned(2);
  }

  public boolean isHorizontal() {
    return this == EAST || this == WEST;
  }

  /** Where an offset within something that faces east lies once that is turned to face this way. */
  public Coordinates turn(Coordinates offset) {
    return switch (this) {
      case EAST -> offset;
      case NORTH -> new Coordinates(offset.y(), -offset.x());
      case WEST -> new Coordinates(-offset.x(), -offset.y());
      case SOUTH -> new Coordinates(-offset.y(), offset.x());
    };
  }
}
