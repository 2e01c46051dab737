package org.gatelab.internal.format.digital;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiredThroughTest {
  private static final String WARNING = "Digital passes values both ways there";

  @TempDir Path folder;

  private String said(DigSketch sketch) {
    return Run.of("info", sketch.save(folder.resolve("main.dig"))).ok().err();
  }

  @Test
  void aValueThatWouldPassASubcircuitBackwardsGetsAWarning() {
    new DigSketch().ports("i@0,0 | o@0,0").save(folder.resolve("wire.dig"));
    DigSketch sketch =
        new DigSketch().add("wire.dig", 0, 0).add("PullDown", 0, 0).ports("| w@0,0 y@60,0");
    assertThat(said(sketch)).doesNotContain(WARNING);
    sketch.add("Driver", 40, 0).ports("a@20,0 en@40,-20");
    assertThat(said(sketch)).contains(WARNING);
  }
}
