/** Reads Logisim's {@code .circ} files. */
@NullMarked
package org.gatelab.internal.format.logisim;

import org.jspecify.annotations.NullMarked;
