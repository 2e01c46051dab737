package org.gatelab.internal.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Reconvergence;

/**
 * The flip-flops of the event engine: their edges, the D that they sample, and their races.
 *
 * <p>Flip-flops look at their pins at the end of a <em>wave</em>: the rounds of a step up to the
 * point where no gate with delay 0 has a change pending. If a flip-flop with delay 0 then switches,
 * that starts a further wave in the same step, as a non-blocking assignment does in Verilog.
 *
 * <p>This class finds the edges and settles the races. {@link FlipFlopRule} gives the next state.
 */
final class FlipFlops {
  private static final FlipFlopRule<Byte> RULE =
      new FlipFlopRule<>(Logic.ZERO, Logic.ONE, FlipFlops::select);

  /** Flip-flops with one clock, edge, reset and set. An edge is found once for them all. */
  private static final class Bank {
    final int clock;
    final int reset;
    final int set;

    /** The level of the clock before its active edge. */
    final int idleLevel;

    final IntList members = new IntList();
    byte lastClock;
    boolean dirty;

    /** Whether the clock has left the X of power-up. Leaving it is not an edge. */
    boolean started;

    /** The values of clock, reset and set at the last evaluation, as one number; at first -1. */
    int lastPins = -1;

    /**
     * The pins at which the wiring allows a pulse that starts and ends within one wave. Such a
     * pulse still acts. Bit {@code i} stands for pin {@code i}.
     */
    int watchedPins;

    /**
     * The watched pins that have had an edge (clock) or been 1 (reset, set) in the running wave.
     */
    int pulsedPins;

    Bank(int clock, int reset, int set, int idleLevel) {
      this.clock = clock;
      this.reset = reset;
      this.set = set;
      this.idleLevel = idleLevel;
    }
  }

  final int[] cells;

  /** Each flip-flop's first race, by cell. */
  final Map<Integer, Race> races = new LinkedHashMap<>();

  /** The cells whose reset or set has ended in the very step of an edge that would change them. */
  final BitSet releasedAtEdge = new BitSet();

  /** The row that is running, for {@link #races}. */
  long row;

  /**
   * Whether a clock that goes from X to its active level has a full edge, as under a test bench.
   */
  boolean leavingXIsEdge;

  private final byte[] values;
  private final RaceRule raceRule;
  private final List<Bank> banks = new ArrayList<>();

  /** The banks whose clock, reset or set has changed since they were last evaluated. */
  private final List<Bank> dirty = new ArrayList<>();

  private final int[] bankOf;
  private final int[] dataNets;
  private final int[] outputNets;
  private final boolean[] dataFromGate;

  /** The flip-flops of the RAMs' write ports, and among them those for {@code write} itself. */
  private final BitSet inWritePort = new BitSet();

  private final BitSet catchesWrite = new BitSet();

  /** For each flip-flop, the last wave in which its D changed, and D's value before that wave. */
  private final long[] dataWave;

  private final byte[] dataBefore;

  /**
   * Where each net's readers start in {@link #readers}. A reader is the number of a flip-flop whose
   * D the net is, or {@code ~bank} for a bank whose clock, reset or set it is.
   */
  private final int[] firstReader;

  private final int[] readers;

  /** The number of the wave that is running. */
  private long wave;

  /** The step in which the last wave ended. */
  private long lastWaveTime = -1;

