/** Facts that follow from the wiring alone: cost, depth, critical path, loops, cones and clocks. */
@NullMarked
package org.gatelab.internal.structure;

import org.jspecify.annotations.NullMarked;
