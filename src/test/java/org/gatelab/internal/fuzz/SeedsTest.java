package org.gatelab.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeedsTest {
  /** A seed that is refused would leave the fuzzer outside the code that it is meant to reach. */
  @ParameterizedTest
  @EnumSource
  void eachSeedIsAcceptedAndCanBeCutOffAnywhere(Target target) throws IOException {
    List<Path> seeds;
    try (Stream<Path> files = Files.list(Path.of("fuzz", "seeds", target.label()))) {
      seeds = files.toList();
    }
    assertThat(seeds).isNotEmpty();
    for (Path seed : seeds) {
      byte[] whole = Files.readAllBytes(seed);
      assertThat(target.accepts(whole)).as("%s is accepted", seed).isTrue();
      for (int length = 0; length < whole.length; length++) {
        target.accepts(Arrays.copyOf(whole, length));
      }
    }
  }
}
