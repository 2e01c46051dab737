/** Finds a circuit by what a user calls it: a built-in design or a file. */
@NullMarked
package org.gatelab.internal.catalog;

import org.jspecify.annotations.NullMarked;
