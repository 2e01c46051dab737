/** From a specification to minimal formulas, and from those to a checked circuit. */
@NullMarked
package org.gatelab.internal.logic.minimize;

import org.jspecify.annotations.NullMarked;
