package org.gatelab.internal.verify.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Checks rows of a table that leave many inputs open against logic gates without loops. */
public final class RowProver {
  private final RootedAig outputs;

  /** Prepares for any number of rows. */
  public RowProver(Netlist netlist) {
    Aig aig = new Aig(netlist.inputBits());
    int[] nets = netlist.outputNets();
    AigEncoder encoder = new AigEncoder(netlist, nets, aig);
    encoder.settle(bit -> DualRail.of(Aig.input(bit)));
    outputs = new RootedAig(aig, Arrays.stream(nets).map(net -> encoder.get(net).one()).toArray());
  }

  /**
   * Whether the circuit gives {@code expected} for all values of the Xs in {@code inputs}. An X in
   * {@code expected} is not checked. A refutation holds the same row for both sides.
   */
  public Outcome prove(byte[] inputs, byte[] expected, Budget budget) {
    Aig aig = new Aig(inputs.length);
    int[] actual = outputs.copyInto(aig, bit -> CombinationalProof.input(inputs, bit)).roots();
    int[] mismatches =
        IntStream.range(0, expected.length)
            .filter(bit -> expected[bit] != Logic.X)
            .map(bit -> expected[bit] == Logic.ONE ? Aig.not(actual[bit]) : actual[bit])
            .toArray();
    return CombinationalProof.decide(
        new RootedAig(aig, mismatches),
        inputs,
        budget,
        (method, row, minimal) ->
            new Outcome.Refuted(method, List.of(row), List.of(row), minimal, false));
  }
}
