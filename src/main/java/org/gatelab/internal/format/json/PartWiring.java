package org.gatelab.internal.format.json;

import org.gatelab.internal.format.reading.PartPins;
import org.gatelab.internal.netlist.ModuleBuilder;

/** Connects the ports of one part: first its outputs, and its inputs once all nets are known. */
final class PartWiring {
  private final ModuleText.Part part;
  private final PartPins pins;
  private final NetResolver nets;

  PartWiring(ModuleText.Part part, PartPins pins, NetResolver nets) {
    this.part = part;
    this.pins = pins;
    this.nets = nets;
  }

  /** Declares the nets that the part drives. */
  void connectOutputs() {
    for (ModuleText.Link link : part.links()) {
      if (pins.isOutput(link.key())) {
        connect(link, nets.driven(link.value(), pins.width(link.key())));
      }
    }
  }

  /** Adds the part to the module, and tells whether all its connections were sound. */
  boolean addTo(ModuleBuilder builder, String name) {
    for (ModuleText.Link link : part.links()) {
      if (!pins.isOutput(link.key())) {
        connect(link, nets.read(link.value()));
      }
    }
    return pins.addTo(builder, name, part.position());
  }

  private void connect(ModuleText.Link link, int[] outer) {
    int width = pins.width(link.key());
    // A component that was given no width has one bit. Its own message says how to widen it.
    if (width == 0
        || (pins.module().component().isPresent() && outer.length > width)
        || nets.fits(
            link.value(), outer.length, pins.describe(link.key()), width, link.position())) {
      pins.connect(link.key(), outer, link.position());
    } else {
      pins.markFaulty();
    }
  }
}
