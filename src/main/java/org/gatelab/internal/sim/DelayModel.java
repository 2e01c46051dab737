package org.gatelab.internal.sim;

/** What a gate does with a pulse that is shorter than its delay. */
public enum DelayModel {
  /** The pulse vanishes. */
  INERTIAL,
  /** The pulse passes. */
  TRANSPORT
}
