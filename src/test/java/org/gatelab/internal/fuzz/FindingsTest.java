package org.gatelab.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the fuzzer has found, each cut down to its cause, with whether it must be accepted. */
class FindingsTest {
  static Stream<Arguments> findings() {
    return Stream.of(
        Arguments.of(Target.JSON, true, "{\"wires\": {\"noPorts\": 1}}"),
        Arguments.of(Target.BENCH, true, "INPUT(a[2])\nOUTPUT(a[2])\nunread = NOT(a[0])"),
        Arguments.of(Target.EXPRESSION, false, "y = pq + q[1]"),
        Arguments.of(Target.SCRIPT, false, "a b_out y g\n0 3 0 3"),
        Arguments.of(Target.TABLE, false, "PK\3\4"),
        Arguments.of(Target.TABLE, false, "a,y\n\0\0\1\2\0\0"));
  }

  @ParameterizedTest
  @MethodSource("findings")
  void isMended(Target target, boolean accepted, String text) {
    // The input's length picks the writer, so four lengths try each of them.
    for (int padding = 0; padding < 4; padding++) {
      byte[] input = (text + " ".repeat(padding)).getBytes(StandardCharsets.UTF_8);
      assertThat(target.accepts(input)).isEqualTo(accepted);
    }
  }
}
