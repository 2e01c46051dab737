package org.gatelab.internal.operations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.packed.Exhaustive;
import org.gatelab.internal.sim.packed.TruthTableBlock;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.StrongComponents;

/**
 * Works out the truth table of a circuit without state. Each bit of a bidirectional input counts
 * through 0, 1 and z.
 *
 * @param circuit the words that name the circuit in a command, for advice on what to run instead
 */
public record TabulateRequest(Netlist netlist, List<String> circuit) {
  private static final int MAX_NAMES = 6;

  /** One row of the table. */
  public record Row(byte[] inputs, byte[] outputs) {}

  /** Throws an {@link InputException} if the circuit has no table, or one too long to count. */
  public TabulateRequest {
    if (!Levels.isCombinational(netlist)) {
      throw hasState(netlist, circuit);
    } else if (netlist.inputBits() > Exhaustive.MAX_INPUTS
        || count(netlist).bitLength() >= Long.SIZE) {
      int threeValued = bidirectionalBits(netlist);
      throw new InputException(
          DiagnosticCode.LIMIT,
          "the truth table of "
              + netlist.inputBits()
              + " input bits has 2^"
              + (netlist.inputBits() - threeValued)
              + (threeValued > 0 ? " * 3^" + threeValued : "")
              + " rows, too many to count",
          sim(
              "prove the circuit with 'gatelab verify', or see a sample",
              circuit,
              Setting.RANDOM_ROWS.with("20")));
    }
  }

  private static int bidirectionalBits(Netlist netlist) {
    return (int) IntStream.range(0, netlist.inputBits()).filter(netlist::isBidirectional).count();
  }

  private static BigInteger count(Netlist netlist) {
    int threeValued = bidirectionalBits(netlist);
    return BigInteger.valueOf(3).pow(threeValued).shiftLeft(netlist.inputBits() - threeValued);
  }

  /** The number of rows. */
  public long rowCount() {
    return count(netlist).longValueExact();
  }

  private static InputException hasState(Netlist netlist, List<String> circuit) {
    String state = Text.count(netlist.flipFlopCount(), "flip-flop");
    Optional<MemoryInstance> ram =
        netlist.memories().stream().filter(one -> one.memory().writable()).findFirst();
    if (ram.isPresent()) {
      state = "the RAM " + Text.quoted(ram.get().name());
    } else if (netlist.flipFlopCount() == 0 && Levels.gateOrder(netlist).isPresent()) {
      state = "a gate with a value at power-up";
    } else if (netlist.flipFlopCount() == 0) {
      int[] loop = StrongComponents.ofGates(netlist).loops().get(0);
      state = "a loop through " + Text.list(netlist.sortedNetNames(loop), MAX_NAMES);
    }
    return new InputException(
        DiagnosticCode.HAS_STATE,
        netlist.position(),
        Phrase.of(
            "this circuit has state ("
                + state
                + "), so it has no truth table: its outputs can depend on earlier inputs"),
        Clocks.single(netlist).isPresent()
            ? sim(
                "give sim a table of inputs, or run its clock", circuit, Setting.CYCLES.with("16"))
            : sim(
                "give sim a table of inputs, or try random ones",
                circuit,
                Setting.RANDOM_ROWS.with("16")));
  }

  private static Phrase sim(String advice, List<String> circuit, Phrase rows) {
    return Phrase.of(advice + ": gatelab sim " + ShellWords.join(circuit) + " ", rows);
  }

  /**
   * Streams all rows of {@linkplain Netlist#isPlainLogic plain logic}. Blocks go through {@code
   * render} on all cores, and reach the sink in order.
   */
  public <T> void run(Function<TruthTableBlock, T> render, Consumer<T> sink) {
    Exhaustive.table(netlist, Long.MAX_VALUE, Budget.UNLIMITED, render, sink);
  }

  /** The rows from {@code first} up to, and without, {@code end}. */
  public List<Row> page(long first, long end, Budget budget) {
    List<Row> rows = new ArrayList<>();
    simulate(first, end, budget, rows::add);
    return rows;
  }

  /** Streams all rows of any circuit from the event engine, and warns of drivers that fight. */
  public void simulate(Consumer<Row> sink, Diagnostics diagnostics) {
    netlist.requireFinished();
    Fight.warn(simulate(0, rowCount(), Budget.UNLIMITED, sink).fights(), netlist, diagnostics);
  }

  private Simulator simulate(long first, long end, Budget budget, Consumer<Row> sink) {
    Simulator simulator = new Simulator(netlist);
    simulator.limit(budget);
    for (long word = first; word < end; word++) {
      budget.check();
      byte[] inputs = inputs(word);
      simulator.run(inputs);
      sink.accept(new Row(inputs, simulator.outputs()));
    }
    return simulator;
  }

  private byte[] inputs(long row) {
    byte[] inputs = new byte[netlist.inputBits()];
    long rest = row;
    for (int bit = inputs.length - 1; bit >= 0; bit--) {
      int base = netlist.isBidirectional(bit) ? 3 : 2;
      inputs[bit] = rest % base == 2 ? Logic.Z : (byte) (rest % base);
      rest /= base;
    }
    return inputs;
  }
}
