package org.gatelab.internal.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.StrongComponents;

/**
 * Lists the ways in which a circuit can power up, with all inputs 0, where the simulator says X.
 * Only the flip-flops and loops of gates that feed some given outputs get a value.
 */
final class PowerUpChoices {
  private final Netlist netlist;
  private final TimingAnalysis.Settings settings;
  private final Budget budget;

  /** The cells to choose for: flip-flops first, because their values may settle the loops. */
  private final int[] cells;

  private final List<PowerUp> found = new ArrayList<>();

  /** {@code state} is the circuit's own state after power-up. */
  PowerUpChoices(
      Netlist netlist,
      byte[] state,
      BitSet outputs,
      TimingAnalysis.Settings settings,
      Budget budget) {
    this.netlist = netlist;
    this.settings = settings;
    this.budget = budget;
    BitSet cone = netlist.cone(outputs.stream().map(netlist::outputNet).toArray());
    IntStream loops =
        StrongComponents.ofGates(netlist).loops().stream().flatMapToInt(Arrays::stream);
    cells =
        IntStream.concat(Arrays.stream(netlist.flipFlops()), loops.map(netlist::driver))
            .filter(cell -> cone.get(netlist.output(cell)) && isUnknown(cell, state))
            .filter(cell -> netlist.type(cell).isLogic() || !netlist.type(cell).isGate())
            .toArray();
  }

  private boolean isUnknown(int cell, byte[] state) {
    return state[netlist.output(cell)] == Logic.X;
  }

  /** The nets of the flip-flops and loops that power up as X. */
  int[] sources() {
    return Arrays.stream(cells).map(netlist::output).toArray();
  }

  /** The ways that have been listed. */
  List<PowerUp> found() {
    return found;
  }

  /**
   * Lists the ways, and returns whether those are all. They are not if there are more than {@code
   * most} or one of them oscillates.
   */
  boolean list(long most) {
    int[] flipFlops = Arrays.stream(cells).filter(cell -> !netlist.type(cell).isGate()).toArray();
    if (Math.pow(2, flipFlops.length) <= most) {
      return branch(new PowerUp(netlist), most);
    }
    Random random = new Random(settings.seed());
    Map<Integer, Byte> values = new HashMap<>();
    Arrays.stream(flipFlops).forEach(cell -> values.put(cell, Logic.of(random.nextBoolean())));
    branch(new PowerUp(netlist).with(values), 1);
    return false;
  }

  /** Tries both values for the first cell that is still X, and so on until none is. */
  private boolean branch(PowerUp start, long most) {
    Deque<PowerUp> open = new ArrayDeque<>(List.of(start));
    // Enough tries for a binary tree with that many leaves, or for one deep path.
    for (long tries = 2 * most + Long.SIZE;
        !open.isEmpty() && tries > 0 && found.size() < most;
        tries--) {
      PowerUp way = open.pop();
      byte[] state =
          way.state(new byte[netlist.inputBits()], settings.delayModel(), budget).orElse(null);
      if (state == null) {
        return false;
      }
      OptionalInt next = Arrays.stream(cells).filter(cell -> isUnknown(cell, state)).findFirst();
      if (next.isEmpty()) {
        found.add(way);
      } else {
        open.push(way.with(Map.of(next.getAsInt(), Logic.ONE)));
        open.push(way.with(Map.of(next.getAsInt(), Logic.ZERO)));
      }
    }
    return open.isEmpty();
  }
}
