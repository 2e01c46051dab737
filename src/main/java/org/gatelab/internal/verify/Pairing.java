package org.gatelab.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/**
 * Which bit of a circuit each bit of its specification is.
 *
 * @param inputs for each input bit of the specification, the circuit's or {@link Partners#NONE}
 * @param outputs the same for the outputs
 */
record Pairing(int[] inputs, int[] outputs) {
  private static final int MOST_NAMED = 8;

  /** Pairs the ports of two circuits, or throws an error that shows both lists. */
  static Pairing of(Netlist circuit, Netlist specification, Matching matching, Diagnostics log) {
    Partners inputs = new Partners(Side.inputsOf(circuit), Side.inputsOf(specification));
    Partners outputs = new Partners(Side.outputsOf(circuit), Side.outputsOf(specification));
    Position file = Position.of(circuit.position().file());
    for (Map.Entry<String, String> entry : matching.map().entrySet()) {
      boolean amongInputs = inputs.map(entry.getKey(), entry.getValue());
      boolean amongOutputs = outputs.map(entry.getKey(), entry.getValue());
      if (!amongInputs && !amongOutputs) {
        throw log.fatal(
            "bad-map",
            file,
            "--map "
                + Text.quoted(entry.getKey() + "=" + entry.getValue())
                + " names no two inputs and no two outputs"
                + lists(inputs, outputs),
            "write the circuit's port first and the specification's second");
      }
    }
    for (Partners side : List.of(inputs, outputs)) {
      if (matching.byPosition()) {
        side.byPosition();
      } else {
        side.byName(log);
      }
    }
    requireComplete(inputs, outputs, matching, file, log);
    List<String> idle = inputs.leftOver();
    if (!idle.isEmpty()) {
      log.note(
          "idle-input",
          file,
          "left unpaired, as no output depends on them: " + Text.list(idle, MOST_NAMED));
    }
    return new Pairing(inputs.bits(), outputs.bits());
  }

  /** The pairing with a specification that has the circuit's own ports and defines some outputs. */
  static Pairing aligned(Netlist circuit, BitSet defined, Diagnostics log) {
    List<String> names = Port.bitNames(circuit.outputs());
    List<String> unchecked =
        IntStream.range(0, names.size()).filter(b -> !defined.get(b)).mapToObj(names::get).toList();
    if (!unchecked.isEmpty()) {
      log.warning(
          "unchecked-output",
          Position.of(circuit.position().file()),
          "there is no expression for "
              + Text.list(unchecked, MOST_NAMED)
              + ", so that goes unchecked",
          "add an --expr for each output");
    }
    return new Pairing(
        IntStream.range(0, circuit.inputBits()).toArray(),
        IntStream.range(0, names.size()).map(b -> defined.get(b) ? b : Partners.NONE).toArray());
  }

  private static void requireComplete(
      Partners inputs, Partners outputs, Matching matching, Position file, Diagnostics log) {
    List<String> ours = both(inputs.unpairedOfCircuit(), outputs.unpairedOfCircuit());
    List<String> theirs = both(inputs.unpairedOfSpecification(), outputs.unpairedOfSpecification());
    if (ours.isEmpty() && theirs.isEmpty()) {
      return;
    }
    boolean sameSizes =
        inputs.unpairedOfCircuit().size() == inputs.unpairedOfSpecification().size()
            && ours.size() == theirs.size();
    String cause;
    if (matching.byPosition()) {
      cause = "the numbers of bits differ";
    } else if (theirs.isEmpty()) {
      cause = "the specification has nothing for " + Text.list(ours, MOST_NAMED);
    } else {
      cause = "the circuit has nothing for " + Text.list(theirs, MOST_NAMED);
    }
    throw log.fatal(
        "ports-differ",
        file,
        "the ports do not pair: " + cause + lists(inputs, outputs),
        sameSizes
            ? "rename the ports, pair them in this order with --match position, or name the pairs"
                + " with --map "
                + Text.printable(ours.get(0) + "=" + theirs.get(0))
            : "give the circuit the same inputs and outputs as the specification");
  }

  private static List<String> both(List<String> inputs, List<String> outputs) {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  private static String lists(Partners inputs, Partners outputs) {
    return "\n  circuit:       "
        + Side.listed(inputs.circuit, outputs.circuit)
        + "\n  specification: "
        + Side.listed(inputs.specification, outputs.specification);
  }

  /** A row of the circuit's inputs as the specification takes it. An unpaired input is 0. */
  byte[] specificationInputs(byte[] circuitRow) {
    byte[] row = new byte[inputs.length];
    for (int bit = 0; bit < row.length; bit++) {
      row[bit] = inputs[bit] == Partners.NONE ? Logic.ZERO : circuitRow[inputs[bit]];
    }
    return row;
  }

  /**
   * A row of the specification's outputs as what the circuit should give; X where it says nothing.
   */
  byte[] expectedOutputs(byte[] specificationRow, int circuitBits) {
    byte[] row = new byte[circuitBits];
    Arrays.fill(row, Logic.X);
    for (int bit = 0; bit < outputs.length; bit++) {
      if (outputs[bit] != Partners.NONE) {
        row[outputs[bit]] = specificationRow[bit];
      }
    }
    return row;
  }
}
