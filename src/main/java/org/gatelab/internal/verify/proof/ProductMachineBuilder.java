package org.gatelab.internal.verify.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.FlipFlopRule;

/**
 * Builds the {@link ProductMachine} whose step is one of the {@link Moves} of two circuits. It
 * ignores delays, so both must have passed the {@link SynchronyCheck}. A flip-flop, and a bit of
 * RAM, has one state bit, or the two of a {@link DualRail} if an X can arise in its circuit.
 */
final class ProductMachineBuilder {
  /**
   * The first two state bits are the model's own: the clock's level, and whether a pulse has ended.
   */
  private static final int OWN_BITS = 2;

  /** The compared outputs before the clock flips, and after. Without a flip they are the same. */
  private record Outputs(DualRail[] before, DualRail[] after) {}

  private final Moves moves;
  private final Miter miter;
  private final Aig aig;
  private final FlipFlopRule<DualRail> rule;
  private final IntList next = new IntList();
  private final int clockHigh;
  private final int pulseHasEnded;
  private final int flips;
  private final Outputs actual;
  private final Outputs expected;

  ProductMachineBuilder(Moves moves) {
    this.moves = moves;
    miter = moves.miter();
    int stateBits = OWN_BITS + stateBits(miter.circuit) + stateBits(miter.specification);
    aig = new Aig(miter.width + stateBits);
    // In a synchronous circuit no edge, set or reset is ever X, so one rail of a condition
    // suffices.
    rule =
        new FlipFlopRule<>(
            DualRail.of(Aig.FALSE),
            DualRail.of(Aig.TRUE),
            (condition, ifOne, ifZero) -> ifZero.replacedBy(aig, condition.one(), ifOne));
    boolean levels = moves.kind() == Moves.Kind.LEVELS;
    clockHigh = levels ? Aig.input(miter.width) : Aig.FALSE;
    pulseHasEnded = moves.kind() == Moves.Kind.PULSES ? Aig.TRUE : Aig.input(miter.width + 1);
    flips = levels ? Aig.input(moves.flip()) : Aig.FALSE;
    next.add(aig.xor(clockHigh, flips));
    next.add(levels ? aig.or(pulseHasEnded, aig.and(clockHigh, flips)) : Aig.TRUE);
    expected = move(miter.specification);
    actual = move(miter.circuit);
  }

  /** The machine whose goal is a wrong output in the last row of a move, and in no row before. */
  ProductMachine mismatch() {
    int before = anyWrong(actual.before(), expected.before(), pulseHasEnded);
    int after = anyWrong(actual.after(), expected.after(), aig.or(pulseHasEnded, clockHigh));
    return machine(aig.choice(flips, aig.and(after, Aig.not(before)), before));
  }

  /** The machine whose goal is a row that demands a value of each of these compared outputs. */
  ProductMachine expectation(IntStream outputs) {
    return machine(
        aig.and(
            pulseHasEnded,
            aig.and(outputs.map(i -> expected.before()[i].definite(aig)).toArray())));
  }

  /** The machine whose goal is a row in which the specification gives an X. */
  ProductMachine anyUnspecified() {
    return machine(
        Aig.not(
            aig.and(
                Stream.of(expected.before(), expected.after())
                    .flatMap(Arrays::stream)
                    .mapToInt(output -> output.definite(aig))
                    .toArray())));
  }

  /**
   * The literal for "some output is wrong". An X that may stem from power-up counts as wrong only
   * where {@code strict} is true.
   */
  private int anyWrong(DualRail[] given, DualRail[] wanted, int strict) {
    int[] wrong = new int[given.length];
    BitSet unset = miter.excused();
    for (int i = 0; i < wrong.length; i++) {
      int counts = unset.get(i) ? aig.or(strict, given[i].definite(aig)) : Aig.TRUE;
      wrong[i] = aig.and(counts, given[i].misses(aig, wanted[i]));
    }
    return aig.or(wrong);
  }

  private ProductMachine machine(int goal) {
    int[] roots = Arrays.copyOf(next.toArray(), next.size() + 1);
    roots[next.size()] = goal;
    return new ProductMachine(new RootedAig(aig, roots), miter.width).trimmed();
  }

  private static boolean isTernary(Miter.Side side) {
    Netlist netlist = side.netlist();
    return Arrays.stream(netlist.flipFlops()).anyMatch(cell -> netlist.init(cell) == Logic.X)
        || side.makesUnknowns();
  }

  private static int stateBits(Miter.Side side) {
    long inRam =
        MemoryFormulas.behind(side.netlist(), side.outputs()).stream()
            .map(MemoryInstance::memory)
            .filter(Memory::writable)
            .mapToLong(Memory::size)
            .sum();
    return (side.netlist().flipFlopCount() + (int) inRam) * (isTernary(side) ? 2 : 1);
  }

  /** A flip-flop or a bit of RAM, with its value at power-up and the way to its present one. */
  private record Stored(DualRail init, Supplier<DualRail> get, Consumer<DualRail> set) {}

