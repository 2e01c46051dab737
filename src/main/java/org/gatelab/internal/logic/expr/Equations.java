package org.gatelab.internal.logic.expr;

import java.util.BitSet;
import org.gatelab.internal.netlist.Netlist;

/**
 * Equations as a circuit with given ports.
 *
 * @param defined the bits of a row of outputs that have an equation; the others are tied to 0
 */
public record Equations(Netlist netlist, BitSet defined) {}
