/** Proves that a circuit behaves as another does, or finds the inputs on which it does not. */
@NullMarked
package org.gatelab.internal.verify.proof;

import org.jspecify.annotations.NullMarked;
