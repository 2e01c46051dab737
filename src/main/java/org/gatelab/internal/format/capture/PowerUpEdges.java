package org.gatelab.internal.format.capture;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;

/**
 * Digital takes a clock that is 1 at power-up for a rising edge. In gatelab power-up clocks
 * nothing, so such a flip-flop starts in another state.
 */
public final class PowerUpEdges {
  private PowerUpEdges() {}

  /** Warns of the first flip-flop that Digital would switch at power-up, with all inputs at 0. */
  public static void warn(Netlist netlist, Diagnostics diagnostics) {
    if (netlist.design().modules().stream().noneMatch(m -> m.language() == Language.DIGITAL)) {
      return;
    }
    int[] flipFlops =
        IntStream.range(0, netlist.cellCount())
            .filter(cell -> netlist.type(cell) == CellType.DFF && isDigitals(netlist.scopeOf(cell)))
            .toArray();
    Optional<Simulator> atRest = flipFlops.length == 0 ? Optional.empty() : poweredUp(netlist);
    atRest.stream()
        .flatMap(
            state ->
                IntStream.of(flipFlops).filter(cell -> wouldSwitch(netlist, cell, state)).boxed())
        .flatMap(cell -> DrawnPlace.ofCell(netlist, cell).stream())
        .findFirst()
        .ifPresent(
            place ->
                diagnostics.warning(
                    DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
                    place.symbol().position(),
                    "the clock of "
                        + place.description()
                        + " is active at power-up; Digital takes that for an edge and gatelab does"
                        + " not, so the two start in different states",
                    "reset the circuit before you rely on its state"));
  }

  private static boolean isDigitals(Scope scope) {
    return scope.module().component().isPresent()
        ? scope.parent().filter(PowerUpEdges::isDigitals).isPresent()
        : scope.language() == Language.DIGITAL;
  }

  private static Optional<Simulator> poweredUp(Netlist netlist) {
    Simulator simulator = new Simulator(netlist);
    try {
      simulator.run(new byte[netlist.inputBits()]);
      return Optional.of(simulator);
    } catch (OscillationException | UndecidedException neverAtRest) {
      // Any command that runs the circuit reports this.
      return Optional.empty();
    }
  }

  private static boolean wouldSwitch(Netlist netlist, int cell, Simulator state) {
    byte d = state.value(netlist.input(cell, Netlist.PIN_D));
    return state.value(netlist.input(cell, Netlist.PIN_CLOCK))
            == Logic.of(!netlist.fallingEdge(cell))
        && state.value(netlist.input(cell, Netlist.PIN_RESET)) != Logic.ONE
        && state.value(netlist.input(cell, Netlist.PIN_SET)) != Logic.ONE
        && d != state.value(netlist.output(cell));
  }
}
