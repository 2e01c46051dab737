package org.gatelab.internal.format.capture;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;

/**
 * A module, and what each of its port bits is on, in the order of a row: a net, a constant, or
 * {@link ModuleBuilder#OPEN}.
 */
record PartUse(DesignModule module, int[] in, int[] out) {
  /** The same with the nets under other numbers. */
  PartUse renumbered(IntUnaryOperator other) {
    return new PartUse(
        module, Arrays.stream(in).map(other).toArray(), Arrays.stream(out).map(other).toArray());
  }
}
