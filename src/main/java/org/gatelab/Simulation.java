package org.gatelab;

import java.util.List;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.operations.RowRunner;
import org.gatelab.internal.sim.RowFigures;

/**
 * A running circuit. Set inputs, run a row, read the outputs; inputs and state carry on to the next
 * row. An input that was never set is X, and a bidirectional port is Z: nothing drives it from
 * outside. Not thread-safe.
 *
 * <p>A name that is no port, or a value that does not fit, gives an {@link
 * IllegalArgumentException}.
 */
public final class Simulation {
  private final Netlist netlist;
  private final RowRunner runner;
  private final byte[] inputs;
  private RowFigures figures = new RowFigures(0, 0, 0);

  Simulation(Netlist netlist) {
    this.netlist = netlist;
    runner = new RowRunner(netlist);
    inputs = new byte[netlist.inputBits()];
    for (int bit = 0; bit < inputs.length; bit++) {
      inputs[bit] = netlist.isBidirectional(bit) ? Logic.Z : Logic.X;
    }
  }

  /** Sets an input to an unsigned number, from the next row on. */
  public Simulation set(String input, long value) {
    int width = port(netlist.inputs(), input, "input").width();
    if (width < Long.SIZE && value >>> width != 0) {
      throw new IllegalArgumentException(
          value + " does not fit the " + Text.count(width, "bit") + " of " + Text.quoted(input));
    }
    return set(input, Logic.text(Logic.word(value, width)));
  }

  /**
   * Sets an input from the next row on.
   *
   * @param bits one of {@code 0}, {@code 1}, {@code x} and {@code z} for each bit, the most
   *     significant first; or {@code C} for a clock that goes to 0, to 1 and back to 0 in every row
   */
  public Simulation set(String input, String bits) {
    Port port = port(netlist.inputs(), input, "input");
    if (bits.length() != port.width()) {
      throw new IllegalArgumentException(
          Text.quoted(input)
              + " has "
              + Text.count(port.width(), "bit")
              + ", unlike "
              + Text.quoted(bits));
    }
    System.arraycopy(
        Logic.parse(bits.replace('X', 'x').replace('Z', 'z')),
        0,
        inputs,
        port.offset(),
        port.width());
    return this;
  }

  /**
   * Runs one row: applies the inputs at one instant, and lets the circuit come to rest.
   *
   * @throws CircuitException if it oscillates, which ends the simulation
   */
  public Simulation run() {
    figures = CircuitException.around(() -> runner.run(inputs));
    return this;
  }

  /**
   * Runs one row in which {@code clock} goes to 0, to 1 and back to 0, where it stays.
   *
   * @throws CircuitException if the circuit oscillates, which ends the simulation
   */
  public Simulation pulse(String clock) {
    return set(clock, "C").run().set(clock, 0);
  }

  /**
   * Returns an output as {@code 0}, {@code 1}, {@code x} and {@code z}, the most significant bit
   * first.
   */
  public String bits(String output) {
    return port(netlist.outputs(), output, "output").text(runner.outputs());
  }

  /**
   * Returns an output as an unsigned number.
   *
   * @throws IllegalStateException if a bit is X or Z, or the number needs more than 64 bits
   */
  public long value(String output) {
    String bits = bits(output);
    try {
      return Long.parseUnsignedLong(bits, 2);
    } catch (NumberFormatException e) {
      throw new IllegalStateException(
          Text.quoted(output) + " is " + bits + ", which no long can hold", e);
    }
  }

  /**
   * Returns the last row's steps: the gate delays from its stimulus to the last change of an
   * output.
   */
  public long steps() {
    return figures.steps();
  }

  /** Returns the last row's events: the changes at the outputs of gates and flip-flops. */
  public long events() {
    return figures.events();
  }

  /** Returns the last row's glitches: the output bits that changed more than once in a phase. */
  public long glitches() {
    return figures.glitches();
  }

  /**
   * Returns a warning for each flip-flop whose D has changed in the step of its clock edge, and for
   * each fight between tri-state drivers that lasted until rest.
   */
  public List<String> warnings() {
    return runner.warnings().stream().map(found -> found.in(Flags.COMMAND_LINE)).toList();
  }

  private static Port port(List<Port> ports, String name, String kind) {
    for (Port port : ports) {
      if (port.name().equals(name)) {
        return port;
      }
    }
    List<String> names = ports.stream().map(Port::name).toList();
    throw new IllegalArgumentException(
        "there is no "
            + kind
            + " "
            + Text.quoted(name)
            + "; "
            + Spelling.hint(name, names, "the circuit has " + Text.list(names, 20)));
  }
}
