package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Netlist;

/**
 * The pins of one block, and what is attached to them. Their bits are numbered from 2, pin by pin,
 * as <em>taps</em>. So blocks that are alike can share a module, whatever nets they are on.
 */
final class BlockPins {
  private record Entry(ElementPin pin, int firstTap, boolean attached) {}

  private final Map<String, Entry> byName = new HashMap<>();
  private final IntList netOfTap = new IntList();
  private final BitSet floating = new BitSet();
  private final List<Object> shape = new ArrayList<>();

  BlockPins(PlacedElement element, DrawnNets nets, IntPredicate isDriven) {
    netOfTap.addAll(new int[] {Netlist.ZERO, Netlist.ONE});
    for (ElementPin pin : element.pins()) {
      boolean attached = nets.isAttached(pin);
      byName.put(pin.name(), new Entry(pin, netOfTap.size(), attached));
      shape.add(List.of(pin.name(), pin.width(), pin.role(), pin.isInverted(), attached));
      for (int bit = 0; bit < pin.width(); bit++) {
        int net = nets.at(pin.at())[bit];
        floating.set(netOfTap.size(), !isDriven.test(net));
        netOfTap.add(net);
      }
    }
    shape.add(floating);
  }

  /** A value that is equal for blocks whose pins, and what is attached to them, are alike. */
  Object shape() {
    return shape;
  }

  boolean has(String pin) {
    return byName.containsKey(pin);
  }

  ElementPin get(String pin) {
    return entry(pin).pin();
  }

  /** The number of one bit of a pin. */
  int tap(String pin, int bit) {
    return entry(pin).firstTap() + bit;
  }

  /** The drawn net of a tap. Constants and open bits stay as they are. */
  int netOf(int tap) {
    return tap < 0 ? tap : netOfTap.get(tap);
  }

  boolean isFloating(int tap) {
    return floating.get(tap);
  }

  boolean isOpen(String pin) {
    return !has(pin) || floating.nextClearBit(tap(pin, 0)) >= tap(pin, get(pin).width());
  }

  boolean isAttached(String pin) {
    return has(pin) && entry(pin).attached();
  }

  private Entry entry(String pin) {
    return Objects.requireNonNull(byName.get(pin), pin);
  }
}
