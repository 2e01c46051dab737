package org.gatelab.internal.sim.packed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.StrongComponents;

/**
 * Finds the nets that may change during a transition, whatever the delays, with a transition in
 * each lane. The nets that start the transition are X, and X spreads through the gates as far as it
 * can, in one pass if there are no loops. This is the first half of ternary simulation (E. B.
 * Eichelberger, "Hazard detection in combinational and sequential switching circuits", IBM Journal
 * of Research and Development 9, 1965).
 *
 * <p>A net that keeps a value cannot change with any delays. If a net becomes X although it ends as
 * it began, some delays of the gates <em>and the wires</em> give it a pulse: a static hazard. That
 * may take delays on single branches of a wire, which a netlist cannot express. The method tells
 * nothing about dynamic hazards. Flip-flops are not evaluated; the caller sets their outputs. A
 * memory holds its output as a loop does.
 */
public final class TernarySimulator {
  private final Netlist netlist;
  private final int words;

  /** The gates, each after those that it reads, but for the gates within one loop. */
  private final int[] order;

  private final BitSet inLoop = new BitSet();

  /** For each net, the lanes in which it may be 0, and those in which it may be 1. X is both. */
  private final long[][] mayBeZero;

  private final long[][] mayBeOne;
  private final long[] newZero;
  private final long[] newOne;

  /** A simulator for at least this many lanes, in which no input has a value yet. */
  public TernarySimulator(Netlist netlist, int lanes) {
    this.netlist = netlist;
    words = BitVectorOps.wordsFor(lanes);
    mayBeZero = new long[netlist.netCount()][words];
    mayBeOne = new long[netlist.netCount()][words];
    newZero = new long[words];
    newOne = new long[words];
    Arrays.fill(mayBeZero[Netlist.ZERO], -1);
    Arrays.fill(mayBeOne[Netlist.ONE], -1);
    StrongComponents components = StrongComponents.ofGates(netlist);
    IntList cells = new IntList();
    for (int component = 0; component < components.count(); component++) {
      cells.addAll(components.cells(component));
      if (components.isLoop(component)
          || netlist.type(components.cells(component)[0]) == CellType.MEMORY) {
        Arrays.stream(components.cells(component)).forEach(inLoop::set);
      }
    }
    order = Arrays.stream(cells.toArray()).filter(cell -> netlist.type(cell).isGate()).toArray();
  }

  /** How many transitions it takes at once. */
  public int lanes() {
    return words * Long.SIZE;
  }

  /** The nets that need a value before {@link #spread}: inputs, flip-flops, loops and memories. */
  public int[] sources() {
    return IntStream.concat(
            IntStream.range(0, netlist.inputBits()).map(netlist::inputNet),
            IntStream.concat(Arrays.stream(netlist.flipFlops()), inLoop.stream())
                .map(netlist::output))
        .toArray();
  }

  /**
   * Gives one of the {@link #sources} a value in one lane. Z counts as X, but as neither level on a
   * driver's own net.
   */
  public void set(int net, int lane, byte value) {
    int word = lane / Long.SIZE;
    long bit = 1L << lane;
    int cell = netlist.driver(net);
    boolean off = value == Logic.Z && cell >= 0 && netlist.type(cell) == CellType.TRIBUF;
    mayBeZero[net][word] = (mayBeZero[net][word] & ~bit) | (off || value == Logic.ONE ? 0 : bit);
    mayBeOne[net][word] = (mayBeOne[net][word] & ~bit) | (off || value == Logic.ZERO ? 0 : bit);
  }

  /** Sets the inputs from a batch of at most {@link #lanes} transitions: X where they change. */
  public void set(Batch batch) {
    PackedStimulus stimulus = batch.stimulus();
    for (int bit = 0; bit < netlist.inputBits(); bit++) {
      for (int word = 0; word < stimulus.words(); word++) {
        long from = stimulus.from()[bit][word];
        long to = stimulus.to()[bit][word];
        mayBeZero[netlist.inputNet(bit)][word] = ~(from & to);
        mayBeOne[netlist.inputNet(bit)][word] = from | to;
      }
    }
  }

  /** Evaluates the gates. One in a loop keeps the value that it was given, or becomes X. */
  public void spread() {
    for (int at = 0; at < order.length; ) {
      if (inLoop.get(order[at])) {
        at = spreadInLoops(at);
      } else {
        int gate = order[at++];
        evaluate(gate, mayBeZero[netlist.output(gate)], mayBeOne[netlist.output(gate)]);
      }
    }
  }

