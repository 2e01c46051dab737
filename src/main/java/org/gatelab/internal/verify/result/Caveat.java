package org.gatelab.internal.verify.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;

/** Something that a verdict does not say, or that it hangs on. The message is a clause. */
public record Caveat(Kind kind, String message) {
  /** Why the verdict says less than it may seem to. */
  public enum Kind {
    /** A port, a column or an equation may have escaped the check. Strict rules forbid that. */
    UNCHECKED,
    /** The user asked to leave something out. */
    IGNORED,
    /** An output was X, and was not compared then. */
    UNKNOWN,
    /** The verdict depends on which of two simultaneous changes comes first. */
    RACE,
    /** The program in which the circuit was drawn acts otherwise. */
    UNLIKE;

    /** Whether a failure may hang on it too, and not only a pass. */
    public boolean qualifiesFailure() {
      return this == RACE || this == UNLIKE;
    }

    /** The word that JSON uses. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The caveat for the first warning that gatelab acts unlike a circuit's own program, if any. */
  public static Optional<Caveat> ofUnlikeness(List<Diagnostic> ofLoading) {
    return ofLoading.stream()
        .filter(said -> said.code() == DiagnosticCode.ACTS_UNLIKE_ORIGINAL)
        .findFirst()
        .map(
            said ->
                new Caveat(
                    Kind.UNLIKE,
                    "the program that it was drawn in may judge otherwise, as the warning at "
                        + said.position()
                        + " says"));
  }
}
