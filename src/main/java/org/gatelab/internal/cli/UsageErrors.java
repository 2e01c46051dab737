package org.gatelab.internal.cli;

import java.util.Locale;
import java.util.Set;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints into the form of all other errors. */
final class UsageErrors {
  private UsageErrors() {}

  static InputException explain(String command, ParameterException problem) {
    String hint = "'gatelab " + command + " --help' shows the options, with examples";
    if (problem instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> options = problem.getCommandLine().getCommandSpec().optionsMap().keySet();
      return unmatched.isUnknownOption()
          ? new InputException(
              "usage",
              command + " has no option " + Text.quoted(word),
              Spelling.hint(word, options, hint))
          : new InputException(
              "usage", Text.quoted(word) + " is one argument too many for " + command, hint);
    }
    String message =
        String.valueOf(problem.getMessage())
            .replaceAll("is not an? (int|long)$", "is not a whole number in range")
            .replace("is not a double", "is not a number");
    return new InputException(
        "usage", message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1), hint);
  }
}
