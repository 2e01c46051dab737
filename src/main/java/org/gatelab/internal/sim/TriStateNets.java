package org.gatelab.internal.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * The tri-state drivers of the event engine, and the nets that they share.
 *
 * <p>A driver whose enable is X may drive its data or may float. That is less than an X: beside
 * another driver of the same value, the net is known. So a driver's <em>drive</em> is the set of
 * what it may be doing. There are more of those than fit into the engine's two bits, and so this
 * class keeps its own queue of pending changes. A shared net changes in the same round as its
 * drivers, since it is only a wire.
 */
final class TriStateNets {
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int FLOATS = 4;

  /** The drive of an unknown value, and of every driver at power-up. */
  private static final int EITHER = LOW | HIGH;

  private record Pending(long time, long serial, int cell, int drive) {}

  private final Netlist netlist;
  private final byte[] values;
  private final boolean inertial;
  private final int[] resolvers;

  /** For each cell that is a driver, its drive now, and once its pending changes have happened. */
  private final byte[] drives;

  private final byte[] targets;

  /** Each driver's latest pending change, which a later result may cancel. */
  private final @Nullable Pending[] latest;

  private final TreeSet<Pending> queue =
      new TreeSet<>(Comparator.comparingLong(Pending::time).thenComparingLong(Pending::serial));

  private long serial;

  /** The cells with a changed input. */
  private final BitSet dirtyDrivers = new BitSet();

  private final BitSet dirtyResolvers = new BitSet();

  /** The resolvers of the nets that are driven both ways just now. */
  final BitSet fighting = new BitSet();

  TriStateNets(Netlist netlist, byte[] values, DelayModel model) {
    this.netlist = netlist;
    this.values = values;
    inertial = model == DelayModel.INERTIAL;
    resolvers = netlist.resolvers();
    drives = new byte[netlist.cellCount()];
    Arrays.fill(drives, (byte) EITHER);
    targets = drives.clone();
    latest = new Pending[drives.length];
    for (int cell = 0; cell < drives.length; cell++) {
      inputChanged(cell);
    }
  }

  /** Notes that an input of a cell has changed, if that cell is a driver or a resolver. */
  void inputChanged(int cell) {
    if (netlist.type(cell) == CellType.TRIBUF) {
      dirtyDrivers.set(cell);
    } else if (netlist.type(cell) == CellType.RESOLVER) {
      dirtyResolvers.set(cell);
    }
  }

  /** The time of the next pending change, or {@link Long#MAX_VALUE}. */
  long next() {
    return queue.isEmpty() ? Long.MAX_VALUE : queue.first().time();
  }

  /** Makes the changes that are due, and resolves the nets. Gives the number of events. */
  int applyDue(EventEngine engine) {
    int events = 0;
    while (next() == engine.now) {
      Pending due = Objects.requireNonNull(queue.pollFirst());
      int net = netlist.output(due.cell());
      drives[due.cell()] = (byte) due.drive();
      dirtyResolvers.set(netlist.reader(net, 0));
      events += engine.set(net, valueOf(due.drive(), Logic.Z)) ? 1 : 0;
    }
    for (int r = dirtyResolvers.nextSetBit(0); r >= 0; r = dirtyResolvers.nextSetBit(r + 1)) {
      engine.set(netlist.output(r), resolve(r));
    }
    dirtyResolvers.clear();
    return events;
  }

  private byte resolve(int resolver) {
    int levels = 0;
    int certain = 0;
    int floats = FLOATS;
    for (int pin = 0; pin < netlist.fanIn(resolver); pin++) {
      int drive = driveOf(netlist.input(resolver, pin));
      levels |= drive & EITHER;
      certain |= drive == LOW || drive == HIGH ? drive : 0;
      floats &= drive;
    }
    fighting.set(resolver, certain == EITHER);
    return valueOf(levels | floats, netlist.pull(resolver));
  }

  /** The drive on a resolver's input: a driver's own net, or a bidirectional input. */
  private int driveOf(int net) {
    return netlist.driver(net) >= 0 ? drives[netlist.driver(net)] : drive(values[net]);
  }

  private static int drive(byte value) {
    return switch (value) {
      case Logic.ZERO -> LOW;
      case Logic.ONE -> HIGH;
      case Logic.Z -> FLOATS;
      default -> EITHER;
    };
  }

  private static byte valueOf(int drive, byte pull) {
    return switch ((drive & FLOATS) == 0 ? drive : (drive & EITHER) | drive(pull)) {
      case LOW -> Logic.ZERO;
      case HIGH -> Logic.ONE;
      case FLOATS -> Logic.Z;
      default -> Logic.X;
    };
  }

  /** Evaluates the drivers with a changed input, and schedules their results. */
  void evaluate(long now) {
    for (int cell = dirtyDrivers.nextSetBit(0);
        cell >= 0;
        cell = dirtyDrivers.nextSetBit(cell + 1)) {
      int drive = result(cell);
      if (drive != targets[cell]) {
        schedule(new Pending(now + netlist.delay(cell), serial++, cell, drive));
      }
    }
    dirtyDrivers.clear();
  }

  private int result(int cell) {
    int data = drive(Logic.read(values[netlist.input(cell, Netlist.PIN_DATA)]));
    return switch (values[netlist.input(cell, Netlist.PIN_ENABLE)]) {
      case Logic.ZERO -> FLOATS;
      case Logic.ONE -> data;
      default -> data == EITHER ? EITHER : data | FLOATS;
    };
  }

  private void schedule(Pending change) {
    int cell = change.cell();
    Pending earlier = latest[cell];
    if (earlier != null && (inertial || earlier.time() == change.time())) {
      queue.remove(earlier);
    }
    targets[cell] = (byte) change.drive();
    latest[cell] = change;
    if (!inertial || change.drive() != drives[cell]) {
      queue.add(change);
    }
  }

  /** Comes to rest with the present values of the nets. */
  void restore() {
    dirtyDrivers.clear();
    dirtyResolvers.clear();
    for (int cell = 0; cell < drives.length; cell++) {
      if (netlist.type(cell) == CellType.TRIBUF) {
        drives[cell] = (byte) result(cell);
        targets[cell] = drives[cell];
      }
    }
    Arrays.stream(resolvers).forEach(this::resolve);
  }

  /** The drives and the pending changes of the drivers within a cone, in an order of their own. */
  LongStream future(BitSet cone, long now) {
    LongStream present =
        cone.stream()
            .filter(net -> netlist.driver(net) >= 0)
            .mapToLong(net -> drives[netlist.driver(net)]);
    LongStream pending =
        queue.stream()
            .filter(change -> cone.get(netlist.output(change.cell())))
            .mapToLong(
                change -> (change.time() - now) << 32 | (long) change.cell() << 3 | change.drive())
            .sorted();
    return LongStream.concat(present, pending);
  }
}
