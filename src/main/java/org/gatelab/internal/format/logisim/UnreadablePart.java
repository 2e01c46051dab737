package org.gatelab.internal.format.logisim;

/** Says why a part cannot be built. That is an error only if the chosen circuit uses the part. */
final class UnreadablePart extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is as for {@link Meaning.Unsupported}. */
  UnreadablePart(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
