package org.gatelab.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Netlist;

/** Finds the inputs that are clocks. */
public final class Clocks {
  private static final Set<String> USUAL_NAMES = Set.of("clk", "clock", "ck");

  private Clocks() {}

  /** The input bits that reach the clock pin of a flip-flop through gates alone, ascending. */
  public static int[] inputs(Netlist netlist) {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    for (int flipFlop : netlist.flipFlops()) {
      open.add(netlist.input(flipFlop, Netlist.PIN_CLOCK));
    }
    while (!open.isEmpty()) {
      int net = open.pop();
      int cell = netlist.driver(net);
      if (!seen.get(net) && cell >= 0 && netlist.type(cell).isGate()) {
        open.addAll(netlist.inputsOf(cell));
      }
      seen.set(net);
    }
    return seen.stream().map(netlist::inputBit).filter(bit -> bit >= 0).toArray();
  }

  /**
   * The circuit's one clock input, as a bit of a row. Where the wiring leaves doubt, as with a
   * gated clock or flip-flops made of gates, it is the one candidate named clk, clock or ck.
   */
  public static OptionalInt single(Netlist netlist) {
    int[] candidates = inputs(netlist);
    if (candidates.length == 1) {
      return OptionalInt.of(candidates[0]);
    }
    if (candidates.length == 0 && !Levels.isCombinational(netlist)) {
      candidates = IntStream.range(0, netlist.inputBits()).toArray();
    }
    int[] named =
        Arrays.stream(candidates)
            .filter(
                bit ->
                    USUAL_NAMES.contains(
                        netlist.netName(netlist.inputNet(bit)).toLowerCase(Locale.ROOT)))
            .toArray();
    return named.length == 1 ? OptionalInt.of(named[0]) : OptionalInt.empty();
  }
}
