/** Table files: rows of inputs and expected outputs, read as people save them, and written. */
@NullMarked
package org.gatelab.internal.format.table;

import org.jspecify.annotations.NullMarked;
