/** Graphviz DOT. */
@NullMarked
package org.gatelab.internal.format.dot;

import org.jspecify.annotations.NullMarked;
