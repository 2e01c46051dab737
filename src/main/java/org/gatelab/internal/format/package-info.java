/** File formats, one to a sub-package. */
@NullMarked
package org.gatelab.internal.format;

import org.jspecify.annotations.NullMarked;
