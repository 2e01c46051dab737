/** Reads Digital's {@code .dig} files. */
@NullMarked
package org.gatelab.internal.format.digital;

import org.jspecify.annotations.NullMarked;
