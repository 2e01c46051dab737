package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * Tells which change of a net led to which, within the latest phase that it has heard. A phase
 * starts at rest, so no cause lies in an earlier one.
 */
public final class CauseTracer implements Listener {
  /**
   * A change of a net.
   *
   * @param serial its place in the order of all changes
   * @param earlier the change of the same net before it in this phase
   */
  public record Change(int net, long time, byte value, long serial, @Nullable Change earlier) {}

  private final Netlist netlist;
  private final @Nullable Change[] latest;
  private byte[] beforePhase = {};
  private long phaseStart;
  private long serial;

  public CauseTracer(Netlist netlist) {
    this.netlist = netlist;
    latest = new Change[netlist.netCount()];
  }

  @Override
  public void start(byte[] values) {
    beforePhase = values;
    Arrays.fill(latest, null);
  }

  @Override
  public void phase(long row, long time) {
    for (Change change : latest) {
      if (change != null) {
        beforePhase[change.net()] = change.value();
      }
    }
    Arrays.fill(latest, null);
    phaseStart = time;
  }

  @Override
  public void change(long time, int net, byte value) {
    latest[net] = new Change(net, time, value, serial++, latest[net]);
  }

  /** The step at which the phase began. */
  public long phaseStart() {
    return phaseStart;
  }

  /** A net's last change in the phase, or null if it has none. */
  public @Nullable Change latest(int net) {
    return latest[net];
  }

  /**
   * The changes at a cell's inputs, one delay earlier, that made its output change. The latest
   * comes first. There are none for an input of the circuit, or for a value from power-up.
   */
  public List<Change> causes(Change effect) {
    int cell = netlist.driver(effect.net());
    if (cell < 0) {
      return List.of();
    }
    long evaluated = effect.time() - netlist.delay(cell);
    SortedMap<Long, Change> causes = new TreeMap<>(Comparator.reverseOrder());
    for (int pin = netlist.type(cell).isGate() ? 0 : Netlist.PIN_CLOCK;
        pin < netlist.fanIn(cell);
        pin++) {
      // With delay 0 a net can change more than once in a step.
      Change at = lastSeen(effect, cell, pin);
      for (; at != null && at.time() == evaluated; at = at.earlier()) {
        causes.put(at.serial(), at);
      }
    }
    List<Change> decisive =
        causes.values().stream().filter(cause -> decides(cause, cell, effect)).toList();
    return decisive.isEmpty() ? List.copyOf(causes.values()) : decisive;
  }

  /** The last change at a pin before the cell was evaluated for {@code effect}. */
  private @Nullable Change lastSeen(Change effect, int cell, int pin) {
    long evaluated = effect.time() - netlist.delay(cell);
    Change at = latest[netlist.input(cell, pin)];
    while (at != null && (at.time() > evaluated || at.serial() >= effect.serial())) {
      at = at.earlier();
    }
    return at;
  }

  /** Whether a cause went the way that its effect did, or the opposite way at an inverting gate. */
  public boolean agrees(Change cause, Change effect) {
    boolean inverts = netlist.type(netlist.driver(effect.net())).inverts();
    return cause.value() == (inverts ? Logic.not(effect.value()) : effect.value());
  }

  /** An input that went to 1 is not why an AND went to 0, even if it changed in the same step. */
  private boolean decides(Change cause, int cell, Change effect) {
    if (netlist.type(cell).isGate()) {
      return !netlist.type(cell).isLogic()
          || netlist.type(cell).base() == CellType.XOR
          || agrees(cause, effect);
    }
    // The end of a reset counts too, if it lets a set through.
    int ruling = rulingPin(cell, effect);
    return cause.net() == netlist.input(cell, ruling)
        || (ruling == Netlist.PIN_SET && cause.net() == netlist.input(cell, Netlist.PIN_RESET));
  }

  /** A flip-flop obeys its reset, or else its set, and its clock only while both are 0. */
  private int rulingPin(int cell, Change effect) {
    for (int pin : new int[] {Netlist.PIN_RESET, Netlist.PIN_SET}) {
      Change seen = lastSeen(effect, cell, pin);
      if ((seen == null ? beforePhase[netlist.input(cell, pin)] : seen.value()) != Logic.ZERO) {
        return pin;
      }
    }
    return Netlist.PIN_CLOCK;
  }
}