  private static List<Stored> state(Netlist netlist, AigEncoder encoder) {
    List<Stored> state = new ArrayList<>();
    for (int cell : netlist.flipFlops()) {
      int net = netlist.output(cell);
      DualRail init = DualRail.constant(netlist.init(cell));
      state.add(new Stored(init, () -> encoder.get(net), value -> encoder.set(net, value)));
    }
    for (MemoryFormulas memory : encoder.memories) {
      for (DualRail[] column : memory.columns) {
        IntStream.range(0, memory.instance.memory().writable() ? column.length : 0)
            .mapToObj(at -> new Stored(column[at], () -> column[at], value -> column[at] = value))
            .forEach(state::add);
      }
    }
    return state;
  }

  /**
   * Adds one side's next state, and gives the outputs that the move compares. Each state bit is
   * XORed with its value at power-up, so that it starts as 0, as a {@link ProductMachine} requires.
   */
  private Outputs move(Miter.Side side) {
    Netlist netlist = side.netlist();
    AigEncoder encoder = new AigEncoder(netlist, side.outputs(), aig);
    boolean ternary = isTernary(side);
    int[] flipFlops = netlist.flipFlops();
    List<Stored> state = state(netlist, encoder);
    int input = miter.width + next.size();
    for (Stored bit : state) {
      int one = Aig.input(input++) ^ bit.init().one();
      bit.set()
          .accept(
              ternary
                  ? new DualRail(one, Aig.input(input++) ^ bit.init().zero())
                  : DualRail.of(one));
    }
    settle(side, encoder, clockHigh);
    update(netlist, encoder, flipFlops, Aig.FALSE);
    if (moves.kind() == Moves.Kind.PULSES) {
      pulse(side, encoder);
    }
    DualRail[] before = outputs(side, encoder, clockHigh);
    DualRail[] after = before;
    if (moves.kind() == Moves.Kind.CYCLES) {
      pulse(side, encoder);
    } else if (moves.kind() == Moves.Kind.LEVELS) {
      edge(side, encoder, true, aig.and(flips, Aig.not(clockHigh)));
      edge(side, encoder, false, aig.and(flips, clockHigh));
      after = outputs(side, encoder, aig.xor(clockHigh, flips));
    }
    for (Stored bit : state) {
      DualRail value = bit.get().get();
      next.add(value.one() ^ bit.init().one());
      if (ternary) {
        next.add(value.zero() ^ bit.init().zero());
      }
    }
    return new Outputs(before, after);
  }

  private DualRail[] outputs(Miter.Side side, AigEncoder encoder, int clock) {
    settle(side, encoder, clock);
    return Arrays.stream(side.outputs()).mapToObj(encoder::get).toArray(DualRail[]::new);
  }

  private void pulse(Miter.Side side, AigEncoder encoder) {
    for (boolean rise : new boolean[] {true, false}) {
      if (triggeredBy(side, rise).length > 0) {
        settle(side, encoder, rise ? Aig.FALSE : Aig.TRUE);
        edge(side, encoder, rise, Aig.TRUE);
      }
    }
  }

  private int[] triggeredBy(Miter.Side side, boolean rise) {
    SynchronyCheck clocking = new SynchronyCheck(side, moves.clocks());
    return Arrays.stream(side.netlist().flipFlops())
        .filter(cell -> clocking.takesOnRise(cell) == rise)
        .toArray();
  }

  private void edge(Miter.Side side, AigEncoder encoder, boolean rise, int happens) {
    update(side.netlist(), encoder, triggeredBy(side, rise), happens);
  }

  private void settle(Miter.Side side, AigEncoder encoder, int clock) {
    BitSet clocks = moves.clocks();
    encoder.settle(
        bit -> side.input(bit, aig, place -> clocks.get(place) ? clock : Aig.input(place)));
  }

  /**
   * Gives flip-flops, and the RAMs whose write ports they are, their next states, all at once. They
   * get a clock edge where the literal {@code edge} is true.
   */
  private void update(Netlist netlist, AigEncoder encoder, int[] flipFlops, int edge) {
    for (MemoryFormulas memory : encoder.memories) {
      int[] port = memory.instance.writePort();
      if (port.length > 0 && Arrays.binarySearch(flipFlops, port[0]) >= 0) {
        memory.write(
            edge,
            Arrays.stream(port)
                .mapToObj(cell -> encoder.get(FlipFlopRule.dataNet(netlist, cell)))
                .toArray(DualRail[]::new));
      }
    }
    DualRail[] values = new DualRail[flipFlops.length];
    for (int i = 0; i < values.length; i++) {
      int cell = flipFlops[i];
      values[i] =
          rule.next(
              encoder.get(netlist.output(cell)),
              DualRail.of(edge),
              encoder.get(FlipFlopRule.dataNet(netlist, cell)),
              encoder.get(netlist.input(cell, Netlist.PIN_SET)),
              encoder.get(netlist.input(cell, Netlist.PIN_RESET)));
    }
    for (int i = 0; i < values.length; i++) {
      encoder.set(netlist.output(flipFlops[i]), values[i]);
    }
  }
}
