package org.gatelab.internal.operations;

import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;

/** Runs rows one at a time as a program supplies them, with inertial delay. It keeps no history. */
public final class RowRunner {
  private final Netlist netlist;
  private final Simulator simulator;
  private boolean failed;

  public RowRunner(Netlist netlist) {
    this.netlist = netlist;
    simulator = new Simulator(netlist);
  }

  /** Runs a row until rest. After a row that throws, no other can be run. */
  public RowFigures run(byte[] inputs) {
    if (failed) {
      throw new IllegalStateException("the circuit did not come to rest; start a new simulation");
    }
    failed = true;
    RowFigures figures = simulator.run(inputs);
    failed = false;
    return figures;
  }

  /** The present row of outputs. */
  public byte[] outputs() {
    return simulator.outputs();
  }

  /** A warning for each flip-flop that has had a race, and for each fight on a shared net. */
  public List<Diagnostic> warnings() {
    Diagnostics fights = new Diagnostics();
    Fight.warn(simulator.fights(), netlist, fights);
    return Stream.concat(
            SimulateRequest.warnings(netlist, simulator.races()).stream(), fights.all().stream())
        .toList();
  }
}
