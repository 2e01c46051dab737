/** The simulation engines, their stimulus and their traces. */
@NullMarked
package org.gatelab.internal.sim;

import org.jspecify.annotations.NullMarked;
