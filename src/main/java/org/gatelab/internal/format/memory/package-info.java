/** Reads the contents of a ROM or a RAM: Verilog's memory files and Logisim's images. */
@NullMarked
package org.gatelab.internal.format.memory;

import org.jspecify.annotations.NullMarked;
