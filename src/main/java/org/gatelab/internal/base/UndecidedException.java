package org.gatelab.internal.base;

/** A computation used up its budget without an answer. The command line exits with 3. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says which budget ran out. */
  public UndecidedException(String message) {
    super(message);
  }
}
