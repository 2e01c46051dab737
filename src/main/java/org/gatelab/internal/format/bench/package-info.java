/** The ISCAS .bench format. */
@NullMarked
package org.gatelab.internal.format.bench;

import org.jspecify.annotations.NullMarked;
