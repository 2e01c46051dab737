package org.gatelab.internal.logic.lowering;

import java.util.BitSet;
import org.gatelab.internal.netlist.DesignModule;

/**
 * A component in a {@link GatePlan}. Its size is settled only when the plan is built, so that
 * {@code q + 1} gets an adder as wide as the bits that are used, and not Verilog's 32.
 */
public interface PlannedPart {
  /**
   * The part as it is to be built. Both arrays are in the order of the module's rows.
   *
   * @param inputs a value of the plan for each input bit
   * @param outputs for each output bit, which of the planned outputs it is
   */
  record Wiring(DesignModule module, int[] inputs, int[] outputs) {}

  /** The smallest part that gives these of the planned outputs. Its gates have this delay. */
  Wiring wire(BitSet needed, int delay);
}
