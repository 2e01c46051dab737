package org.gatelab.internal.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.Diagnostic.Severity;

/** Collects diagnostics, so that a user sees several mistakes at a time. Not thread-safe. */
public final class Diagnostics {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_OTHERS = 100;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private final Set<DiagnosticCode> minorKinds = EnumSet.noneOf(DiagnosticCode.class);
  private int errors;

  /**
   * Records a diagnostic and carries on.
   *
   * @throws InputException once there are so many errors that more would not help
   */
  public void add(Diagnostic diagnostic) {
    if (diagnostic.severity() != Severity.ERROR) {
      addMinor(diagnostic);
    } else if (found.add(diagnostic) && ++errors >= MAX_ERRORS) {
      List<Diagnostic> shown = new ArrayList<>(all());
      shown.add(remark(DiagnosticCode.TOO_MANY_ERRORS, "stopped after " + MAX_ERRORS + " errors"));
      throw new InputException(shown);
    }
  }

  /** Records an error and carries on. */
  public void error(DiagnosticCode code, Position position, String message, String hint) {
    error(code, position, message, Phrase.of(hint));
  }

  /** The same with a hint that mentions settings. */
  public void error(DiagnosticCode code, Position position, String message, Phrase hint) {
    add(new Diagnostic(Severity.ERROR, code, position, Phrase.of(message), hint));
  }

  /** Records an error that reading cannot go on from, and gives the exception to throw. */
  public InputException fatal(DiagnosticCode code, Position position, String message, String hint) {
    return fatal(code, position, Phrase.of(message), Phrase.of(hint));
  }

  /** The same with a hint that mentions settings. */
  public InputException fatal(DiagnosticCode code, Position position, String message, Phrase hint) {
    return fatal(code, position, Phrase.of(message), hint);
  }

  /** The same with a message that does too. */
  public InputException fatal(DiagnosticCode code, Position position, Phrase message, Phrase hint) {
    add(new Diagnostic(Severity.ERROR, code, position, message, hint));
    return new InputException(all());
  }

  /** Records something that is probably a mistake. */
  public void warning(DiagnosticCode code, Position position, String message, String hint) {
    warning(code, position, message, Phrase.of(hint));
  }

  /** The same with a hint that mentions settings. */
  public void warning(DiagnosticCode code, Position position, String message, Phrase hint) {
    add(new Diagnostic(Severity.WARNING, code, position, Phrase.of(message), hint));
  }

  /** Records something that the user should know and need not mend. */
  public void note(DiagnosticCode code, Position position, String message) {
    note(code, position, Phrase.of(message));
  }

  /** The same with a message that mentions settings. */
  public void note(DiagnosticCode code, Position position, Phrase message) {
    add(new Diagnostic(Severity.NOTE, code, position, message, Phrase.EMPTY));
  }

  private void addMinor(Diagnostic diagnostic) {
    // The first of a kind is always kept, since a verdict may have to mention it.
    boolean room = minorKinds.add(diagnostic.code()) || found.size() - errors < MAX_OTHERS;
    found.add(
        room
            ? diagnostic
            : remark(DiagnosticCode.TOO_MANY_WARNINGS, "further warnings are left out"));
  }

  private static Diagnostic remark(DiagnosticCode code, String message) {
    return new Diagnostic(Severity.NOTE, code, Position.NONE, message, "");
  }

  /** Whether an error has been recorded. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** Throws an {@link InputException} with everything recorded, if any of it is an error. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new InputException(all());
    }
  }

  /** Everything recorded, file by file in the order met, and by position within a file. */
  public List<Diagnostic> all() {
    Map<String, List<Diagnostic>> byFile = new LinkedHashMap<>();
    for (Diagnostic diagnostic : found) {
      byFile.computeIfAbsent(diagnostic.position().file(), f -> new ArrayList<>()).add(diagnostic);
    }
    List<Diagnostic> sorted = new ArrayList<>();
    for (List<Diagnostic> ofFile : byFile.values()) {
      ofFile.sort(Comparator.comparing(Diagnostic::position, Position.IN_TEXT));
      sorted.addAll(ofFile);
    }
    return List.copyOf(sorted);
  }
}