  /**
   * Evaluates the consecutive loop gates from this index of the order until X spreads no further.
   * Returns the index after them.
   */
  private int spreadInLoops(int start) {
    BitSet members = new BitSet();
    IntList open = new IntList();
    int end = start;
    for (; end < order.length && inLoop.get(order[end]); end++) {
      members.set(order[end]);
      open.add(order[end]);
    }
    while (!open.isEmpty()) {
      int gate = open.pop();
      int net = netlist.output(gate);
      evaluate(gate, newZero, newOne);
      BitVectorOps.andNot(newZero, newZero, mayBeZero[net]);
      BitVectorOps.andNot(newOne, newOne, mayBeOne[net]);
      if (BitVectorOps.any(newZero) || BitVectorOps.any(newOne)) {
        BitVectorOps.or(mayBeZero[net], mayBeZero[net], newZero);
        BitVectorOps.or(mayBeOne[net], mayBeOne[net], newOne);
        IntStream.range(0, netlist.fanOut(net))
            .map(i -> netlist.reader(net, i))
            .filter(members::get)
            .forEach(open::add);
      }
    }
    return end;
  }

  private void evaluate(int gate, long[] resultZero, long[] resultOne) {
    CellType type = netlist.type(gate);
    long[] zero = type.inverts() ? resultOne : resultZero;
    long[] one = type.inverts() ? resultZero : resultOne;
    Runnable evaluation =
        switch (type) {
          case AND, NAND, BUF, NOT -> () -> combine(gate, TernarySimulator::and, zero, one);
          case OR, NOR -> () -> combine(gate, TernarySimulator::or, zero, one);
          case XOR, XNOR -> () -> combine(gate, TernarySimulator::xor, zero, one);
          case TRIBUF -> () -> drive(gate, zero, one);
          case RESOLVER -> () -> resolve(gate, zero, one);
          case MEMORY -> () -> read(gate, zero, one);
          case DFF -> throw type.notAGate();
        };
    evaluation.run();
  }

  /** The levels that a tri-state driver may be giving its net. */
  private void drive(int gate, long[] zero, long[] one) {
    int data = netlist.input(gate, Netlist.PIN_DATA);
    long[] enabled = mayBeOne[netlist.input(gate, Netlist.PIN_ENABLE)];
    BitVectorOps.and(zero, enabled, mayBeZero[data]);
    BitVectorOps.and(one, enabled, mayBeOne[data]);
  }

  /** A shared net may float if each of its drivers may be off. It then has its pull, or is X. */
  private void resolve(int gate, long[] zero, long[] one) {
    for (int word = 0; word < words; word++) {
      long floats = -1;
      zero[word] = 0;
      one[word] = 0;
      for (int net : netlist.inputsOf(gate)) {
        int driver = netlist.driver(net);
        floats &= driver < 0 ? 0 : mayBeZero[netlist.input(driver, Netlist.PIN_ENABLE)][word];
        zero[word] |= mayBeZero[net][word];
        one[word] |= mayBeOne[net][word];
      }
      zero[word] |= netlist.pull(gate) == Logic.ONE ? 0 : floats;
      one[word] |= netlist.pull(gate) == Logic.ZERO ? 0 : floats;
    }
  }

  /** A memory's output may pulse whenever its address changes, as a real one's does. */
  private void read(int gate, long[] zero, long[] one) {
    Arrays.fill(zero, 0);
    int addressBits = netlist.scopeOf(gate).module().memory().orElseThrow().addressBits();
    for (int pin = 0; pin < addressBits; pin++) {
      int net = netlist.input(gate, pin);
      BitVectorOps.and(one, mayBeZero[net], mayBeOne[net]);
      BitVectorOps.or(zero, zero, one);
    }
    System.arraycopy(zero, 0, one, 0, words);
  }

  private void combine(int gate, Rule rule, long[] zero, long[] one) {
    System.arraycopy(mayBeZero[netlist.input(gate, 0)], 0, zero, 0, words);
    System.arraycopy(mayBeOne[netlist.input(gate, 0)], 0, one, 0, words);
    for (int pin = 1; pin < netlist.fanIn(gate); pin++) {
      int net = netlist.input(gate, pin);
      rule.combine(zero, one, mayBeZero[net], mayBeOne[net]);
    }
  }

  /** Combines one more input into a gate's result so far, {@code zero} and {@code one}. */
  private interface Rule {
    void combine(long[] zero, long[] one, long[] otherZero, long[] otherOne);
  }

  private static void and(long[] zero, long[] one, long[] otherZero, long[] otherOne) {
    BitVectorOps.or(zero, zero, otherZero);
    BitVectorOps.and(one, one, otherOne);
  }

  private static void or(long[] zero, long[] one, long[] otherZero, long[] otherOne) {
    BitVectorOps.and(zero, zero, otherZero);
    BitVectorOps.or(one, one, otherOne);
  }

  private static void xor(long[] zero, long[] one, long[] otherZero, long[] otherOne) {
    for (int i = 0; i < zero.length; i++) {
      long equal = (zero[i] & otherZero[i]) | (one[i] & otherOne[i]);
      one[i] = (zero[i] & otherOne[i]) | (one[i] & otherZero[i]);
      zero[i] = equal;
    }
  }

  /** The lanes in which a net is X after {@link #spread}. Unused lanes hold anything. */
  public BitSet unknown(int net) {
    long[] lanes = new long[words];
    BitVectorOps.and(lanes, mayBeZero[net], mayBeOne[net]);
    return BitSet.valueOf(lanes);
  }
}
