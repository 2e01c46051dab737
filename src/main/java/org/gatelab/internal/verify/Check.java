package org.gatelab.internal.verify;

import org.gatelab.internal.base.Budget;
import org.gatelab.internal.netlist.Netlist;

/** A specification that has been fitted to the ports of one circuit. */
interface Check {
  /** Checks that circuit and gathers all that a report needs. */
  Finding run(Budget budget);

  /** Whether there is a choice between counting and SAT. */
  default boolean heedsStrategy() {
    return false;
  }

  /** Checks an {@link Edit} of it just as completely, but is content with any one mismatch. */
  Finding retry(Netlist edited, Budget budget);
}
