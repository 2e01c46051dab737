/** The Gray code, the built-in designs and their comparison. */
@NullMarked
package org.gatelab.internal.gray;

import org.jspecify.annotations.NullMarked;
