package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.Simulator;

/** Warns where Digital powers a circuit up otherwise, with each input at its default. */
public final class DigitalPowerUp {
  /** A PowerSupply, and its flat nets. */
  private record Supply(Scope scope, Symbol symbol, int vcc, int ground) {}

  private DigitalPowerUp() {}

  /** Warns of the first wrong supply, and of the first flip-flop that Digital would switch. */
  public static void warn(Netlist netlist, Diagnostics diagnostics) {
    if (netlist.design().modules().stream().noneMatch(m -> m.language() == Language.DIGITAL)) {
      return;
    }
    int[] flipFlops =
        IntStream.of(netlist.flipFlops())
            .filter(cell -> isDigitals(netlist.scopeOf(cell)))
            .toArray();
    List<Supply> supplies = new ArrayList<>();
    findSupplies(netlist.root(), new HashMap<>(), supplies);
    if (flipFlops.length > 0 || !supplies.isEmpty()) {
      poweredUp(netlist)
          .ifPresent(
              state -> {
                warnOfSupply(supplies, state, diagnostics);
                warnOfEdge(netlist, flipFlops, state, diagnostics);
              });
    }
  }

  private static void findSupplies(
      Scope scope, Map<DesignModule, List<Symbol>> known, List<Supply> found) {
    for (Symbol symbol : known.computeIfAbsent(scope.module(), DigitalPowerUp::suppliesOf)) {
      int[] nets = symbol.pins().stream().mapToInt(pin -> scope.flat(pin.nets().get(0))).toArray();
      found.add(new Supply(scope, symbol, nets[0], nets[1]));
    }
    scope.children().forEach(child -> findSupplies(child, known, found));
  }

  private static List<Symbol> suppliesOf(DesignModule module) {
    return module.drawing().stream()
        .flatMap(drawing -> drawing.symbols().stream())
        .filter(symbol -> symbol.kind().equals("PowerSupply") && symbol.pins().size() == 2)
        .filter(symbol -> symbol.pins().stream().allMatch(pin -> pin.nets().size() == 1))
        .toList();
  }

  private static void warnOfSupply(
      List<Supply> supplies, Simulator state, Diagnostics diagnostics) {
    for (Supply supply : supplies) {
      byte vcc = state.value(supply.vcc());
      byte ground = state.value(supply.ground());
      if (vcc != Logic.ONE || ground != Logic.ZERO) {
        DrawnPlace place = chipOf(supply);
        diagnostics.warning(
            DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
            place.symbol().position(),
            place.description()
                + " has "
                + Logic.symbol(vcc)
                + " on VCC and "
                + Logic.symbol(ground)
                + " on GND at power-up; it works here, and Digital stops with an error",
            "connect VCC to 1 and GND to 0");
        return;
      }
    }
  }

  /** The symbol of the chip that holds a supply, or else that of the supply. */
  private static DrawnPlace chipOf(Supply supply) {
    Scope chip = supply.scope();
    return chip.parent()
        .flatMap(outer -> DrawnPlace.ofPart(outer.module(), outer.children().indexOf(chip)))
        .orElse(new DrawnPlace(chip.moduleName(), supply.symbol()));
  }

  /**
   * Digital takes a clock that is 1 at power-up for a rising edge. Here power-up clocks nothing.
   */
  private static void warnOfEdge(
      Netlist netlist, int[] flipFlops, Simulator state, Diagnostics diagnostics) {
    IntStream.of(flipFlops)
        .filter(cell -> wouldSwitch(netlist, cell, state))
        .boxed()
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
        ? scope.parent().filter(DigitalPowerUp::isDigitals).isPresent()
        : scope.language() == Language.DIGITAL;
  }

  private static Optional<Simulator> poweredUp(Netlist netlist) {
    Simulator simulator = new Simulator(netlist);
    try {
      simulator.run(defaults(netlist));
      return Optional.of(simulator);
    } catch (OscillationException | UndecidedException neverAtRest) {
      // Any command that runs the circuit reports this.
      return Optional.empty();
    }
  }

  private static byte[] defaults(Netlist netlist) {
    DesignModule top = netlist.root().module();
    int[] nets = Port.nets(top.inputs());
    byte[] row = new byte[netlist.inputBits()];
    for (int bit = 0; bit < nets.length; bit++) {
      byte value = top.inputDefault(nets[bit]);
      row[bit] = value == Logic.Z && !netlist.isBidirectional(bit) ? Logic.X : value;
    }
    return row;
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
