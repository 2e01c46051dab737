/** Circuits: modules as they are written, and the flat netlist that everything else works on. */
@NullMarked
package org.gatelab.internal.netlist;

import org.jspecify.annotations.NullMarked;
