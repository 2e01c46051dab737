/** Circuit format 1, and the JSON output that all commands share. */
@NullMarked
package org.gatelab.internal.format.json;

import org.jspecify.annotations.NullMarked;
