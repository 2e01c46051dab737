package org.gatelab.internal.cli;

import org.gatelab.internal.sim.DelayModel;
import picocli.CommandLine.Option;

/** The option of every command whose result can depend on a short pulse. */
final class DelayOptions {
  @Option(
      names = "--delay-model",
      paramLabel = "MODEL",
      order = 800,
      description =
          "inertial (default): a pulse shorter than a gate's delay vanishes; transport: it passes.")
  DelayModel model = DelayModel.INERTIAL;
}
