package org.gatelab.internal.base;

import java.util.List;
import java.util.stream.Collectors;

/** The call or a file is wrong. The command line prints the diagnostics and exits with 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Several diagnostics, of which at least one is an error. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** One error in a file. */
  public InputException(String code, Position position, String message, String hint) {
    this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, code, position, message, hint)));
  }

  /** One error in the call itself. */
  public InputException(String code, String message, String hint) {
    this(code, Position.NONE, message, hint);
  }

  /** The errors, with the warnings and notes found on the way. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
