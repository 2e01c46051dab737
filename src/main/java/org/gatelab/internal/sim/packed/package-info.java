/** The engines that work on 64 rows at once, one in each bit of a word, on all cores. */
@NullMarked
package org.gatelab.internal.sim.packed;

import org.jspecify.annotations.NullMarked;
