package org.gatelab.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.jspecify.annotations.Nullable;

/** What {@code -} means in place of a file to write. It is never the name of one. */
final class OutputOption {
  private static final String STANDARD_OUTPUT = "-";

  private OutputOption() {}

  /** The file after {@code -o}, or empty for standard output. */
  static Optional<Path> file(@Nullable String word) {
    return Optional.ofNullable(word)
        .filter(name -> !name.equals(STANDARD_OUTPUT))
        .map(Source::pathOf);
  }

  /** Refuses {@code -} after an option whose file is written beside the results. */
  static void requireFile(String option, Path file, String ending) {
    if (file.toString().equals(STANDARD_OUTPUT)) {
      throw new InputException(
          "usage",
          option + " needs a file, as the results go to standard output",
          "write " + option + " out" + ending);
    }
  }
}
