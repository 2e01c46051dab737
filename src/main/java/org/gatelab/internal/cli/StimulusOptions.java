package org.gatelab.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.operations.StimulusRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which rows {@code sim} runs. */
final class StimulusOptions {

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 10,
      description =
          "Set an input, as in b=101. A list such as a=0,1,1 gives a value to each row. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--cycles",
      paramLabel = "N",
      order = 11,
      description = "Pulse the clock N times. Inputs that are not set are 0.")
  @Nullable Long cycles;

  @Option(
      names = "--random",
      paramLabel = "N",
      order = 12,
      description =
          "Run N rows of random inputs. Clocks are pulsed, and inputs that are set are held.")
  @Nullable Long random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 13,
      description = "The seed of --random (default: 1).")
  @Nullable Long seed;

  @Mixin TableOptions tables = new TableOptions();

  /** Refuses options that contradict each other. */
  void check(boolean hasTable) {
    if ((hasTable ? 1 : 0) + (cycles == null ? 0 : 1) + (random == null ? 0 : 1) > 1) {
      throw usage(
          "a TABLE, --cycles and --random each say which rows to run", "give only one of them");
    } else if (seed != null && random == null) {
      throw usage("--seed has no effect without --random", "add --random N, or leave --seed out");
    } else if ((cycles != null && cycles < 1) || (random != null && random < 1)) {
      throw usage(
          (cycles != null ? "--cycles" : "--random") + " needs at least 1 row",
          "give a number from 1 up");
    }
  }

  /** Whether any option gives values to inputs. */
  boolean givesAny() {
    return !settings.isEmpty() || cycles != null || random != null;
  }

  StimulusRequest request(Optional<Source> table) {
    return new StimulusRequest(
        settings, tables.radix(), table, cycles, random, seed == null ? 1 : seed);
  }

  private static InputException usage(String message, String hint) {
    return new InputException(DiagnosticCode.USAGE, message, hint);
  }
}
