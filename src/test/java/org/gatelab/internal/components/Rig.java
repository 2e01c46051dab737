package org.gatelab.internal.components;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;

/** A component on the event engine, whose ports are set and read as numbers of up to 64 bits. */
final class Rig {
  final Netlist netlist;
  private final Simulator simulator;
  private final byte[] row;

  Rig(ComponentRequest request) {
    this(request, 1, DelayModel.INERTIAL);
  }

  Rig(ComponentRequest request, int defaultDelay, DelayModel model) {
    Diagnostics diagnostics = new Diagnostics();
    DesignModule module = new ComponentLibrary(defaultDelay).module(request, Position.NONE);
    netlist = new Design(module).lower(diagnostics);
    assertThat(diagnostics.all()).isEmpty();
    simulator = new Simulator(netlist, model);
    row = new byte[netlist.inputBits()];
  }

  /** A request from the names and the values of its parameters, in turn. */
  static ComponentRequest request(Component component, Object... parameters) {
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < parameters.length; i += 2) {
      named.put((String) parameters[i], parameters[i + 1]);
    }
    return ComponentRequest.of(component, named, Position.NONE);
  }

  /** The request with each set of its optional inputs. */
  static List<ComponentRequest> variants(ComponentRequest request) {
    List<String> optional =
        request.ports().stream().filter(ComponentPort::optional).map(ComponentPort::name).toList();
    return IntStream.range(0, 1 << optional.size())
        .mapToObj(mask -> request.connecting(name -> (mask >> optional.indexOf(name) & 1) == 1))
        .toList();
  }

  /**
   * Runs one row. The input {@code clk} is pulsed if it is not given, and others keep their value.
   */
  RowFigures run(Map<String, Long> inputs) {
    for (Port port : netlist.inputs()) {
      Long value = inputs.get(port.name());
      if (value != null) {
        System.arraycopy(Logic.word(value, port.width()), 0, row, port.offset(), port.width());
      } else if (port.name().equals("clk")) {
        row[port.offset()] = Logic.PULSE;
      }
    }
    return simulator.run(row);
  }

  /** An output in binary. */
  String bits(String output) {
    return netlist.outputs().stream()
        .filter(port -> port.name().equals(output))
        .findFirst()
        .orElseThrow()
        .text(simulator.outputs());
  }

  long get(String output) {
    return Long.parseUnsignedLong(bits(output), 2);
  }

  /** Asserts that every output has the low bits of the number that is expected of it. */
  void expect(Map<String, Long> outputs, Object context) {
    for (Port port : netlist.outputs()) {
      String wanted = Logic.text(Logic.word(outputs.get(port.name()), port.width()));
      if (!wanted.equals(bits(port.name()))) {
        assertThat(bits(port.name()))
            .as("%s of %s for %s", port.name(), netlist.name(), context)
            .isEqualTo(wanted);
      }
    }
  }

  boolean hasRaced() {
    return simulator.hasRaced();
  }
}
