/** Worst-case steps, hazards and clock periods, found by running the circuit. */
@NullMarked
package org.gatelab.internal.timing;

import org.jspecify.annotations.NullMarked;
