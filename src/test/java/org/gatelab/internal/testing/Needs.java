package org.gatelab.internal.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. A lack skips the test, or fails it in CI. */
public final class Needs {
  private Needs() {}

  /** A public benchmark file, such as {@code iscas85/c17.bench}. */
  public static Path netlist(String name) {
    Path path = Path.of("..", "shared", "netlists", name);
    require(Files.exists(path), "the public benchmark " + path + " is not there");
    return path.toAbsolutePath().normalize();
  }

  /** The first of these programs that is on the PATH. */
  public static Path program(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), names[0] + " is not installed");
    return found.orElseThrow();
  }

  public static void require(boolean met, String lack) {
    if (!met && Boolean.getBoolean("gatelab.noSkips")) {
      throw new AssertionError(lack);
    }
    Assumptions.assumeTrue(met, lack);
  }
}
