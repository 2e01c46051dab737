package org.gatelab.internal.cli;

/** The exit codes. */
final class Exit {
  /** Done, and every check passed. */
  static final int OK = 0;

  /** The circuit is wrong: a mismatch or an oscillation. */
  static final int WRONG = 1;

  /** The call or a file is wrong. */
  static final int BAD_INPUT = 2;

  /** Undecided within the budget. */
  static final int UNDECIDED = 3;

  private Exit() {}
}
