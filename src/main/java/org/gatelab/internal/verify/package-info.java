/** Settles whether a circuit meets a specification, explains why not, and grades a class. */
@NullMarked
package org.gatelab.internal.verify;

import org.jspecify.annotations.NullMarked;
