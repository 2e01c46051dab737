package org.gatelab.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;

/**
 * Says whether a circuit is right by trying everything on the event engine. It pairs the ports
 * itself, in the plainest way, and uses nothing of the packages that verify does.
 */
final class BruteForceJudge {
  private BruteForceJudge() {}

  /** For each bit of {@code wanted}, its place among {@code given}; null if the ports differ. */
  private static int[] places(List<Port> given, List<Port> wanted, boolean byPosition) {
    int bits = Port.nets(wanted).length;
    if (bits != Port.nets(given).length) {
      return null;
    }
    int[] places = IntStream.range(0, bits).toArray();
    for (Port port : byPosition ? List.<Port>of() : wanted) {
      Optional<Port> same = given.stream().filter(p -> p.name().equals(port.name())).findFirst();
      if (same.isEmpty() || same.get().width() != port.width()) {
        return null;
      }
      for (int i = 0; i < port.width(); i++) {
        places[port.offset() + i] = same.get().offset() + i;
      }
    }
    return places;
  }

  private static byte[] moved(byte[] row, int[] places) {
    byte[] moved = new byte[row.length];
    for (int bit = 0; bit < row.length; bit++) {
      moved[places[bit]] = row[bit];
    }
    return moved;
  }

  /** The states of both circuits, the model's last row, and whether a clock pulse has ended. */
  private record State(byte[] circuit, byte[] model, byte[] row, boolean pulsed) {
    String key() {
      return Arrays.toString(circuit) + Arrays.toString(model) + pulsed;
    }
  }

  /**
   * Whether the two agree in every state that they can reach. A step flips the model's input clk,
   * or gives all other inputs any values.
   */
  static boolean isEqual(Netlist circuit, Netlist model, boolean byPosition) {
    int[] in = places(circuit.inputs(), model.inputs(), byPosition);
    int[] out = places(circuit.outputs(), model.outputs(), byPosition);
    if (in == null || out == null) {
      return false;
    }
    int clock = Port.bitNames(model.inputs()).indexOf("clk");
    boolean stateless = Levels.isCombinational(circuit) && Levels.isCombinational(model);
    Deque<State> open =
        new ArrayDeque<>(List.of(new State(null, null, new byte[in.length], false)));
    Set<String> seen = new HashSet<>();
    while (!open.isEmpty()) {
      State state = open.poll();
      for (byte[] row : nextRows(state, clock)) {
        Simulator actual = resumed(circuit, state.circuit());
        Simulator wanted = resumed(model, state.model());
        if (!rests(wanted, row)) {
          continue;
        }
        boolean pulsed = clock < 0 || state.pulsed() || state.row()[clock] > row[clock];
        if (!rests(actual, moved(row, in))
            || !agrees(actual.outputs(), moved(wanted.outputs(), out), pulsed)) {
          return false;
        }
        State next = new State(actual.save(), wanted.save(), row, pulsed);
        if (!stateless && seen.add(next.key())) {
          open.add(next);
        }
      }
    }
    return true;
  }

  private static List<byte[]> nextRows(State state, int clock) {
    List<byte[]> rows = new ArrayList<>();
    for (int word = 0; word < 1 << state.row().length; word++) {
      byte[] row = Logic.word(word, state.row().length);
      if (clock < 0 || row[clock] == state.row()[clock]) {
        rows.add(row);
      }
    }
    if (clock >= 0 && state.model() != null) {
      byte[] edge = state.row().clone();
      edge[clock] ^= 1;
      rows.add(edge);
    }
    return rows;
  }

  private static Simulator resumed(Netlist netlist, byte[] state) {
    Simulator simulator = new Simulator(netlist);
    if (state != null) {
      simulator.restore(state);
    }
    return simulator;
  }

  private static boolean rests(Simulator simulator, byte[] row) {
    try {
      simulator.run(row);
      return true;
    } catch (OscillationException e) {
      return false;
    }
  }

  private static boolean agrees(byte[] actual, byte[] expected, boolean mustBeKnown) {
    return IntStream.range(0, actual.length)
        .allMatch(
            bit ->
                expected[bit] == Logic.X
                    || expected[bit] == actual[bit]
                    || (actual[bit] == Logic.X && !mustBeKnown));
  }

  /** Whether a circuit gives every row of a CSV table whose columns are the model's ports. */
  static boolean givesRows(Netlist circuit, Netlist model, List<String> csv, boolean byPosition) {
    int[] in = places(circuit.inputs(), model.inputs(), byPosition);
    int[] out = places(circuit.outputs(), model.outputs(), byPosition);
    if (in == null || out == null) {
      return false;
    }
    // A heading such as s[1:0] names the bits by their indices.
    for (Port port : byPosition ? List.<Port>of() : model.inputs()) {
      for (int i = 0; csv.get(0).contains(port.name() + "[") && i < port.width(); i++) {
        in[port.offset() + i] = Port.bitNames(circuit.inputs()).indexOf(port.bitName(i));
      }
    }
    Simulator simulator = new Simulator(circuit);
    for (String line : csv.subList(1, csv.size())) {
      String[] sides = line.split(",,", -1);
      byte[] expected = moved(values(sides[1]), out);
      for (String filled : fillings(sides[0])) {
        if (!rests(simulator, moved(values(filled), in))
            || !agrees(simulator.outputs(), expected, true)) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<String> fillings(String cells) {
    return cells.contains("x")
        ? Stream.of("0", "1").flatMap(v -> fillings(cells.replaceFirst("x", v)).stream()).toList()
        : List.of(cells);
  }

  private static byte[] values(String cells) {
    String bits = cells.replace(",", "");
    byte[] values = new byte[bits.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          new byte[] {Logic.ZERO, Logic.ONE, Logic.X, Logic.Z, Logic.PULSE}
              ["01xzC".indexOf(bits.charAt(i))];
    }
    return values;
  }
}
