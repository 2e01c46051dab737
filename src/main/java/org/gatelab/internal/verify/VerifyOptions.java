package org.gatelab.internal.verify;

/** The choices that a check leaves to its user. */
public record VerifyOptions(Matching matching, Strategy strategy, Rules rules) {
  /** Ports pair by name, the method is chosen by size, and there are no rules. */
  public static final VerifyOptions DEFAULT =
      new VerifyOptions(Matching.BY_NAME, Strategy.AUTO, Rules.NONE);

  /** How to compare two circuits. */
  public enum Strategy {
    AUTO,
    EXHAUSTIVE,
    SAT
  }
}
