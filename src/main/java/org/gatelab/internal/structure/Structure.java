package org.gatelab.internal.structure;

import java.util.List;
import org.gatelab.internal.netlist.Netlist;

/**
 * What the wiring of a circuit says about it.
 *
 * @param depth the most gates on a path from an input or a flip-flop to an output or a flip-flop; a
 *     path passes through no gate twice
 * @param criticalPath the nets of one such path, from its start; empty if there is no path
 * @param loops the nets of each group of gates that feed each other
 */
public record Structure(Cost cost, int depth, int[] criticalPath, List<int[]> loops) {
  /** Analyses a circuit, in linear time but for a bounded search inside each loop. */
  public static Structure of(Netlist netlist) {
    Components components = Components.ofGates(netlist);
    int[] path = new LongestPath(netlist, components).nets();
    return new Structure(Cost.of(netlist), Math.max(0, path.length - 1), path, components.loops());
  }
}