  FlipFlops(Netlist netlist, byte[] values, RaceRule raceRule) {
    this.raceRule = raceRule;
    this.values = values;
    cells = netlist.flipFlops();
    int count = cells.length;
    bankOf = new int[count];
    dataNets = new int[count];
    outputNets = new int[count];
    dataFromGate = new boolean[count];
    dataBefore = new byte[count];
    dataWave = new long[count];
    Arrays.fill(dataWave, -1);
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int f = 0; f < count; f++) {
      dataNets[f] = FlipFlopRule.dataNet(netlist, cells[f]);
      outputNets[f] = netlist.output(cells[f]);
      int driver = netlist.driver(dataNets[f]);
      dataFromGate[f] = driver >= 0 && netlist.type(driver).isGate();
      bankOf[f] = bankFor(netlist, cells[f], numbers);
      banks.get(bankOf[f]).members.add(f);
    }
    for (MemoryInstance memory : netlist.memories()) {
      int[] port = memory.writePort();
      if (port.length > 0) {
        int first = Arrays.binarySearch(cells, port[0]);
        inWritePort.set(first, first + port.length);
        catchesWrite.set(first);
      }
    }
    firstReader = new int[count == 0 ? 0 : netlist.netCount() + 1];
    readers = new int[count + 3 * banks.size()];
    indexReaders();
  }

  private int bankFor(Netlist netlist, int cell, Map<List<Integer>, Integer> numbers) {
    Bank bank =
        new Bank(
            netlist.input(cell, Netlist.PIN_CLOCK),
            netlist.input(cell, Netlist.PIN_RESET),
            netlist.input(cell, Netlist.PIN_SET),
            Logic.of(netlist.fallingEdge(cell)));
    Integer known =
        numbers.putIfAbsent(
            List.of(bank.clock, bank.reset, bank.set, bank.idleLevel), banks.size());
    if (known != null) {
      return known;
    }
    bank.lastClock = read(bank.clock);
    bank.started = bank.lastClock != Logic.X;
    // A latch with delay 0 is made of flip-flops just so that it sees no such pulse.
    boolean inLatch =
        netlist
            .scopeOf(cell)
            .module()
            .component()
            .filter(part -> part.kind().equals("latch"))
            .isPresent();
    for (int pin = Netlist.PIN_CLOCK; pin <= Netlist.PIN_SET && !inLatch; pin++) {
      bank.watchedPins |=
          Reconvergence.canPulseInNoTime(netlist, netlist.input(cell, pin)) ? 1 << pin : 0;
    }
    banks.add(bank);
    markDirty(bank);
    return banks.size() - 1;
  }

  private void indexReaders() {
    IntList nets = new IntList();
    nets.addAll(dataNets);
    for (Bank bank : banks) {
      nets.addAll(new int[] {bank.clock, bank.reset, bank.set});
    }
    for (int pin = 0; pin < nets.size(); pin++) {
      firstReader[nets.get(pin)]++;
    }
    for (int net = 1; net < firstReader.length; net++) {
      firstReader[net] += firstReader[net - 1];
    }
    for (int pin = nets.size() - 1; pin >= 0; pin--) {
      readers[--firstReader[nets.get(pin)]] =
          pin < cells.length ? pin : ~((pin - cells.length) / 3);
    }
  }

  /** The nets' values, followed by a 1 for each bank whose clock has started and otherwise a 0. */
  byte[] save() {
    byte[] state = Arrays.copyOf(values, values.length + banks.size());
    for (int i = 0; i < banks.size(); i++) {
      state[values.length + i] = Logic.of(banks.get(i).started);
    }
    return state;
  }

  /** Comes to rest in a state that {@link #save} gave. The nets must have been restored first. */
  void restore(byte[] state) {
    for (int i = 0; i < banks.size(); i++) {
      Bank bank = banks.get(i);
      bank.started = state[values.length + i] == Logic.ONE;
      bank.lastClock = read(bank.clock);
      bank.lastPins = pins(bank);
      bank.dirty = false;
    }
    dirty.clear();
  }

  private byte read(int net) {
    return Logic.read(values[net]);
  }

  boolean reads(int net) {
    return cells.length > 0 && firstReader[net] < firstReader[net + 1];
  }

  /** A net that some flip-flop reads has changed from {@code old}. */
  void changed(int net, byte old) {
    for (int i = firstReader[net]; i < firstReader[net + 1]; i++) {
      int f = readers[i];
      if (f < 0) {
        markDirty(banks.get(~f));
        notePulse(banks.get(~f), net, old);
      } else if (dataWave[f] != wave) {
        dataWave[f] = wave;
        dataBefore[f] = Logic.read(old);
      }
    }
  }

  private void notePulse(Bank bank, int net, byte old) {
    boolean edge = net == bank.clock && old == bank.idleLevel && read(net) == (bank.idleLevel ^ 1);
    boolean high = read(net) == Logic.ONE;
    bank.pulsedPins |=
        bank.watchedPins
            & ((edge ? 1 << Netlist.PIN_CLOCK : 0)
                | (high && net == bank.reset ? 1 << Netlist.PIN_RESET : 0)
                | (high && net == bank.set ? 1 << Netlist.PIN_SET : 0));
  }

  private void markDirty(Bank bank) {
    if (!bank.dirty) {
      bank.dirty = true;
      dirty.add(bank);
    }
  }

  /** Proposes to the engine the next state of each flip-flop whose controls may have set one. */
  void endWave(EventEngine engine) {
    for (int i = 0; i < dirty.size(); i++) {
      evaluate(dirty.get(i), engine);
    }
    dirty.clear();
    wave++;
    lastWaveTime = engine.now;
  }

  private int pins(Bank bank) {
    return read(bank.clock) << 4 | read(bank.reset) << 2 | read(bank.set);
  }

  private void evaluate(Bank bank, EventEngine engine) {
    bank.dirty = false;
    int pins = pins(bank);
    int pulsed = bank.pulsedPins;
    bank.pulsedPins = 0;
    if (pins == bank.lastPins && pulsed == 0) {
      return; // A pin changed, and changed back within the wave.
    }
    boolean wasHeld = (bank.lastPins >> 2 & 3) == Logic.ONE || (bank.lastPins & 3) == Logic.ONE;
    bank.lastPins = pins;
    byte reset = read(bank.reset);
    byte set = read(bank.set);
    byte edge = takeEdge(bank, (pulsed >> Netlist.PIN_CLOCK & 1) != 0);
    if (reset == Logic.ONE || set == Logic.ONE) {
      edge = Logic.ZERO;
    } else if (edge != Logic.ZERO && wasHeld) {
      noteRelease(bank, engine);
      edge = raceRule == RaceRule.USUAL ? edge : Logic.ZERO;
    }
    byte setPulse = (byte) (pulsed >> Netlist.PIN_SET & 1);
    byte resetPulse = (byte) (pulsed >> Netlist.PIN_RESET & 1);
    if (edge == Logic.X || (set | reset | setPulse | resetPulse) != Logic.ZERO) {
      for (int i = 0; i < bank.members.size(); i++) {
        int f = bank.members.get(i);
        byte state = (byte) engine.target(outputNets[f]);
        byte data = edge == Logic.ZERO ? state : sample(f, engine.now);
        byte next =
            inWritePort.get(f) && edge == Logic.X
                ? caughtInDoubt(f, data)
                : RULE.next(state, edge, data, setPulse, resetPulse);
        engine.propose(outputNets[f], RULE.forced(next, set, reset));
      }
    } else if (edge == Logic.ONE) {
      // The usual case, a clean edge and nothing else, in which the rule comes down to storing D.
      for (int i = 0; i < bank.members.size(); i++) {
        int f = bank.members.get(i);
        engine.propose(outputNets[f], sample(f, engine.now));
      }
    }
  }

  /**
   * What a RAM's write port takes at an edge that may not be one: this write, marked as uncertain.
   * Merging it with the write before, as other flip-flops do, would make up a third one.
   */
  private byte caughtInDoubt(int f, byte data) {
    return catchesWrite.get(f) && data != Logic.ZERO ? Logic.X : data;
  }

  /**
   * Whether the clock has had its active edge since the last call; X if it came from or went to X.
   */
  private byte takeEdge(Bank bank, boolean pulsed) {
    byte clock = read(bank.clock);
    byte last = bank.lastClock;
    boolean edge =
        bank.started
            && (pulsed
                || (clock != last && clock != bank.idleLevel && last != (bank.idleLevel ^ 1)));
    bank.lastClock = clock;
    bank.started |= clock != Logic.X;
    if (leavingXIsEdge && last == Logic.X && clock == (bank.idleLevel ^ 1)) {
      return Logic.ONE;
    }
    return edge && !pulsed && (clock == Logic.X || last == Logic.X) ? Logic.X : Logic.of(edge);
  }

  /**
   * Records that a reset or a set has ended together with an edge. That is a race only for the
   * flip-flops whose D differs from their state.
   */
  private void noteRelease(Bank bank, EventEngine engine) {
    for (int i = 0; i < bank.members.size(); i++) {
      int f = bank.members.get(i);
      if (read(dataNets[f]) != engine.target(outputNets[f])) {
        releasedAtEdge.set(cells[f]);
      }
    }
  }

  /** The value of D that flip-flop {@code f} sees at an edge in the running wave. */
  private byte sample(int f, long now) {
    return dataWave[f] == wave ? changedData(f, now) : read(dataNets[f]);
  }

  /** What a flip-flop takes from a D that has changed in the wave of its edge. */
  private byte changedData(int f, long now) {
    byte data = read(dataNets[f]);
    if (data == dataBefore[f]) {
      return data;
    }
    // In a later wave the edge comes from flip-flops with delay 0, which have all switched by
    // now, so a D that comes straight from one is surely new. Only a D behind a gate is a
    // race.
    if (!isFirstWave(now) && !dataFromGate[f]) {
      return data;
    }
    boolean takesNew = isFirstWave(now) == (raceRule == RaceRule.REVERSED);
    races.putIfAbsent(cells[f], new Race(cells[f], row, takesNew));
    return takesNew ? data : dataBefore[f];
  }

  private boolean isFirstWave(long now) {
    return lastWaveTime != now;
  }

  private static byte select(byte condition, byte ifOne, byte ifZero) {
    if (condition == Logic.ZERO || ifOne == ifZero) {
      return ifZero;
    }
    return condition == Logic.ONE ? ifOne : Logic.X;
  }

  /**
   * All that flip-flop {@code f} remembers beside its output, as one number. Two moments with equal
   * nets are the same state only if these are equal too.
   */
  int hiddenState(int f, long now) {
    int dataAtStart = dataWave[f] == wave ? dataBefore[f] : read(dataNets[f]);
    Bank bank = banks.get(bankOf[f]);
    return (bank.started ? 1 << 5 : 0)
        | (isFirstWave(now) ? 1 << 4 : 0)
        | bank.lastClock << 2
        | dataAtStart;
  }
}
