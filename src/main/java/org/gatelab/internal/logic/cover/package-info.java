/**
 * Two-level minimisation: prime implicants, exact covering, and a heuristic for what is too large.
 */
@NullMarked
package org.gatelab.internal.logic.cover;

import org.jspecify.annotations.NullMarked;
