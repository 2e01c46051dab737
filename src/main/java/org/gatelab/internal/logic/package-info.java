/** Boolean functions: minimisation, Karnaugh maps, synthesis and rewriting into a basis. */
@NullMarked
package org.gatelab.internal.logic;

import org.jspecify.annotations.NullMarked;
