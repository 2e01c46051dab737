package org.gatelab.internal.fuzz;

import java.util.Locale;

/** What Jazzer calls when {@code fuzz/run} starts it. */
public final class Fuzzer {
  private static final Target TARGET =
      Target.valueOf(System.getProperty("gatelab.fuzz").toUpperCase(Locale.ROOT));

  private Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    TARGET.accepts(input);
  }
}
