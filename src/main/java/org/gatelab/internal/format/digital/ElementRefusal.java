package org.gatelab.internal.format.digital;

/** Says why one element cannot be built. The reader goes on, so that all of them can be listed. */
final class ElementRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String reason;

  ElementRefusal(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}
