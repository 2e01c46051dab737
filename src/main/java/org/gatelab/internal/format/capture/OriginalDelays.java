package org.gatelab.internal.format.capture;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.OscillationException;
import org.gatelab.internal.sim.RaceRule;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Levels;

/**
 * In Logisim a value takes a step to pass a sub-circuit's pin, and in gatelab none. Plexers and
 * arithmetic take longer there too. That seldom matters, so a circuit is run beside a copy that has
 * those delays, and a warning says if the two part. The rows are a sample, so the lack of a warning
 * proves nothing.
 */
final class OriginalDelays {
  /** A larger circuit would take too long to open, and is not tried. */
  private static final int MAX_CELLS = 20_000;

  private static final Duration MAX_TIME = Duration.ofSeconds(2);
  private static final int MAX_ROWS = 2048;

  /** The most rows times cells, so that a large circuit gets fewer rows. */
  private static final int MAX_WORK = 500_000;

  /** For so many rows just two inputs change, so that a reset or an enable can stay as it is. */
  private static final int ROWS_PER_PAIR = 24;

  private OriginalDelays() {}

  static void warn(DesignModule built, Supplier<DesignModule> delayed, Diagnostics diagnostics) {
    if (built.flatCells() > MAX_CELLS || built.inputBits() == 0) {
      return;
    }
    try {
      Netlist here = lowered(built);
      if (!Levels.isCombinational(here)) {
        difference(here, lowered(delayed.get()))
            .ifPresent(
                effect ->
                    diagnostics.warning(
                        DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
                        built.position(),
                        "in Logisim plexers, arithmetic and each pin of a sub-circuit delay a value longer"
                            + " than here; with those delays "
                            + effect,
                        "make a pulse, a latch or a clock from plain gates in one circuit"));
      }
    } catch (InputException | UndecidedException cannotRun) {
      // The command that uses the circuit reports what is wrong with it.
    }
  }

  private static Netlist lowered(DesignModule module) {
    return new Design(module).lower(new Diagnostics());
  }

  /** Changes one input in each row, and describes the first difference. */
  private static Optional<String> difference(Netlist here, Netlist delayed) {
    Simulator ours = new Simulator(here);
    // Logisim passes every pulse, and stores data that arrives together with the clock's edge.
    Simulator theirs = new Simulator(delayed, DelayModel.TRANSPORT, RaceRule.REVERSED);
    Budget budget = Budget.of(MAX_TIME);
    ours.limit(budget);
    theirs.limit(budget);
    Random random = new Random(1);
    byte[] row = new byte[here.inputBits()];
    int[] pair = new int[2];
    int rows = Math.min(MAX_ROWS, MAX_WORK / Math.max(1, here.cellCount()));
    for (int count = 0; count < rows && !budget.expired(); count++) {
      boolean settles = settles(ours, row);
      if (ours.hasRaced()) {
        // From here on the race may be the cause, and that has a warning of its own.
        break;
      } else if (settles != settles(theirs, row)) {
        return Optional.of("this circuit can " + (settles ? "oscillate" : "come to rest"));
      } else if (!settles) {
        break;
      }
      byte[] got = ours.outputs();
      byte[] wanted = theirs.outputs();
      for (int bit = 0; bit < got.length; bit++) {
        if (got[bit] != wanted[bit] && wanted[bit] != Logic.X) {
          String name = Text.quoted(Port.bitNames(here.outputs()).get(bit));
          return Optional.of(name + " can have another value");
        }
      }
      if (count % ROWS_PER_PAIR == 0) {
        Arrays.setAll(pair, i -> anyBit(here, random));
      }
      int changed = pair[random.nextInt(4) == 0 ? 1 : 0];
      row[changed] = Logic.of(row[changed] == Logic.ZERO);
    }
    return Optional.empty();
  }

  /** Each port is as likely as any other, so that wide buses do not crowd out a clock. */
  private static int anyBit(Netlist circuit, Random random) {
    Port port = circuit.inputs().get(random.nextInt(circuit.inputs().size()));
    return port.offset() + random.nextInt(port.width());
  }

  private static boolean settles(Simulator simulator, byte[] row) {
    try {
      simulator.run(row);
      return true;
    } catch (OscillationException neverAtRest) {
      return false;
    }
  }
}
