package org.gatelab.internal.sim.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Race;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;
import org.jspecify.annotations.Nullable;

/**
 * Runs rows, or pairs of rows, on whichever engine is fastest for them; the results are those of a
 * {@link Simulator} either way. They reach the sink in order and on the calling thread, at the
 * latest in {@link #finish}. Every method may throw what {@link Simulator#run} throws, and a row
 * that throws has had all before it delivered unless the budget ran out.
 */
public final class TimedRunner implements AutoCloseable {
  /** With longer delays the lanes' changes fall in different steps, and packing gains nothing. */
  private static final int LONGEST_PACKED_DELAY = 64;

  /** A packed run costs about as much as this many rows on the event engine, however few it has. */
  private static final int MIN_PACKED_ROWS = 16;

  private static final int MAX_WORDS = 128;
  private static final long USUAL_MACHINE_BYTES = 64 << 20;

  /** With fewer words, finding a gate's arrays takes longer than going through them. */
  private static final int WANTED_WORDS = 32;

  private final Netlist netlist;
  private final DelayModel model;
  private final Budget budget;
  private final Consumer<Batch> sink;
  private final boolean packs;
  private final int lanes;
  private final Workers<TimedMachineChooser> workers;
  private List<byte[]> waitingFrom = new ArrayList<>();
  private List<byte[]> waitingTo = new ArrayList<>();
  private byte[] previous;
  private @Nullable Simulator simulator;

  /** The row that {@link #simulator} ran last. */
  private byte[] simulated;

  /** A runner for any circuit, before power-up. */
  public TimedRunner(
      Netlist netlist, DelayModel model, EngineChoice engine, Budget budget, Consumer<Batch> sink) {
    this.netlist = netlist;
    this.model = model;
    this.budget = budget;
    this.sink = sink;
    packs = packs(netlist, engine);
    lanes = Long.SIZE * words(netlist);
    workers = new Workers<>(() -> new TimedMachineChooser(netlist, model, budget));
    previous = new byte[netlist.inputBits()];
    Arrays.fill(previous, Logic.X);
    simulated = previous;
  }

  /** Whether this circuit's transitions between words of 0 and 1 run on the packed engine. */
  public static boolean packs(Netlist netlist, EngineChoice engine) {
    return engine == EngineChoice.AUTO
        && netlist.netCount() == netlist.output(netlist.cellCount())
        && longestDelay(netlist) <= LONGEST_PACKED_DELAY
        && netlist.isPlainLogic()
        && Levels.isCombinational(netlist);
  }

  private static int longestDelay(Netlist netlist) {
    int longest = 0;
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      longest = Math.max(longest, netlist.delay(cell));
    }
    return longest;
  }

  /**
   * How many words of lanes to run at once, given the memory. For each lane a net needs a value, a
   * target and a pending change for each step of delay, and a port bit needs a byte in a waiting
   * row.
   */
  private static int words(Netlist netlist) {
    long bytesPerWord =
        (2L + longestDelay(netlist)) * Long.BYTES * netlist.netCount()
            + (long) Long.SIZE * (netlist.inputBits() + netlist.outputBits());
    Runtime java = Runtime.getRuntime();
    long affordable = java.maxMemory() / (3L * java.availableProcessors()) / bytesPerWord;
    long wanted = Math.max(WANTED_WORDS, Math.min(MAX_WORDS, USUAL_MACHINE_BYTES / bytesPerWord));
    return (int) Math.max(1, Math.min(wanted, affordable));
  }

  /** Runs the next row of a sequence. The caller may reuse the array. */
  public void row(byte[] inputs) {
    submit(previous, inputs.clone());
  }

  /** Runs the transition that follows the row {@code from}, whose own figures are left out. */
  public void pair(byte[] from, byte[] to) {
    submit(from.clone(), to.clone());
  }

  /** Runs a set of transitions, and reports progress to the budget. */
  public void pairs(TransitionSet pairs) {
    flush();
    for (long next = 0; next < pairs.count(); next += lanes) {
      budget.progress("transitions", next, pairs.count());
      long first = next;
      int size = (int) Math.min(lanes, pairs.count() - first);
      if (packs) {
        workers.submit(machine -> machine.run(pairs.block(first, size)), sink::accept);
      } else {
        PackedStimulus block = pairs.block(first, size);
        for (int lane = 0; lane < size; lane++) {
          simulate(BitVectorOps.row(block.from(), lane), BitVectorOps.row(block.to(), lane));
        }
      }
    }
  }

  private void submit(byte[] from, byte[] to) {
    previous = to;
    if (packs && isKnown(from) && isKnown(to)) {
      waitingFrom.add(from);
      waitingTo.add(to);
      if (waitingTo.size() == lanes) {
        flush();
      }
    } else {
      flush();
      simulate(from, to);
    }
  }

  private static boolean isKnown(byte[] row) {
    int all = 0;
    for (byte value : row) {
      all |= value;
    }
    return all <= Logic.ONE;
  }

  private void flush() {
    if (waitingTo.isEmpty()) {
      return;
    }
    List<byte[]> from = waitingFrom;
    List<byte[]> to = waitingTo;
    waitingFrom = new ArrayList<>();
    waitingTo = new ArrayList<>();
    if (to.size() >= MIN_PACKED_ROWS) {
      workers.submit(machine -> machine.run(PackedStimulus.of(from, to)), sink::accept);
    } else {
      for (int i = 0; i < to.size(); i++) {
        simulate(from.get(i), to.get(i));
      }
    }
  }

  /**
   * Runs one transition on the event engine. If packed rows came between, running {@code from}
   * first brings it up to date, since a circuit that packs has no memory.
   */
  private void simulate(byte[] from, byte[] to) {
    workers.drain();
    budget.check();
    if (simulator == null) {
      simulator = new Simulator(netlist, model);
      simulator.limit(budget);
    }
    if (!Arrays.equals(from, simulated)) {
      simulator.run(from);
    }
    simulated = to;
    sink.accept(new SingleBatch(simulator, from, to));
  }

  /** Delivers all that has been asked for so far. More may follow. */
  public void finish() {
    flush();
    workers.drain();
  }

  /** The first race of each flip-flop that has had one. */
  public List<Race> races() {
    return simulator == null ? List.of() : simulator.races();
  }

  /** Ends the threads, and drops what {@link #finish} has not delivered. */
  @Override
  public void close() {
    workers.close();
  }
}
