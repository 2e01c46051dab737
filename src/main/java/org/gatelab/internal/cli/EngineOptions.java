package org.gatelab.internal.cli;

import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.Engine;
import picocli.CommandLine.Option;

/** The options of every command that runs timed rows. */
final class EngineOptions {
  @Option(
      names = "--delay-model",
      paramLabel = "MODEL",
      order = 800,
      description =
          "inertial (default): a pulse shorter than a gate's delay vanishes; transport: it passes.")
  DelayModel delayModel = DelayModel.INERTIAL;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      order = 801,
      description = "auto (default), or event to force the plain engine. The figures are the same.")
  Engine engine = Engine.AUTO;
}
