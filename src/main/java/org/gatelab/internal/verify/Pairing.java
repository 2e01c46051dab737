package org.gatelab.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.verify.Side.Unpaired;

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
    List<Unpaired> ours = both(inputs.unpairedOfCircuit(), outputs.unpairedOfCircuit());
    List<Unpaired> theirs =
        both(inputs.unpairedOfSpecification(), outputs.unpairedOfSpecification());
    if (ours.isEmpty() && theirs.isEmpty()) {
      return;
    }
    String cause;
    if (matching.byPosition()) {
      cause = "the numbers of bits differ";
    } else if (theirs.isEmpty()) {
      cause = "the specification has nothing for " + names(ours);
    } else {
      cause = "the circuit has nothing for " + names(theirs);
    }
    throw log.fatal(
        "ports-differ",
        file,
        "the ports do not pair: " + cause + lists(inputs, outputs),
        sameSize(inputs) && sameSize(outputs)
            ? "rename the ports, pair them in this order with --match position, or name the pairs"
                + " with --map "
                + sampleMap(ours, theirs)
            : "give the circuit the same inputs and outputs as the specification");
  }

  private static boolean sameSize(Partners side) {
    return side.unpairedOfCircuit().stream().mapToInt(Unpaired::width).sum()
        == side.unpairedOfSpecification().stream().mapToInt(Unpaired::width).sum();
  }

  private static String names(List<Unpaired> ports) {
    return Text.list(ports.stream().map(Unpaired::name).toList(), MOST_NAMED);
  }

  /** The first pairs in order, for as long as their widths agree. */
  private static String sampleMap(List<Unpaired> ours, List<Unpaired> theirs) {
    String pairs =
        IntStream.range(0, Math.min(MOST_NAMED, Math.min(ours.size(), theirs.size())))
            .takeWhile(i -> ours.get(i).width() == theirs.get(i).width())
            .mapToObj(i -> ours.get(i).name() + "=" + theirs.get(i).name())
            .collect(Collectors.joining(","));
    return pairs.isEmpty() ? "PORT=SPEC_PORT" : Text.printable(pairs);
  }

  private static List<Unpaired> both(List<Unpaired> inputs, List<Unpaired> outputs) {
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
