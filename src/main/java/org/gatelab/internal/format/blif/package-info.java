/** The Berkeley Logic Interchange Format. */
@NullMarked
package org.gatelab.internal.format.blif;

import org.jspecify.annotations.NullMarked;
