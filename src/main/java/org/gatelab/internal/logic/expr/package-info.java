/** Boolean expressions in the notations of textbooks and of Verilog. */
@NullMarked
package org.gatelab.internal.logic.expr;

import org.jspecify.annotations.NullMarked;
