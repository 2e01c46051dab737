/** Verilog: text to tokens to syntax to a circuit, and a circuit back to text. */
@NullMarked
package org.gatelab.internal.format.verilog;

import org.jspecify.annotations.NullMarked;
