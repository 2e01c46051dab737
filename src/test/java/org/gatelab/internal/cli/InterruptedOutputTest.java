package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real process that cannot finish a file leaves the old one, and nothing beside it. */
class InterruptedOutputTest {
  @TempDir Path folder;

  private void assertUntouched(String name) {
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(folder.resolve(name)).hasContent("old");
  }

  /** Java ends on SIGTERM as it does on Ctrl-C, which a job in the background would ignore. */
  @Test
  void whenItIsStopped() throws IOException, InterruptedException {
    Needs.program("sh");
    Files.writeString(folder.resolve("out.vcd"), "old");
    List<String> command = Programs.java(Main.class);
    command.addAll(
        List.of("sim pipeline:8 --cycles 1000000000 --summary --vcd out.vcd".split(" ")));
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    try {
      while (process.isAlive()
          && Arrays.stream(folder.toFile().listFiles()).mapToLong(File::length).sum() < 1000) {
        Thread.sleep(20);
      }
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertUntouched("out.vcd");
  }

  /** A limit on the size of files fails a write just as a full disk does. */
  @ParameterizedTest
  @CsvSource({
    "out.json, generate gray-to-binary:512 -o",
    "out.v, convert gray-to-binary:512 -o",
    "out.vcd, sim pipeline:8 --cycles 5000 --summary --vcd"
  })
  void whenTheDiskIsFull(String name, String call) throws IOException {
    Files.writeString(folder.resolve(name), "old");
    List<Object> command =
        new ArrayList<>(
            List.of(Needs.program("sh"), "-c", "ulimit -f 8; \"$@\"; echo exit $?", "sh"));
    command.addAll(Programs.java(Main.class, "-XX:-UsePerfData"));
    command.addAll(List.of((call + " " + name).split(" ")));
    assertThat(Programs.run(folder, command.toArray()))
        .contains(name + ": error: cannot write this file", "nothing was changed", "exit 2");
    assertUntouched(name);
  }
}
