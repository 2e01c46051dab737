/** The netlists that Yosys writes with write_json. */
@NullMarked
package org.gatelab.internal.format.yosys;

import org.jspecify.annotations.NullMarked;
