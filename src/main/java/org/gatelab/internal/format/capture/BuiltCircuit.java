package org.gatelab.internal.format.capture;

import java.util.BitSet;
import java.util.Map;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Port;

/**
 * The module of a drawn circuit, with what a circuit that uses it must know.
 *
 * @param inputs the module's port for each input pin, by its {@link Meaning.Terminal#id}
 * @param outputs the same for each output pin, and for each input pin that is bidirectional
 * @param clockBit the place of the shared clock among the input bits, or -1
 * @param read the {@link DrawnNets} whose values something inside depends on
 */
record BuiltCircuit(
    DesignModule module,
    Map<String, Port> inputs,
    Map<String, Port> outputs,
    int clockBit,
    BitSet read) {}
