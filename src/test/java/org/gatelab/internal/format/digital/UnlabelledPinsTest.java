package org.gatelab.internal.format.digital;

import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnlabelledPinsTest {
  @TempDir Path folder;

  /** Two inputs in this order of the file, of which the one at the height 0 is the output. */
  private Path passing(String name, int firstY, int secondY) {
    return new DigSketch()
        .add("In", 0, firstY)
        .add("In", 0, secondY)
        .add("Out", 0, 0)
        .save(folder.resolve(name));
  }

  @Test
  void theyAreNumberedAsDrawnAndNotInTheOrderOfTheFile() {
    Path upper = passing("upper.dig", 0, 100);
    Run.of("verify", passing("lower.dig", 0, -100), "--against", upper).exits(1);
    Run.of("verify", passing("same.dig", 100, 0), "--against", upper).ok();
  }
}
