package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A call without options goes round picocli, and must end just as one that goes through it. */
class PlainCallTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "binary-to-gray:3",
        "missing.json",
        "pipeline:2 gray-to-binary:2",
        "@words",
        "circuits/half_adder.json circuits/half_adder.csv"
      })
  void endsAsWithAnOptionThatChangesNothing(String words) {
    for (String command : new String[] {"compare", "table", "timing", "info", "sim"}) {
      String call = (command + " " + words).strip();
      assertThat(Run.of((Object[]) call.split(" ")))
          .isEqualTo(Run.of((Object[]) (call + " --default-delay 1").split(" ")));
    }
  }
}
