package org.gatelab.internal.report;

import org.gatelab.internal.structure.Cost;
import tools.jackson.core.JsonGenerator;

/** A circuit's size as JSON. */
public final class CostJson {
  private CostJson() {}

  /**
   * Writes the keys {@code gates}, {@code byType}, {@code gateInputs}, {@code flipFlops} and {@code
   * memoryBits}.
   */
  public static void write(JsonGenerator json, Cost cost) {
    json.writeNumberProperty("gates", cost.gates());
    json.writeObjectPropertyStart("byType");
    cost.byType().forEach((type, count) -> json.writeNumberProperty(type.name(), count));
    json.writeEndObject();
    json.writeNumberProperty("gateInputs", cost.gateInputs());
    json.writeNumberProperty("flipFlops", cost.flipFlops());
    json.writeNumberProperty("memoryBits", cost.memoryBits());
  }
}
