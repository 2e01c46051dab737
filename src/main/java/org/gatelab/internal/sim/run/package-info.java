/** A whole simulation: rows in, and their results, totals and explanations out. */
@NullMarked
package org.gatelab.internal.sim.run;

import org.jspecify.annotations.NullMarked;
